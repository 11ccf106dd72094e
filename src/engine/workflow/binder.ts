// A whole problem knows nothing of a workflow's own names, nor of the lists that legacy steps want.
import { fragment, type Fragment, fragmentsOf, type Tag } from '../../model/fragment.js';
import { type Message, warning } from '../../model/message.js';
import type { Payload } from '../port.js';
import { binderOf } from '../request/binder.js';
import { fillFromProblem, problemTags } from '../request/whole-problem.js';
import type { Binder, Service } from '../service.js';
import { isCommonPort } from '../vocabulary.js';

const LISTS = ['alternatives', 'criteria'] as const;

function workflowTags(service: Service): Tag[] {
  const further = Object.values(service.inputs).flatMap(({ traits }) => traits.alsoReads ?? []);
  return [...new Set([...problemTags(service), ...further, ...LISTS])];
}

/** By input, the name under which a problem holds it: that of the port that it feeds, unless this is in doubt. */
function partNames({ inputs }: Service): Map<string, string> {
  const roles = Object.values(inputs).map(({ traits }) => traits.role);
  const isFree = (role: string): boolean =>
    role !== 'parameters' && !Object.hasOwn(inputs, role) && roles.indexOf(role) === roles.lastIndexOf(role);
  return new Map(
    Object.entries(inputs).map(([name, { traits }]) => {
      const { role = name } = traits;
      return [name, isCommonPort(name) || !isFree(role) ? name : role];
    }),
  );
}

/** A sheet lists its alternatives and criteria only by its table. */
function listsOfSheet({ inputs }: Service, { fragments, version }: Payload): Fragment[] {
  const [table] = fragmentsOf(fragments, 'performanceTable');
  if (version || !table) return [];
  const needed = LISTS.filter((list) =>
    Object.values(inputs).some(({ tag, traits }) => tag === list && traits.required),
  );
  return needed.map((list) =>
    fragment(
      list,
      table.content[list].map((id) => ({ id })),
      { id: list },
    ),
  );
}

function ignoredSelections(
  service: Service,
  { fragments }: Payload,
  payloads: ReadonlyMap<string, Payload>,
): Message[] {
  const taken = [...payloads.values()].flatMap((payload) => payload.fragments);
  const hasInactive = (list: (typeof LISTS)[number]): boolean =>
    fragmentsOf(fragments, list).some(({ content }) => content.some(({ active }) => active === false));
  return LISTS.filter((list) => hasInactive(list) && !taken.some(({ tag }) => tag === list)).map((list) =>
    warning(`problem marks some ${list} as inactive, but they take part: no step of ${service.name} is given ${list}.`),
  );
}

/** As `fillFromProblem`. A list or a scale also gets what a document would hold beside it, such as the thresholds. */
function fillWorkflow(service: Service, problem: Payload, payloads: Map<string, Payload>): Message[] {
  const names = [...partNames(service)];
  const inputs = Object.fromEntries(names.map(([name, part]) => [part, service.inputs[name]]));
  const parts = new Map<string, Payload>();
  for (const [name, part] of [...names, ['parameters', 'parameters']]) {
    const given = payloads.get(name);
    if (given) parts.set(part, given);
  }

  const declared = Object.values(inputs);
  const lists = declared.filter(({ tag, traits }) => tag === 'criteria' && traits.required);
  const isCarried = (one: Fragment): boolean =>
    !declared.some(({ tag }) => tag === one.tag) && lists.some(({ traits }) => traits.alsoReads?.includes(one.tag));
  const fragments = [...problem.fragments.filter((one) => !isCarried(one)), ...listsOfSheet(service, problem)];
  const messages = fillFromProblem({ ...service, inputs }, { ...problem, fragments }, parts);

  for (const [name, part] of [...names, ['parameters', 'parameters']]) {
    const payload = parts.get(part);
    if (!payload || payloads.has(name)) continue;
    const { tag: own, traits } = inputs[part] ?? {};
    const further = problem.fragments.filter(
      ({ tag }) => own !== 'performanceTable' && tag !== own && traits?.alsoReads?.includes(tag),
    );
    payloads.set(name, { ...payload, fragments: [...payload.fragments, ...further] });
  }
  return [...messages, ...ignoredSelections(service, problem, payloads)];
}

export const workflowBinder: Binder = {
  ...binderOf(workflowTags, fillWorkflow),
  portFor: (service, part) => [...partNames(service)].find(([, name]) => name === part)?.[0],
};
