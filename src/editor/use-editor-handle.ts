import { useMemo } from 'react';
import { useIntl } from 'react-intl';
import { translator } from '../i18n/translate';
import { config } from '../registry/config';
import type { Rules } from './commands/rules';
import type { EditorHandle } from './context';
import { useEditorServices } from './services';

type Options = Pick<EditorHandle, 'store' | 'pathname' | 'contentType'> &
  Partial<Pick<EditorHandle, 'page' | 'onChangeField'> & Pick<Rules, 'allowedBlocks' | 'blocksConfig'>>;

export function useEditorHandle(options: Options): EditorHandle {
  const {
    store,
    page = store,
    pathname,
    contentType,
    allowedBlocks,
    onChangeField = page.setField,
  } = options;
  const blocksConfig = options.blocksConfig ?? config.blocks.blocksConfig;
  const intl = useIntl();
  const services = useEditorServices();
  return useMemo(() => {
    const rules = { blocksConfig, allowedBlocks };
    return {
      ...services,
      store,
      page,
      pathname,
      contentType,
      rules,
      onChangeField,
      intl,
      t: translator(intl),
    };
  }, [services, store, page, pathname, contentType, blocksConfig, allowedBlocks, onChangeField, intl]);
}
