import type { ReactNode } from 'react';
import { Guard } from '../rendering/Guard';
import { loadComponent } from '../async-connect/loaders';
import { useAppLocation } from '../router/navigation-context';
import { config } from '../registry/config';
import type { SlotArgs } from '../registry/slots';
import type { LoaderContext } from '../registry/types';
import { useAppSelector } from '../store/hooks';

export interface SlotProps extends Partial<SlotArgs> {
  name: string;
}

function FilledSlot({ name, ...given }: SlotProps): ReactNode {
  const content = useAppSelector((state) => state.content.data);
  const navRoot = useAppSelector((state) => state.navroot.data.navroot);
  const args = { content, navRoot, location: useAppLocation(), ...given };
  return config.getSlot(name, args).map(({ name, component: Component }) => (
    <Guard key={name} resetKey={content}>
      <Component {...args} />
    </Guard>
  ));
}

/** Renders the components registered for a slot whose predicates hold. Extra props are passed on. */
export function SlotRenderer(props: SlotProps): ReactNode {
  return config.slots[props.name] ? <FilledSlot {...props} /> : null;
}

/** Loads the code and data of what every slot will show. */
export async function loadSlots(context: LoaderContext): Promise<void> {
  const { content, navroot } = context.getState();
  const args = { content: content.data, navRoot: navroot.data.navroot, location: context.location };
  const shown = Object.keys(config.slots).flatMap((slot) => config.getSlot(slot, args));
  await Promise.all(shown.map(({ component }) => loadComponent(component, { ...context, ...args })));
}
