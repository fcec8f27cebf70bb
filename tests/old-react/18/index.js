import { createRoot } from 'react-dom/client';

export { default as React } from 'react';
export const render = (element, container) => createRoot(container).render(element);
