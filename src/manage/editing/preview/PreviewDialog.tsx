import { Monitor, Smartphone, Tablet } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import type { Content } from '../../../api/types';
import { useTranslate } from '../../../i18n/translate';
import { Dialog } from '../../../ui/kit/Dialog';
import { IconToggle } from '../../../ui/kit/IconButton';
import { PagePreview } from './PagePreview';

const WIDTHS = { phone: 390, tablet: 820, desktop: 1280 };

export function PreviewDialog({ item, onClose }: { item: Content; onClose(): void }): ReactNode {
  const t = useTranslate();
  const [width, setWidth] = useState(window.innerWidth < WIDTHS.tablet ? WIDTHS.phone : WIDTHS.desktop);
  const [room, setRoom] = useState(width);
  const measure = useCallback((stage: HTMLDivElement) => {
    const observer = new ResizeObserver(() => setRoom(stage.clientWidth));
    observer.observe(stage);
    return () => observer.disconnect();
  }, []);

  const devices = [
    { width: WIDTHS.phone, icon: Smartphone, label: t({ id: 'Phone' }) },
    { width: WIDTHS.tablet, icon: Tablet, label: t({ id: 'Tablet' }) },
    { width: WIDTHS.desktop, icon: Monitor, label: t({ id: 'Desktop' }) },
  ];
  // A page wider than the window keeps its width and is shown smaller.
  const scale = Math.min(1, room / width);
  const style = { inlineSize: width, blockSize: `${100 / scale}%`, scale };
  return (
    <Dialog title={t({ id: 'Preview' })} size="full" className="preview" onClose={onClose}>
      <div className="preview-devices">
        {devices.map(({ width: own, ...device }) => (
          <IconToggle key={own} {...device} isSelected={own === width} onChange={() => setWidth(own)} />
        ))}
      </div>
      <div className="preview-stage" ref={measure}>
        <PagePreview item={item} title={t({ id: 'Preview' })} style={style} withFrame />
      </div>
    </Dialog>
  );
}
