import './build.mjs';
import { serve } from './serve.mjs';

const { origin } = await serve(Number(process.env.PORT ?? 8080)).catch((error) => {
  if (error.code !== 'EADDRINUSE') throw error;
  return serve();
});
console.log(`The example page is at ${origin}/examples/ (Ctrl+C stops the server).`);
