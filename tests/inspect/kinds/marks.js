// Compares findings with the comments in leaks.js.

/** What the comments of a source promise, each as "line kind type perRun reason". */
export const promisedBy = (lines) =>
  lines.flatMap((text, index) => {
    const [, kind, type, reason = ''] = /\/\/ leaks (\S+) (\S+) ?(\S+)?$/.exec(text) ?? [];
    return kind ? [`${index + 1} ${kind} ${type} 1 ${reason}`] : [];
  });

export const asMarks = (findings) =>
  findings.map(
    ({ site, kind, type, perRun, missed }) =>
      `${site?.line} ${kind} ${type} ${perRun} ${missed?.reason ?? ''}`,
  );
