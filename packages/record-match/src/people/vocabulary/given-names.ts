/**
 * Given names beside those that have short forms: the commonest of many countries, and others that
 * are a letter or two from another name, since two known names are two people. It is model-written.
 */
export const GIVEN_NAMES = `
  aaliyah aarav aaron aaryan abbas abdul abdullah abdulrahman abel ada adam addison adel adele
  adelina adem adnan adrian adriana adrien adrienne agata agathe agnes agneta agnieszka ahmet aida
  aidan aiden aiko aileen aino aisha ajay akash akiko akira alain alana alba alberta alberto aldo
  alena alessandra alessandro alessia alessio alexa alexandre alexia alexis alfonso alfredo ali alia
  alice alicia alina aline alison alma alois alvaro alvin amal amalia amar amara amber amelia amelie
  amin amina amir amira amit amos amy ana anand anders andre andrea andres andrzej aneta angel
  angelika angelina angelo anika anil anita aniyah anja anke annette annika anselm anton antonia
  antonin antonina antti anwar anya aria ariana arif arjun arlo armand armin arnav arne arno arnold
  aron arun aryan asha ashley asif astrid aubrey audrey august augusta augustin aurelia aurelio ava
  avery axel aya ayaan ayla aylin ayse aziz barry bartosz basil beata beate beatriz benedict
  benedikt berit bernd bernhard bernice berta bertha bertram bettina bianca bilal birgit birte bjorn
  blake bogdan boris braden brandon brayden brenda brendan brent brenton brett brian briana bridget
  brigitte britta brooke bruce bruna bruno bryce burak caden caleb callum calvin cameron camila
  camille camilo cara carina carl carla carlo carlos carly carmel carmela carmen carol carola carole
  carolina carolyn carsten carter casey cecil cecile cecilia cedric celia celina celine cem cesar
  chad charlene cheryl chiara chinedu chinelo chloe christa christiana christiane christoph cian
  ciara ciaran claire clara clare clarence clark claude claudia claudio clemens clement cody cole
  colin colleen colm colton connor conrad cora corey corinna cornelia cornelius craig cristina
  curtis dagmar daisy dale damian damien damon dana dane danica daniela danielle danilo dara darcy
  daria darian darina dario darius darnel darren darryl dawn dean declan deepa deepak delia denise
  dennis derek detlef diana diane diego dieter dietmar dietrich dina dinesh dino dirk dominic
  dominika dominique donna dora dorian doris dorota dustin dylan earl ebru eden edgar edith edna
  eduard eduardo edwina efe eileen eino elaine elena eli elia elias elif elijah elin elina elisa
  elisabeth elise eliza elke ella ellen elliot elmer elsa else elsie elvira emanuel emanuela emer
  emil emile emilia emiliano emilie emilio emily emin emine emir emma emmanuel emre enrico enzo
  erdem eren eric erica erich erik erin erkan ernesto ernst erwin esra esther ethan ethel eugen
  eugenia eugenio eva evan eve evelina evelyn evie ewa ewan ezra fabian fabiana fabio faisal farah
  farid farida fatih fatima fatma faye federica federico felicia felipe felix ferdinand fernanda
  fernando filip filippa filippo finja finley finn fiona flavia flavio flora florent florian
  francesca francesco francine francisca franco francois francoise franz freya frida gabrielle
  ganesh gareth gary gavin gemma georg georgia georgina geraldine gerard gerd gerda gerhard gernot
  gertrud gillian gina gino giorgia giorgio giovanna giovanni gisela giulia giuliana giuliano giulio
  glen glenda gloria goran gordon grace graham grant greta gudrun guido gunnar gunter gustav gustavo
  guy hailey hakan halil halima hamid hamit hamza hana hannah hanne harald harish harriet haruka
  haruki haruto harvey hasna hassan hayden hazel heather hector heidi heike heiko heiner helen
  helena helene helga helge helmut hendrik henning henri henriette henrik henrike herman hilda hilde
  hildegard hiroki hiroko hiroshi holger holly horst howard hubert hugh hugo hussein ian ibrahim ida
  igor ilana ilona ilse imran ina ines inga inge ingo ingrid irena irene irina iris irma isaiah isla
  ismail ivan ivana ivo ivy jade jaden jakub jamal jamila jan jana jane janet janice janina janine
  janis jared jarek jaroslav jasmin jasmine jason jasper javier jay jayden jean jeanne jelena jenna
  jens jeremy jerome jesper jesse jill jiri joan joana joanna joanne joao joaquin jochen jodie joel
  joelle johan johann johanna jolanta jonah jonas jonna joost jordan jorg jorge jorn josefa josiah
  joy joyce juan juana judit juha jukka jules julia julian juliana juliane julie julien juliet julio
  julius june jurgen justin justina justine jutta kaden kai kaitlyn kaja kamal kamil kamila kara
  karan karen karim karima karin karina karl karol karsten katherine katja katrin kaya kayden kayla
  keira keith kelly kelvin kemal kenji kenta kerem kerry kerstin kevin kiara kieran kira kiran
  kirsten kirstin kirsty klaus knut kofi kristen kristian kristin kurt kyle kylie laila lana landon
  lara larissa lars lasse laura laurel lauren laurent lauri layla lea leah leandro lee leif leila
  leland lena lene leni lennart leo leon leona leonardo leonie leonor leopold leslie levi levin
  lewis lia liam lidia lila lilian liliana lily lina linda linus lisa lisbeth livia logan lois
  lorena lorenz lorenzo loretta lorna lothar lotta lotte louisa louise luana luca lucas lucia
  luciana luciano lucie lucien lucio lucy ludwig luigi luis luisa luise luka lukas luke luna lutz
  lydia lyla lynn maciej madeleine madison magda magnus mahesh mahmoud maia maik maike maja malcolm
  malik malika malin malte manfred manish manisha manuela mara marc marcel marcela marcelo marcia
  marcin marco marcos marcus marek maren margit margot margret maria mariam marian mariana marianne
  mariano marie marija marika marilyn marina mario marion marisa marit marius mariusz mark marko
  marlene marlon marta marten martha martina martine marvin marwa maryam mason mateo mateusz
  mathilde mathis matilda mats matteo matthias maura maureen maurice mauro maxim maxime maxine may
  maya megan mehmet melanie melina melinda melvin mert meryem mia micah michaela michal michel
  michele michelle miguel mika mikael mikko mila milan milana milena miles milo milos mina mira
  miranda miriam mirko miroslav mohamed mohan mohsin mona monica monika morgan moritz morten murat
  mustafa nabil nadia nadine nadir nancy naomi naresh nasir natalia natasha nathalie nathan naveen
  neal neha neil nele nia nico nicola nicolas nicole nigel nikita niklas nikola nikolai nils nina
  nino nisha noa noah noel noelle nolan nora norbert norma norman nour ola olaf ole olga olive
  olivia olivier omar omer orhan orla oscar osman otto owen pablo paige paola paolo pascal pascale
  patrice patrik paul paula paulina pauline paulo pavel pavla pawel pedro pekka per petr petra
  philippe phoebe phyllis pia pierre piet pilar piotr pooja poppy pradeep praveen priya priyanka
  rachel rafael rafaela rahil rahim rahul rainer raj raja rajan rajat rajesh rakesh ralf ramesh rami
  ramon ramona rana randall rania rashid raul ravi reem regina reinhard reinhold rena renata renate
  renato rene renee rhys ricardo riccardo rikke riley rina rita riya roberta roberto robin rodney
  rodrigo roger rohan rohit roland rolf roman romana ronja rory rosa rosalie rose rosemary ross
  rowan roy ruben ruby ruth ryan sabina sabine sabrina sachin said salem salim salma sami samina
  samir samira sana sandeep sandro sanja sanjay sanjeev santiago sara scott selim selin selina selma
  serena sergei sergio serkan seth shane shannon sharon shauna sheila sherry shirley sienna sigrid
  silke silvia silvio simeon simon simona simone sinan sofia sonia sonja sophie soren stacy stefan
  stefania stefano stella stepan sunil sunita suresh susanna sushil sven svenja sylvie takashi
  takeshi talia tamara tamas tania tanja tara tarek taylor teresa tessa thea thiago thorsten tiago
  tilda till timo todd tomas torben tracy travis trenton trevor tristan troy tyler udo ulrich ulrike
  umar uta ute uwe valentin valentina valentino valeria valerio vanessa varun vera verena vernon
  veronica vijay vikram vinay viola violet vivian viviane volker walid wanda warren wayne wendy
  werner wilfried willem wilma wojciech wolfgang wolfram xavier yara yasin yasmin yasmina yuka yuki
  yuko yunus yuri yusuf yuta yuto yvette yvonne zahra zain zainab zara zehra zeynep zoe алина алиса
  алёна анатолий антон арина артур артём борис вадим валентин валентина валерий валерия василий вера
  виктор виктория виталий галина глеб григорий даниил дарья денис диана егор игорь илья инна карина
  кирилл кристина ксения лариса леонид лидия максим марина марк надежда никита нина олег полина пётр
  роман семён софия степан фёдор юрий яна أحمد أمير أميرة إبراهيم جمال حامد حسان حسن حسين حمد خالد
  دينا رانيا رنا زينب سارة سالم سعد سعيد سلمى سليم سمير سميرة عائشة عامر عبدالله علي عمار عمر عمرو
  فاطمة كريم كريمة كمال ليلى لينا محمد محمود مريم منى نور نورة هدى يوسف`;
