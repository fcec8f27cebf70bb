/** Writes each test's outcome as a line of JSON. */
export default async function* report(events) {
  for await (const { type, data } of events) {
    if (!/^test:(pass|fail)$/.test(type) || data.details.type === 'suite') continue;
    const { error } = data.details;
    const failure =
      !error || error.failureType === 'subtestsFailed' ? '' : `${error.cause?.message ?? error.message}`;
    yield `${JSON.stringify({ title: data.name, failure })}\n`;
  }
}
