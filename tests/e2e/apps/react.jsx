import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';

function List() {
  const [items, setItems] = useState([]);
  useEffect(() => {
    const clear = (event) => event.key === 'Escape' && setItems([]);
    window.addEventListener('keydown', clear);
    return () => window.removeEventListener('keydown', clear);
  }, []);
  return (
    <>
      <input onKeyDown={(event) => event.key === 'Enter' && setItems([...items, event.target.value])} />
      {items.map((item) => (
        <button key={item} onClick={() => setItems(items.filter((other) => other !== item))}>
          {item}
        </button>
      ))}
    </>
  );
}

const root = createRoot(document.querySelector('main'));
root.render(<List />);
window.unmount = () => root.unmount();
