import { asyncConnect } from '../../src/async-connect/async-connect';
import { lazyComponent } from '../../src/code-splitting/lazy';
import { BlockSequence } from '../../src/content/RenderBlocks';
import { pageFor } from '../support/mock-backend';
import { paragraph } from '../support/site-api';
import { serve } from './harness';

const container = (blocks) => ({ blocks, blocks_layout: { items: Object.keys(blocks) } });
const PAGE = container({
  a: paragraph('Outer text'),
  grid: { '@type': 'gridBlock', ...container({ b: paragraph('Inner text') }) },
});

async function pageWith(components, more = (_config) => {}) {
  const { mock, send } = await serve({
    addon(config) {
      for (const [name, component] of Object.entries(components))
        config.registerComponent({ name, component });
      more(config);
    },
  });
  mock.answer = (call) => (call.path === '/@site' ? undefined : pageFor(call, PAGE));
  return send('/page');
}

describe('a frame in the registry', () => {
  const Frame = ({ pathname, children }) => <article data-path={pathname}>{children}</article>;

  test('replaces header, footer and skip links, and leaves the toolbar', async () => {
    const { markup } = await pageWith({ Frame, SkipLinks: () => <i>Jump</i> }, (config) =>
      config.registerSlotComponent({ slot: 'toolbar', name: 'probe', component: () => <b>Tools</b> }),
    );
    expect(markup).toMatch(/<i>Jump<\/i><b>Tools<\/b><article data-path="\/page">.*Outer text.*<\/article>/);
    expect(markup).not.toMatch(/<header|<footer|<main|skip-links/);
  });

  test('may be lazy and declare data', async () => {
    const WithData = asyncConnect([{ key: 'motto', promise: async () => 'Ad astra' }])(({ motto }: any) => (
      <p>{motto}</p>
    ));
    const { markup } = await pageWith({ Frame: lazyComponent(async () => ({ default: WithData })) });
    expect(markup).toContain('<p>Ad astra</p>');
  });

  test('that throws leaves the page readable', async () => {
    const logged = jest.spyOn(console, 'error').mockImplementation(() => {});
    const Broken = () => {
      throw new Error('No frame');
    };
    expect((await pageWith({ Frame: Broken })).markup).toMatch(/<main id="main">.*Outer text/);
    logged.mockRestore();
  });
});

describe('a block renderer in the registry', () => {
  test('lays out the page and its containers, and is told the page', async () => {
    const RenderBlocks = (props) => (
      <section data-of={props.metadata['@id']}>
        <BlockSequence {...props} />
      </section>
    );
    const { markup } = await pageWith({ RenderBlocks });
    expect(markup).toMatch(/<section data-of="\/page"><p>Outer text.*<section data-of="\/page">.*Inner text/);
  });
});
