// The rectangles that a view takes up with its children and margins. Only `boundsOf` needs a DOM.
import { Array, currentConsole, Error, Math, Number } from '../core/support/builtins.js';
import { check, OBJECT, type Accepted } from '../core/support/check.js';
import { isElement } from '../core/support/nodes.js';
import { fieldOf } from './fields.js';

/** A place, or a factor for each axis. */
export interface Point2D {
  x: number;
  y: number;
}

/** A size. Neither side may be negative. */
export interface Dimensions {
  width: number;
  height: number;
}

/** The space around a view. No side may be negative. */
export interface Margins {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** A size at a place, which is its top left corner. */
export interface Rectangle extends Point2D, Dimensions {
  /** `x + width`, to within 1e-6. */
  right: number;
  /** `y + height`, to within 1e-6. */
  bottom: number;
}

/** What `calculateBounds` gives. */
export interface ViewBounds {
  /** A copy of the element that was given. */
  element: Rectangle & { margins: Margins };
  /** The element united with its children. */
  inner: Rectangle;
  /** The element's scaled size at the offset, united with its children, then grown by its margins. */
  outer: Rectangle;
}

/** A view that may add to its parent's bounds. */
export interface ChildView {
  /** Its `inner` and its `outer` both count, without the parent's offset and scale. */
  getBounds(): ViewBounds;
  /** False leaves the child out, and then `getBounds` is not called. */
  shouldIncludeInLayout(): boolean;
}

/** How the element is placed in `outer`. */
export interface ViewConfig {
  /** Stands in for the element's own x and y. Default `{ x: 0, y: 0 }`. */
  offset?: Point2D;
  /** Multiplies the element's size, and must be above 0. Default `{ x: 1, y: 1 }`. */
  scale?: Point2D;
}

/** Is thrown for a number that cannot be part of a layout. Its message names the number. */
export class BoundaryCalculationError extends Error {
  override name = 'BoundaryCalculationError';
}

const LARGEST = 1e7;
const TOLERANCE = 1e-6;

/** The lower bound of a number. The upper one is always `LARGEST`. */
interface Range {
  isLargeEnough(value: number): boolean;
  words: string;
}

const SIGNED: Range = { isLargeEnough: (value) => value >= -LARGEST, words: 'from -1e7 to 1e7' };
const NOT_NEGATIVE: Range = { isLargeEnough: (value) => value >= 0, words: 'from 0 to 1e7' };
const POSITIVE: Range = { isLargeEnough: (value) => value > 0, words: 'above 0 and up to 1e7' };

const ARRAY: Accepted = { test: Array.isArray, words: 'an array' };
const ELEMENT: Accepted = { test: isElement, words: 'an element' };

function refuse(name: string, words: string, value: unknown): never {
  const shown = typeof value === 'number' ? value : typeof value;
  throw new BoundaryCalculationError(`Eventador: ${name} must be ${words}; got ${shown}.`);
}

/** Gives a function that reads and checks one number. Spreading a DOMRect or a DOMPoint would give nothing. */
function numbersOf<Source extends object>(name: string, source: Source) {
  check(name, source, OBJECT);
  return (field: keyof Source & string, range: Range): number => {
    const value = fieldOf(source, field) as number;
    const isValid = Number.isFinite(value) && value <= LARGEST && range.isLargeEnough(value);
    if (!isValid) refuse(`${name}.${field}`, `a finite number ${range.words}`, value);
    return value;
  };
}

function readPoint(name: string, source: Point2D, range: Range): Point2D {
  const read = numbersOf(name, source);
  return { x: read('x', range), y: read('y', range) };
}

function readMargins(name: string, source: Margins): Margins {
  const read = numbersOf(name, source);
  return {
    top: read('top', NOT_NEGATIVE),
    right: read('right', NOT_NEGATIVE),
    bottom: read('bottom', NOT_NEGATIVE),
    left: read('left', NOT_NEGATIVE),
  };
}

function readRectangle(name: string, source: Rectangle): Rectangle {
  const read = numbersOf(name, source);
  const x = read('x', SIGNED);
  const y = read('y', SIGNED);
  const right = read('right', SIGNED);
  const bottom = read('bottom', SIGNED);
  const width = read('width', NOT_NEGATIVE);
  const height = read('height', NOT_NEGATIVE);
  if (Math.abs(x + width - right) > TOLERANCE) refuse(`${name}.right`, 'x + width', right);
  if (Math.abs(y + height - bottom) > TOLERANCE) refuse(`${name}.bottom`, 'y + height', bottom);
  return { x, y, width, height, right, bottom };
}

function rectangleAt({ x, y }: Point2D, { width, height }: Dimensions): Rectangle {
  return { x, y, width, height, right: x + width, bottom: y + height };
}

function rectangleBetween(x: number, y: number, right: number, bottom: number): Rectangle {
  // An edge may be off by the tolerance, which must not make an empty rectangle's size negative.
  return { x, y, width: Math.max(right - x, 0), height: Math.max(bottom - y, 0), right, bottom };
}

const unite = (first: Rectangle, second: Rectangle): Rectangle =>
  rectangleBetween(
    Math.min(first.x, second.x),
    Math.min(first.y, second.y),
    Math.max(first.right, second.right),
    Math.max(first.bottom, second.bottom),
  );

const grow = ({ x, y, right, bottom }: Rectangle, margins: Margins): Rectangle =>
  rectangleBetween(x - margins.left, y - margins.top, right + margins.right, bottom + margins.bottom);

/** What one child contributes: both of its rectangles, or neither. */
function rectanglesOf(child: ChildView, index: number): Rectangle[] {
  try {
    if (!child.shouldIncludeInLayout()) return [];
    const { inner, outer } = child.getBounds();
    return [readRectangle('inner', inner), readRectangle('outer', outer)];
  } catch (error) {
    const warning = `Eventador: children[${index}] gave no valid bounds, so it is skipped.`;
    currentConsole().warn(warning, error);
    return [];
  }
}

/** Works out the space that a view takes up. */
export class ViewBoundaryCalculator {
  /**
   * Unites an element with its children. A child that throws or gives invalid bounds is skipped with a warning.
   * @throws BoundaryCalculationError for a bad number, given or resulting; TypeError for a missing object or array.
   * @example const { outer } = ViewBoundaryCalculator.calculateBounds(boundsOf(card), [], { scale: { x: 2, y: 2 } });
   */
  static calculateBounds(
    element: ViewBounds['element'],
    children: readonly ChildView[],
    config: ViewConfig = {},
  ): ViewBounds {
    const own = readRectangle('element', element);
    const margins = readMargins('element.margins', element.margins);
    check('children', children, ARRAY);
    check('config', config ?? {}, OBJECT);
    const offset = readPoint('offset', fieldOf(config, 'offset') ?? { x: 0, y: 0 }, SIGNED);
    const scale = readPoint('scale', fieldOf(config, 'scale') ?? { x: 1, y: 1 }, POSITIVE);

    const placed = rectangleAt(offset, { width: own.width * scale.x, height: own.height * scale.y });
    const contributed = children.flatMap(rectanglesOf);
    return {
      element: { ...element, ...own, margins },
      inner: readRectangle('inner', contributed.reduce(unite, own)),
      outer: readRectangle('outer', grow(contributed.reduce(unite, placed), margins)),
    };
  }
}

/** An element that is not laid out may give '', 'auto' or a percentage. */
const toMargin = (length = ''): number =>
  length.endsWith('px') ? Math.max(Number.parseFloat(length), 0) : 0;

/**
 * Measures a DOM element, in client pixels, as the `element` argument of `calculateBounds`.
 * A negative margin counts as 0, since `calculateBounds` would refuse it.
 * @throws TypeError for anything but an element.
 */
export function boundsOf(domElement: Element): ViewBounds['element'] {
  check('domElement', domElement, ELEMENT);
  const box = domElement.getBoundingClientRect();
  const style = domElement.ownerDocument.defaultView?.getComputedStyle(domElement);
  return {
    // Browsers lay out in single precision, so their own right and bottom may miss the tolerance.
    ...rectangleAt({ x: box.left, y: box.top }, box),
    margins: {
      top: toMargin(style?.marginTop),
      right: toMargin(style?.marginRight),
      bottom: toMargin(style?.marginBottom),
      left: toMargin(style?.marginLeft),
    },
  };
}
