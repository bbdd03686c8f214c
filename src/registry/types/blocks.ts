import type { ComponentType } from 'react';
import type { IntlShape } from 'react-intl';
import type { BlockData, Content, JsonSchema, Summary } from '../../api/types';
import type { AnyComponent, AppLocation, LoaderContext } from './routes';

export interface BlockViewProps<Data extends BlockData = BlockData> {
  data: Data;
  /** The block's id. `id` is the same. */
  block: string;
  id: string;
  /** The page, or the container that holds this block. */
  properties: Content;
  /** The page, at any depth. */
  metadata: Content;
  /** The page's path. */
  path: string;
  location?: AppLocation;
  blocksConfig: BlocksConfig;
  variation?: BlockVariation;
  className?: string;
  isEditMode?: boolean;
}

export interface BlockEditProps<Data extends BlockData = BlockData> extends BlockViewProps<Data> {
  selected: boolean;
  index: number;
  pathname: string;
  onChangeBlock(id: string, data: BlockData): void;
  onChangeField(field: string, value: unknown): void;
  onSelectBlock(id: string | null): void;
  onDeleteBlock(id: string, selectPrevious?: boolean): void;
  /** Adds an empty block of a type at an index, and returns its id. */
  onAddBlock(type: string, index: number): string;
}

export interface SchemaArgs {
  intl: IntlShape;
  formData: BlockData;
  data: BlockData;
  [extra: string]: unknown;
}

export type SchemaEnhancer = (args: SchemaArgs & { schema: JsonSchema }) => JsonSchema;

export interface BlockVariation {
  id: string;
  title: string;
  isDefault?: boolean;
  template?: AnyComponent;
  view?: AnyComponent;
  schemaEnhancer?: SchemaEnhancer;
  [option: string]: unknown;
}

export interface BlockDataContext extends LoaderContext {
  id: string;
  data: BlockData;
  /** The page's path. */
  path: string;
  content: Content;
  blocksConfig: BlocksConfig;
}

export interface DataAdapterArgs {
  block: string;
  data: BlockData;
  /** The field that changed. */
  id: string;
  value: unknown;
  /** The item picked, for fields that pick one. */
  item?: Summary;
  onChangeBlock(id: string, data: BlockData): void;
}

export interface BlockConfig {
  id: string;
  title: string;
  /** A component such as a Lucide icon, or an imported `icons/*.svg`. */
  icon?: IconSource;
  group?: string;
  view?: AnyComponent;
  /** Without one, the editor shows the view and a form for `blockSchema`. */
  edit?: AnyComponent;
  blockSchema?: JsonSchema | ((args: SchemaArgs) => JsonSchema);
  schemaEnhancer?: SchemaEnhancer;
  variations?: BlockVariation[];
  /** Stores a change to a setting, where one field affects others. */
  dataAdapter?(args: DataAdapterArgs): void;
  /** Loads what the view needs before the page renders. */
  getAsyncData?(context: BlockDataContext): unknown;
  /** Keeps the block out of the chooser. */
  restricted?:
    boolean | ((args: { properties: Content; block: BlockConfig; contentType?: string }) => boolean);
  mostUsed?: boolean;
  /** For containers: the types they take, and their own settings for those types. */
  allowedBlocks?: string[];
  blocksConfig?: BlocksConfig;
  blockHasValue?(data: BlockData): boolean;
  /** The block's heading level and text, for tables of contents. */
  tocEntry?(data: BlockData): [level: number, text: string] | null;
  [option: string]: unknown;
}

export type IconSource =
  | ComponentType<{ size?: number | string; className?: string }>
  | { attributes: Record<string, string>; content: string };

export interface BlocksConfig {
  [type: string]: BlockConfig;
}

export interface BlocksRegistry {
  blocksConfig: BlocksConfig;
  /** Types that cannot be removed from a page. */
  requiredBlocks: string[];
  /** The blocks that a new item starts with, by content type. */
  initialBlocks: Record<string, Array<string | BlockData>>;
  initialBlocksFocus: Record<string, string>;
  groupBlocksOrder: Array<{ id: string; title: string }>;
}
