/** The settings of a table that become classes of the same name. */
export const LOOKS = ['basic', 'celled', 'compact', 'fixed', 'inverted', 'striped'] as const;
