! Generated from libgl/api/table: edit that, not this file.
module irisgl
  implicit none
  integer(4), parameter :: ATTRIB = 10
  integer(4), parameter :: VPSTAC = 8
  integer(4), parameter :: MATRIX = 32
  integer(4), parameter :: NAMEST = 1025
  integer(4), parameter :: STARTT = -2
  integer(4), parameter :: ENDTAG = -3
  integer(4), parameter :: BLACK = 0
  integer(4), parameter :: RED = 1
  integer(4), parameter :: GREEN = 2
  integer(4), parameter :: YELLOW = 3
  integer(4), parameter :: BLUE = 4
  integer(4), parameter :: MAGENT = 5
  integer(4), parameter :: CYAN = 6
  integer(4), parameter :: WHITE = 7
  integer(4), parameter :: PUPCLR = 0
  integer(4), parameter :: PUPCOL = 1
  integer(4), parameter :: PUPBLK = 2
  integer(4), parameter :: PUPWHT = 3
  integer(4), parameter :: NORMDR = 16
  integer(4), parameter :: PUPDRW = 32
  integer(4), parameter :: OVRDRW = 64
  integer(4), parameter :: UNDRDR = 128
  integer(4), parameter :: CURSDR = 256
  integer(4), parameter :: DUALDR = 512
  integer(4), parameter :: GANGDR = 512
  integer(4), parameter :: HYPER0 = 65536
  integer(4), parameter :: HYPER1 = 131072
  integer(4), parameter :: HYPER2 = 262144
  integer(4), parameter :: PAT16 = 16
  integer(4), parameter :: PAT32 = 32
  integer(4), parameter :: PAT64 = 64
  integer(4), parameter :: SRCNUL = -1
  integer(4), parameter :: SRCAUT = 0
  integer(4), parameter :: SRCFRO = 1
  integer(4), parameter :: SRCFL = 1
  integer(4), parameter :: SRCBAC = 2
  integer(4), parameter :: SRCBL = 2
  integer(4), parameter :: SRCZBU = 3
  integer(4), parameter :: SRCPUP = 4
  integer(4), parameter :: SRCOVE = 5
  integer(4), parameter :: SRCUND = 6
  integer(4), parameter :: SRCFRA = 7
  integer(4), parameter :: SRCFR = 8
  integer(4), parameter :: SRCBR = 9
  integer(4), parameter :: SIL1 = 1000
  integer(4), parameter :: SIL2 = 1001
  integer(4), parameter :: SIL3 = 1002
  integer(4), parameter :: SIL4 = 1003
  integer(4), parameter :: SIL5 = 1004
  integer(4), parameter :: SIL6 = 1005
  integer(4), parameter :: SIL7 = 1006
  integer(4), parameter :: SIL8 = 1007
  integer(4), parameter :: SIL9 = 1008
  integer(4), parameter :: SIL10 = 1009
  integer(4), parameter :: SIL11 = 1010
  integer(4), parameter :: SIL12 = 1011
  integer(4), parameter :: SIL13 = 1012
  integer(4), parameter :: SIL14 = 1013
  integer(4), parameter :: SIL15 = 1014
  integer(4), parameter :: SIL16 = 1015
  integer(4), parameter :: MMENA = 0
  integer(4), parameter :: MMDIS = 1
  integer(4), parameter :: MMINI = 2
  integer(4), parameter :: HISTEN = 0
  integer(4), parameter :: HISTDI = 1
  integer(4), parameter :: HISTCL = 2
  integer(4), parameter :: RCABGR = 4
  integer(4), parameter :: RCALPH = 0
  integer(4), parameter :: RCBLUE = 1
  integer(4), parameter :: RCGREE = 2
  integer(4), parameter :: RCRED = 3
  integer(4), parameter :: BFZERO = 0
  integer(4), parameter :: BFONE = 1
  integer(4), parameter :: BFDC = 2
  integer(4), parameter :: BFSC = 2
  integer(4), parameter :: BFMDC = 3
  integer(4), parameter :: BFMSC = 3
  integer(4), parameter :: BFSA = 4
  integer(4), parameter :: BFMSA = 5
  integer(4), parameter :: BFDA = 6
  integer(4), parameter :: BFMDA = 7
  integer(4), parameter :: BFMINS = 8
  integer(4), parameter :: BFCA = 9
  integer(4), parameter :: BFMCA = 10
  integer(4), parameter :: BFCC = 11
  integer(4), parameter :: BFMCC = 12
  integer(4), parameter :: BFMIN = 13
  integer(4), parameter :: BFMAX = 14
  integer(4), parameter :: AFNEVE = 0
  integer(4), parameter :: AFLESS = 1
  integer(4), parameter :: AFEQUA = 2
  integer(4), parameter :: AFLEQU = 3
  integer(4), parameter :: AFGREA = 4
  integer(4), parameter :: AFNOTE = 5
  integer(4), parameter :: AFGEQU = 6
  integer(4), parameter :: AFALWA = 7
  integer(4), parameter :: ZFNEVE = 0
  integer(4), parameter :: ZFLESS = 1
  integer(4), parameter :: ZFEQUA = 2
  integer(4), parameter :: ZFLEQU = 3
  integer(4), parameter :: ZFGREA = 4
  integer(4), parameter :: ZFNOTE = 5
  integer(4), parameter :: ZFGEQU = 6
  integer(4), parameter :: ZFALWA = 7
  integer(4), parameter :: ZSRCDE = 0
  integer(4), parameter :: ZSRCCO = 1
  integer(4), parameter :: SMPOFF = 0
  integer(4), parameter :: SMPON = 1
  integer(4), parameter :: SMPSMO = 2
  integer(4), parameter :: SMLOFF = 0
  integer(4), parameter :: SMLON = 1
  integer(4), parameter :: SMLSMO = 2
  integer(4), parameter :: SMLEND = 4
  integer(4), parameter :: PYSMOF = 0
  integer(4), parameter :: PYSMON = 1
  integer(4), parameter :: PYSMSH = 2
  integer(4), parameter :: MSAMAS = 0
  integer(4), parameter :: MSAONE = 1
  integer(4), parameter :: MSAALP = 2
  integer(4), parameter :: MSSPOI = 0
  integer(4), parameter :: MSSARE = 1
  integer(4), parameter :: MSSCEN = 2
  integer(4), parameter :: MSPDEF = 0
  integer(4), parameter :: MSP2P0 = 1
  integer(4), parameter :: MSP2P1 = 2
  integer(4), parameter :: MSP4P0 = 3
  integer(4), parameter :: MSP4P1 = 4
  integer(4), parameter :: MSP4P2 = 5
  integer(4), parameter :: MSP4P3 = 6
  integer(4), parameter :: DTOFF = 0
  integer(4), parameter :: DTON = 1
  integer(4), parameter :: PUPNON = 0
  integer(4), parameter :: PUPGRE = 1
  integer(4), parameter :: PUPBOX = 2
  integer(4), parameter :: PUPCHE = 4
  integer(4), parameter :: GLCOLD = 0
  integer(4), parameter :: GLCZRA = 1
  integer(4), parameter :: GLCMQU = 2
  integer(4), parameter :: GLCSOF = 3
  integer(4), parameter :: GLCMAN = 4
  integer(4), parameter :: GLCSLO = 5
  integer(4), parameter :: GLCINP = 6
  integer(4), parameter :: GLCNOB = 7
  integer(4), parameter :: GLCSET = 8
  integer(4), parameter :: GLCGET = 9
  integer(4), parameter :: GLCVSY = 10
  integer(4), parameter :: GLCFOR = 11
  integer(4), parameter :: GLCTAB = 12
  integer(4), parameter :: GLCILC = 1008
  integer(4), parameter :: GILRCM = 0
  integer(4), parameter :: GILRZM = 1
  integer(4), parameter :: GILCVL = 2
  integer(4), parameter :: GILLRP = 3
  integer(4), parameter :: GLCILH = 4
  integer(4), parameter :: GILGHG = 5
  integer(4), parameter :: GILMMX = 6
  integer(4), parameter :: GILGMM = 7
  integer(4), parameter :: GILPXM = 8
  integer(4), parameter :: GILPXT = 9
  integer(4), parameter :: GLCILI = 10
  integer(4), parameter :: GILDRW = 11
  integer(4), parameter :: GILSTL = 12
  integer(4), parameter :: GLCILL = 13
  integer(4), parameter :: GLCILR = 14
  integer(4), parameter :: GLCILS = 15
  integer(4), parameter :: GLCILM = 16
  integer(4), parameter :: GLCILF = 17
  integer(4), parameter :: GILTXL = 18
  integer(4), parameter :: GLCILB = 19
  integer(4), parameter :: GLCCOM = 15
  integer(4), parameter :: GLCCMP = 1
  integer(4), parameter :: C16X1 = 0
  integer(4), parameter :: C16X2 = 1
  integer(4), parameter :: C32X1 = 2
  integer(4), parameter :: C32X2 = 3
  integer(4), parameter :: CCROSS = 4
  integer(4), parameter :: FLAT = 0
  integer(4), parameter :: GOURAU = 1
  integer(4), parameter :: LOZERO = 0
  integer(4), parameter :: LOAND = 1
  integer(4), parameter :: LOANDR = 2
  integer(4), parameter :: LOSRC = 3
  integer(4), parameter :: LOANDI = 4
  integer(4), parameter :: LODST = 5
  integer(4), parameter :: LOXOR = 6
  integer(4), parameter :: LOOR = 7
  integer(4), parameter :: LONOR = 8
  integer(4), parameter :: LOXNOR = 9
  integer(4), parameter :: LONDST = 10
  integer(4), parameter :: LOORR = 11
  integer(4), parameter :: LONSRC = 12
  integer(4), parameter :: LOORI = 13
  integer(4), parameter :: LONAND = 14
  integer(4), parameter :: LOONE = 15
  integer(4), parameter :: INFOCU = -2
  integer(4), parameter :: STKEEP = 0
  integer(4), parameter :: STZERO = 1
  integer(4), parameter :: STREPL = 2
  integer(4), parameter :: STINCR = 3
  integer(4), parameter :: STDECR = 4
  integer(4), parameter :: STINVE = 5
  integer(4), parameter :: SFNEVE = 0
  integer(4), parameter :: SFLESS = 1
  integer(4), parameter :: SFEQUA = 2
  integer(4), parameter :: SFLEQU = 3
  integer(4), parameter :: SFGREA = 4
  integer(4), parameter :: SFNOTE = 5
  integer(4), parameter :: SFGEQU = 6
  integer(4), parameter :: SFALWA = 7
  integer(4), parameter :: SSOFF = 0
  integer(4), parameter :: SSDEPT = 1
  integer(4), parameter :: PYMFIL = 1
  integer(4), parameter :: PYMPOI = 2
  integer(4), parameter :: PYMLIN = 3
  integer(4), parameter :: PYMHOL = 4
  integer(4), parameter :: PYMLNF = 5
  integer(4), parameter :: FGOFF = 0
  integer(4), parameter :: FGON = 1
  integer(4), parameter :: FGDEFI = 2
  integer(4), parameter :: FGVE = 2
  integer(4), parameter :: FGVL = 3
  integer(4), parameter :: FGPE = 4
  integer(4), parameter :: FGPL = 5
  integer(4), parameter :: FGVE2 = 6
  integer(4), parameter :: FGPE2 = 7
  integer(4), parameter :: PMSHIF = 0
  integer(4), parameter :: PMEXPA = 1
  integer(4), parameter :: PMC0 = 2
  integer(4), parameter :: PMC1 = 3
  integer(4), parameter :: PMADD2 = 4
  integer(4), parameter :: PMSIZE = 5
  integer(4), parameter :: PMOFFS = 6
  integer(4), parameter :: PMSTRI = 7
  integer(4), parameter :: PMTTOB = 8
  integer(4), parameter :: PMRTOL = 9
  integer(4), parameter :: PMZDAT = 10
  integer(4), parameter :: PMWARP = 11
  integer(4), parameter :: PMRDX = 12
  integer(4), parameter :: PMRDY = 13
  integer(4), parameter :: PMCDX = 14
  integer(4), parameter :: PMCDY = 15
  integer(4), parameter :: PMXSTA = 16
  integer(4), parameter :: PMYSTA = 17
  integer(4), parameter :: PMVO1 = 1000
  integer(4), parameter :: PMIFMT = 11
  integer(4), parameter :: PMITYP = 12
  integer(4), parameter :: PMOFMT = 13
  integer(4), parameter :: PMOTYP = 14
  integer(4), parameter :: PMABGR = 0
  integer(4), parameter :: PMBGR = 1
  integer(4), parameter :: PMRGBA = 2
  integer(4), parameter :: PMRGB = 3
  integer(4), parameter :: PMLUMI = 4
  integer(4), parameter :: PMLUMA = 5
  integer(4), parameter :: PMALPH = 6
  integer(4), parameter :: PMCOLO = 7
  integer(4), parameter :: PMSTEN = 8
  integer(4), parameter :: PMDEPT = 9
  integer(4), parameter :: PMRED = 10
  integer(4), parameter :: PMGREE = 11
  integer(4), parameter :: PMBLUE = 12
  integer(4), parameter :: PMBITM = 0
  integer(4), parameter :: PMBYTE = 1
  integer(4), parameter :: PMUNSI = 2
  integer(4), parameter :: PMSH12 = 3
  integer(4), parameter :: PMUS12 = 4
  integer(4), parameter :: PMSHOR = 5
  integer(4), parameter :: PMUSHT = 6
  integer(4), parameter :: PMINT = 7
  integer(4), parameter :: PMUINT = 8
  integer(4), parameter :: PMFLOA = 9
  integer(4), parameter :: CVOFF = 0
  integer(4), parameter :: CVGENE = 1
  integer(4), parameter :: CVSEPA = 2
  integer(4), parameter :: CVREDU = 1
  integer(4), parameter :: MAPITI = 0
  integer(4), parameter :: MAPITR = 1
  integer(4), parameter :: MAPITG = 2
  integer(4), parameter :: MAPITB = 3
  integer(4), parameter :: MAPITA = 4
  integer(4), parameter :: MAPRTR = 5
  integer(4), parameter :: MAPGTG = 6
  integer(4), parameter :: MAPBTB = 7
  integer(4), parameter :: MAPATA = 8
  integer(4), parameter :: PMMPCO = 0
  integer(4), parameter :: PTMAPD = 0
  integer(4), parameter :: PMMPCL = 1
  integer(4), parameter :: PTMAPE = 2
  integer(4), parameter :: PTREDS = 1
  integer(4), parameter :: PTREDB = 2
  integer(4), parameter :: PTGRNS = 3
  integer(4), parameter :: PTGRNB = 4
  integer(4), parameter :: PTBLUS = 5
  integer(4), parameter :: PTBLUB = 6
  integer(4), parameter :: PTALPS = 7
  integer(4), parameter :: PTALPB = 8
  integer(4), parameter :: NAUTO = 0
  integer(4), parameter :: NNORMA = 1
  integer(4), parameter :: ACCLR = 0
  integer(4), parameter :: ACACCU = 1
  integer(4), parameter :: ACCLRA = 2
  integer(4), parameter :: ACRETU = 3
  integer(4), parameter :: ACMULT = 4
  integer(4), parameter :: ACADD = 5
  integer(4), parameter :: CPOFF = 0
  integer(4), parameter :: CPON = 1
  integer(4), parameter :: CPDEFI = 2
  integer(4), parameter :: SBRESE = 0
  integer(4), parameter :: SBTRAC = 1
  integer(4), parameter :: SBHOLD = 2
  integer(4), parameter :: RDFREZ = 1
  integer(4), parameter :: RDALP1 = 2
  integer(4), parameter :: RDIGUN = 4
  integer(4), parameter :: RDIGOV = 8
  integer(4), parameter :: RDIGPU = 16
  integer(4), parameter :: RDOFFS = 32
  integer(4), parameter :: GCCMOD = 0
  integer(4), parameter :: GCRED = 1
  integer(4), parameter :: GCGREE = 2
  integer(4), parameter :: GCBLUE = 3
  integer(4), parameter :: GCALPH = 4
  integer(4), parameter :: GCZBUF = 5
  integer(4), parameter :: GCZMIN = 6
  integer(4), parameter :: GCZMAX = 7
  integer(4), parameter :: GCSTEN = 8
  integer(4), parameter :: GCACBU = 9
  integer(4), parameter :: GCMS = 10
  integer(4), parameter :: GCMSZ = 11
  integer(4), parameter :: GCMZMI = 12
  integer(4), parameter :: GCMZMA = 13
  integer(4), parameter :: GCMSS = 14
  integer(4), parameter :: GCSTER = 15
  integer(4), parameter :: GCDOUB = 16
  integer(4), parameter :: GDXPMA = 0
  integer(4), parameter :: GDYPMA = 1
  integer(4), parameter :: GDXMAX = 2
  integer(4), parameter :: GDXMMA = 2
  integer(4), parameter :: GDYMAX = 3
  integer(4), parameter :: GDYMMA = 3
  integer(4), parameter :: GDZMIN = 4
  integer(4), parameter :: GDZMAX = 5
  integer(4), parameter :: GDBNSR = 6
  integer(4), parameter :: GDBNSG = 7
  integer(4), parameter :: GDBNSB = 8
  integer(4), parameter :: GDBNDR = 9
  integer(4), parameter :: GDBNDG = 10
  integer(4), parameter :: GDBNDB = 11
  integer(4), parameter :: GDSNGC = 12
  integer(4), parameter :: GDBNSC = 12
  integer(4), parameter :: GDDBLC = 13
  integer(4), parameter :: GDBNDC = 13
  integer(4), parameter :: GDBNSM = 14
  integer(4), parameter :: GDBNDM = 15
  integer(4), parameter :: GDBNZB = 16
  integer(4), parameter :: GDBOSC = 17
  integer(4), parameter :: GDBUSC = 18
  integer(4), parameter :: GDBPSC = 19
  integer(4), parameter :: GDBNSA = 21
  integer(4), parameter :: GDBNDA = 22
  integer(4), parameter :: GDBITC = 23
  integer(4), parameter :: GDBCUR = 23
  integer(4), parameter :: GDOUSH = 24
  integer(4), parameter :: GDOVER = 24
  integer(4), parameter :: GDBLEN = 25
  integer(4), parameter :: GDCIFR = 26
  integer(4), parameter :: GDXHCI = 27
  integer(4), parameter :: GDDITH = 28
  integer(4), parameter :: GDLINC = 30
  integer(4), parameter :: GDLSCM = 30
  integer(4), parameter :: GDLINR = 31
  integer(4), parameter :: GDLSRG = 31
  integer(4), parameter :: GDLOGI = 33
  integer(4), parameter :: GDNSCR = 35
  integer(4), parameter :: GDNURB = 36
  integer(4), parameter :: GDNBLI = 37
  integer(4), parameter :: GDNVPO = 39
  integer(4), parameter :: GDPATS = 40
  integer(4), parameter :: GDPSCM = 41
  integer(4), parameter :: GDPSRG = 42
  integer(4), parameter :: GDPUPO = 43
  integer(4), parameter :: GDRSRC = 44
  integer(4), parameter :: GDRSZB = 48
  integer(4), parameter :: GDSTER = 50
  integer(4), parameter :: GDSPLI = 51
  integer(4), parameter :: GDSBLI = 51
  integer(4), parameter :: GDSPPN = 52
  integer(4), parameter :: GDSBPN = 52
  integer(4), parameter :: GDSPPL = 53
  integer(4), parameter :: GDSBPO = 53
  integer(4), parameter :: GDTROD = 54
  integer(4), parameter :: GDWSYS = 55
  integer(4), parameter :: GDZGEO = 57
  integer(4), parameter :: GDZDGM = 57
  integer(4), parameter :: GDZPIX = 58
  integer(4), parameter :: GDZDPX = 58
  integer(4), parameter :: GDSTYP = 61
  integer(4), parameter :: GDTXTP = 62
  integer(4), parameter :: GDTEXT = 62
  integer(4), parameter :: GDNMMA = 63
  integer(4), parameter :: GDFRAM = 64
  integer(4), parameter :: GDTIME = 66
  integer(4), parameter :: GDDBBO = 67
  integer(4), parameter :: GDAFUN = 68
  integer(4), parameter :: GDALPH = 69
  integer(4), parameter :: GDBIAC = 70
  integer(4), parameter :: GDBIAH = 71
  integer(4), parameter :: GDBIST = 72
  integer(4), parameter :: GDCLIP = 73
  integer(4), parameter :: GDFOGV = 74
  integer(4), parameter :: GDLIG2 = 76
  integer(4), parameter :: GDLITW = 76
  integer(4), parameter :: GDPOLY = 77
  integer(4), parameter :: GDPOMO = 77
  integer(4), parameter :: GDPOSM = 78
  integer(4), parameter :: GDSCRB = 79
  integer(4), parameter :: GDTXTR = 80
  integer(4), parameter :: GDFOGP = 81
  integer(4), parameter :: GDTXPS = 82
  integer(4), parameter :: GDMXPS = 83
  integer(4), parameter :: GDMULT = 84
  integer(4), parameter :: GDTX3D = 85
  integer(4), parameter :: GDTXLU = 86
  integer(4), parameter :: GDTXSH = 87
  integer(4), parameter :: GDTXDE = 88
  integer(4), parameter :: GDSTIW = 89
  integer(4), parameter :: GDBLCO = 90
  integer(4), parameter :: GDLISP = 91
  integer(4), parameter :: GDLIA2 = 92
  integer(4), parameter :: GDAFMO = 93
  integer(4), parameter :: GDNOLI = -2
  integer(4), parameter :: GDWSNO = 0
  integer(4), parameter :: GDWS4S = 1
  integer(4), parameter :: GDSTWM = 0
  integer(4), parameter :: GDSTNW = 1
  integer(4), parameter :: NPIXEL = 1
  integer(4), parameter :: NCULLI = 2
  integer(4), parameter :: NDISPL = 3
  integer(4), parameter :: NERROR = 4
  integer(4), parameter :: NSUBDI = 5
  integer(4), parameter :: NSSTEP = 6
  integer(4), parameter :: NTSTEP = 7
  integer(4), parameter :: NTILES = 8
  integer(4), parameter :: NTMP1 = 9
  integer(4), parameter :: NTMP2 = 10
  integer(4), parameter :: NTMP3 = 11
  integer(4), parameter :: NTMP4 = 12
  integer(4), parameter :: NTMP5 = 13
  integer(4), parameter :: NTMP6 = 14
  real(4), parameter :: NFILL = 1.0
  real(4), parameter :: NOUTPO = 2.0
  real(4), parameter :: NOUTPA = 5.0
  real(4), parameter :: NISOLI = 12.0
  integer(4), parameter :: NST = 8
  integer(4), parameter :: NSTW = 13
  integer(4), parameter :: NXYZ = 76
  integer(4), parameter :: NXYZW = 81
  integer(4), parameter :: NTEX = 136
  integer(4), parameter :: NTEXW = 141
  integer(4), parameter :: NRGBA = 208
  integer(4), parameter :: NRGBAW = 213
  integer(4), parameter :: NP2D = 8
  integer(4), parameter :: NP2DR = 13
  integer(4), parameter :: NV3D = 76
  integer(4), parameter :: NV3DR = 81
  integer(4), parameter :: NT2D = 136
  integer(4), parameter :: NT2DR = 141
  integer(4), parameter :: NC4D = 208
  integer(4), parameter :: NC4DR = 213
  real(4), parameter :: LMNULL = 0.0
  integer(4), parameter :: MSINGL = 0
  integer(4), parameter :: MPROJE = 1
  integer(4), parameter :: MVIEWI = 2
  integer(4), parameter :: MTEXTU = 3
  integer(4), parameter :: MAXLIG = 8
  integer(4), parameter :: MAXRES = 4
  integer(4), parameter :: DEFMAT = 0
  integer(4), parameter :: EMISSI = 1
  integer(4), parameter :: AMBIEN = 2
  integer(4), parameter :: DIFFUS = 3
  integer(4), parameter :: SPECUL = 4
  integer(4), parameter :: SHININ = 5
  integer(4), parameter :: COLORI = 6
  integer(4), parameter :: ALPHA = 7
  integer(4), parameter :: DEFLIG = 100
  integer(4), parameter :: LCOLOR = 101
  integer(4), parameter :: POSITI = 102
  integer(4), parameter :: SPOTDI = 103
  integer(4), parameter :: SPOTLI = 104
  integer(4), parameter :: DEFLMO = 200
  integer(4), parameter :: LOCALV = 201
  integer(4), parameter :: ATTENU = 202
  integer(4), parameter :: ATTEN2 = 203
  integer(4), parameter :: TWOSID = 204
  integer(4), parameter :: MATERI = 1000
  integer(4), parameter :: BACKMA = 1001
  integer(4), parameter :: LIGHT0 = 1100
  integer(4), parameter :: LIGHT1 = 1101
  integer(4), parameter :: LIGHT2 = 1102
  integer(4), parameter :: LIGHT3 = 1103
  integer(4), parameter :: LIGHT4 = 1104
  integer(4), parameter :: LIGHT5 = 1105
  integer(4), parameter :: LIGHT6 = 1106
  integer(4), parameter :: LIGHT7 = 1107
  integer(4), parameter :: LMODEL = 1200
  integer(4), parameter :: LMCCOL = 0
  integer(4), parameter :: LMCEMI = 1
  integer(4), parameter :: LMCAMB = 2
  integer(4), parameter :: LMCDIF = 3
  integer(4), parameter :: LMCSPE = 4
  integer(4), parameter :: LMCAD = 5
  integer(4), parameter :: LMCNUL = 6
  integer(4), parameter :: TXMINF = 256
  integer(4), parameter :: TXMAGF = 512
  integer(4), parameter :: TXMAFC = 2560
  integer(4), parameter :: TXMAFA = 2816
  integer(4), parameter :: TXWRAP = 768
  integer(4), parameter :: TXWRPS = 784
  integer(4), parameter :: TXWRPT = 800
  integer(4), parameter :: TXWRPR = 816
  integer(4), parameter :: TXTILE = 1024
  integer(4), parameter :: TXBORD = 1280
  integer(4), parameter :: TXDETA = 3584
  integer(4), parameter :: TXFAST = 3840
  integer(4), parameter :: TXNOCO = 3840
  integer(4), parameter :: TXFRAM = 4096
  integer(4), parameter :: TXSUBT = 8192
  integer(4), parameter :: TXFORM = 8192
  integer(4), parameter :: TXFSTC = 8208
  integer(4), parameter :: TXCPNT = 3072
  integer(4), parameter :: TXCCLP = 3328
  integer(4), parameter :: TXNULL = 0
  integer(4), parameter :: TXEXTE = 1792
  integer(4), parameter :: TXPK08 = 1808
  integer(4), parameter :: TXPK16 = 1824
  integer(4), parameter :: TXNOPA = 1840
  integer(4), parameter :: TXPIXM = 12288
  integer(4), parameter :: TXBCF = 16384
  integer(4), parameter :: TXINTE = 1536
  integer(4), parameter :: TXI12 = 1552
  integer(4), parameter :: TXI12A = 1552
  integer(4), parameter :: TXI8 = 1568
  integer(4), parameter :: TXIA8 = 1568
  integer(4), parameter :: TXRGB5 = 1584
  integer(4), parameter :: TXRGBA = 1600
  integer(4), parameter :: TXIA12 = 1616
  integer(4), parameter :: RGBA8 = 1632
  integer(4), parameter :: TXRGB8 = 1632
  integer(4), parameter :: TXRGB1 = 1664
  integer(4), parameter :: RGBA12 = 1648
  integer(4), parameter :: TXI16 = 1680
  integer(4), parameter :: TXMIPM = 2304
  integer(4), parameter :: TXPOIN = 272
  integer(4), parameter :: TXBILI = 544
  integer(4), parameter :: TXMM = 288
  integer(4), parameter :: TXMMP = 289
  integer(4), parameter :: TXMML = 290
  integer(4), parameter :: TXMMBL = 291
  integer(4), parameter :: TXMMTL = 292
  integer(4), parameter :: TXBICU = 560
  integer(4), parameter :: TXSHAR = 576
  integer(4), parameter :: TXMODU = 592
  integer(4), parameter :: TXADDD = 608
  integer(4), parameter :: TXTRIL = 624
  integer(4), parameter :: TXMMQL = 640
  integer(4), parameter :: TXBCGE = 656
  integer(4), parameter :: TXBCLE = 672
  integer(4), parameter :: TXBLGE = 688
  integer(4), parameter :: TXBLLE = 704
  integer(4), parameter :: TXREPE = 769
  integer(4), parameter :: TXCLAM = 770
  integer(4), parameter :: TXSELE = 771
  integer(4), parameter :: TXTEXT = 0
  integer(4), parameter :: TXTEXD = 1
  integer(4), parameter :: TXTEXI = 2
  integer(4), parameter :: TVMODU = 257
  integer(4), parameter :: TVBLEN = 258
  integer(4), parameter :: TVDECA = 259
  integer(4), parameter :: TVCOLO = 512
  integer(4), parameter :: TVSHAD = 260
  integer(4), parameter :: TVALPH = 261
  integer(4), parameter :: TVCOMP = 768
  integer(4), parameter :: TVIGR = 784
  integer(4), parameter :: TVIGG = 800
  integer(4), parameter :: TVIGB = 816
  integer(4), parameter :: TVIGA = 832
  integer(4), parameter :: TVIARG = 848
  integer(4), parameter :: TVIABA = 864
  integer(4), parameter :: TVIGI = 880
  integer(4), parameter :: TVNULL = 0
  integer(4), parameter :: TLNULL = 0
  integer(4), parameter :: TLTLT0 = 0
  integer(4), parameter :: TVENV0 = 0
  integer(4), parameter :: TXS = 0
  integer(4), parameter :: TXT = 1
  integer(4), parameter :: TXR = 2
  integer(4), parameter :: TXQ = 3
  integer(4), parameter :: TGOFF = 0
  integer(4), parameter :: TGON = 1
  integer(4), parameter :: TGCONT = 2
  integer(4), parameter :: TGLINE = 3
  integer(4), parameter :: TGSPHE = 4
  integer(4), parameter :: TGREFR = 5
  integer(4), parameter :: STRB = 0
  integer(4), parameter :: STR2B = 1
  integer(4), parameter :: STR3B = 16
  integer(4), parameter :: STR4B = 17
  integer(4), parameter :: STR16 = 256
  integer(4), parameter :: STR32 = 257
  integer(4), parameter :: DGLSIN = 0
  integer(4), parameter :: DGLLOC = 1
  integer(4), parameter :: DGLTSO = 2
  integer(4), parameter :: DGL4DD = 3
  integer(4), parameter :: PUPCUR = 1
  integer(4), parameter :: FATAL = 1
  integer(4), parameter :: WARNIN = 2
  integer(4), parameter :: ASKCON = 3
  integer(4), parameter :: ASKRES = 4
  integer(4), parameter :: XMAXSC = 1279
  integer(4), parameter :: YMAXSC = 1023
  integer(4), parameter :: XMAXME = 1023
  integer(4), parameter :: YMAXME = 767
  integer(4), parameter :: XMAX17 = 645
  integer(4), parameter :: YMAX17 = 484
  integer(4), parameter :: XMAXPA = 779
  integer(4), parameter :: YMAXPA = 574
  integer(4), parameter :: GLCNOD = 13
  integer(4), parameter :: GDTXMS = 94
  integer(4), parameter :: GDIGLO = 95
  integer(4), parameter :: LOMIN = 16
  integer(4), parameter :: LOMAX = 17
  integer(4), parameter :: LOAVG = 18
  integer(4), parameter :: LODMS = 19
  integer(4), parameter :: LOSMD = 20
  integer(4), parameter :: LOSUM = 21
  integer(4), parameter :: GDBITA = 200
  integer(4), parameter :: GDBITL = 201
  integer(4), parameter :: GDDBLR = 202
  integer(4), parameter :: GDSNGR = 203
  integer(4), parameter :: GDBITO = 204
  integer(4), parameter :: GDBITP = 205
  integer(4), parameter :: GDBITU = 206
  integer(4), parameter :: GDBITZ = 207
  integer(4), parameter :: GDBUTB = 208
  integer(4), parameter :: GDDIAL = 209
  integer(4), parameter :: GDLMAP = 210
  integer(4), parameter :: GDMAST = 211
  integer(4), parameter :: GDMLSR = 212
  integer(4), parameter :: GDMMST = 213
  integer(4), parameter :: GDMNOR = 214
  integer(4), parameter :: GDMPSZ = 215
  integer(4), parameter :: GDMTOR = 216
  integer(4), parameter :: GDMVER = 217
  integer(4), parameter :: GDMVST = 218
  integer(4), parameter :: GDNSM = 219
  integer(4), parameter :: GDRGBM = 220
  integer(4), parameter :: GDSHAB = 221
  integer(4), parameter :: GDSHAM = 222
  integer(4), parameter :: GDSMAP = 223
  integer(4), parameter :: GDVREF = 224
  integer(4), parameter :: NULLDE = 0
  integer(4), parameter :: BUTOFF = 1
  integer(4), parameter :: VALOFF = 256
  integer(4), parameter :: PSEUDO = 512
  integer(4), parameter :: BUT2OF = 3840
  integer(4), parameter :: TIMOFF = 515
  integer(4), parameter :: XKBDOF = 143
  integer(4), parameter :: BUTCOU = 255
  integer(4), parameter :: VALCOU = 256
  integer(4), parameter :: TIMCOU = 4
  integer(4), parameter :: XKBDCO = 28
  integer(4), parameter :: USERBU = 4096
  integer(4), parameter :: USERVA = 12288
  integer(4), parameter :: USERPS = 16384
  integer(4), parameter :: BUT0 = 1
  integer(4), parameter :: BUT1 = 2
  integer(4), parameter :: BUT2 = 3
  integer(4), parameter :: BUT3 = 4
  integer(4), parameter :: BUT4 = 5
  integer(4), parameter :: BUT5 = 6
  integer(4), parameter :: BUT6 = 7
  integer(4), parameter :: BUT7 = 8
  integer(4), parameter :: BUT8 = 9
  integer(4), parameter :: BUT9 = 10
  integer(4), parameter :: BUT10 = 11
  integer(4), parameter :: BUT11 = 12
  integer(4), parameter :: BUT12 = 13
  integer(4), parameter :: BUT13 = 14
  integer(4), parameter :: BUT14 = 15
  integer(4), parameter :: BUT15 = 16
  integer(4), parameter :: BUT16 = 17
  integer(4), parameter :: BUT17 = 18
  integer(4), parameter :: BUT18 = 19
  integer(4), parameter :: BUT19 = 20
  integer(4), parameter :: BUT20 = 21
  integer(4), parameter :: BUT21 = 22
  integer(4), parameter :: BUT22 = 23
  integer(4), parameter :: BUT23 = 24
  integer(4), parameter :: BUT24 = 25
  integer(4), parameter :: BUT25 = 26
  integer(4), parameter :: BUT26 = 27
  integer(4), parameter :: BUT27 = 28
  integer(4), parameter :: BUT28 = 29
  integer(4), parameter :: BUT29 = 30
  integer(4), parameter :: BUT30 = 31
  integer(4), parameter :: BUT31 = 32
  integer(4), parameter :: BUT32 = 33
  integer(4), parameter :: BUT33 = 34
  integer(4), parameter :: BUT34 = 35
  integer(4), parameter :: BUT35 = 36
  integer(4), parameter :: BUT36 = 37
  integer(4), parameter :: BUT37 = 38
  integer(4), parameter :: BUT38 = 39
  integer(4), parameter :: BUT39 = 40
  integer(4), parameter :: BUT40 = 41
  integer(4), parameter :: BUT41 = 42
  integer(4), parameter :: BUT42 = 43
  integer(4), parameter :: BUT43 = 44
  integer(4), parameter :: BUT44 = 45
  integer(4), parameter :: BUT45 = 46
  integer(4), parameter :: BUT46 = 47
  integer(4), parameter :: BUT47 = 48
  integer(4), parameter :: BUT48 = 49
  integer(4), parameter :: BUT49 = 50
  integer(4), parameter :: BUT50 = 51
  integer(4), parameter :: BUT51 = 52
  integer(4), parameter :: BUT52 = 53
  integer(4), parameter :: BUT53 = 54
  integer(4), parameter :: BUT54 = 55
  integer(4), parameter :: BUT55 = 56
  integer(4), parameter :: BUT56 = 57
  integer(4), parameter :: BUT57 = 58
  integer(4), parameter :: BUT58 = 59
  integer(4), parameter :: BUT59 = 60
  integer(4), parameter :: BUT60 = 61
  integer(4), parameter :: BUT61 = 62
  integer(4), parameter :: BUT62 = 63
  integer(4), parameter :: BUT63 = 64
  integer(4), parameter :: BUT64 = 65
  integer(4), parameter :: BUT65 = 66
  integer(4), parameter :: BUT66 = 67
  integer(4), parameter :: BUT67 = 68
  integer(4), parameter :: BUT68 = 69
  integer(4), parameter :: BUT69 = 70
  integer(4), parameter :: BUT70 = 71
  integer(4), parameter :: BUT71 = 72
  integer(4), parameter :: BUT72 = 73
  integer(4), parameter :: BUT73 = 74
  integer(4), parameter :: BUT74 = 75
  integer(4), parameter :: BUT75 = 76
  integer(4), parameter :: BUT76 = 77
  integer(4), parameter :: BUT77 = 78
  integer(4), parameter :: BUT78 = 79
  integer(4), parameter :: BUT79 = 80
  integer(4), parameter :: BUT80 = 81
  integer(4), parameter :: BUT81 = 82
  integer(4), parameter :: BUT82 = 83
  integer(4), parameter :: MAXKBD = 83
  integer(4), parameter :: BUT100 = 101
  integer(4), parameter :: BUT101 = 102
  integer(4), parameter :: BUT102 = 103
  integer(4), parameter :: BUT103 = 104
  integer(4), parameter :: BUT104 = 105
  integer(4), parameter :: BUT105 = 106
  integer(4), parameter :: BUT106 = 107
  integer(4), parameter :: BUT107 = 108
  integer(4), parameter :: BUT108 = 109
  integer(4), parameter :: BUT109 = 110
  integer(4), parameter :: BUT110 = 111
  integer(4), parameter :: BUT111 = 112
  integer(4), parameter :: BUT112 = 113
  integer(4), parameter :: BUT113 = 114
  integer(4), parameter :: BUT114 = 115
  integer(4), parameter :: BUT115 = 116
  integer(4), parameter :: BUT116 = 117
  integer(4), parameter :: BUT117 = 118
  integer(4), parameter :: BUT118 = 119
  integer(4), parameter :: BUT119 = 120
  integer(4), parameter :: BUT120 = 121
  integer(4), parameter :: BUT121 = 122
  integer(4), parameter :: BUT122 = 123
  integer(4), parameter :: BUT123 = 124
  integer(4), parameter :: BUT124 = 125
  integer(4), parameter :: BUT125 = 126
  integer(4), parameter :: BUT126 = 127
  integer(4), parameter :: BUT127 = 128
  integer(4), parameter :: BUT128 = 129
  integer(4), parameter :: BUT129 = 130
  integer(4), parameter :: BUT130 = 131
  integer(4), parameter :: BUT131 = 132
  integer(4), parameter :: BUT132 = 133
  integer(4), parameter :: BUT133 = 134
  integer(4), parameter :: BUT134 = 135
  integer(4), parameter :: BUT135 = 136
  integer(4), parameter :: BUT136 = 137
  integer(4), parameter :: BUT137 = 138
  integer(4), parameter :: BUT138 = 139
  integer(4), parameter :: BUT139 = 140
  integer(4), parameter :: BUT140 = 141
  integer(4), parameter :: BUT141 = 142
  integer(4), parameter :: BUT142 = 143
  integer(4), parameter :: BUT143 = 144
  integer(4), parameter :: BUT144 = 145
  integer(4), parameter :: BUT145 = 146
  integer(4), parameter :: BUT146 = 147
  integer(4), parameter :: BUT147 = 148
  integer(4), parameter :: BUT148 = 149
  integer(4), parameter :: BUT149 = 150
  integer(4), parameter :: BUT150 = 151
  integer(4), parameter :: BUT151 = 152
  integer(4), parameter :: BUT152 = 153
  integer(4), parameter :: BUT153 = 154
  integer(4), parameter :: BUT154 = 155
  integer(4), parameter :: BUT155 = 156
  integer(4), parameter :: BUT156 = 157
  integer(4), parameter :: BUT157 = 158
  integer(4), parameter :: BUT158 = 159
  integer(4), parameter :: BUT159 = 160
  integer(4), parameter :: BUT160 = 161
  integer(4), parameter :: BUT161 = 162
  integer(4), parameter :: BUT162 = 163
  integer(4), parameter :: BUT163 = 164
  integer(4), parameter :: BUT164 = 165
  integer(4), parameter :: BUT165 = 166
  integer(4), parameter :: BUT166 = 167
  integer(4), parameter :: BUT167 = 168
  integer(4), parameter :: BUT168 = 169
  integer(4), parameter :: BUT181 = 182
  integer(4), parameter :: BUT182 = 183
  integer(4), parameter :: BUT183 = 184
  integer(4), parameter :: BUT184 = 185
  integer(4), parameter :: BUT185 = 186
  integer(4), parameter :: BUT186 = 187
  integer(4), parameter :: BUT187 = 188
  integer(4), parameter :: BUT188 = 189
  integer(4), parameter :: BUT189 = 190
  integer(4), parameter :: MOUSE1 = 101
  integer(4), parameter :: MOUSE2 = 102
  integer(4), parameter :: MOUSE3 = 103
  integer(4), parameter :: LEFTMO = 103
  integer(4), parameter :: MIDDLE = 102
  integer(4), parameter :: RIGHTM = 101
  integer(4), parameter :: LPENBU = 104
  integer(4), parameter :: BPAD0 = 105
  integer(4), parameter :: BPAD1 = 106
  integer(4), parameter :: BPAD2 = 107
  integer(4), parameter :: BPAD3 = 108
  integer(4), parameter :: LPENVA = 109
  integer(4), parameter :: SWBASE = 111
  integer(4), parameter :: SW0 = 111
  integer(4), parameter :: SW1 = 112
  integer(4), parameter :: SW2 = 113
  integer(4), parameter :: SW3 = 114
  integer(4), parameter :: SW4 = 115
  integer(4), parameter :: SW5 = 116
  integer(4), parameter :: SW6 = 117
  integer(4), parameter :: SW7 = 118
  integer(4), parameter :: SW8 = 119
  integer(4), parameter :: SW9 = 120
  integer(4), parameter :: SW10 = 121
  integer(4), parameter :: SW11 = 122
  integer(4), parameter :: SW12 = 123
  integer(4), parameter :: SW13 = 124
  integer(4), parameter :: SW14 = 125
  integer(4), parameter :: SW15 = 126
  integer(4), parameter :: SW16 = 127
  integer(4), parameter :: SW17 = 128
  integer(4), parameter :: SW18 = 129
  integer(4), parameter :: SW19 = 130
  integer(4), parameter :: SW20 = 131
  integer(4), parameter :: SW21 = 132
  integer(4), parameter :: SW22 = 133
  integer(4), parameter :: SW23 = 134
  integer(4), parameter :: SW24 = 135
  integer(4), parameter :: SW25 = 136
  integer(4), parameter :: SW26 = 137
  integer(4), parameter :: SW27 = 138
  integer(4), parameter :: SW28 = 139
  integer(4), parameter :: SW29 = 140
  integer(4), parameter :: SW30 = 141
  integer(4), parameter :: SW31 = 142
  integer(4), parameter :: SBBASE = 182
  integer(4), parameter :: SBPICK = 182
  integer(4), parameter :: SBBUT1 = 183
  integer(4), parameter :: SBBUT2 = 184
  integer(4), parameter :: SBBUT3 = 185
  integer(4), parameter :: SBBUT4 = 186
  integer(4), parameter :: SBBUT5 = 187
  integer(4), parameter :: SBBUT6 = 188
  integer(4), parameter :: SBBUT7 = 189
  integer(4), parameter :: SBBUT8 = 190
  integer(4), parameter :: AKEY = 11
  integer(4), parameter :: BKEY = 36
  integer(4), parameter :: CKEY = 28
  integer(4), parameter :: DKEY = 18
  integer(4), parameter :: EKEY = 17
  integer(4), parameter :: FKEY = 19
  integer(4), parameter :: GKEY = 26
  integer(4), parameter :: HKEY = 27
  integer(4), parameter :: IKEY = 40
  integer(4), parameter :: JKEY = 34
  integer(4), parameter :: KKEY = 35
  integer(4), parameter :: LKEY = 42
  integer(4), parameter :: MKEY = 44
  integer(4), parameter :: NKEY = 37
  integer(4), parameter :: OKEY = 41
  integer(4), parameter :: PKEY = 48
  integer(4), parameter :: QKEY = 10
  integer(4), parameter :: RKEY = 24
  integer(4), parameter :: SKEY = 12
  integer(4), parameter :: TKEY = 25
  integer(4), parameter :: UKEY = 33
  integer(4), parameter :: VKEY = 29
  integer(4), parameter :: WKEY = 16
  integer(4), parameter :: XKEY = 21
  integer(4), parameter :: YKEY = 32
  integer(4), parameter :: ZKEY = 20
  integer(4), parameter :: ZEROKE = 46
  integer(4), parameter :: ONEKEY = 8
  integer(4), parameter :: TWOKEY = 14
  integer(4), parameter :: THREEK = 15
  integer(4), parameter :: FOURKE = 22
  integer(4), parameter :: FIVEKE = 23
  integer(4), parameter :: SIXKEY = 30
  integer(4), parameter :: SEVENK = 31
  integer(4), parameter :: EIGHTK = 38
  integer(4), parameter :: NINEKE = 39
  integer(4), parameter :: BREAKK = 1
  integer(4), parameter :: SETUPK = 2
  integer(4), parameter :: CTRLKE = 3
  integer(4), parameter :: LEFTCT = 3
  integer(4), parameter :: CAPSLO = 4
  integer(4), parameter :: RIGHTS = 5
  integer(4), parameter :: LEFTSH = 6
  integer(4), parameter :: NOSCRL = 13
  integer(4), parameter :: ESCKEY = 7
  integer(4), parameter :: TABKEY = 9
  integer(4), parameter :: RETKEY = 51
  integer(4), parameter :: SPACEK = 83
  integer(4), parameter :: LINEFE = 60
  integer(4), parameter :: BACKSP = 61
  integer(4), parameter :: DELKEY = 62
  integer(4), parameter :: SEMICO = 43
  integer(4), parameter :: PERIOD = 52
  integer(4), parameter :: COMMAK = 45
  integer(4), parameter :: QUOTEK = 50
  integer(4), parameter :: ACCENT = 55
  integer(4), parameter :: MINUSK = 47
  integer(4), parameter :: VIRGUL = 53
  integer(4), parameter :: BACKSL = 57
  integer(4), parameter :: EQUALK = 54
  integer(4), parameter :: LEFTBR = 49
  integer(4), parameter :: RIGHTBRACKETKEY = 56
  integer(4), parameter :: LEFTAR = 73
  integer(4), parameter :: DOWNAR = 74
  integer(4), parameter :: RIGHTA = 80
  integer(4), parameter :: UPARRO = 81
  integer(4), parameter :: PAD0 = 59
  integer(4), parameter :: PAD1 = 58
  integer(4), parameter :: PAD2 = 64
  integer(4), parameter :: PAD3 = 65
  integer(4), parameter :: PAD4 = 63
  integer(4), parameter :: PAD5 = 69
  integer(4), parameter :: PAD6 = 70
  integer(4), parameter :: PAD7 = 67
  integer(4), parameter :: PAD8 = 68
  integer(4), parameter :: PAD9 = 75
  integer(4), parameter :: PADPF1 = 72
  integer(4), parameter :: PADPF2 = 71
  integer(4), parameter :: PADPF3 = 79
  integer(4), parameter :: PADPF4 = 78
  integer(4), parameter :: PADPER = 66
  integer(4), parameter :: PADMIN = 76
  integer(4), parameter :: PADCOM = 77
  integer(4), parameter :: PADENT = 82
  integer(4), parameter :: LEFTAL = 143
  integer(4), parameter :: RGHTAL = 144
  integer(4), parameter :: RIGHTC = 145
  integer(4), parameter :: F1KEY = 146
  integer(4), parameter :: F2KEY = 147
  integer(4), parameter :: F3KEY = 148
  integer(4), parameter :: F4KEY = 149
  integer(4), parameter :: F5KEY = 150
  integer(4), parameter :: F6KEY = 151
  integer(4), parameter :: F7KEY = 152
  integer(4), parameter :: F8KEY = 153
  integer(4), parameter :: F9KEY = 154
  integer(4), parameter :: F10KEY = 155
  integer(4), parameter :: F11KEY = 156
  integer(4), parameter :: F12KEY = 157
  integer(4), parameter :: PRINTS = 158
  integer(4), parameter :: SCROLL = 159
  integer(4), parameter :: PAUSEK = 160
  integer(4), parameter :: INSERT = 161
  integer(4), parameter :: HOMEKE = 162
  integer(4), parameter :: PAGEUP = 163
  integer(4), parameter :: ENDKEY = 164
  integer(4), parameter :: PAGEDO = 165
  integer(4), parameter :: NUMLOC = 166
  integer(4), parameter :: PADVIR = 167
  integer(4), parameter :: PADAST = 168
  integer(4), parameter :: PADPLU = 169
  integer(4), parameter :: SGIRES = 256
  integer(4), parameter :: DIAL0 = 257
  integer(4), parameter :: DIAL1 = 258
  integer(4), parameter :: DIAL2 = 259
  integer(4), parameter :: DIAL3 = 260
  integer(4), parameter :: DIAL4 = 261
  integer(4), parameter :: DIAL5 = 262
  integer(4), parameter :: DIAL6 = 263
  integer(4), parameter :: DIAL7 = 264
  integer(4), parameter :: DIAL8 = 265
  integer(4), parameter :: MOUSEX = 266
  integer(4), parameter :: MOUSEY = 267
  integer(4), parameter :: LPENX = 268
  integer(4), parameter :: LPENY = 269
  integer(4), parameter :: BPADX = 270
  integer(4), parameter :: BPADY = 271
  integer(4), parameter :: CURSRX = 272
  integer(4), parameter :: CURSRY = 273
  integer(4), parameter :: GHOSTX = 274
  integer(4), parameter :: GHOSTY = 275
  integer(4), parameter :: SBTX = 276
  integer(4), parameter :: SBTY = 277
  integer(4), parameter :: SBTZ = 278
  integer(4), parameter :: SBRX = 279
  integer(4), parameter :: SBRY = 280
  integer(4), parameter :: SBRZ = 281
  integer(4), parameter :: SBPERI = 282
  integer(4), parameter :: TIMER0 = 515
  integer(4), parameter :: TIMER1 = 516
  integer(4), parameter :: TIMER2 = 517
  integer(4), parameter :: TIMER3 = 518
  integer(4), parameter :: KEYBD = 513
  integer(4), parameter :: RAWKBD = 514
  integer(4), parameter :: VALMAR = 523
  integer(4), parameter :: REDRAW = 528
  integer(4), parameter :: INPTCH = 534
  integer(4), parameter :: QFULL = 535
  integer(4), parameter :: QREADE = 538
  integer(4), parameter :: WINFRE = 539
  integer(4), parameter :: WINTHA = 540
  integer(4), parameter :: REDRWI = 541
  integer(4), parameter :: WINQUI = 542
  integer(4), parameter :: DPTHCH = 543
  integer(4), parameter :: WINSHU = 546
  integer(4), parameter :: DRAWOV = 547
  integer(4), parameter :: VIDEO = 548
  integer(4), parameter :: MENUBU = 101
  integer(4), parameter :: WINCLS = 537
  integer(4), parameter :: KBDFNA = 544
  integer(4), parameter :: KBDFST = 545
  integer(4), parameter :: MAXSGI = 20000
  integer(4), parameter :: GERROR = 524
  integer(4), parameter :: WMSEND = 529
  integer(4), parameter :: WMREPL = 530
  integer(4), parameter :: WMGFCL = 531
  integer(4), parameter :: WMTXCL = 532
  integer(4), parameter :: MODECH = 533
  integer(4), parameter :: PIECHN = 536
  integer(4), parameter :: BCKBUF = 1
  integer(4), parameter :: FRNTBU = 2
  integer(4), parameter :: DRAWZB = 4
  integer(4), parameter :: DMRGB = 0
  integer(4), parameter :: DMSING = 1
  integer(4), parameter :: DMDOUB = 2
  integer(4), parameter :: DMRGBD = 5
  integer(4), parameter :: HZ30 = 0
  integer(4), parameter :: HZ60 = 1
  integer(4), parameter :: NTSC = 2
  integer(4), parameter :: HDTV = 3
  integer(4), parameter :: VGA = 4
  integer(4), parameter :: IRIS3K = 5
  integer(4), parameter :: PR60 = 6
  integer(4), parameter :: PAL = 9
  integer(4), parameter :: HZ30SG = 11
  integer(4), parameter :: A343 = 14
  integer(4), parameter :: STRREC = 15
  integer(4), parameter :: VOF0 = 16
  integer(4), parameter :: VOF1 = 17
  integer(4), parameter :: VOF2 = 18
  integer(4), parameter :: VOF3 = 19
  integer(4), parameter :: SGI0 = 20
  integer(4), parameter :: SGI1 = 21
  integer(4), parameter :: SGI2 = 22
  integer(4), parameter :: HZ72 = 23
  integer(4), parameter :: HZ50 = 24
  integer(4), parameter :: HZ76 = 25
  integer(4), parameter :: HZ70 = 26
  integer(4), parameter :: STRBOT = 27
  integer(4), parameter :: STRTOP = 28
  integer(4), parameter :: PRESEN = 29
  integer(4), parameter :: HZ48 = 30
  integer(4), parameter :: SGIVID = 999
  integer(4), parameter :: GLVIDE = 8388608
  integer(4), parameter :: GLVGEN = 1
  integer(4), parameter :: GLVUNB = 2
  integer(4), parameter :: GLVSRE = 4
  integer(4), parameter :: GLVSGR = 8
  integer(4), parameter :: GLVSBL = 16
  integer(4), parameter :: GLVSAL = 32
  integer(4), parameter :: GLVTTL = 128
  integer(4), parameter :: GLVTSC = 128
  integer(4), parameter :: GLVGRE = 256
  integer(4), parameter :: LEFTPL = 1
  integer(4), parameter :: RIGHTP = 2
  integer(4), parameter :: BOTTOM = 4
  integer(4), parameter :: TOPPLA = 8
  integer(4), parameter :: NEARPL = 16
  integer(4), parameter :: FARPLA = 32
  integer(4), parameter :: NOBUFF = 0
  integer(4), parameter :: BOTHBU = 3
  integer(4), parameter :: DMINTS = 3
  integer(4), parameter :: DMINTD = 4
  integer(4), parameter :: MONSPE = 32
  integer(4), parameter :: MONA = 5
  integer(4), parameter :: MONB = 6
  integer(4), parameter :: MONC = 7
  integer(4), parameter :: MOND = 8
  integer(4), parameter :: MONALL = 12
  integer(4), parameter :: MONGEN = 13
  integer(4), parameter :: CMAPMU = 0
  integer(4), parameter :: CMAPON = 1
  integer(4), parameter :: FBPOIN = 1
  integer(4), parameter :: FBLINE = 2
  integer(4), parameter :: FBPOLY = 3
  integer(4), parameter :: FBCMOV = 4
  integer(4), parameter :: FBPASS = 5
  integer(4), parameter :: FBXFPT = 6
  integer(4), parameter :: FBMOVE = 7
  integer(4), parameter :: FBDRAW = 8
  integer(4), parameter :: FBZBUF = 9
  integer(4), parameter :: FBLSTY = 10
  integer(4), parameter :: FBSETP = 11
  integer(4), parameter :: FBLWID = 12
  integer(4), parameter :: FBLSRE = 13
  integer(4), parameter :: IRISGL_NO_ERROR = 0
  integer(4), parameter :: IRISGL_INVALID_VALUE = 1
  integer(4), parameter :: IRISGL_INVALID_OPERATION = 2
  integer(4), parameter :: IRISGL_OUT_OF_MEMORY = 3
  integer(4), parameter :: IRISGL_UNSUPPORTED = 4
  integer(4), parameter :: IRISGL_POINT_SIZE = 100
  integer(4), parameter :: IRISGL_POINT_SMOOTH = 101
  integer(4), parameter :: IRISGL_POINT_SPRITE_STATE = 102
  integer(4), parameter :: IRISGL_POINT_SIZE_MIN = 103
  integer(4), parameter :: IRISGL_POINT_SIZE_MAX = 104
  integer(4), parameter :: IRISGL_POINT_FADE_THRESHOLD_SIZE = 105
  integer(4), parameter :: IRISGL_POINT_DISTANCE_ATTENUATION = 106
  integer(4), parameter :: IRISGL_ALIASED_POINT_SIZE_RANGE = 107
  integer(4), parameter :: IRISGL_ALIASED_POINT_SIZE_GRANULARITY = 108
  integer(4), parameter :: IRISGL_SMOOTH_POINT_SIZE_RANGE = 109
  integer(4), parameter :: IRISGL_SMOOTH_POINT_SIZE_GRANULARITY = 110
  integer(4), parameter :: IRISGL_POINT_SIZE_RANGE = 109
  integer(4), parameter :: IRISGL_POINT_SIZE_GRANULARITY = 110
  integer(4), parameter :: IRISGL_WHEEL_UP = 200
  integer(4), parameter :: IRISGL_WHEEL_DOWN = 201
  external :: addtop ! its last argument is an INTEGER or a procedure
  interface
    subroutine backfa(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine concav(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine deflin(number, &
      bits)
      integer(4), intent(in) :: number
      integer(4), intent(in) :: bits
    end subroutine
    subroutine defpat(number, &
      size, &
      bits)
      integer(4), intent(in) :: number
      integer(4), intent(in) :: size
      type(*), intent(in) :: bits(*)
    end subroutine
    subroutine displa(factor)
      real(4), intent(in) :: factor
    end subroutine
    subroutine frontf(on)
      logical(4), intent(in) :: on
    end subroutine
    integer(4) function getbac()
    end function
    logical(4) function getlsb()
    end function
    integer(4) function getlsr()
    end function
    integer(4) function getlst()
    end function
    integer(4) function getlwi()
    end function
    integer(4) function getpat()
    end function
    logical(4) function getres()
    end function
    integer(4) function getsm()
    end function
    subroutine linesm(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine linewi(width)
      integer(4), intent(in) :: width
    end subroutine
    subroutine linewf(width)
      real(4), intent(in) :: width
    end subroutine
    subroutine lsback(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine lsrepe(factor)
      integer(4), intent(in) :: factor
    end subroutine
    subroutine pntsiz(size)
      integer(4), intent(in) :: size
    end subroutine
    subroutine pntszf(size)
      real(4), intent(in) :: size
    end subroutine
    subroutine pntsmo(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine polymo(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine polysm(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine popatt()
    end subroutine
    subroutine pushat()
    end subroutine
    subroutine resetl(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine scrsub(mode, &
      limits)
      integer(4), intent(in) :: mode
      real(4), intent(in) :: limits(*)
    end subroutine
    subroutine setlin(number)
      integer(4), intent(in) :: number
    end subroutine
    subroutine setpat(number)
      integer(4), intent(in) :: number
    end subroutine
    subroutine shadem(model)
      integer(4), intent(in) :: model
    end subroutine
    subroutine smooth(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine subpix(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine irisgl_point_attenuation(constant, &
      linear, &
      quadratic)
      real(4), intent(in) :: constant
      real(4), intent(in) :: linear
      real(4), intent(in) :: quadratic
    end subroutine
    subroutine irisgl_point_range(smallest, &
      largest)
      real(4), intent(in) :: smallest
      real(4), intent(in) :: largest
    end subroutine
    subroutine irisgl_point_fade(threshold)
      real(4), intent(in) :: threshold
    end subroutine
    subroutine irisgl_point_sprite(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine blink(rate, &
      index, &
      red, &
      green, &
      blue)
      integer(4), intent(in) :: rate
      integer(4), intent(in) :: index
      integer(4), intent(in) :: red
      integer(4), intent(in) :: green
      integer(4), intent(in) :: blue
    end subroutine
    subroutine c3f(v)
      real(4), intent(in) :: v(*)
    end subroutine
    subroutine c3i(v)
      integer(4), intent(in) :: v(*)
    end subroutine
    subroutine c3s(v)
      integer(2), intent(in) :: v(*)
    end subroutine
    subroutine c4f(v)
      real(4), intent(in) :: v(*)
    end subroutine
    subroutine c4i(v)
      integer(4), intent(in) :: v(*)
    end subroutine
    subroutine c4s(v)
      integer(2), intent(in) :: v(*)
    end subroutine
    subroutine color(index)
      integer(4), intent(in) :: index
    end subroutine
    subroutine colorf(index)
      real(4), intent(in) :: index
    end subroutine
    subroutine cpack(color)
      integer(4), intent(in) :: color
    end subroutine
    subroutine cyclem(duration, &
      map, &
      next)
      integer(4), intent(in) :: duration
      integer(4), intent(in) :: map
      integer(4), intent(in) :: next
    end subroutine
    subroutine gammar(red, &
      green, &
      blue)
      integer(2), intent(in) :: red(*)
      integer(2), intent(in) :: green(*)
      integer(2), intent(in) :: blue(*)
    end subroutine
    logical(4) function getcmm()
    end function
    integer(4) function getcol()
    end function
    integer(4) function getmap()
    end function
    subroutine getmco(index, &
      red, &
      green, &
      blue)
      integer(4), intent(in) :: index
      integer(2) :: red
      integer(2) :: green
      integer(2) :: blue
    end subroutine
    subroutine getmcolors(first, &
      last, &
      red, &
      green, &
      blue)
      integer(4), intent(in) :: first
      integer(4), intent(in) :: last
      integer(2) :: red(*)
      integer(2) :: green(*)
      integer(2) :: blue(*)
    end subroutine
    integer(4) function getsha()
    end function
    subroutine grgbco(red, &
      green, &
      blue)
      integer(2) :: red
      integer(2) :: green
      integer(2) :: blue
    end subroutine
    subroutine mapcol(index, &
      red, &
      green, &
      blue)
      integer(4), intent(in) :: index
      integer(4), intent(in) :: red
      integer(4), intent(in) :: green
      integer(4), intent(in) :: blue
    end subroutine
    subroutine mapcolors(first, &
      last, &
      red, &
      green, &
      blue)
      integer(4), intent(in) :: first
      integer(4), intent(in) :: last
      integer(2), intent(in) :: red(*)
      integer(2), intent(in) :: green(*)
      integer(2), intent(in) :: blue(*)
    end subroutine
    subroutine multim()
    end subroutine
    subroutine onemap()
    end subroutine
    subroutine rgbcol(red, &
      green, &
      blue)
      integer(4), intent(in) :: red
      integer(4), intent(in) :: green
      integer(4), intent(in) :: blue
    end subroutine
    subroutine setmap(number)
      integer(4), intent(in) :: number
    end subroutine
    subroutine setsha(index)
      integer(4), intent(in) :: index
    end subroutine
    subroutine attach(x, &
      y)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
    end subroutine
    subroutine curori(index, &
      x, &
      y)
      integer(4), intent(in) :: index
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
    end subroutine
    subroutine cursof()
    end subroutine
    subroutine curson()
    end subroutine
    subroutine cursty(type)
      integer(4), intent(in) :: type
    end subroutine
    subroutine defcur(index, &
      bits)
      integer(4), intent(in) :: index
      integer(2), intent(in) :: bits(*)
    end subroutine
    subroutine getcur(index, &
      color, &
      mask, &
      visible)
      integer(2) :: index
      integer(2) :: color
      integer(2) :: mask
      integer(4) :: visible
    end subroutine
    subroutine grgbcu(index, &
      red, &
      green, &
      blue, &
      red_mask, &
      green_mask, &
      blue_mask, &
      visible)
      integer(2) :: index
      integer(2) :: red
      integer(2) :: green
      integer(2) :: blue
      integer(2) :: red_mask
      integer(2) :: green_mask
      integer(2) :: blue_mask
      integer(4) :: visible
    end subroutine
    subroutine rgbcur(index, &
      red, &
      green, &
      blue, &
      red_mask, &
      green_mask, &
      blue_mask)
      integer(4), intent(in) :: index
      integer(4), intent(in) :: red
      integer(4), intent(in) :: green
      integer(4), intent(in) :: blue
      integer(4), intent(in) :: red_mask
      integer(4), intent(in) :: green_mask
      integer(4), intent(in) :: blue_mask
    end subroutine
    subroutine setcur(index, &
      color, &
      mask)
      integer(4), intent(in) :: index
      integer(4), intent(in) :: color
      integer(4), intent(in) :: mask
    end subroutine
    subroutine defbas(id, &
      basis)
      integer(4), intent(in) :: id
      real(4), intent(in) :: basis(*)
    end subroutine
    subroutine curveb(id)
      integer(4), intent(in) :: id
    end subroutine
    subroutine curvep(segments)
      integer(4), intent(in) :: segments
    end subroutine
    subroutine crv(points)
      real(4), intent(in) :: points(*)
    end subroutine
    subroutine crvn(count, &
      points)
      integer(4), intent(in) :: count
      real(4), intent(in) :: points(*)
    end subroutine
    subroutine rcrv(points)
      real(4), intent(in) :: points(*)
    end subroutine
    subroutine rcrvn(count, &
      points)
      integer(4), intent(in) :: count
      real(4), intent(in) :: points(*)
    end subroutine
    subroutine curvei(count)
      integer(4), intent(in) :: count
    end subroutine
    subroutine patchb(u_id, &
      v_id)
      integer(4), intent(in) :: u_id
      integer(4), intent(in) :: v_id
    end subroutine
    subroutine patchc(u_curves, &
      v_curves)
      integer(4), intent(in) :: u_curves
      integer(4), intent(in) :: v_curves
    end subroutine
    subroutine patchp(u_segments, &
      v_segments)
      integer(4), intent(in) :: u_segments
      integer(4), intent(in) :: v_segments
    end subroutine
    subroutine patch(x, &
      y, &
      z)
      real(4), intent(in) :: x(*)
      real(4), intent(in) :: y(*)
      real(4), intent(in) :: z(*)
    end subroutine
    subroutine rpatch(x, &
      y, &
      z, &
      w)
      real(4), intent(in) :: x(*)
      real(4), intent(in) :: y(*)
      real(4), intent(in) :: z(*)
      real(4), intent(in) :: w(*)
    end subroutine
    subroutine bgncur()
    end subroutine
    subroutine endcur()
    end subroutine
    subroutine bgnsur()
    end subroutine
    subroutine endsur()
    end subroutine
    subroutine bgntri()
    end subroutine
    subroutine endtri()
    end subroutine
    subroutine nurbsc(knot_count, &
      knots, &
      stride, &
      points, &
      order, &
      type)
      integer(4), intent(in) :: knot_count
      real(8), intent(in) :: knots(*)
      integer(4), intent(in) :: stride
      type(*), intent(in) :: points(*)
      integer(4), intent(in) :: order
      integer(4), intent(in) :: type
    end subroutine
    subroutine nurbss(s_knot_count, &
      s_knots, &
      t_knot_count, &
      t_knots, &
      s_stride, &
      t_stride, &
      points, &
      s_order, &
      t_order, &
      type)
      integer(4), intent(in) :: s_knot_count
      real(8), intent(in) :: s_knots(*)
      integer(4), intent(in) :: t_knot_count
      real(8), intent(in) :: t_knots(*)
      integer(4), intent(in) :: s_stride
      integer(4), intent(in) :: t_stride
      type(*), intent(in) :: points(*)
      integer(4), intent(in) :: s_order
      integer(4), intent(in) :: t_order
      integer(4), intent(in) :: type
    end subroutine
    subroutine pwlcur(count, &
      points, &
      stride, &
      type)
      integer(4), intent(in) :: count
      type(*), intent(in) :: points(*)
      integer(4), intent(in) :: stride
      integer(4), intent(in) :: type
    end subroutine
    subroutine setnur(property, &
      value)
      integer(4), intent(in) :: property
      real(4), intent(in) :: value
    end subroutine
    subroutine getnur(property, &
      value)
      integer(4), intent(in) :: property
      real(4) :: value
    end subroutine
    subroutine acbuf(operation, &
      value)
      integer(4), intent(in) :: operation
      real(4), intent(in) :: value
    end subroutine
    subroutine acsize(planes)
      integer(4), intent(in) :: planes
    end subroutine
    subroutine afunct(reference, &
      function)
      integer(4), intent(in) :: reference
      integer(4), intent(in) :: function
    end subroutine
    subroutine backbu(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine blendc(red, &
      green, &
      blue, &
      alpha)
      real(4), intent(in) :: red
      real(4), intent(in) :: green
      real(4), intent(in) :: blue
      real(4), intent(in) :: alpha
    end subroutine
    subroutine blendf(source, &
      destination)
      integer(4), intent(in) :: source
      integer(4), intent(in) :: destination
    end subroutine
    subroutine clear()
    end subroutine
    subroutine cmode()
    end subroutine
    subroutine czclea(color, &
      depth)
      integer(4), intent(in) :: color
      integer(4), intent(in) :: depth
    end subroutine
    subroutine dither(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine doublebuffer()
    end subroutine
    subroutine double()
    end subroutine
    subroutine drawmo(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine frontb(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine gconfi()
    end subroutine
    integer(4) function getbuf()
    end function
    integer(4) function getdis()
    end function
    integer(4) function getdra()
    end function
    logical(4) function getmul()
    end function
    integer(4) function getpla()
    end function
    subroutine getsb(left, &
      right, &
      bottom, &
      top)
      integer(4) :: left
      integer(4) :: right
      integer(4) :: bottom
      integer(4) :: top
    end subroutine
    integer(4) function getwri()
    end function
    logical(4) function getzbu()
    end function
    subroutine grgbma(red, &
      green, &
      blue)
      integer(2) :: red
      integer(2) :: green
      integer(2) :: blue
    end subroutine
    subroutine gsync()
    end subroutine
    subroutine leftbu(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine logico(operation)
      integer(4), intent(in) :: operation
    end subroutine
    subroutine monobu()
    end subroutine
    subroutine msalph(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine msmask(share, &
      inverse)
      real(4), intent(in) :: share
      logical(4), intent(in) :: inverse
    end subroutine
    subroutine mspatt(pattern)
      integer(4), intent(in) :: pattern
    end subroutine
    subroutine mssamp(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine mssize(samples, &
      depth_bits, &
      stencil_bits)
      integer(4), intent(in) :: samples
      integer(4), intent(in) :: depth_bits
      integer(4), intent(in) :: stencil_bits
    end subroutine
    subroutine mswapb(buffers)
      integer(4), intent(in) :: buffers
    end subroutine
    subroutine multis(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine overla(planes)
      integer(4), intent(in) :: planes
    end subroutine
    subroutine rgbmod()
    end subroutine
    subroutine rgbsiz(planes)
      integer(4), intent(in) :: planes
    end subroutine
    subroutine rgbwri(red, &
      green, &
      blue)
      integer(4), intent(in) :: red
      integer(4), intent(in) :: green
      integer(4), intent(in) :: blue
    end subroutine
    subroutine rightb(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine rightbuffer(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine sclear(value)
      integer(4), intent(in) :: value
    end subroutine
    subroutine scrbox(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine setdither(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine single()
    end subroutine
    subroutine stenci(enable, &
      reference, &
      function, &
      mask, &
      fail, &
      pass, &
      z_pass)
      integer(4), intent(in) :: enable
      integer(4), intent(in) :: reference
      integer(4), intent(in) :: function
      integer(4), intent(in) :: mask
      integer(4), intent(in) :: fail
      integer(4), intent(in) :: pass
      integer(4), intent(in) :: z_pass
    end subroutine
    subroutine stensi(planes)
      integer(4), intent(in) :: planes
    end subroutine
    subroutine stereo()
    end subroutine
    subroutine swapbu()
    end subroutine
    subroutine swapint(retraces)
      integer(4), intent(in) :: retraces
    end subroutine
    subroutine swapin(retraces)
      integer(4), intent(in) :: retraces
    end subroutine
    subroutine swrite(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine underl(planes)
      integer(4), intent(in) :: planes
    end subroutine
    subroutine wmpack(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine writem(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine zbsize(planes)
      integer(4), intent(in) :: planes
    end subroutine
    subroutine zbuffe(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine zclear()
    end subroutine
    subroutine zdraw(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine zfunct(function)
      integer(4), intent(in) :: function
    end subroutine
    subroutine zsourc(source)
      integer(4), intent(in) :: source
    end subroutine
    subroutine zwrite(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine blanks(blank)
      logical(4), intent(in) :: blank
    end subroutine
    subroutine blankt(frames)
      integer(4), intent(in) :: frames
    end subroutine
    subroutine clkoff()
    end subroutine
    subroutine clkon()
    end subroutine
    subroutine dbtext(text)
      character, intent(in) :: text(*)
    end subroutine
    subroutine dglclo(server)
      integer(4), intent(in) :: server
    end subroutine
    integer(4) function dglope(server, &
      server_length, &
      type)
      character(*), intent(in) :: server
      integer(4), intent(in) :: server_length
      integer(4), intent(in) :: type
    end function
    integer(4) function getmon()
    end function
    integer(4) function getoth()
    end function
    integer(4) function getvid(number)
      integer(4), intent(in) :: number
    end function
    subroutine lampof(lamps)
      integer(4), intent(in) :: lamps
    end subroutine
    subroutine lampon(lamps)
      integer(4), intent(in) :: lamps
    end subroutine
    subroutine pageco(index)
      integer(4), intent(in) :: index
    end subroutine
    subroutine setdbl(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine setmon(type)
      integer(4), intent(in) :: type
    end subroutine
    subroutine setvid(number, &
      value)
      integer(4), intent(in) :: number
      integer(4), intent(in) :: value
    end subroutine
    subroutine textco(index)
      integer(4), intent(in) :: index
    end subroutine
    subroutine textin()
    end subroutine
    subroutine textpo(left, &
      right, &
      bottom, &
      top)
      integer(4), intent(in) :: left
      integer(4), intent(in) :: right
      integer(4), intent(in) :: bottom
      integer(4), intent(in) :: top
    end subroutine
    subroutine tpoff()
    end subroutine
    subroutine tpon()
    end subroutine
    subroutine videoc(command)
      integer(4), intent(in) :: command
    end subroutine
    integer(4) function blkqre(words, &
      count)
      integer(2) :: words(*)
      integer(4), intent(in) :: count
    end function
    logical(4) function getbut(button)
      integer(4), intent(in) :: button
    end function
    subroutine getdev(count, &
      devices, &
      values)
      integer(4), intent(in) :: count
      integer(2), intent(in) :: devices(*)
      integer(2) :: values(*)
    end subroutine
    integer(4) function getval(valuator)
      integer(4), intent(in) :: valuator
    end function
    logical(4) function isqueu(device)
      integer(4), intent(in) :: device
    end function
    subroutine noise(valuator, &
      least_change)
      integer(4), intent(in) :: valuator
      integer(4), intent(in) :: least_change
    end subroutine
    subroutine qdevic(device)
      integer(4), intent(in) :: device
    end subroutine
    subroutine qenter(device, &
      value)
      integer(4), intent(in) :: device
      integer(4), intent(in) :: value
    end subroutine
    integer(4) function qgetfd()
    end function
    integer(4) function qread(value)
      integer(2) :: value
    end function
    subroutine qreset()
    end subroutine
    integer(4) function qtest()
    end function
    subroutine ringbe()
    end subroutine
    subroutine setbel(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine setval(valuator, &
      value, &
      lowest, &
      highest)
      integer(4), intent(in) :: valuator
      integer(4), intent(in) :: value
      integer(4), intent(in) :: lowest
      integer(4), intent(in) :: highest
    end subroutine
    subroutine tie(button, &
      first, &
      second)
      integer(4), intent(in) :: button
      integer(4), intent(in) :: first
      integer(4), intent(in) :: second
    end subroutine
    subroutine unqdev(device)
      integer(4), intent(in) :: device
    end subroutine
    subroutine depthc(on)
      logical(4), intent(in) :: on
    end subroutine
    subroutine fogver(mode, &
      parameters)
      integer(4), intent(in) :: mode
      real(4), intent(in) :: parameters(*)
    end subroutine
    logical(4) function getdcm()
    end function
    subroutine lmbind(target, &
      index)
      integer(4), intent(in) :: target
      integer(4), intent(in) :: index
    end subroutine
    subroutine lmcolo(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine lmdef(kind, &
      index, &
      count, &
      properties)
      integer(4), intent(in) :: kind
      integer(4), intent(in) :: index
      integer(4), intent(in) :: count
      real(4), intent(in) :: properties(*)
    end subroutine
    subroutine lrgbra(low_red, &
      low_green, &
      low_blue, &
      high_red, &
      high_green, &
      high_blue, &
      near, &
      far)
      integer(4), intent(in) :: low_red
      integer(4), intent(in) :: low_green
      integer(4), intent(in) :: low_blue
      integer(4), intent(in) :: high_red
      integer(4), intent(in) :: high_green
      integer(4), intent(in) :: high_blue
      integer(4), intent(in) :: near
      integer(4), intent(in) :: far
    end subroutine
    subroutine lshade(low, &
      high, &
      near, &
      far)
      integer(4), intent(in) :: low
      integer(4), intent(in) :: high
      integer(4), intent(in) :: near
      integer(4), intent(in) :: far
    end subroutine
    subroutine n3f(v)
      real(4), intent(in) :: v(*)
    end subroutine
    subroutine nmode(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine normal(v)
      real(4), intent(in) :: v(*)
    end subroutine
    subroutine rgbran(low_red, &
      low_green, &
      low_blue, &
      high_red, &
      high_green, &
      high_blue, &
      near, &
      far)
      integer(4), intent(in) :: low_red
      integer(4), intent(in) :: low_green
      integer(4), intent(in) :: low_blue
      integer(4), intent(in) :: high_red
      integer(4), intent(in) :: high_green
      integer(4), intent(in) :: high_blue
      integer(4), intent(in) :: near
      integer(4), intent(in) :: far
    end subroutine
    subroutine shader(low, &
      high, &
      near, &
      far)
      integer(4), intent(in) :: low
      integer(4), intent(in) :: high
      integer(4), intent(in) :: near
      integer(4), intent(in) :: far
    end subroutine
    integer(4) function dopup(menu)
      integer(4), intent(in) :: menu
    end function
    subroutine endpup()
    end subroutine
    subroutine freepu(menu)
      integer(4), intent(in) :: menu
    end subroutine
    integer(4) function newpup()
    end function
    subroutine pupmod()
    end subroutine
    subroutine setpup(menu, &
      position, &
      mode)
      integer(4), intent(in) :: menu
      integer(4), intent(in) :: position
      integer(4), intent(in) :: mode
    end subroutine
    subroutine bbox2(width, &
      height, &
      x1, &
      y1, &
      x2, &
      y2)
      integer(4), intent(in) :: width
      integer(4), intent(in) :: height
      real(4), intent(in) :: x1
      real(4), intent(in) :: y1
      real(4), intent(in) :: x2
      real(4), intent(in) :: y2
    end subroutine
    subroutine bbox2i(width, &
      height, &
      x1, &
      y1, &
      x2, &
      y2)
      integer(4), intent(in) :: width
      integer(4), intent(in) :: height
      integer(4), intent(in) :: x1
      integer(4), intent(in) :: y1
      integer(4), intent(in) :: x2
      integer(4), intent(in) :: y2
    end subroutine
    subroutine bbox2s(width, &
      height, &
      x1, &
      y1, &
      x2, &
      y2)
      integer(2), intent(in) :: width
      integer(2), intent(in) :: height
      integer(2), intent(in) :: x1
      integer(2), intent(in) :: y1
      integer(2), intent(in) :: x2
      integer(2), intent(in) :: y2
    end subroutine
    subroutine callob(object)
      integer(4), intent(in) :: object
    end subroutine
    subroutine chunks(bytes)
      integer(4), intent(in) :: bytes
    end subroutine
    subroutine closeo()
    end subroutine
    subroutine compac(object)
      integer(4), intent(in) :: object
    end subroutine
    subroutine delobj(object)
      integer(4), intent(in) :: object
    end subroutine
    subroutine deltag(tag)
      integer(4), intent(in) :: tag
    end subroutine
    subroutine editob(object)
      integer(4), intent(in) :: object
    end subroutine
    integer(4) function genobj()
    end function
    integer(4) function gentag()
    end function
    integer(4) function getope()
    end function
    logical(4) function isobj(object)
      integer(4), intent(in) :: object
    end function
    logical(4) function istag(tag)
      integer(4), intent(in) :: tag
    end function
    subroutine makeob(object)
      integer(4), intent(in) :: object
    end subroutine
    subroutine maketa(tag)
      integer(4), intent(in) :: tag
    end subroutine
    subroutine newtag(tag, &
      from, &
      offset)
      integer(4), intent(in) :: tag
      integer(4), intent(in) :: from
      integer(4), intent(in) :: offset
    end subroutine
    subroutine objdel(first, &
      last)
      integer(4), intent(in) :: first
      integer(4), intent(in) :: last
    end subroutine
    subroutine objins(tag)
      integer(4), intent(in) :: tag
    end subroutine
    subroutine objrep(tag)
      integer(4), intent(in) :: tag
    end subroutine
    subroutine clearh()
    end subroutine
    integer(4) function endfee(buffer)
      type(*) :: buffer(*)
    end function
    integer(4) function endpic(buffer)
      integer(2) :: buffer(*)
    end function
    integer(4) function endsel(buffer)
      integer(2) :: buffer(*)
    end function
    subroutine feedba(buffer, &
      size)
      type(*) :: buffer(*)
      integer(4), intent(in) :: size
    end subroutine
    integer(4) function gethit()
    end function
    subroutine gselec(buffer, &
      size)
      integer(2) :: buffer(*)
      integer(4), intent(in) :: size
    end subroutine
    subroutine initna()
    end subroutine
    subroutine loadna(name)
      integer(4), intent(in) :: name
    end subroutine
    subroutine passth(token)
      integer(4), intent(in) :: token
    end subroutine
    subroutine pick(buffer, &
      size)
      integer(2) :: buffer(*)
      integer(4), intent(in) :: size
    end subroutine
    subroutine picksi(width, &
      height)
      integer(4), intent(in) :: width
      integer(4), intent(in) :: height
    end subroutine
    subroutine popnam()
    end subroutine
    subroutine pushna(name)
      integer(4), intent(in) :: name
    end subroutine
    subroutine xfpt(x, &
      y, &
      z)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
    end subroutine
    subroutine xfpt2(x, &
      y)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
    end subroutine
    subroutine xfpt2i(x, &
      y)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
    end subroutine
    subroutine xfpt2s(x, &
      y)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
    end subroutine
    subroutine xfpt4(x, &
      y, &
      z, &
      w)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
      real(4), intent(in) :: w
    end subroutine
    subroutine xfpt4i(x, &
      y, &
      z, &
      w)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: z
      integer(4), intent(in) :: w
    end subroutine
    subroutine xfpt4s(x, &
      y, &
      z, &
      w)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: z
      integer(2), intent(in) :: w
    end subroutine
    subroutine xfpti(x, &
      y, &
      z)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: z
    end subroutine
    subroutine xfpts(x, &
      y, &
      z)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: z
    end subroutine
    subroutine convol(operation, &
      border, &
      width, &
      height, &
      weights, &
      bias)
      integer(4), intent(in) :: operation
      integer(4), intent(in) :: border
      integer(4), intent(in) :: width
      integer(4), intent(in) :: height
      real(4), intent(in) :: weights(*)
      real(4), intent(in) :: bias
    end subroutine
    subroutine gethgr(counts)
      integer(4) :: counts(*)
    end subroutine
    subroutine getmin(extremes)
      real(4) :: extremes(*)
    end subroutine
    subroutine hgram(operation, &
      value)
      integer(4), intent(in) :: operation
      integer(4), intent(in) :: value
    end subroutine
    integer(4) function ilbuff(count)
      integer(4), intent(in) :: count
    end function
    subroutine ildraw(buffer)
      integer(4), intent(in) :: buffer
    end subroutine
    integer(4) function lrectr(left, &
      bottom, &
      right, &
      top, &
      pixels)
      integer(4), intent(in) :: left
      integer(4), intent(in) :: bottom
      integer(4), intent(in) :: right
      integer(4), intent(in) :: top
      integer(4) :: pixels(*)
    end function
    subroutine lrectw(left, &
      bottom, &
      right, &
      top, &
      pixels)
      integer(4), intent(in) :: left
      integer(4), intent(in) :: bottom
      integer(4), intent(in) :: right
      integer(4), intent(in) :: top
      integer(4), intent(in) :: pixels(*)
    end subroutine
    subroutine minmax(operation, &
      unused)
      integer(4), intent(in) :: operation
      integer(4), intent(in) :: unused
    end subroutine
    subroutine pixelm(map, &
      size, &
      values)
      integer(4), intent(in) :: map
      integer(4), intent(in) :: size
      integer(2), intent(in) :: values(*)
    end subroutine
    subroutine pixelt(mode, &
      value)
      integer(4), intent(in) :: mode
      real(4), intent(in) :: value
    end subroutine
    subroutine pixmod(mode, &
      value)
      integer(4), intent(in) :: mode
      integer(4), intent(in) :: value
    end subroutine
    subroutine pixmof(mode, &
      value)
      integer(4), intent(in) :: mode
      real(4), intent(in) :: value
    end subroutine
    subroutine readco(component)
      integer(4), intent(in) :: component
    end subroutine
    integer(4) function readdi(x1, &
      y1, &
      x2, &
      y2, &
      pixels, &
      hints)
      integer(4), intent(in) :: x1
      integer(4), intent(in) :: y1
      integer(4), intent(in) :: x2
      integer(4), intent(in) :: y2
      integer(4) :: pixels(*)
      integer(4), intent(in) :: hints
    end function
    integer(4) function readpi(count, &
      indices)
      integer(4), intent(in) :: count
      integer(2) :: indices(*)
    end function
    integer(4) function readrg(count, &
      red, &
      green, &
      blue)
      integer(4), intent(in) :: count
      character :: red(*)
      character :: green(*)
      character :: blue(*)
    end function
    subroutine readso(source)
      integer(4), intent(in) :: source
    end subroutine
    subroutine rectco(x1, &
      y1, &
      x2, &
      y2, &
      left, &
      bottom)
      integer(4), intent(in) :: x1
      integer(4), intent(in) :: y1
      integer(4), intent(in) :: x2
      integer(4), intent(in) :: y2
      integer(4), intent(in) :: left
      integer(4), intent(in) :: bottom
    end subroutine
    integer(4) function rectre(left, &
      bottom, &
      right, &
      top, &
      pixels)
      integer(4), intent(in) :: left
      integer(4), intent(in) :: bottom
      integer(4), intent(in) :: right
      integer(4), intent(in) :: top
      integer(2) :: pixels(*)
    end function
    subroutine rectwr(left, &
      bottom, &
      right, &
      top, &
      pixels)
      integer(4), intent(in) :: left
      integer(4), intent(in) :: bottom
      integer(4), intent(in) :: right
      integer(4), intent(in) :: top
      integer(2), intent(in) :: pixels(*)
    end subroutine
    subroutine rectzo(x, &
      y)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
    end subroutine
    subroutine writep(count, &
      indices)
      integer(4), intent(in) :: count
      integer(2), intent(in) :: indices(*)
    end subroutine
    subroutine writer(count, &
      red, &
      green, &
      blue)
      integer(4), intent(in) :: count
      character, intent(in) :: red(*)
      character, intent(in) :: green(*)
      character, intent(in) :: blue(*)
    end subroutine
    subroutine arc(x, &
      y, &
      radius, &
      start, &
      end)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: radius
      integer(4), intent(in) :: start
      integer(4), intent(in) :: end
    end subroutine
    subroutine arcf(x, &
      y, &
      radius, &
      start, &
      end)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: radius
      integer(4), intent(in) :: start
      integer(4), intent(in) :: end
    end subroutine
    subroutine arcfi(x, &
      y, &
      radius, &
      start, &
      end)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: radius
      integer(4), intent(in) :: start
      integer(4), intent(in) :: end
    end subroutine
    subroutine arcfs(x, &
      y, &
      radius, &
      start, &
      end)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: radius
      integer(2), intent(in) :: start
      integer(2), intent(in) :: end
    end subroutine
    subroutine arci(x, &
      y, &
      radius, &
      start, &
      end)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: radius
      integer(4), intent(in) :: start
      integer(4), intent(in) :: end
    end subroutine
    subroutine arcs(x, &
      y, &
      radius, &
      start, &
      end)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: radius
      integer(2), intent(in) :: start
      integer(2), intent(in) :: end
    end subroutine
    subroutine bgnclo()
    end subroutine
    subroutine bgnlin()
    end subroutine
    subroutine bgnpoi()
    end subroutine
    subroutine bgnpol()
    end subroutine
    subroutine bgnqst()
    end subroutine
    subroutine bgntme()
    end subroutine
    subroutine circ(x, &
      y, &
      radius)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: radius
    end subroutine
    subroutine circf(x, &
      y, &
      radius)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: radius
    end subroutine
    subroutine circfi(x, &
      y, &
      radius)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: radius
    end subroutine
    subroutine circfs(x, &
      y, &
      radius)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: radius
    end subroutine
    subroutine circi(x, &
      y, &
      radius)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: radius
    end subroutine
    subroutine circs(x, &
      y, &
      radius)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: radius
    end subroutine
    subroutine draw(x, &
      y, &
      z)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
    end subroutine
    subroutine draw2(x, &
      y)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
    end subroutine
    subroutine draw2i(x, &
      y)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
    end subroutine
    subroutine draw2s(x, &
      y)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
    end subroutine
    subroutine drawi(x, &
      y, &
      z)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: z
    end subroutine
    subroutine draws(x, &
      y, &
      z)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: z
    end subroutine
    subroutine endclo()
    end subroutine
    subroutine endlin()
    end subroutine
    subroutine endpoi()
    end subroutine
    subroutine endpol()
    end subroutine
    subroutine endqst()
    end subroutine
    subroutine endtme()
    end subroutine
    subroutine getgpo(x, &
      y, &
      z, &
      w)
      real(4) :: x
      real(4) :: y
      real(4) :: z
      real(4) :: w
    end subroutine
    subroutine move(x, &
      y, &
      z)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
    end subroutine
    subroutine move2(x, &
      y)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
    end subroutine
    subroutine move2i(x, &
      y)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
    end subroutine
    subroutine move2s(x, &
      y)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
    end subroutine
    subroutine movei(x, &
      y, &
      z)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: z
    end subroutine
    subroutine moves(x, &
      y, &
      z)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: z
    end subroutine
    subroutine pclos()
    end subroutine
    subroutine pdr(x, &
      y, &
      z)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
    end subroutine
    subroutine pdr2(x, &
      y)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
    end subroutine
    subroutine pdr2i(x, &
      y)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
    end subroutine
    subroutine pdr2s(x, &
      y)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
    end subroutine
    subroutine pdri(x, &
      y, &
      z)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: z
    end subroutine
    subroutine pdrs(x, &
      y, &
      z)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: z
    end subroutine
    subroutine pmv(x, &
      y, &
      z)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
    end subroutine
    subroutine pmv2(x, &
      y)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
    end subroutine
    subroutine pmv2i(x, &
      y)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
    end subroutine
    subroutine pmv2s(x, &
      y)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
    end subroutine
    subroutine pmvi(x, &
      y, &
      z)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: z
    end subroutine
    subroutine pmvs(x, &
      y, &
      z)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: z
    end subroutine
    subroutine pnt(x, &
      y, &
      z)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
    end subroutine
    subroutine pnt2(x, &
      y)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
    end subroutine
    subroutine pnt2i(x, &
      y)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
    end subroutine
    subroutine pnt2s(x, &
      y)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
    end subroutine
    subroutine pnti(x, &
      y, &
      z)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: z
    end subroutine
    subroutine pnts(x, &
      y, &
      z)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: z
    end subroutine
    subroutine polf(count, &
      points)
      integer(4), intent(in) :: count
      real(4), intent(in) :: points(*)
    end subroutine
    subroutine polf2(count, &
      points)
      integer(4), intent(in) :: count
      real(4), intent(in) :: points(*)
    end subroutine
    subroutine polf2i(count, &
      points)
      integer(4), intent(in) :: count
      integer(4), intent(in) :: points(*)
    end subroutine
    subroutine polf2s(count, &
      points)
      integer(4), intent(in) :: count
      integer(2), intent(in) :: points(*)
    end subroutine
    subroutine polfi(count, &
      points)
      integer(4), intent(in) :: count
      integer(4), intent(in) :: points(*)
    end subroutine
    subroutine polfs(count, &
      points)
      integer(4), intent(in) :: count
      integer(2), intent(in) :: points(*)
    end subroutine
    subroutine poly(count, &
      points)
      integer(4), intent(in) :: count
      real(4), intent(in) :: points(*)
    end subroutine
    subroutine poly2(count, &
      points)
      integer(4), intent(in) :: count
      real(4), intent(in) :: points(*)
    end subroutine
    subroutine poly2i(count, &
      points)
      integer(4), intent(in) :: count
      integer(4), intent(in) :: points(*)
    end subroutine
    subroutine poly2s(count, &
      points)
      integer(4), intent(in) :: count
      integer(2), intent(in) :: points(*)
    end subroutine
    subroutine polyli(count, &
      type, &
      data)
      integer(4), intent(in) :: count
      integer(4), intent(in) :: type
      type(*), intent(in) :: data(*)
    end subroutine
    subroutine polyi(count, &
      points)
      integer(4), intent(in) :: count
      integer(4), intent(in) :: points(*)
    end subroutine
    subroutine lineli(count, &
      type, &
      data)
      integer(4), intent(in) :: count
      integer(4), intent(in) :: type
      type(*), intent(in) :: data(*)
    end subroutine
    subroutine polys(count, &
      points)
      integer(4), intent(in) :: count
      integer(2), intent(in) :: points(*)
    end subroutine
    subroutine rdr(x, &
      y, &
      z)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
    end subroutine
    subroutine rdr2(x, &
      y)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
    end subroutine
    subroutine rdr2i(x, &
      y)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
    end subroutine
    subroutine rdr2s(x, &
      y)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
    end subroutine
    subroutine rdri(x, &
      y, &
      z)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: z
    end subroutine
    subroutine rdrs(x, &
      y, &
      z)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: z
    end subroutine
    subroutine rect(x1, &
      y1, &
      x2, &
      y2)
      real(4), intent(in) :: x1
      real(4), intent(in) :: y1
      real(4), intent(in) :: x2
      real(4), intent(in) :: y2
    end subroutine
    subroutine rectf(x1, &
      y1, &
      x2, &
      y2)
      real(4), intent(in) :: x1
      real(4), intent(in) :: y1
      real(4), intent(in) :: x2
      real(4), intent(in) :: y2
    end subroutine
    subroutine rectfi(x1, &
      y1, &
      x2, &
      y2)
      integer(4), intent(in) :: x1
      integer(4), intent(in) :: y1
      integer(4), intent(in) :: x2
      integer(4), intent(in) :: y2
    end subroutine
    subroutine rectfs(x1, &
      y1, &
      x2, &
      y2)
      integer(2), intent(in) :: x1
      integer(2), intent(in) :: y1
      integer(2), intent(in) :: x2
      integer(2), intent(in) :: y2
    end subroutine
    subroutine recti(x1, &
      y1, &
      x2, &
      y2)
      integer(4), intent(in) :: x1
      integer(4), intent(in) :: y1
      integer(4), intent(in) :: x2
      integer(4), intent(in) :: y2
    end subroutine
    subroutine rects(x1, &
      y1, &
      x2, &
      y2)
      integer(2), intent(in) :: x1
      integer(2), intent(in) :: y1
      integer(2), intent(in) :: x2
      integer(2), intent(in) :: y2
    end subroutine
    subroutine rmv(x, &
      y, &
      z)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
    end subroutine
    subroutine rmv2(x, &
      y)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
    end subroutine
    subroutine rmv2i(x, &
      y)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
    end subroutine
    subroutine rmv2s(x, &
      y)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
    end subroutine
    subroutine rmvi(x, &
      y, &
      z)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: z
    end subroutine
    subroutine rmvs(x, &
      y, &
      z)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: z
    end subroutine
    subroutine rpdr(x, &
      y, &
      z)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
    end subroutine
    subroutine rpdr2(x, &
      y)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
    end subroutine
    subroutine rpdr2i(x, &
      y)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
    end subroutine
    subroutine rpdr2s(x, &
      y)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
    end subroutine
    subroutine rpdri(x, &
      y, &
      z)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: z
    end subroutine
    subroutine rpdrs(x, &
      y, &
      z)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: z
    end subroutine
    subroutine rpmv(x, &
      y, &
      z)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
    end subroutine
    subroutine rpmv2(x, &
      y)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
    end subroutine
    subroutine rpmv2i(x, &
      y)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
    end subroutine
    subroutine rpmv2s(x, &
      y)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
    end subroutine
    subroutine rpmvi(x, &
      y, &
      z)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: z
    end subroutine
    subroutine rpmvs(x, &
      y, &
      z)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: z
    end subroutine
    subroutine sbox(x1, &
      y1, &
      x2, &
      y2)
      real(4), intent(in) :: x1
      real(4), intent(in) :: y1
      real(4), intent(in) :: x2
      real(4), intent(in) :: y2
    end subroutine
    subroutine sboxf(x1, &
      y1, &
      x2, &
      y2)
      real(4), intent(in) :: x1
      real(4), intent(in) :: y1
      real(4), intent(in) :: x2
      real(4), intent(in) :: y2
    end subroutine
    subroutine sboxfi(x1, &
      y1, &
      x2, &
      y2)
      integer(4), intent(in) :: x1
      integer(4), intent(in) :: y1
      integer(4), intent(in) :: x2
      integer(4), intent(in) :: y2
    end subroutine
    subroutine sboxfs(x1, &
      y1, &
      x2, &
      y2)
      integer(2), intent(in) :: x1
      integer(2), intent(in) :: y1
      integer(2), intent(in) :: x2
      integer(2), intent(in) :: y2
    end subroutine
    subroutine sboxi(x1, &
      y1, &
      x2, &
      y2)
      integer(4), intent(in) :: x1
      integer(4), intent(in) :: y1
      integer(4), intent(in) :: x2
      integer(4), intent(in) :: y2
    end subroutine
    subroutine sboxs(x1, &
      y1, &
      x2, &
      y2)
      integer(2), intent(in) :: x1
      integer(2), intent(in) :: y1
      integer(2), intent(in) :: x2
      integer(2), intent(in) :: y2
    end subroutine
    subroutine spclos()
    end subroutine
    subroutine splf(count, &
      points, &
      indices)
      integer(4), intent(in) :: count
      real(4), intent(in) :: points(*)
      integer(2), intent(in) :: indices(*)
    end subroutine
    subroutine splf2(count, &
      points, &
      indices)
      integer(4), intent(in) :: count
      real(4), intent(in) :: points(*)
      integer(2), intent(in) :: indices(*)
    end subroutine
    subroutine splf2i(count, &
      points, &
      indices)
      integer(4), intent(in) :: count
      integer(4), intent(in) :: points(*)
      integer(2), intent(in) :: indices(*)
    end subroutine
    subroutine splf2s(count, &
      points, &
      indices)
      integer(4), intent(in) :: count
      integer(2), intent(in) :: points(*)
      integer(2), intent(in) :: indices(*)
    end subroutine
    subroutine splfi(count, &
      points, &
      indices)
      integer(4), intent(in) :: count
      integer(4), intent(in) :: points(*)
      integer(2), intent(in) :: indices(*)
    end subroutine
    subroutine splfs(count, &
      points, &
      indices)
      integer(4), intent(in) :: count
      integer(2), intent(in) :: points(*)
      integer(2), intent(in) :: indices(*)
    end subroutine
    subroutine swaptm()
    end subroutine
    subroutine v2d(v)
      real(8), intent(in) :: v(*)
    end subroutine
    subroutine v2f(v)
      real(4), intent(in) :: v(*)
    end subroutine
    subroutine v2i(v)
      integer(4), intent(in) :: v(*)
    end subroutine
    subroutine v2s(v)
      integer(2), intent(in) :: v(*)
    end subroutine
    subroutine v3d(v)
      real(8), intent(in) :: v(*)
    end subroutine
    subroutine v3f(v)
      real(4), intent(in) :: v(*)
    end subroutine
    subroutine v3i(v)
      integer(4), intent(in) :: v(*)
    end subroutine
    subroutine v3s(v)
      integer(2), intent(in) :: v(*)
    end subroutine
    subroutine v4d(v)
      real(8), intent(in) :: v(*)
    end subroutine
    subroutine v4f(v)
      real(4), intent(in) :: v(*)
    end subroutine
    subroutine v4i(v)
      integer(4), intent(in) :: v(*)
    end subroutine
    subroutine v4s(v)
      integer(2), intent(in) :: v(*)
    end subroutine
    integer(4) function getgco(inquiry)
      integer(4), intent(in) :: inquiry
    end function
    integer(4) function getgde(inquiry)
      integer(4), intent(in) :: inquiry
    end function
    integer(4) function gversi(version, &
      length)
      character(*) :: version
      integer(4), intent(in) :: length
    end function
    integer(4) function irisgl_get(what, &
      values)
      integer(4), intent(in) :: what
      real(4) :: values(*)
    end function
    integer(4) function irisgl_error()
    end function
    subroutine cmov(x, &
      y, &
      z)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
    end subroutine
    subroutine cmovi(x, &
      y, &
      z)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: z
    end subroutine
    subroutine cmovs(x, &
      y, &
      z)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
      integer(2), intent(in) :: z
    end subroutine
    subroutine cmov2(x, &
      y)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
    end subroutine
    subroutine cmov2i(x, &
      y)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
    end subroutine
    subroutine cmov2s(x, &
      y)
      integer(2), intent(in) :: x
      integer(2), intent(in) :: y
    end subroutine
    subroutine getcpo(x, &
      y)
      integer(2) :: x
      integer(2) :: y
    end subroutine
    subroutine charst(text, &
      text_length)
      character(*), intent(in) :: text
      integer(4), intent(in) :: text_length
    end subroutine
    subroutine lchstr(type, &
      text, &
      length)
      integer(4), intent(in) :: type
      character(*), intent(in) :: text
      integer(4), intent(in) :: length
    end subroutine
    integer(4) function strwid(text, &
      text_length)
      character(*), intent(in) :: text
      integer(4), intent(in) :: text_length
    end function
    integer(4) function lstwid(type, &
      text, &
      length)
      integer(4), intent(in) :: type
      character(*), intent(in) :: text
      integer(4), intent(in) :: length
    end function
    subroutine irisgl_bitmap(width, &
      height, &
      left, &
      bottom, &
      move_x, &
      move_y, &
      rows)
      integer(4), intent(in) :: width
      integer(4), intent(in) :: height
      integer(4), intent(in) :: left
      integer(4), intent(in) :: bottom
      real(4), intent(in) :: move_x
      real(4), intent(in) :: move_y
      integer(2), intent(in) :: rows(*)
    end subroutine
    subroutine defras(id, &
      height, &
      count, &
      characters, &
      word_count, &
      words)
      integer(4), intent(in) :: id
      integer(4), intent(in) :: height
      integer(4), intent(in) :: count
      type(*), intent(in) :: characters(*)
      integer(4), intent(in) :: word_count
      integer(2), intent(in) :: words(*)
    end subroutine
    subroutine deflfo(id, &
      count, &
      characters, &
      word_count, &
      words)
      integer(4), intent(in) :: id
      integer(4), intent(in) :: count
      type(*), intent(in) :: characters(*)
      integer(4), intent(in) :: word_count
      integer(2), intent(in) :: words(*)
    end subroutine
    subroutine loadxf(id, &
      name, &
      name_length)
      integer(4), intent(in) :: id
      character(*), intent(in) :: name
      integer(4), intent(in) :: name_length
    end subroutine
    subroutine font(id)
      integer(4), intent(in) :: id
    end subroutine
    integer(4) function getfon()
    end function
    integer(4) function gethei()
    end function
    integer(4) function getdes()
    end function
    subroutine getfontencoding(name)
      character(*) :: name
    end subroutine
    integer(4) function getfont()
    end function
    subroutine fbsubt(x, &
      y, &
      target, &
      index, &
      s0, &
      s1, &
      t0, &
      t1, &
      flags)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      integer(4), intent(in) :: target
      integer(4), intent(in) :: index
      real(4), intent(in) :: s0
      real(4), intent(in) :: s1
      real(4), intent(in) :: t0
      real(4), intent(in) :: t1
      integer(4), intent(in) :: flags
    end subroutine
    integer(4) function istexl(target, &
      index)
      integer(4), intent(in) :: target
      integer(4), intent(in) :: index
    end function
    subroutine subtex(target, &
      index, &
      s0, &
      s1, &
      t0, &
      t1, &
      word_count, &
      image, &
      flags)
      integer(4), intent(in) :: target
      integer(4), intent(in) :: index
      real(4), intent(in) :: s0
      real(4), intent(in) :: s1
      real(4), intent(in) :: t0
      real(4), intent(in) :: t1
      integer(4), intent(in) :: word_count
      integer(4), intent(in) :: image(*)
      integer(4), intent(in) :: flags
    end subroutine
    subroutine t2d(t)
      real(8), intent(in) :: t(*)
    end subroutine
    subroutine t2f(t)
      real(4), intent(in) :: t(*)
    end subroutine
    subroutine t2i(t)
      integer(4), intent(in) :: t(*)
    end subroutine
    subroutine t2s(t)
      integer(2), intent(in) :: t(*)
    end subroutine
    subroutine t3d(t)
      real(8), intent(in) :: t(*)
    end subroutine
    subroutine t3f(t)
      real(4), intent(in) :: t(*)
    end subroutine
    subroutine t3i(t)
      integer(4), intent(in) :: t(*)
    end subroutine
    subroutine t3s(t)
      integer(2), intent(in) :: t(*)
    end subroutine
    subroutine t4d(t)
      real(8), intent(in) :: t(*)
    end subroutine
    subroutine t4f(t)
      real(4), intent(in) :: t(*)
    end subroutine
    subroutine t4i(t)
      integer(4), intent(in) :: t(*)
    end subroutine
    subroutine t4s(t)
      integer(2), intent(in) :: t(*)
    end subroutine
    subroutine tevbin(target, &
      index)
      integer(4), intent(in) :: target
      integer(4), intent(in) :: index
    end subroutine
    subroutine tevdef(index, &
      count, &
      properties)
      integer(4), intent(in) :: index
      integer(4), intent(in) :: count
      real(4), intent(in) :: properties(*)
    end subroutine
    subroutine texbin(target, &
      index)
      integer(4), intent(in) :: target
      integer(4), intent(in) :: index
    end subroutine
    subroutine texdf2(index, &
      components, &
      width, &
      height, &
      image, &
      count, &
      properties)
      integer(4), intent(in) :: index
      integer(4), intent(in) :: components
      integer(4), intent(in) :: width
      integer(4), intent(in) :: height
      integer(4), intent(in) :: image(*)
      integer(4), intent(in) :: count
      real(4), intent(in) :: properties(*)
    end subroutine
    subroutine texdf3(index, &
      components, &
      width, &
      height, &
      depth, &
      image, &
      count, &
      properties)
      integer(4), intent(in) :: index
      integer(4), intent(in) :: components
      integer(4), intent(in) :: width
      integer(4), intent(in) :: height
      integer(4), intent(in) :: depth
      integer(4), intent(in) :: image(*)
      integer(4), intent(in) :: count
      real(4), intent(in) :: properties(*)
    end subroutine
    subroutine texgen(coordinate, &
      mode, &
      plane)
      integer(4), intent(in) :: coordinate
      integer(4), intent(in) :: mode
      real(4), intent(in) :: plane(*)
    end subroutine
    subroutine tlutbi(target, &
      index)
      integer(4), intent(in) :: target
      integer(4), intent(in) :: index
    end subroutine
    subroutine tlutde(index, &
      components, &
      length, &
      entries, &
      count, &
      properties)
      integer(4), intent(in) :: index
      integer(4), intent(in) :: components
      integer(4), intent(in) :: length
      integer(4), intent(in) :: entries(*)
      integer(4), intent(in) :: count
      real(4), intent(in) :: properties(*)
    end subroutine
    subroutine clippl(index, &
      mode, &
      equation)
      integer(4), intent(in) :: index
      integer(4), intent(in) :: mode
      real(4), intent(in) :: equation(*)
    end subroutine
    subroutine getdep(near, &
      far)
      integer(2) :: near
      integer(2) :: far
    end subroutine
    subroutine getmat(rows)
      real(4) :: rows(*)
    end subroutine
    integer(4) function getmmo()
    end function
    subroutine getscr(left, &
      right, &
      bottom, &
      top)
      integer(2) :: left
      integer(2) :: right
      integer(2) :: bottom
      integer(2) :: top
    end subroutine
    subroutine getvie(left, &
      right, &
      bottom, &
      top)
      integer(2) :: left
      integer(2) :: right
      integer(2) :: bottom
      integer(2) :: top
    end subroutine
    subroutine lgetde(near, &
      far)
      integer(4) :: near
      integer(4) :: far
    end subroutine
    subroutine loadma(rows)
      real(4), intent(in) :: rows(*)
    end subroutine
    subroutine lookat(eye_x, &
      eye_y, &
      eye_z, &
      x, &
      y, &
      z, &
      twist)
      real(4), intent(in) :: eye_x
      real(4), intent(in) :: eye_y
      real(4), intent(in) :: eye_z
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
      integer(4), intent(in) :: twist
    end subroutine
    subroutine lsetde(near, &
      far)
      integer(4), intent(in) :: near
      integer(4), intent(in) :: far
    end subroutine
    subroutine mapw(view, &
      x, &
      y, &
      near_x, &
      near_y, &
      near_z, &
      far_x, &
      far_y, &
      far_z)
      integer(4), intent(in) :: view
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      real(4) :: near_x
      real(4) :: near_y
      real(4) :: near_z
      real(4) :: far_x
      real(4) :: far_y
      real(4) :: far_z
    end subroutine
    subroutine mapw2(view, &
      x, &
      y, &
      world_x, &
      world_y)
      integer(4), intent(in) :: view
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
      real(4) :: world_x
      real(4) :: world_y
    end subroutine
    subroutine mmode(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine multma(rows)
      real(4), intent(in) :: rows(*)
    end subroutine
    subroutine ortho(left, &
      right, &
      bottom, &
      top, &
      near, &
      far)
      real(4), intent(in) :: left
      real(4), intent(in) :: right
      real(4), intent(in) :: bottom
      real(4), intent(in) :: top
      real(4), intent(in) :: near
      real(4), intent(in) :: far
    end subroutine
    subroutine ortho2(left, &
      right, &
      bottom, &
      top)
      real(4), intent(in) :: left
      real(4), intent(in) :: right
      real(4), intent(in) :: bottom
      real(4), intent(in) :: top
    end subroutine
    subroutine perspe(field, &
      aspect, &
      near, &
      far)
      integer(4), intent(in) :: field
      real(4), intent(in) :: aspect
      real(4), intent(in) :: near
      real(4), intent(in) :: far
    end subroutine
    subroutine polarv(distance, &
      azimuth, &
      incidence, &
      twist)
      real(4), intent(in) :: distance
      integer(4), intent(in) :: azimuth
      integer(4), intent(in) :: incidence
      integer(4), intent(in) :: twist
    end subroutine
    subroutine popmat()
    end subroutine
    subroutine popvie()
    end subroutine
    subroutine pushma()
    end subroutine
    subroutine pushvi()
    end subroutine
    subroutine reshap()
    end subroutine
    subroutine rot(degrees, &
      axis)
      real(4), intent(in) :: degrees
      character, intent(in) :: axis
    end subroutine
    subroutine rotate(angle, &
      axis)
      integer(4), intent(in) :: angle
      character, intent(in) :: axis
    end subroutine
    subroutine scale(x, &
      y, &
      z)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
    end subroutine
    subroutine screen()
    end subroutine
    subroutine scrmas(left, &
      right, &
      bottom, &
      top)
      integer(4), intent(in) :: left
      integer(4), intent(in) :: right
      integer(4), intent(in) :: bottom
      integer(4), intent(in) :: top
    end subroutine
    subroutine setdep(near, &
      far)
      integer(4), intent(in) :: near
      integer(4), intent(in) :: far
    end subroutine
    subroutine transl(x, &
      y, &
      z)
      real(4), intent(in) :: x
      real(4), intent(in) :: y
      real(4), intent(in) :: z
    end subroutine
    subroutine viewpo(left, &
      right, &
      bottom, &
      top)
      integer(4), intent(in) :: left
      integer(4), intent(in) :: right
      integer(4), intent(in) :: bottom
      integer(4), intent(in) :: top
    end subroutine
    subroutine window(left, &
      right, &
      bottom, &
      top, &
      near, &
      far)
      real(4), intent(in) :: left
      real(4), intent(in) :: right
      real(4), intent(in) :: bottom
      real(4), intent(in) :: top
      real(4), intent(in) :: near
      real(4), intent(in) :: far
    end subroutine
    subroutine endful()
    end subroutine
    subroutine finish()
    end subroutine
    subroutine foregr()
    end subroutine
    subroutine fudge(width, &
      height)
      integer(4), intent(in) :: width
      integer(4), intent(in) :: height
    end subroutine
    subroutine fullsc()
    end subroutine
    subroutine gbegin()
    end subroutine
    subroutine getori(x, &
      y)
      integer(4) :: x
      integer(4) :: y
    end subroutine
    subroutine getpor(title, &
      title_length)
      character(*), intent(in) :: title
      integer(4), intent(in) :: title_length
    end subroutine
    subroutine getsiz(width, &
      height)
      integer(4) :: width
      integer(4) :: height
    end subroutine
    integer(4) function getwsc()
    end function
    subroutine gexit()
    end subroutine
    subroutine gflush()
    end subroutine
    subroutine ginit()
    end subroutine
    subroutine glcompat(mode, &
      value)
      integer(4), intent(in) :: mode
      integer(4), intent(in) :: value
    end subroutine
    subroutine glcomp(mode, &
      value)
      integer(4), intent(in) :: mode
      integer(4), intent(in) :: value
    end subroutine
    subroutine greset()
    end subroutine
    subroutine iconsi(width, &
      height)
      integer(4), intent(in) :: width
      integer(4), intent(in) :: height
    end subroutine
    subroutine iconti(title, &
      title_length)
      character(*), intent(in) :: title
      integer(4), intent(in) :: title_length
    end subroutine
    subroutine imakeb()
    end subroutine
    logical(4) function ismex()
    end function
    subroutine keepas(width, &
      height)
      integer(4), intent(in) :: width
      integer(4), intent(in) :: height
    end subroutine
    subroutine maxsiz(width, &
      height)
      integer(4), intent(in) :: width
      integer(4), intent(in) :: height
    end subroutine
    subroutine minsiz(width, &
      height)
      integer(4), intent(in) :: width
      integer(4), intent(in) :: height
    end subroutine
    subroutine nobord()
    end subroutine
    subroutine noport()
    end subroutine
    subroutine prefpo(x1, &
      x2, &
      y1, &
      y2)
      integer(4), intent(in) :: x1
      integer(4), intent(in) :: x2
      integer(4), intent(in) :: y1
      integer(4), intent(in) :: y2
    end subroutine
    subroutine prefsi(width, &
      height)
      integer(4), intent(in) :: width
      integer(4), intent(in) :: height
    end subroutine
    integer(4) function scrnat(screen)
      integer(4), intent(in) :: screen
    end function
    integer(4) function scrnse(screen)
      integer(4), intent(in) :: screen
    end function
    subroutine stepun(width, &
      height)
      integer(4), intent(in) :: width
      integer(4), intent(in) :: height
    end subroutine
    integer(4) function swinop(parent)
      integer(4), intent(in) :: parent
    end function
    integer(4) function winatt()
    end function
    subroutine winclo(id)
      integer(4), intent(in) :: id
    end subroutine
    subroutine wincon()
    end subroutine
    integer(4) function windep(id)
      integer(4), intent(in) :: id
    end function
    integer(4) function winget()
    end function
    subroutine winmov(x, &
      y)
      integer(4), intent(in) :: x
      integer(4), intent(in) :: y
    end subroutine
    integer(4) function winope(title, &
      title_length)
      character(*), intent(in) :: title
      integer(4), intent(in) :: title_length
    end function
    subroutine winpop()
    end subroutine
    subroutine winpos(x1, &
      x2, &
      y1, &
      y2)
      integer(4), intent(in) :: x1
      integer(4), intent(in) :: x2
      integer(4), intent(in) :: y1
      integer(4), intent(in) :: y2
    end subroutine
    subroutine winpush()
    end subroutine
    subroutine winpus()
    end subroutine
    subroutine winset(id)
      integer(4), intent(in) :: id
    end subroutine
    subroutine wintit(title, &
      title_length)
      character(*), intent(in) :: title
      integer(4), intent(in) :: title_length
    end subroutine
    integer(4) function irisgl_capture(path)
      character(*), intent(in) :: path
    end function
    integer(4) function getxdpy()
    end function
    integer(4) function getxwid()
    end function
    integer(4) function winx(connection, &
      window_id)
      integer(4), intent(in) :: connection
      integer(4), intent(in) :: window_id
    end function
  end interface
end module irisgl
