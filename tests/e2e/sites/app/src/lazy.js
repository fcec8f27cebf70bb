// Loaded on demand.

export async function save() /* save */ {
  console.log('saved');
}
