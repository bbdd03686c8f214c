const Sound = () => <p>Sound</p>;

const LINK = {
  fieldsets: [{ id: 'default', title: 'Default', fields: ['href'] }],
  properties: { href: { title: 'Target', widget: 'object_browser', mode: 'link' } },
  required: [],
};

function fail(message) {
  throw new Error(message);
}

export default function applyConfig(config) {
  const blocks = {
    sound: { view: Sound },
    server: { view: () => (__SERVER__ ? fail('No window here') : <Sound />) },
    selected: { view: Sound, edit: ({ selected }) => (selected ? fail('Not when selected') : <Sound />) },
    linked: {
      view: ({ data }) =>
        data.href && data.variation === 'fancy' ? fail(`Not ${data.href[0].title}`) : <Sound />,
      blockSchema: LINK,
      variations: ['plain', 'fancy'].map((id) => ({ id, title: id })),
    },
  };
  for (const [id, block] of Object.entries(blocks))
    config.blocks.blocksConfig[id] = { id, title: id, ...block };
  config.addonRoutes.push({ path: '/uneven/:name', component: () => fail('No screen') });
  return config;
}
