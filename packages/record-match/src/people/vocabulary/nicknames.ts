/** Short forms that are by now as often a child's whole name, so that Jack may be John's brother. */
export const INDEPENDENT_FORM = /^(jack|harry|molly|polly|sally|sandra|tina|lola|gail|drew|лена)$/;

/**
 * Between commas: a formal name, then its short forms and the spellings that do not simply sound
 * the same. A form that parents often give as a name of its own, as Liam is beside William, is
 * left out, since siblings may bear both. The list is model-written.
 */
export const NICKNAMES = `abigail abby abbie gail, abraham abe, ahmed ahmad, albert al bert bertie,
  alan allen, alejandro alex, alexander alex alec sandy sasha sascha xander alick,
  alexandra alex sandra sasha lexi, alfred alf alfie fred freddie, amanda mandy, andreas andi,
  andrew andy drew, angela angie, anne ann annie, ann annie, anna annie, anthony tony antony,
  antonio toni tono, archibald archie, arthur art artie, augustus gus, barbara barb babs barbel,
  bartholomew bart, beatrice bea, benjamin ben benny benji, bernard bernie, bradley brad,
  caroline carrie, catherine cathy cath kate katie kitty katharine kathryn,
  charles charlie charley chuck chas, charlotte lottie charlie, christian chris,
  christina tina chris chrissy, christine chris chrissy, christopher chris kit, clifford cliff,
  concepcion concha, cynthia cindy, daniel dan danny, david dave davy davey dai,
  deborah debbie deb debra, dolores lola, donald don donnie, dorothy dot dottie dolly,
  douglas doug, edmund ed eddie ned, edward ed eddie eddy ned ted teddy, edwin ed eddie ned, edgar ed eddie,
  eleanor ellie nell, elizabeth beth betty betsy bess liz lizzie libby, enrique quique,
  ernest ernie, eugene gene, florence flo florrie, frances fran fanny, francis frank frankie,
  francisco paco pancho fran, franklin frank, franziska franzi, frederick fred freddie freddy frederic,
  friedrich fritz, gabriel gabe, gabriele gabi, gabriela gabi, geoffrey geoff jeffrey, george georgie,
  gerald gerry jerry, gilbert gil, giuseppe beppe peppe, gregory greg, guadalupe lupe,
  guillermo memo, harold harry hal, heinrich heinz, henry hank harry hal, herbert herb herbie bert bertie,
  ignacio nacho, isaac ike, isabella bella izzy, isabel isabelle izzy, jacob jake,
  jacqueline jackie, james jamie jim jimmy jimmie, jeffrey jeff, jennifer jenny jen, jessica jess jessie,
  jesus chuy, joachim achim, johannes hans hannes, john jack johnny johnnie jon, jonathan jon jonny,
  jose pepe, joseph joe joey sepp, josephine josie jo, joshua josh, judith judy,
  katharina kathi kati, katarzyna kasia, kathleen kate kathy, kenneth ken kenny, kimberly kim,
  lawrence larry laurie laurence, leonard len lenny leonhard, louis lou, malgorzata gosia,
  manuel manolo manny, margaret maggie meg peggy marge madge, martin marty, mary molly polly,
  matthew matt matty, maximilian max, maxwell max, melissa mel, michael mick mike mickey mikey,
  mohammed muhammad mohammad muhammed mohd, nathaniel nat nate, nicholas nick nicky, oliver ollie,
  pamela pam, patricia pat patty trish tricia, patrick pat paddy, penelope penny, percival percy,
  peter pete, philip phil pip, raymond ray, rebecca becky becca, reginald reg reggie,
  richard dick rick ricky rich richie dickie, robert bob bobby rob robbie bert, ronald ron ronnie,
  rudolf rudi, russell russ, samantha sam sammy, samuel sam sammy, sarah sally, sean shaun shawn,
  sebastian seb basti, sidney sid, stanley stan, stephanie steph steffi, stephen steve steven stevie,
  steven steve stevie, stuart stu stewart, susan sue susie, susanne susi, terence terry,
  theodore ted teddy theo, theresa tess terry, thomas tom tommy, timothy tim timmy, tobias toby tobi,
  tomasz tomek, ursula uschi, valerie val, victor vic, victoria vicky tori, vincent vince,
  virginia ginny, walter walt wally, wilhelm willi, william bill billy billie will willie willy wm,
  zachary zach zack, александр саша шура, александра саша шура, алексей лёша алёша, анастасия настя,
  анна аня, владимир володя вова, дмитрий дима митя, евгений женя, евгения женя, екатерина катя,
  елена лена, иван ваня, ирина ира, мария маша, михаил миша, наталья наташа наталия, николай коля,
  ольга оля, павел паша, светлана света, сергей серёжа, татьяна таня, юлия юля`;
