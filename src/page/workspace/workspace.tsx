import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { ServiceForm } from '../../engine/describe-form.js';
import { addressOf, isOpenedWorkflow, pathOf, type ServerInfo } from '../api/client.js';
import { Runner } from './runner.js';
import { WorkflowGraph } from './workflow-graph.js';
import { Prose } from '../components/prose.js';
import { featuredFirst } from '../start/search.js';
import { type Store, linkTo } from '../problem/store.js';
import { useFocus } from '../components/use-focus.js';
import { PURPOSES, titleOf } from '../words.js';

interface Props {
  readonly server: ServerInfo;
  readonly service: ServiceForm;
  readonly store: Store;
}

/** Of the legacy names it offers only the one that is open. */
function MethodPicker({ server, service, store }: Props): JSX.Element {
  const id = useId();
  const groups = new Map<string, ServiceForm[]>(Object.values(PURPOSES).map(([verb]) => [verb, []]));
  for (const one of new Set([...featuredFirst(server.services), store.workflow ?? service, service])) {
    const group = one.legacy ? 'Legacy name' : one.workflow ? 'Workflows' : PURPOSES[one.purpose][0];
    groups.set(group, [...(groups.get(group) ?? []), one]);
  }
  return (
    <div class="picker">
      <label for={id}>Switch method</label>
      <select id={id} value={linkTo(service)} onChange={(event) => (location.hash = event.currentTarget.value)}>
        {Array.from(groups, ([group, members]) => (
          <optgroup label={group}>
            {members.map((one) => (
              <option value={linkTo(one)}>{titleOf(one)}</option>
            ))}
          </optgroup>
        ))}
      </select>
    </div>
  );
}

export function Workspace({ server, service, store }: Props): JSX.Element {
  const heading = useFocus<HTMLHeadingElement>();
  const successor = server.services.find(({ name }) => name === service.legacy?.successor);
  return (
    <>
      <div class="method">
        <div>
          <h1 tabIndex={-1} ref={heading}>
            {titleOf(service)}
          </h1>
          <p class="muted">
            {service.summary} {successor && <a href={linkTo(successor)}>{titleOf(successor)} does this in one call.</a>}
          </p>
        </div>
        <MethodPicker server={server} service={service} store={store} />
      </div>
      <details class="about">
        <summary>How it works</summary>
        <Prose text={service.description} />
      </details>
      {service.workflow && <WorkflowGraph service={service} />}
      <Runner key={service} server={server} service={service} store={store} />
      {!isOpenedWorkflow(service) && (
        <footer>
          The service <code>{service.name}</code>: <a href={addressOf(`${pathOf(service, 'soap')}?wsdl`)}>WSDL</a> ·{' '}
          <a href={addressOf(pathOf(service))}>declaration in JSON</a>
        </footer>
      )}
    </>
  );
}
