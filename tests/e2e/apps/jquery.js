import $ from 'jquery';

const main = $('main').append('<input>');
main.on('keydown', 'input', (event) => {
  if (event.key !== 'Enter') return;
  const button = $('<button>').text(event.target.value).appendTo(main);
  button.one('click', () => button.remove());
});
$(window).on('keydown.list', (event) => {
  if (event.key === 'Escape') main.find('button').remove();
});
window.unmount = () => {
  $(window).off('.list');
  main.off().empty();
};
