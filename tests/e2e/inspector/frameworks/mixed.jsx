// A page of React, jQuery and plain handlers, with a Radix dialog.
import * as Dialog from '@radix-ui/react-dialog';
import $ from 'jquery';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { mountPoint, spin, work } from './work.js';

const addToCart = () => work('addToCart');
const recalculateTotals = () => spin(60);
const trackClick = () => work('trackClick');
const closeMenus = () => work('closeMenus');
const blockLink = () => work('blockLink') ?? false;
const legacyClick = () => work('legacyClick');

async function loadLater() {
  await undefined;
  spin(100);
}

function Shop() {
  const [sorts, setSorts] = useState(0);
  if (sorts > 0) spin(120);
  const sortRows = () => setSorts(sorts + 1);
  return (
    <>
      <p onClick={recalculateTotals}>
        <button id="add" onClick={addToCart}>
          Add
        </button>
      </p>
      <button id="sort" onClick={sortRows}>
        Sort
      </button>
      <button id="later" onClick={loadLater}>
        Later
      </button>
      <a id="away" href="#away">
        Away
      </a>
      <Dialog.Root>
        <Dialog.Trigger id="edit">Edit</Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Overlay />
          <Dialog.Content aria-describedby={undefined}>
            <Dialog.Title>Profile</Dialog.Title>
            <input id="name" defaultValue="Ada" />
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
    </>
  );
}

const main = mountPoint();
flushSync(() => createRoot(main).render(<Shop />));
$(document).on('click', trackClick).on('click', closeMenus);
$('#away').on('click', blockLink);
main.parentNode.onclick = legacyClick;
window.addLate = () => $(document).on('click', () => work('late'));
