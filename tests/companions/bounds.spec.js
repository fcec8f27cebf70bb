import { expect } from 'chai';
import * as entry from '../../lib/companions/bounds.js';
import { collect, countAlive, itCollects, mount, newFrame, spy, takeWarnings } from '../support/tools.js';

const { BoundaryCalculationError, boundsOf, ViewBoundaryCalculator } = entry;
const { calculateBounds } = ViewBoundaryCalculator;

const box = (x, y, width, height) => ({ x, y, width, height, right: x + width, bottom: y + height });
const sides = (top, right = top, bottom = top, left = top) => ({ top, right, bottom, left });
const view = (changes) => ({ ...box(0, 0, 100, 100), margins: sides(10), ...changes });
const child = (inner, outer = inner) => ({
  shouldIncludeInLayout: () => true,
  getBounds: () => ({ inner, outer }),
});

describe('bounds', () => {
  it('exports the calculator, its error and boundsOf', () => {
    expect(Object.keys(entry)).to.have.members([
      'BoundaryCalculationError',
      'boundsOf',
      'ViewBoundaryCalculator',
    ]);
    expect(String(new BoundaryCalculationError('why'))).to.equal('BoundaryCalculationError: why');
  });

  describe('calculateBounds', () => {
    const same = box(0, 0, 100, 100);
    for (const [name, args, inner, outer] of [
      ['alone', [view(), []], same, box(-10, -10, 120, 120)],
      ['with a null config', [view(), [], null], same, box(-10, -10, 120, 120)],
      ['scaled', [view(), [], { scale: { x: 2, y: 1.5 } }], same, box(-10, -10, 220, 170)],
      ['at an offset', [view(), [], { offset: new DOMPoint(50, 25) }], same, box(40, 15, 120, 120)],
      [
        'with a child',
        [view(), [child(box(50, 50, 100, 100))]],
        box(0, 0, 150, 150),
        box(-10, -10, 170, 170),
      ],
      ['away from the origin', [view(box(30, -40, 5, 6)), []], box(30, -40, 5, 6), box(-10, -10, 25, 26)],
      ['with unequal margins', [view({ margins: sides(1, 2, 3, 4) }), []], same, box(-4, -1, 106, 104)],
      ['empty', [{ ...box(0, 0, 0, 0), margins: sides(0) }, []], box(0, 0, 0, 0), box(0, 0, 0, 0)],
      [
        "with a child's inner and outer, neither moved nor scaled",
        [
          view(),
          [child(box(-20, 0, 1, 1), box(0, 0, 1, 300))],
          { offset: { x: 5, y: 5 }, scale: { x: 2, y: 2 } },
        ],
        box(-20, 0, 120, 300),
        box(-30, -10, 245, 320),
      ],
    ]) {
      it(`measures an element ${name}`, () => {
        expect(calculateBounds(...args)).to.deep.equal({ element: args[0], inner, outer });
      });
    }

    it('shares no object with its input, and copies a DOMRect', () => {
      const element = Object.assign(new DOMRect(1, 2, 3, 4), { margins: Object.freeze(sides(5)) });
      const result = calculateBounds(element, []);
      expect(result.element).to.deep.equal({ ...box(1, 2, 3, 4), margins: sides(5) });
      expect(result.element.margins).not.to.equal(element.margins);
    });

    it('does not ask a child that is left out for its bounds', () => {
      const getBounds = spy();
      expect(
        calculateBounds(view(), [{ shouldIncludeInLayout: () => false, getBounds }]).inner,
      ).to.deep.equal(same);
      expect(getBounds.calls).to.deep.equal([]);
    });

    it('takes more children than a call takes arguments', () => {
      const children = Array.from({ length: 150_000 }, (_, index) => child(box(index, 0, 1, 1)));
      expect(calculateBounds(view(), children).inner.width).to.equal(150_000);
    });

    const far = box(500, 500, 1, 1);
    for (const [name, bad] of [
      ['throws when asked whether it counts', { ...child(far), shouldIncludeInLayout: () => JSON.parse('') }],
      ['throws when asked for its bounds', { ...child(far), getBounds: () => JSON.parse('') }],
      ['gives nothing', { ...child(far), getBounds() {} }],
      ['gives an invalid inner', child(box(NaN, 0, 1, 1), far)],
      ['gives an invalid outer', child(far, box(0, 0, -1, 1))],
      ['is null', null],
    ]) {
      it(`skips a child that ${name}, with a warning`, () => {
        const { inner } = calculateBounds(view(), [bad, child(box(0, 0, 200, 1))]);
        expect(inner).to.deep.equal(box(0, 0, 200, 100));
        expect(takeWarnings().map((text) => text.includes('children[0]'))).to.deep.equal([true]);
      });
    }

    it('accepts the limits themselves', () => {
      const margins = sides(0);
      expect(calculateBounds({ ...box(-1e7, 0, 1e7, 1e7), margins }, []).outer).to.deep.equal(
        box(0, 0, 1e7, 1e7),
      );
      const almostEmpty = { ...box(0, 0, 0, 0), right: -9e-7, margins };
      expect(calculateBounds(almostEmpty, [child(almostEmpty)]).inner.width).to.equal(0);
    });

    it('refuses any field that is not a finite number within 1e7', () => {
      for (const value of [NaN, Infinity, -Infinity, 1e7 + 1, -1e7 - 1, '1', null, undefined, Symbol()]) {
        const refuses = (name, element, config) =>
          expect(() => calculateBounds(element, [], config)).to.throw(
            BoundaryCalculationError,
            `${name} must`,
          );
        for (const field in same) refuses(`element.${field}`, view({ [field]: value }));
        for (const side in sides(0))
          refuses(`margins.${side}`, view({ margins: { ...sides(0), [side]: value } }));
        for (const option of ['offset', 'scale']) {
          for (const axis of 'xy')
            refuses(`${option}.${axis}`, view(), { [option]: { x: 1, y: 1, [axis]: value } });
        }
      }
    });

    for (const [args, message, Kind = BoundaryCalculationError] of [
      [[view(box(0, 0, -1, 1)), []], /element.width must be a finite number from 0 to 1e7; got -1/],
      [[view(box(0, 0, 1, -1)), []], /element.height must be/],
      [[view({ margins: sides(0, 0, 0, -1) }), []], /element.margins.left must be/],
      [[view({ right: 100.000002 }), []], /element.right must be x \+ width; got 100.000002/],
      [[view({ bottom: 99.999998 }), []], /element.bottom must be y \+ height/],
      [[view(), [], { scale: { x: 0, y: 1 } }], /scale.x must be a finite number above 0/],
      [[view(), [], { scale: { x: 1, y: -1 } }], /scale.y must be/],
      [[view(), [], { scale: { x: 1e6, y: 1 } }], /outer.right must be/],
      [[view(), [child(box(-1e7, 0, 1, 1))]], /inner.width must be/],
      [[null, []], /element must be an object; got null/, TypeError],
      [[same, []], /element.margins must be an object/, TypeError],
      [[view()], /children must be an array/, TypeError],
      [[view(), [], 2], /config must be an object/, TypeError],
      [[view(), [], { scale: 2 }], /scale must be an object; got 2/, TypeError],
    ]) {
      it(`throws ${message}`, () => {
        expect(() => calculateBounds(...args)).to.throw(Kind, message);
      });
    }
  });

  describe('boundsOf', () => {
    const placed = (style) =>
      `<div style="position:fixed;left:20px;top:30px;width:40px;height:50px;${style}"></div>`;

    it('gives the client rectangle and the margins, in a frame too', () => {
      const { body } = newFrame().document;
      body.innerHTML = placed('margin:1px 2px 3px 4px');
      for (const element of [mount(body.innerHTML), body.firstChild]) {
        expect(boundsOf(element)).to.deep.equal({ ...box(24, 31, 40, 50), margins: sides(1, 2, 3, 4) });
      }
    });

    it('gives what calculateBounds accepts for negative margins and fractional sizes', () => {
      const bounds = boundsOf(mount(placed('margin:-5px;transform:translate(12345.678px) rotate(17deg)')));
      expect(bounds.margins).to.deep.equal(sides(0));
      expect(calculateBounds(bounds, []).element).to.deep.equal(bounds);
    });

    it('gives zeros for an element that is not laid out', () => {
      const withoutWindow = new DOMParser().parseFromString('', 'text/html').body;
      for (const element of [
        document.createElement('p'),
        mount(placed('display:none;margin:auto')),
        withoutWindow,
      ]) {
        expect(boundsOf(element)).to.deep.equal({ ...box(0, 0, 0, 0), margins: sides(0) });
      }
    });

    it('takes nothing but an element', () => {
      for (const value of [null, '#card', document]) {
        expect(() => boundsOf(value)).to.throw(TypeError, /domElement must be an element/);
      }
    });

    itCollects('keeps no element alive', async () => {
      const references = [new WeakRef(document.createElement('div'))];
      const result = calculateBounds(boundsOf(references[0].deref()), []);
      await collect();
      expect([countAlive(references), result.inner.width]).to.deep.equal([0, 0]);
    });
  });
});
