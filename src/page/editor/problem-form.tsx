import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ServiceForm } from '../../engine/describe-form.js';
import { FileButton } from '../components/file-button.js';
import { NoticeBar } from '../components/notice-bar.js';
import { contentIn, type Field, fieldsOf, holdsData, unusedIn } from '../problem/fields.js';
import { HIERARCHY_KEY } from '../problem/groups.js';
import { parametersOf, withParameter } from '../problem/problem.js';
import type { Fault } from '../problem/request.js';
import { CATEGORIES_KEY } from '../problem/statements.js';
import { PasteBox } from '../start/paste-box.js';
import type { Store } from '../problem/store.js';
import { listed } from '../../model/words.js';
import { ParameterField } from './parameter-field.js';
import { PortEditor } from './port-editor.js';
import { SaveButtons } from './save-buttons.js';
import { SheetEditor } from './sheet-editor.js';
import { statementFields, StatementsEditor } from './statements-editor.js';

interface Props {
  readonly services: readonly ServiceForm[];
  readonly service: ServiceForm;
  readonly store: Store;
  readonly fault?: Fault;
  /** Moves the focus past the form. */
  readonly onSkip: () => void;
}

/** Whether the form shows an input before it holds anything. */
function isUsual(field: Field, { example, inputs }: ServiceForm): boolean {
  if (field.required) return true;
  // The sheet has a button of its own for groups.
  if (field.key === HIERARCHY_KEY)
    return field.place === 'lines' && inputs.some(({ name }) => name === 'performanceTable');
  return field.name in example && !/^(alternatives|criteria)$/.test(field.tag) && field.each !== 'criterion';
}

/** The form of any service, made from its declaration. */
export function ProblemForm({ services, service, store, fault, onSkip }: Props): JSX.Element {
  const { problem } = store;
  const [isPasting, setPasting] = useState(false);
  const [added, setAdded] = useState<Field>();
  const inputs = useRef<HTMLDivElement>(null);
  const fields = fieldsOf(service, problem);
  const faulty = fault?.at.field;

  // An optional input shows once it is wanted, and then stays.
  const opened = useRef(new Set<string>()).current;
  for (const field of fields) {
    if (
      isUsual(field, service) ||
      [added?.key, faulty?.key].includes(field.key) ||
      holdsData(contentIn(problem, field))
    )
      opened.add(field.key);
  }
  const isOwnService = !service.legacy && !service.workflow;
  const statable = isOwnService ? statementFields(fields) : [];
  const stated =
    service.purpose === 'learn' || statable.some(({ key }) => opened.has(key) && key !== CATEGORIES_KEY)
      ? statable
      : [];
  const rest = fields.filter((field) => !stated.includes(field));
  const shown = rest.filter(({ key }) => opened.has(key));
  const closed = rest.filter(({ key }) => !opened.has(key));
  const takesWords =
    service.purpose !== 'analyse' &&
    fields.some((one) => one.takesWords) &&
    fields.some(({ place }) => place === 'table');
  const inSheet = shown.filter(({ place }) => place !== 'own');
  const foreign = Object.keys(problem.fileParameters).filter(
    (id) => !service.parameters.some(({ name }) => name === id),
  );
  const unused = [...unusedIn(problem, fields), ...foreign.map((id) => `the parameter ${id}`)];

  useLayoutEffect(() => {
    const selector = `[data-port="${added?.name}"] :is([data-spot], textarea, select), [data-spot^="${added?.key}/"]`;
    if (added) inputs.current?.querySelector<HTMLElement>(selector)?.focus();
  }, [added]);

  return (
    <>
      <div class="heading">
        <h2>Problem</h2>
        <button type="button" class="skip" onClick={onSkip}>
          Skip to Run
        </button>
        <div class="buttons small">
          <button type="button" aria-expanded={isPasting} onClick={() => setPasting(!isPasting)}>
            Paste
          </button>
          <FileButton label="Open a file" onFiles={store.open} />
          {isOwnService && service.takesProblem && <SaveButtons services={services} service={service} store={store} />}
          <button type="button" onClick={store.loadExample}>
            Load the example
          </button>
          <button type="button" onClick={store.clear}>
            Clear
          </button>
        </div>
      </div>
      {isPasting && <PasteBox onText={async (text) => (await store.open(text)) && setPasting(false)} />}
      <NoticeBar store={store} />
      <div ref={inputs}>
        {inSheet.length > 0 && (
          <SheetEditor
            fields={inSheet}
            takesWords={takesWords}
            store={store}
            fault={faulty && faulty.place !== 'own' ? fault : undefined}
          />
        )}
        {stated.length > 0 && (
          <StatementsEditor
            fields={stated}
            store={store}
            fault={stated.some(({ key }) => key === faulty?.key) ? fault : undefined}
          />
        )}
        {shown.map(
          (field) =>
            field.place === 'own' && (
              <PortEditor
                key={field.key}
                field={field}
                store={store}
                fault={faulty?.key === field.key ? fault : undefined}
              />
            ),
        )}
      </div>
      {unused.length > 0 && <p class="message">Not used by this method, but kept for others: {listed(unused)}.</p>}
      {service.parameters.length > 0 && (
        <section class="parameters" aria-label="Parameters">
          {service.parameters.map((parameter) => (
            <ParameterField
              parameter={parameter}
              text={parametersOf(problem, service)[parameter.name] ?? ''}
              fault={fault?.at.parameter === parameter.name ? fault : undefined}
              onChange={(text) => store.edit(withParameter(problem, service, parameter.name, text))}
            />
          ))}
        </section>
      )}
      {closed.length > 0 && (
        <details>
          <summary>More inputs</summary>
          <ul class="more">
            {closed.map((field) => (
              <li key={field.key}>
                <button type="button" class="link" onClick={() => setAdded(field)}>
                  + {field.label}
                </button>{' '}
                <span class="muted">{field.description.replaceAll('`', '')}</span>
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
