export default { test: { include: ['sites.mjs'], globals: true } };
