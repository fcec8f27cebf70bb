/** Karma middleware: answers /answer?how=<JSON> as that says, so that a spec can play a server with any fault. */
module.exports = function answers(request, response, next) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  if (pathname !== '/answer') return next();
  const { status = 200, headers = {}, body = '', times = 1, breaksOff } = JSON.parse(searchParams.get('how'));
  response.writeHead(status, { 'Content-Type': 'text/javascript', ...headers });
  if (breaksOff) return response.write(body.repeat(times), () => response.destroy());
  return response.end(body.repeat(times));
};
