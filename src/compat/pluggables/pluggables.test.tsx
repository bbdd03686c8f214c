/** @jest-environment jsdom */
import { render } from '@testing-library/react';
import { createPluggableAndPlug, Plug, Pluggable, PluggablesProvider } from './Pluggable';

const [Place, Into] = createPluggableAndPlug('place');

test('plugs show by their order, get the params, and follow their dependencies', () => {
  const page = (count) => (
    <>
      <Place params={{ name: 'Ada' }} />
      <Into id="late" order={2} dependencies={[count]}>{` ${count}`}</Into>
      <Into id="fixed" order={1}>{` ${count}`}</Into>
      <Into id="early">{({ name }) => name}</Into>
      <Into id="empty" />
    </>
  );
  const { container, rerender } = render(page(1));
  rerender(page(2));
  expect(container.textContent).toBe('Ada 1 2');
});

test('a plug covers an earlier one of its id for as long as it is there', () => {
  const page = (covered) => (
    <>
      <Pluggable name="x">{(plugs) => plugs.map((plug) => plug())}</Pluggable>
      <Plug pluggable="x" id="one">
        stock
      </Plug>
      {covered && (
        <Plug pluggable="x" id="one">
          own
        </Plug>
      )}
    </>
  );
  const { container, rerender } = render(page(true));
  expect(container.textContent).toBe('own');
  rerender(page(false));
  expect(container.textContent).toBe('stock');
});

test('a provider keeps its plugs to itself', () => {
  const { container } = render(
    <>
      <Place />
      <PluggablesProvider>
        <b>
          <Place maxCount={2} reversed />
        </b>
        {['a', 'b', 'c'].map((id) => (
          <Into key={id} id={id}>
            {id}
          </Into>
        ))}
      </PluggablesProvider>
    </>,
  );
  expect(container.innerHTML).toBe('<b>ba</b>');
});
