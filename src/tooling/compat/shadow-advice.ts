export const SLATE_FOLDER = /^(@plone\/)?volto-slate\//;

/** What takes the place of a shadow for each area of Volto that Portico makes in its own way. The first match counts. */
const INSTEAD: Array<[area: RegExp, advice: string]> = [
  [SLATE_FOLDER, 'Portico has its own text editor. Add elements, marks and buttons through settings.slate.'],
  [
    /helpers\/Html\//,
    'Portico writes the document itself. Add tags with Helmet, from an entry of settings.appExtras.',
  ],
  [
    /helpers\/FormValidation\//,
    'Portico validates forms itself. Register a utility of the type "validator".',
  ],
  [
    /helpers\//,
    "Portico's pages do not use Volto's helpers. Move the file, and import it where you need your version.",
  ],
  [
    /actions\//,
    "Portico's pages use its own actions. Change a request with a middleware in settings.storeExtenders.",
  ],
  [/reducers\//, 'Put your reducer into config.addonReducers under the same name.'],
  [
    /middleware\//,
    'Add to settings.storeExtenders for the store, or to settings.expressMiddleware for the server.',
  ],
  [/volto\/(config|routes)\b/, "Make the change in the project's or an add-on's config loader."],
  [/icons\//, 'Portico draws its own icons. Import your file where you use it.'],
  [
    /manage\/Toolbar\//,
    'Portico keeps its own toolbar. Add to it with a Plug, or with the slot "toolbarActions".',
  ],
  [
    /manage\/Blocks\/(Text|Table|HeroImageLeft)\//,
    "Portico shows this older block as one of today's. To keep your version, register it under config.blocks.blocksConfig.",
  ],
  [
    /manage\/(Blocks\/(Block|Container)|BlockChooser|DragDropList|Form|Sidebar)\/|Blocks\/.*(Sidebar|Data)\.\w+$/,
    "Portico keeps its own editor. Change a block's settings with a schemaEnhancer, and a field with a widget.",
  ],
  [/manage\/Blocks\//, "Portico's block has no such part. Shadow its View, or register a variation."],
  [/manage\/Widgets\//, 'Register your widget under config.widgets.'],
  [
    /manage\//,
    'Portico has its own screens for editors. To replace one, add a route with its path to config.addonRoutes.',
  ],
];

/** What to do in place of a shadow of one of Volto's files that does not reach Portico's pages. */
export function voltoShadowAdvice(name: string): string | undefined {
  return INSTEAD.find(([area]) => area.test(name))?.[1];
}
