C     Objects, selecting and pixels from FORTRAN: the calls whose
C     arguments are INTEGER*2, CHARACTER or LOGICAL.
      PROGRAM OBJPIX
      IMPLICIT NONE
      INCLUDE 'fgl.h'
      INCLUDE 'ffeed.h'
      INTEGER*4 N
      INTEGER*2 HITS(8), ROW(2), BACK(2), SMALL, LARGE
      CHARACTER*2 R, G, B
      REAL FLOATS(8)
      DATA ROW /5, 6/, SMALL /1/, LARGE /20/

      CALL PREFSI(32, 32)
      N = WINOPE('objects', 7)
      CALL MAKEOB(1)
      CALL BBOX2S(SMALL, SMALL, SMALL, SMALL, LARGE, LARGE)
      CALL MAKETA(2)
      CALL LOADNA(3)
      CALL PNT2I(4, 4)
      IF (.NOT. ISTAG(2) .OR. ISOBJ(9)) STOP 1
      CALL OBJREP(2)
      CALL LOADNA(-7)
      CALL CLOSEO

      CALL GSELEC(HITS, 8)
      CALL CALLOB(1)
      IF (ENDSEL(HITS) .NE. 1) STOP 2
      IF (HITS(1) .NE. 1 .OR. HITS(2) .NE. -7) STOP 3

      CALL FEEDBA(FLOATS, 8)
      CALL PASSTH(42)
      IF (ENDFEE(FLOATS) .NE. 3) STOP 4
      IF (NINT(FLOATS(1)) .NE. FBPASS) STOP 5
      IF (NINT(FLOATS(3)) .NE. 42) STOP 5

      CALL RECTWR(1, 1, 2, 1, ROW)
      CALL CMOV2I(1, 1)
      IF (READPI(2, BACK) .NE. 2) STOP 6
      IF (BACK(1) .NE. 5 .OR. BACK(2) .NE. 6) STOP 7

      CALL RGBMOD
      CALL GCONFI
      CALL CMOV2I(1, 1)
      CALL WRITER(2, 'ab', 'cd', 'ef')
      CALL CMOV2I(1, 1)
      IF (READRG(2, R, G, B) .NE. 2) STOP 8
      IF (R // G // B .NE. 'abcdef') STOP 9
      END
