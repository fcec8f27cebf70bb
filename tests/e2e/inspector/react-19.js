// React 19 in the shape of the packages that stand for its older versions.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export { default as React } from 'react';
export const render = (element, container) => flushSync(() => createRoot(container).render(element));
