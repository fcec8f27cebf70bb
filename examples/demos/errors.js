import { $, loggerFor } from '../tools.js';

const log = loggerFor('errors');

async function upload() {
  await Promise.reject(new Error('The disk is full'));
}

$('#upload').addEventListener('click', upload, {
  onError: (error) => log(error.message),
});
