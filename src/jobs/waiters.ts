/** Those who wait for tickets to end. */
export class Waiters {
  private readonly byTicket = new Map<string, Set<() => void>>();

  /** `woken` resolves at the ticket's end, after `ms`, when the signal fires, or on `leave`. */
  join(ticket: string, ms: number, signal?: AbortSignal): { readonly woken: Promise<void>; leave(): void } {
    const waiters = this.byTicket.get(ticket) ?? new Set();
    let leave!: () => void;
    const woken = new Promise<void>((resolve) => {
      leave = () => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', leave);
        if (waiters.delete(leave) && waiters.size === 0) this.byTicket.delete(ticket);
        resolve();
      };
      const timer = setTimeout(leave, Math.max(ms, 1));
    });
    signal?.addEventListener('abort', leave);
    this.byTicket.set(ticket, waiters.add(leave));
    return { woken, leave };
  }

  wake(ticket: string): void {
    for (const leave of this.byTicket.get(ticket) ?? []) leave();
  }

  wakeAll(): void {
    for (const ticket of this.byTicket.keys()) this.wake(ticket);
  }
}
