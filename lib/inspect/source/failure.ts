/** Why a script or a source map could not be had. */
export class Failure {
  /**
   * @param problem a phrase that follows the thing's name, such as "answered 404".
   * @param kind `'passing'` and `'slow'` are worth another try at once.
   */
  constructor(
    readonly problem: string,
    readonly kind: 'lasting' | 'passing' | 'slow' = 'lasting',
  ) {}
}
