const button = document.querySelector('#like');
let likes = 0;

button.addEventListener('click', () => {
  button.textContent = `Likes: ${++likes}`;
});
