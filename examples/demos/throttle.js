import { $ } from '../tools.js';

const slider = $('#slider');
const copyTo = (meter) => () => {
  $(meter).value = slider.value;
};

slider.addEventListener('input', copyTo('#frame'), {
  throttle: 'frame',
});
slider.addEventListener('input', copyTo('#both'), {
  throttle: 700,
});
slider.addEventListener('input', copyTo('#late'), {
  throttle: 700,
  noLeading: true,
});
slider.addEventListener('input', copyTo('#early'), {
  throttle: 700,
  noTrailing: true,
});
