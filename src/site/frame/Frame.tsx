import type { ReactNode } from 'react';
import { Guard } from '../../rendering/Guard';
import { SlotRenderer } from '../../content/Slot';
import type { AppLocation } from '../../registry/types';
import { Breadcrumbs } from './Breadcrumbs';
import { Footer } from './Footer';
import { Header } from './Header';

export interface FrameProps {
  pathname: string;
  location: AppLocation;
  /** The item's view, or the screen. Put it in a `<main tabIndex={-1}>`, which gets the focus after a navigation. */
  children: ReactNode;
}

/** The default frame: header, breadcrumbs and footer around the page. */
export function Frame({ pathname, location, children }: FrameProps): ReactNode {
  return (
    <>
      <SlotRenderer name="aboveHeader" />
      <Guard resetKey={location}>
        <Header pathname={pathname} />
        <Breadcrumbs pathname={pathname} />
      </Guard>
      <main id="main" className="content-area" tabIndex={-1}>
        {children}
      </main>
      <SlotRenderer name="aboveFooter" />
      <Guard resetKey={location}>
        <Footer />
      </Guard>
    </>
  );
}
