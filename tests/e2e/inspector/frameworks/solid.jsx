import { Portal, render } from 'solid-js/web';
import { mountPoint, work } from './work.js';

const guard = (event) => work('guard', event);
const track = (event) => work('track', event);
function save(event) {
  return work('save', event);
}
const choose = (name, event) => work(name, event);

const main = mountPoint();
main.addEventListener('click', guard, true);
render(
  () => (
    <div onClick={track}>
      <button id="save" onClick={save}>
        Save
      </button>
      <Portal>
        <button id="other" onClick={[choose, 'choose']}>
          Choose
        </button>
      </Portal>
    </div>
  ),
  main,
);
