- location: Example 2
  printed: A start on the second patch is governed by the second row of A.
  used: By the second column, as Lemma 2.1 has it.
- location: Appendix A
  printed: The example breaks the assumptions of Theorem 5.1.
  used: Those of Theorem 5.2; Theorem 5.1 makes none about V.
