// Compiled alone: this entry adds nothing to the global types.
import { addListener } from 'eventador/pure';

addListener(document.body, 'keydown', (event) => event.key, { debounce: 5 });
// @ts-expect-error -- no extended options
document.body.addEventListener('click', () => {}, { debounce: 5 });
// @ts-expect-error -- no added member
document.body.eventadorListener('click', () => {});
