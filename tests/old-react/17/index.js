export { default as React } from 'react';
export { render } from 'react-dom';
