import { describeService, type InputDescription, type ServiceDescription } from './describe.js';
import type { Input } from './port.js';
import type { Declaration } from './service.js';
import type { Workflow } from './workflow/definition.js';

export type InputForm = InputDescription & Pick<Input['traits'], 'rows' | 'columns' | 'each' | 'ratios' | 'takesWords'>;

/** A description, and what only the page's forms need to know. */
export interface ServiceForm extends ServiceDescription {
  readonly inputs: readonly InputForm[];
  readonly workflow?: Workflow;
}

/** Enough to list a service and to search for it. */
export type ServiceEntry = Pick<ServiceDescription, 'name' | 'purpose' | 'summary' | 'description' | 'featured'>;

export function describeForm(service: Declaration): ServiceForm {
  const description = describeService(service);
  const inputs = description.inputs.map((input) => {
    const { rows, columns, each, ratios, takesWords } = service.inputs[input.name].traits;
    return { ...input, rows, columns, each, ratios, takesWords };
  });
  return { ...description, inputs, workflow: service.workflow as Workflow | undefined };
}
