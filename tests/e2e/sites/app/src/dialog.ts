// The types and comments here are dropped by the compiler, so that the lines of its output differ.

interface Options {
  title: string;
}

const onResize = (event: Event): void => console.log('resized', event); // onResize

export function openDialog(options: Options): void /* openDialog */ {
  document.title = options.title;

  window.addEventListener('resize', (event) => onResize(event)); // adds
}

export const handlers = {
  onResize,
  close(): void /* close */ {
    console.log('closed');
  },
};
