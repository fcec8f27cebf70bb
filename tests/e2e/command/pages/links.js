const outlet = document.querySelector('#outlet');

function showUser() {
  addEventListener('resize', () => {});
}

let pending;
function render() {
  clearTimeout(pending);
  outlet.textContent = location.pathname;
  if (location.pathname.startsWith('/users/') || location.hash === '#hidden-view') showUser();
  if (location.pathname !== '/late') return;
  pending = setTimeout(function showLate() {
    outlet.innerHTML = '<h1>Late</h1>';
    setInterval(() => {}, 60_000);
  }, 250);
}

addEventListener('popstate', render);
addEventListener('click', (event) => {
  const href = event.target.getAttribute('href');
  if (!href?.startsWith('/') || 'native' in event.target.dataset) return;
  event.preventDefault();
  history[href === '/replaced' ? 'replaceState' : 'pushState'](null, '', href);
  render();
});
