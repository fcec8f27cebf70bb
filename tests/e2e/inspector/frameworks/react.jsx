import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { mountPoint, spin, work } from './work.js';

const guard = (event) => work('guard', event);
const track = (event) => work('track', event);
function save(event) {
  return work('save', event);
}
const send = () => work('send');
const sendDraft = () => work('sendDraft');
const check = (event) => window.deeds.check === 'cancel' && event.preventDefault();
const ping = () => work('ping');
const enter = () => work('enter');
const leave = () => work('leave');

function Heavy() {
  const [count, setCount] = useState(0);
  if (count > 0) spin(120);
  const grow = () => setCount(count + 1);
  return (
    <button id="heavy" onClick={grow}>
      {count}
    </button>
  );
}

const app = (
  <>
    <div onClickCapture={guard} onClick={track}>
      <button id="save" onClick={save}>
        Save
      </button>
    </div>
    <form action={send} onSubmit={check}>
      <button id="send">Send</button>
      <button id="draft" formAction={sendDraft}>
        Draft
      </button>
    </form>
    <x-bell id="bell" onPing={ping} />
    <p id="from" onMouseLeave={leave}>
      From
    </p>
    <p id="to" onMouseEnter={enter}>
      To
    </p>
    <Heavy />
  </>
);
flushSync(() => createRoot(mountPoint()).render(app));
