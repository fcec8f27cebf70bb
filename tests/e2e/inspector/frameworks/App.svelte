<script>
  import { on } from 'svelte/events';
  import { work } from './work.js';

  const guard = (event) => work('guard', event);
  const track = (event) => work('track', event);
  function save(event) {
    return work('save', event);
  }
  const choose = (event) => work('choose', event);
  const between = (event) => work('between', event);
  const listen = (element) => ({ destroy: on(element, 'click', between) });
</script>

<div onclickcapture={guard} onclick={track}>
  <button id="save" onclick={save}>Save</button>
  <p use:listen><button id="other" onclick={choose}>Choose</button></p>
</div>
