import {
  AlignLeft,
  CodeXml,
  Columns3,
  Heading1,
  Image,
  ImageUp,
  LayoutList,
  ListTree,
  MapPin,
  PanelTop,
  Search,
  Table,
  Type,
  Video,
} from 'lucide-react';
import { DefaultEdit } from '../editor/canvas/DefaultEdit';
import { RichTextWidget } from '../editor/widgets/RichTextWidget';
import { SlateWidget } from '../editor/widgets/SlateWidget';
import type { AnyComponent } from '../registry/types';
import { DescriptionEdit } from './description/Edit';
import { GridEdit } from './grid/Edit';
import { HtmlEdit } from './html/Edit';
import { ImageEdit } from './image/Edit';
import { imageAdapter, imageInColumn } from './image/schema';
import type { Sides } from './lazy-sides';
import { LeadImageEdit } from './leadimage/Edit';
import { MapsEdit } from './maps/Edit';
import { SCHEMAS } from './schemas';
import { SearchEdit } from './search/Edit';
import { IndexWidget } from './search/EditIndexWidget';
import { SlateEdit } from './slate/Edit';
import { TableEdit } from './table/Edit';
import { TeaserEdit } from './teaser/Edit';
import { teaserAdapter, teaserInColumn } from './teaser/schema';
import { TitleEdit } from './title/Edit';
import { TocEdit } from './toc/Edit';
import { VideoEdit } from './video/Edit';

const BLOCKS: Record<string, [edit: AnyComponent, icon: AnyComponent]> = {
  title: [TitleEdit, Heading1],
  description: [DescriptionEdit, AlignLeft],
  slate: [SlateEdit, Type],
  slateTable: [TableEdit, Table],
  image: [ImageEdit, Image],
  leadimage: [LeadImageEdit, ImageUp],
  video: [VideoEdit, Video],
  maps: [MapsEdit, MapPin],
  html: [HtmlEdit, CodeXml],
  listing: [DefaultEdit, LayoutList],
  search: [SearchEdit, Search],
  teaser: [TeaserEdit, PanelTop],
  gridBlock: [GridEdit, Columns3],
  toc: [TocEdit, ListTree],
};

export const EDIT_SIDES: Sides = {
  components: {
    ...Object.fromEntries(
      Object.entries(BLOCKS).flatMap(([type, [edit, icon]]) => [
        [`${type} edit`, edit],
        [`${type} icon`, icon],
      ]),
    ),
    richtext: RichTextWidget,
    slate: SlateWidget,
    slate_richtext: SlateWidget,
    select_querystring_field: IndexWidget,
  },
  schemas: SCHEMAS,
  columnEnhancers: { image: imageInColumn, teaser: teaserInColumn },
  dataAdapters: { image: imageAdapter, teaser: teaserAdapter },
};
