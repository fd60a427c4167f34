/** The word "total" at the start of a label, in the languages that statistics are most published in. */
export const TOTAL_LABEL =
  /^\W*(?:(?:grand|overall)\s+)?(?:totals?|totale?|totaal|totalt|sum|summe|summa|suma|somme|gesamt(?:summe)?|insgesamt|razem|celkem|итого|всего|合計|总计|合计|總計|합계)(?!\p{L})/iu;
