export function drawChart() {
  window.addEventListener('resize', () => {});
}
