import { createContext, createElement, type ElementType, Fragment, type ReactNode, useContext } from 'react';
import { useIntl } from 'react-intl';
import type { BlockData, BlocksContainer, Content } from '../api/types';
import { getBaseUrl } from '../api/urls';
import { Guard } from '../rendering/Guard';
import { config } from '../registry/config';
import type { AnyComponent, AppLocation, BlocksConfig } from '../registry/types';
import { withBlockDefaults } from './block-defaults';
import { blockStyle } from './block-styles';
import './blocks.css';
import { blockConfigOf, variationOf } from './load-blocks';
import { MissingBlock } from './MissingBlock';
import { childContainer, getBlocks, MAX_BLOCK_DEPTH } from './tree';
import { UnknownBlock } from './unknown/lazy';

declare module '../registry/types/blocks' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- an augmentation repeats the parameter
  interface BlockViewProps<Data> {
    /** The block's custom properties. Put them on its outer element, with `className`. */
    style?: React.CSSProperties;
    /** The block is likely on the first screen, so its image should not wait to be scrolled to. */
    eager?: boolean;
  }
}

export interface RenderBlocksProps {
  /** The page, or a container within it. */
  content: BlocksContainer;
  /** The page. Default: that of the blocks around these, else `content`. */
  metadata?: Content;
  /** The page's path. Default: its `@id`. */
  path?: string;
  location?: AppLocation;
  /** Settings that take the place of those around, type by type. */
  blocksConfig?: BlocksConfig;
  isEditMode?: boolean;
  /** The blocks are the columns of a grid, not the flow of a page. For a theme's renderer to act on. */
  isContainer?: boolean;
  /** Default: true for the first blocks of a page. */
  eager?: boolean;
  /** An element to put around all the blocks. */
  as?: ElementType;
  /** A component to put around each. It gets `block`, `data` and `children`. */
  blockWrapperTag?: ElementType;
}

interface Surroundings {
  depth: number;
  metadata: Content;
  path: string;
  location?: AppLocation;
  blocksConfig: BlocksConfig;
  isEditMode?: boolean;
}

/** Lets a container render its children without handing on all that it was given. */
const SurroundingsContext = createContext<Surroundings | null>(null);

const EAGER_BLOCKS = 3;

interface BlockProps {
  id: string;
  stored: BlockData;
  container: BlocksContainer;
  around: Surroundings;
  eager: boolean;
}

/** A block that no view is registered for: the text that can be recognised in it, and the blocks that it holds. */
export function BlockWithoutView({ data }: { data: BlockData }): ReactNode {
  const children = childContainer(data);
  if (data['@type'] === 'empty') return null;
  return (
    <>
      {/* The columns of some containers have no type, and the container itself has been named. */}
      {data['@type'] && <MissingBlock type={data['@type']} />}
      <UnknownBlock data={data}>
        {getBlocks(children).length > 0 && <RenderBlocks content={children!} />}
      </UnknownBlock>
    </>
  );
}

function Block({ id, stored, container, around, eager }: BlockProps): ReactNode {
  const intl = useIntl();
  const block = blockConfigOf(stored['@type'], around.blocksConfig);
  if (!block?.view) return <BlockWithoutView data={stored} />;
  const data = withBlockDefaults(stored, block, intl);
  const { className, style } = blockStyle(id, data, container);
  return (
    <block.view
      metadata={around.metadata}
      path={around.path}
      location={around.location}
      blocksConfig={around.blocksConfig}
      isEditMode={around.isEditMode}
      className={className}
      style={style}
      id={id}
      block={id}
      data={data}
      properties={container}
      variation={variationOf(block, data)}
      eager={eager}
    />
  );
}

function useSurroundings(props: RenderBlocksProps): Surroundings {
  const outer = useContext(SurroundingsContext);
  const metadata = props.metadata ?? outer?.metadata ?? (props.content as Content);
  const location = props.location ?? outer?.location;
  const inherited = outer?.blocksConfig ?? config.blocks.blocksConfig;
  return {
    depth: (outer?.depth ?? 0) + 1,
    metadata,
    location,
    path: props.path ?? outer?.path ?? metadata?.['@id'] ?? getBaseUrl(location?.pathname ?? '/'),
    blocksConfig: props.blocksConfig ? { ...inherited, ...props.blocksConfig } : inherited,
    isEditMode: props.isEditMode ?? outer?.isEditMode,
  };
}

/**
 * The default block renderer: each block's view, one after the other. A block that throws is left
 * out, and the rest go on. A theme's renderer can hand all of its blocks, or some, to this one.
 */
export function BlockSequence(props: RenderBlocksProps): ReactNode {
  const { content, as: Outer = Fragment, blockWrapperTag: Wrapper } = props;
  const around = useSurroundings(props);
  const blocks = getBlocks(content).map(([id, data], index) => {
    const eager = props.eager ?? (content === around.metadata && index < EAGER_BLOCKS);
    const block = (
      <Guard key={id} resetKey={data} fallback={<MissingBlock type={data['@type']} broken />}>
        <Block id={id} stored={data} container={content} around={around} eager={eager} />
      </Guard>
    );
    if (!Wrapper) return block;
    return (
      <Wrapper key={id} {...(typeof Wrapper !== 'string' && { block: id, data })}>
        {block}
      </Wrapper>
    );
  });
  return <Outer>{blocks}</Outer>;
}

/** The component that lays out blocks: the registry's `RenderBlocks`, else the default. */
export function blockRenderer(): AnyComponent {
  return config.getComponent('RenderBlocks').component ?? BlockSequence;
}

/** Renders the blocks of a page or of a container, through the site's block renderer. */
export function RenderBlocks(props: RenderBlocksProps): ReactNode {
  const surroundings = useSurroundings(props);
  const { depth, ...given } = surroundings;
  if (depth > MAX_BLOCK_DEPTH) return null;
  return (
    <SurroundingsContext value={surroundings}>
      {createElement(blockRenderer(), { ...props, ...given })}
    </SurroundingsContext>
  );
}
