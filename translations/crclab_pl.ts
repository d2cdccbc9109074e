<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl_PL">
<context>
    <name>AnalyseTr</name>
    <message>
        <source>%1: %2</source>
        <extracomment>A label and its value or explanation; only the punctuation is translated</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>Every burst of up to %n bit(s) is caught.</source>
        <translation>
            <numerusform>Każdy błąd seryjny do %n bitu jest wykrywany.</numerusform>
            <numerusform>Każdy błąd seryjny do %n bitów jest wykrywany.</numerusform>
            <numerusform>Każdy błąd seryjny do %n bitów jest wykrywany.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of the bursts of %n bit(s), %1 are missed, and of all longer ones, %2.</source>
        <extracomment>%1 and %2 are fractions, such as 1/128</extracomment>
        <translation>
            <numerusform>Udział niewykrytych serii o długości %n bitu to %1, a dłuższych – %2.</numerusform>
            <numerusform>Udział niewykrytych serii o długości %n bitów to %1, a dłuższych – %2.</numerusform>
            <numerusform>Udział niewykrytych serii o długości %n bitów to %1, a dłuższych – %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of the bursts of %n bit(s), %1 are missed.</source>
        <extracomment>%1 is a fraction, such as 1/128</extracomment>
        <translation>
            <numerusform>Udział niewykrytych serii o długości %n bitu to %1.</numerusform>
            <numerusform>Udział niewykrytych serii o długości %n bitów to %1.</numerusform>
            <numerusform>Udział niewykrytych serii o długości %n bitów to %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The experiment stops at frame %1.</source>
        <extracomment>%1 is the number of frames after which it stops</extracomment>
        <translation>Eksperyment kończy się na ramce %1.</translation>
    </message>
    <message>
        <source>Noisy frames are sent, and the damaged ones that pass are counted.</source>
        <translation>Program wysyła ramki przez zaszumiony kanał i zlicza te, w których nie wykryto błędu.</translation>
    </message>
    <message>
        <source>Frames sent: %1; damaged: %2; damaged but accepted: %3, which is between %4 and %5 of all frames sent, with 95% confidence.</source>
        <extracomment>%1 to %3 are counts; %4 and %5 are fractions, such as 0.002</extracomment>
        <translation>Ramki wysłane: %1; uszkodzone: %2; uszkodzone, lecz przyjęte: %3, czyli od %4 do %5 wszystkich wysłanych (poziom ufności 95%).</translation>
    </message>
    <message>
        <source>The longer the message, the fewer flipped bits can go undetected.</source>
        <translation>Im dłuższa wiadomość, tym mniej przekłamań wystarczy, by oszukać CRC.</translation>
    </message>
    <message>
        <source>Each point counts the undetected errors with that many flipped bits; no point means that all are caught.</source>
        <translation>Każdy punkt to liczba niewykrytych błędów o danej wadze; brak punktu oznacza, że generator wykrywa wszystkie.</translation>
    </message>
    <message>
        <source>When errors are rare, the distance matters most; when they are common, only the number of check bits does.</source>
        <translation>Gdy błędy są rzadkie, najważniejsza jest odległość Hamminga, a gdy częste – liczy się tylko liczba bitów kontrolnych.</translation>
    </message>
    <message>
        <source>distance %1, up to a length of %2</source>
        <extracomment>%1 is a Hamming distance, %2 a message length in bits</extracomment>
        <translation>odległość %1 aż do długości %2</translation>
    </message>
    <message>
        <source>distance %1, and the same at any greater length</source>
        <translation>odległość %1, także przy każdej większej długości</translation>
    </message>
    <message>
        <source>distance at least %1</source>
        <translation>odległość co najmniej %1</translation>
    </message>
    <message>
        <source>Dashed: the distance is at least this, and may be higher.</source>
        <translation>Linia przerywana: odległość jest co najmniej taka, a może być większa.</translation>
    </message>
    <message>
        <source>Each number is the longest message with that distance.</source>
        <translation>Każda liczba to najdłuższa wiadomość przy tej odległości.</translation>
    </message>
    <message>
        <source>Lines that run side by side have the same distance.</source>
        <translation>Linie biegnące obok siebie oznaczają tę samą odległość.</translation>
    </message>
    <message numerus="yes">
        <source>Errors of more than %n bit(s) are not shown.</source>
        <translation>
            <numerusform>Nie pokazano błędów obejmujących więcej niż %n bit.</numerusform>
            <numerusform>Nie pokazano błędów obejmujących więcej niż %n bity.</numerusform>
            <numerusform>Nie pokazano błędów obejmujących więcej niż %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>missed: %1</source>
        <extracomment>%1 is the number of undetected error patterns</extracomment>
        <translation>niewykryte: %1</translation>
    </message>
    <message>
        <source>missed: about %1</source>
        <extracomment>%1 is the number of undetected error patterns</extracomment>
        <translation>niewykryte: około %1</translation>
    </message>
    <message>
        <source>Hollow markers are estimates.</source>
        <translation>Puste znaczniki to oszacowania.</translation>
    </message>
    <message>
        <source>all are caught</source>
        <comment>errors or bursts</comment>
        <translation>wszystkie wykrywane</translation>
    </message>
    <message>
        <source>none</source>
        <extracomment>Axis tick in place of zero: no bursts or frames are missed</extracomment>
        <translation>brak</translation>
    </message>
    <message>
        <source>Dashed curves are estimates.</source>
        <translation>Krzywe przerywane to oszacowania.</translation>
    </message>
    <message>
        <source>probability %1</source>
        <translation>prawdopodobieństwo %1</translation>
    </message>
    <message>
        <source>probability about %1</source>
        <translation>prawdopodobieństwo około %1</translation>
    </message>
    <message>
        <source>Probabilities below 10⁻³⁰⁰ are not shown.</source>
        <translation>Nie pokazano prawdopodobieństw mniejszych niż 10⁻³⁰⁰.</translation>
    </message>
    <message>
        <source>missed: %1; share: %2 (%3 to %4)</source>
        <extracomment>%1 is a count of frames, %2 their fraction, %3 to %4 its confidence interval</extracomment>
        <translation>niewykryte: %1; udział: %2 (od %3 do %4)</translation>
    </message>
    <message>
        <source>computed: %1</source>
        <extracomment>%1 is a probability</extracomment>
        <translation>z obliczeń: %1</translation>
    </message>
    <message>
        <source>estimated: %1</source>
        <extracomment>%1 is a probability</extracomment>
        <translation>szacunkowo: %1</translation>
    </message>
    <message>
        <source>Solid: measured. Dashed: its 95% confidence interval.</source>
        <translation>Linia ciągła: pomiar. Przerywane: jego przedział ufności 95%.</translation>
    </message>
    <message>
        <source>No damaged frame has been accepted. On average, one in %1 frames would be.</source>
        <extracomment>%1 is a number of frames</extracomment>
        <translation>Żadna uszkodzona ramka nie została przyjęta. Średnia liczba ramek na jeden taki przypadek: %1.</translation>
    </message>
    <message>
        <source>data bits</source>
        <extracomment>Axis title: the length of the message</extracomment>
        <translation>bity danych</translation>
    </message>
    <message>
        <source>Hamming distance</source>
        <translation>odległość Hamminga</translation>
    </message>
    <message>
        <source>not known</source>
        <comment>a distance</comment>
        <translation>odległość nieznana</translation>
    </message>
    <message>
        <source>flipped bits</source>
        <extracomment>Axis title: the number of wrong bits</extracomment>
        <translation>przekłamane bity</translation>
    </message>
    <message>
        <source>missed errors</source>
        <extracomment>Axis title: the number of undetected error patterns</extracomment>
        <translation>niewykryte błędy</translation>
    </message>
    <message>
        <source>burst length in bits</source>
        <translation>długość serii w bitach</translation>
    </message>
    <message>
        <source>share of such bursts that is missed</source>
        <translation>udział niewykrytych serii</translation>
    </message>
    <message>
        <source>longer than the codeword</source>
        <comment>a burst</comment>
        <translation>seria dłuższa niż słowo kodowe</translation>
    </message>
    <message>
        <source>Bit error rate</source>
        <translation>Bitowa stopa błędów</translation>
    </message>
    <message>
        <source>probability of a missed error, per frame sent</source>
        <translation>prawdopodobieństwo niewykrytego błędu na wysłaną ramkę</translation>
    </message>
    <message>
        <source>frames sent</source>
        <translation>wysłane ramki</translation>
    </message>
    <message>
        <source>missed frames, as a share of all sent</source>
        <translation>udział ramek z niewykrytym błędem</translation>
    </message>
    <message>
        <source>Distance</source>
        <extracomment>Name of a chart: Hamming distance by message length</extracomment>
        <translation>Odległość</translation>
    </message>
    <message>
        <source>Weights</source>
        <extracomment>Name of a chart: undetected errors by number of flipped bits</extracomment>
        <translation>Wagi</translation>
    </message>
    <message>
        <source>Bursts</source>
        <extracomment>Name of a chart, and a row heading: burst errors</extracomment>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Prawdopodobieństwo</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Eksperyment</translation>
    </message>
    <message numerus="yes">
        <source>for %n data bit(s), at a bit error rate of %1</source>
        <translation>
            <numerusform>dla %n bitu danych, przy stopie błędów %1</numerusform>
            <numerusform>dla %n bitów danych, przy stopie błędów %1</numerusform>
            <numerusform>dla %n bitów danych, przy stopie błędów %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>for %n data bit(s)</source>
        <translation>
            <numerusform>dla %n bitu danych</numerusform>
            <numerusform>dla %n bitów danych</numerusform>
            <numerusform>dla %n bitów danych</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more number(s) when zoomed in</source>
        <comment>labels that do not fit</comment>
        <translation>
            <numerusform>po powiększeniu jeszcze %n liczba</numerusform>
            <numerusform>po powiększeniu jeszcze %n liczby</numerusform>
            <numerusform>po powiększeniu jeszcze %n liczb</numerusform>
        </translation>
    </message>
    <message>
        <source>all</source>
        <extracomment>Table cell: all errors of this kind are caught</extracomment>
        <translation>wszystkie</translation>
    </message>
    <message>
        <source>not all</source>
        <extracomment>Table cell: not all errors of this kind are caught</extracomment>
        <translation>nie wszystkie</translation>
    </message>
    <message numerus="yes">
        <source>up to %n bit(s)</source>
        <extracomment>Table cell: the length of the bursts that are always caught</extracomment>
        <translation>
            <numerusform>do %n bitu</numerusform>
            <numerusform>do %n bitów</numerusform>
            <numerusform>do %n bitów</numerusform>
        </translation>
    </message>
    <message>
        <source>all but %1</source>
        <comment>a share of errors</comment>
        <extracomment>Table cell; %1 is the fraction of errors that is missed, such as 1/256</extracomment>
        <translation>umyka %1</translation>
    </message>
    <message>
        <source>Caught</source>
        <extracomment>Heading of the column that lists the kinds of error detected</extracomment>
        <translation>Wykrywane</translation>
    </message>
    <message>
        <source>Single errors</source>
        <translation>Błędy pojedyncze</translation>
    </message>
    <message>
        <source>Double errors</source>
        <translation>Błędy podwójne</translation>
    </message>
    <message>
        <source>Any odd number</source>
        <extracomment>Row heading: errors that flip an odd number of bits</extracomment>
        <translation>Nieparzysta liczba</translation>
    </message>
    <message>
        <source>Heavy noise</source>
        <comment>a row&apos;s heading</comment>
        <translation>Silny szum</translation>
    </message>
    <message>
        <source>Hamming distance</source>
        <comment>a row&apos;s heading</comment>
        <translation>Odległość Hamminga</translation>
    </message>
    <message>
        <source>%1 takes a list of different numbers from 1 to %2.</source>
        <extracomment>%1 is a key in a lesson file</extracomment>
        <translation>%1 przyjmuje listę różnych liczb od 1 do %2.</translation>
    </message>
    <message>
        <source>%1 must be a list of at most %2 items.</source>
        <extracomment>%1 is a key in a lesson file, %2 a number of entries</extracomment>
        <translation>%1 musi być listą o długości najwyżej %2.</translation>
    </message>
    <message>
        <source>%1 must be above 0.</source>
        <extracomment>%1 is a key in a lesson file</extracomment>
        <translation>Wartość %1 musi być większa od 0.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <extracomment>%1 is a key in a lesson file; %2 and %3 are numbers</extracomment>
        <translation>Wartość %1 musi mieścić się w zakresie od %2 do %3.</translation>
    </message>
    <message>
        <source>Every double error is caught.</source>
        <translation>Każdy błąd podwójny jest wykrywany.</translation>
    </message>
    <message>
        <source>Two flips are missed only if they are a whole number of periods apart, and the period is longer than the word.</source>
        <translation>Błąd podwójny pozostaje niewykryty tylko przy odstępie pełnego okresu, a okres jest dłuższy niż słowo.</translation>
    </message>
    <message>
        <source>Two flips are missed only if they are a whole number of periods (%1) apart, which needs a data length above %2.</source>
        <extracomment>%1 is the generator&apos;s period, %2 a length; both in bits</extracomment>
        <translation>Dwa błędy przejdą tylko wtedy, gdy dzieli je wielokrotność okresu (%1), a do tego liczba bitów danych musi przekraczać %2.</translation>
    </message>
    <message>
        <source>Some double errors are missed.</source>
        <translation>Niektóre błędy podwójne nie są wykrywane.</translation>
    </message>
    <message>
        <source>Two flips that are one period (%1) apart make a multiple of G(x), and they fit in this word.</source>
        <translation>Dwa przekłamania odległe o okres (%1) tworzą wielokrotność G(x) i mieszczą się w tym słowie.</translation>
    </message>
    <message>
        <source>The Hamming distance is at least %1.</source>
        <translation>Odległość Hamminga wynosi co najmniej %1.</translation>
    </message>
    <message numerus="yes">
        <source>That is the fewest flips that can go unnoticed. Every error of up to %n bit(s) is caught; heavier ones have not all been searched.</source>
        <translation>
            <numerusform>To najmniejsza liczba przekłamań, jaka może pozostać niewykryta. Każdy błąd o wadze do %n jest wykrywany; błędów o większej wadze nie zbadano w pełni.</numerusform>
            <numerusform>To najmniejsza liczba przekłamań, jaka może pozostać niewykryta. Każdy błąd o wadze do %n jest wykrywany; błędów o większej wadze nie zbadano w pełni.</numerusform>
            <numerusform>To najmniejsza liczba przekłamań, jaka może pozostać niewykryta. Każdy błąd o wadze do %n jest wykrywany; błędów o większej wadze nie zbadano w pełni.</numerusform>
        </translation>
    </message>
    <message>
        <source>The Hamming distance is %1.</source>
        <translation>Odległość Hamminga wynosi %1.</translation>
    </message>
    <message>
        <source>Even one flip can turn a codeword into another.</source>
        <translation>Już jedno przekłamanie może zmienić słowo kodowe w inne.</translation>
    </message>
    <message numerus="yes">
        <source>That is the fewest flips that turn one codeword into another, so every error of up to %n bit(s) is caught.</source>
        <translation>
            <numerusform>To najmniejsza liczba przekłamań zmieniająca jedno słowo kodowe w inne, więc każdy błąd o wadze do %n jest wykrywany.</numerusform>
            <numerusform>To najmniejsza liczba przekłamań zmieniająca jedno słowo kodowe w inne, więc każdy błąd o wadze do %n jest wykrywany.</numerusform>
            <numerusform>To najmniejsza liczba przekłamań zmieniająca jedno słowo kodowe w inne, więc każdy błąd o wadze do %n jest wykrywany.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is irreducible.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>Wielomian jest nierozkładalny.</translation>
    </message>
    <message>
        <source>Like a prime number, it is not a product of smaller factors.</source>
        <extracomment>&quot;it&quot; is the generator polynomial</extracomment>
        <translation>Podobnie jak liczba pierwsza, nie jest iloczynem mniejszych czynników.</translation>
    </message>
    <message>
        <source>It is reducible.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>Wielomian jest rozkładalny.</translation>
    </message>
    <message>
        <source>It is a product of smaller factors, such as %1; an irreducible polynomial has none.</source>
        <extracomment>&quot;It&quot; is the generator polynomial; %1 is one of its factors</extracomment>
        <translation>Jest iloczynem czynników niższego stopnia, np. %1. Wielomian nierozkładalny nie ma takich czynników.</translation>
    </message>
    <message>
        <source>It has no period.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>Wielomian nie ma okresu.</translation>
    </message>
    <message>
        <source>Without a constant term it divides no xⁿ + 1, and guarantees only what %1 does.</source>
        <extracomment>&quot;it&quot; is the generator; %1 is the generator without its factors x</extracomment>
        <translation>Nie ma wyrazu wolnego, więc nie dzieli żadnego xⁿ + 1 i gwarantuje tylko tyle, co %1.</translation>
    </message>
    <message>
        <source>Its period is more than %1.</source>
        <extracomment>&quot;Its&quot; is the generator polynomial&apos;s</extracomment>
        <translation>Okres (rząd) przekracza %1.</translation>
    </message>
    <message>
        <source>The period is the smallest n for which it divides xⁿ + 1. The search stops there.</source>
        <extracomment>&quot;it&quot; is the generator polynomial</extracomment>
        <translation>Okres to najmniejsze n, dla którego wielomian dzieli xⁿ + 1. Większych n nie sprawdzano.</translation>
    </message>
    <message>
        <source>Its period is %1.</source>
        <extracomment>&quot;Its&quot; is the generator polynomial&apos;s</extracomment>
        <translation>Okres (rząd) wynosi %1.</translation>
    </message>
    <message>
        <source>It divides xⁿ + 1 first at n = %1, so two flips that far apart are missed.</source>
        <extracomment>&quot;It&quot; is the generator polynomial; %1 is its period</extracomment>
        <translation>Wielomian dzieli xⁿ + 1 po raz pierwszy dla n = %1, więc dwa błędy w takim odstępie nie są wykrywane.</translation>
    </message>
    <message>
        <source>It is primitive.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>Wielomian jest pierwotny.</translation>
    </message>
    <message>
        <source>Its period is %1, the longest that degree %2 allows.</source>
        <extracomment>&quot;Its&quot; is the generator polynomial&apos;s; %1 is such as 2⁸ − 1</extracomment>
        <translation>Jego okres wynosi %1 i jest najdłuższy możliwy dla stopnia %2.</translation>
    </message>
    <message>
        <source>It is not primitive.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>Wielomian nie jest pierwotny.</translation>
    </message>
    <message>
        <source>Whether it is primitive is not computed above degree 64.</source>
        <extracomment>&quot;it&quot; is the generator polynomial</extracomment>
        <translation>Powyżej stopnia 64 program nie sprawdza, czy wielomian jest pierwotny.</translation>
    </message>
    <message>
        <source>A primitive polynomial of degree %2 has the longest possible period, %1.</source>
        <translation>Wielomian pierwotny stopnia %2 ma najdłuższy możliwy okres, równy %1.</translation>
    </message>
    <message>
        <source>Every single error is caught.</source>
        <translation>Każdy błąd pojedynczy jest wykrywany.</translation>
    </message>
    <message>
        <source>G(x) has more than one term, so it divides no power of x.</source>
        <translation>G(x) ma więcej niż jeden wyraz, więc nie dzieli żadnej potęgi x.</translation>
    </message>
    <message>
        <source>Some single errors are missed.</source>
        <translation>Niektóre błędy pojedyncze nie są wykrywane.</translation>
    </message>
    <message>
        <source>G(x) is a single power of x, and divides every higher one.</source>
        <translation>G(x) jest jednomianem, więc dzieli każdą wyższą potęgę x.</translation>
    </message>
    <message>
        <source>Every odd number of errors is caught.</source>
        <translation>Każda nieparzysta liczba błędów jest wykrywana.</translation>
    </message>
    <message>
        <source>x + 1 divides G(x), so each of its multiples has an even number of terms.</source>
        <translation>x + 1 dzieli G(x), więc każda wielokrotność G(x) ma parzystą liczbę wyrazów.</translation>
    </message>
    <message>
        <source>Some odd numbers of errors are missed.</source>
        <translation>Nieparzysta liczba błędów nie zawsze jest wykrywana.</translation>
    </message>
    <message>
        <source>x + 1 does not divide G(x), which itself has an odd number of terms.</source>
        <translation>x + 1 nie dzieli G(x), a sam G(x) ma nieparzystą liczbę wyrazów.</translation>
    </message>
    <message>
        <source>No multiple of G(x) is that short; G(x) itself is one bit longer, and is missed.</source>
        <translation>Żadna wielokrotność G(x) nie jest tak krótka; błąd równy G(x), o bit dłuższy, nie jest wykrywany.</translation>
    </message>
    <message>
        <source>Bursts of every length can be missed.</source>
        <translation>Błąd seryjny dowolnej długości może pozostać niewykryty.</translation>
    </message>
    <message numerus="yes">
        <source>What is caught and missed in a message of %n bit(s)</source>
        <translation>
            <numerusform>Błędy wykrywane i niewykrywane w wiadomości o długości %n bitu</numerusform>
            <numerusform>Błędy wykrywane i niewykrywane w wiadomości o długości %n bitów</numerusform>
            <numerusform>Błędy wykrywane i niewykrywane w wiadomości o długości %n bitów</numerusform>
        </translation>
    </message>
    <message>
        <source>This axis must start above 0, and end at least 1% higher.</source>
        <translation>Ta oś musi zaczynać się powyżej 0 i kończyć wartością większą co najmniej o 1%.</translation>
    </message>
    <message>
        <source>This axis must lie between 0 and %1, and end at least 1 higher than it starts.</source>
        <translation>Ta oś musi mieścić się między 0 a %1, a jej koniec musi być co najmniej o 1 większy od początku.</translation>
    </message>
    <message>
        <source>%1 takes two numbers above 0, the second at least 1% larger than the first.</source>
        <extracomment>%1 is a command-line option or a key in a lesson file</extracomment>
        <translation>%1 przyjmuje dwie liczby dodatnie, z których druga jest co najmniej o 1% większa od pierwszej.</translation>
    </message>
    <message>
        <source>%1 takes two numbers from 0 to %2, the second larger than the first by at least 1.</source>
        <extracomment>%1 is a command-line option or a key in a lesson file</extracomment>
        <translation>%1 przyjmuje dwie liczby od 0 do %2, z których druga jest co najmniej o 1 większa od pierwszej.</translation>
    </message>
    <message>
        <source>Data length</source>
        <translation>Długość danych</translation>
    </message>
    <message>
        <source>Same as message</source>
        <extracomment>Toggle beside &quot;Data length&quot;: use the length of the current message</extracomment>
        <translation>Jak w wiadomości</translation>
    </message>
    <message>
        <source>Find the best…</source>
        <translation>Znajdź najlepszy…</translation>
    </message>
    <message>
        <source>Compare</source>
        <extracomment>Verb: menu button and dialog title, for comparing generators</extracomment>
        <translation>Porównaj</translation>
    </message>
    <message>
        <source>Another generator…</source>
        <translation>Inny generator…</translation>
    </message>
    <message>
        <source>%1 polynomial</source>
        <extracomment>%1 is the name of a standard CRC, such as CRC-32</extracomment>
        <translation>wielomian %1</translation>
    </message>
    <message>
        <source>A generator, or the name of a standard CRC:</source>
        <translation>Generator lub nazwa standardowego CRC:</translation>
    </message>
    <message>
        <source>Analyse</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Analiza</translation>
    </message>
    <message>
        <source>Guarantees</source>
        <extracomment>Noun: the errors that a generator is certain to catch</extracomment>
        <translation>Gwarancje</translation>
    </message>
    <message>
        <source>Start again</source>
        <extracomment>Button: restarts a cancelled analysis</extracomment>
        <translation>Od nowa</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Popraw zaznaczone pole, a rysunki się odświeżą.</translation>
    </message>
    <message>
        <source>Searching… Each generator can take a few seconds.</source>
        <translation>Trwa wyszukiwanie… Dla każdego generatora może to potrwać kilka sekund.</translation>
    </message>
    <message>
        <source>Cancelled: the results shown are correct but incomplete.</source>
        <translation>Anulowano: pokazane wyniki są poprawne, ale niepełne.</translation>
    </message>
    <message>
        <source>Click a line of the chart to see an error that is missed.</source>
        <translation>Kliknij linię wykresu, aby zobaczyć niewykrywany błąd.</translation>
    </message>
    <message numerus="yes">
        <source>This error is %1, which needs a message longer than the limit of %n bit(s).</source>
        <extracomment>%1 is an error polynomial</extracomment>
        <translation>
            <numerusform>Ten błąd to %1; wymaga wiadomości dłuższej niż limit %n bitu.</numerusform>
            <numerusform>Ten błąd to %1; wymaga wiadomości dłuższej niż limit %n bitów.</numerusform>
            <numerusform>Ten błąd to %1; wymaga wiadomości dłuższej niż limit %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>The best generator for this length</source>
        <translation>Najlepszy generator dla tej długości</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Wielomian</translation>
    </message>
    <message>
        <source>Missed errors of that weight</source>
        <translation>Niewykryte błędy o tej wadze</translation>
    </message>
    <message>
        <source>Check bits</source>
        <extracomment>Noun: label for the number of check bits</extracomment>
        <translation>Bity kontrolne</translation>
    </message>
    <message>
        <source>Working…</source>
        <extracomment>Status while a search runs</extracomment>
        <translation>Trwają obliczenia…</translation>
    </message>
    <message numerus="yes">
        <source>For %n data bit(s): by distance, then by the fewest missed errors of that weight.</source>
        <translation>
            <numerusform>Dla %n bitu danych: według odległości, a potem najmniejszej liczby niewykrytych błędów o tej wadze.</numerusform>
            <numerusform>Dla %n bitów danych: według odległości, a potem najmniejszej liczby niewykrytych błędów o tej wadze.</numerusform>
            <numerusform>Dla %n bitów danych: według odległości, a potem najmniejszej liczby niewykrytych błędów o tej wadze.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show %1</source>
        <comment>a curve</comment>
        <translation>Pokaż: %1</translation>
    </message>
    <message>
        <source>Hide %1</source>
        <comment>a curve</comment>
        <translation>Ukryj: %1</translation>
    </message>
    <message numerus="yes">
        <source>What %1 catches and misses in a message of %n bit(s)</source>
        <extracomment>%1 is a generator&apos;s name or polynomial</extracomment>
        <translation>
            <numerusform>Co %1 wykrywa, a czego nie, przy %n bicie danych</numerusform>
            <numerusform>Co %1 wykrywa, a czego nie, przy %n bitach danych</numerusform>
            <numerusform>Co %1 wykrywa, a czego nie, przy %n bitach danych</numerusform>
        </translation>
    </message>
    <message>
        <source>Example</source>
        <extracomment>Button: shows an error that the generator misses</extracomment>
        <translation>Przykład</translation>
    </message>
    <message>
        <source>Show an error that is missed</source>
        <translation>Pokaż błąd, który nie zostanie wykryty</translation>
    </message>
    <message>
        <source>Guide</source>
        <extracomment>Noun: the built-in guide</extracomment>
        <translation>Przewodnik</translation>
    </message>
    <message>
        <source>In bits or bytes, such as 12000 or 1500 B</source>
        <translation>W bitach lub bajtach, na przykład 12000 albo 1500 B</translation>
    </message>
    <message>
        <source>The range of the chart</source>
        <translation>Zakres wykresu</translation>
    </message>
    <message>
        <source>From</source>
        <comment>the start of an axis</comment>
        <translation>Od</translation>
    </message>
    <message>
        <source>To</source>
        <comment>the end of an axis</comment>
        <translation>Do</translation>
    </message>
    <message>
        <source>%1, from</source>
        <comment>an axis</comment>
        <extracomment>%1 is an axis title; names the field for the axis&apos;s lower limit</extracomment>
        <translation>%1, od</translation>
    </message>
    <message>
        <source>%1, to</source>
        <comment>an axis</comment>
        <extracomment>%1 is an axis title; names the field for the axis&apos;s upper limit</extracomment>
        <translation>%1, do</translation>
    </message>
    <message>
        <source>Write a number, such as %1 or 1e-4.</source>
        <translation>Wpisz liczbę, na przykład %1 albo 1e-4.</translation>
    </message>
    <message>
        <source>Shift and the arrows move the chart.</source>
        <extracomment>&quot;Shift&quot; is the key</extracomment>
        <translation>Shift i strzałki przesuwają wykres.</translation>
    </message>
    <message>
        <source>← and → read the values; + and − zoom.</source>
        <translation>← i → odczytują wartości; + i − zmieniają powiększenie.</translation>
    </message>
    <message>
        <source>To move the chart, drag with Shift held.</source>
        <translation>Przesuwaj, przeciągając z klawiszem Shift.</translation>
    </message>
    <message>
        <source>Scroll or drag a box to zoom. Click a name to hide it.</source>
        <translation>Powiększaj kółkiem myszy. Kliknij nazwę, by ukryć krzywą.</translation>
    </message>
    <message>
        <source>To zoom, turn the mouse wheel or drag a box.</source>
        <translation>Aby powiększyć, użyj kółka myszy lub zaznacz prostokąt.</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>Bez powiększenia</translation>
    </message>
    <message>
        <source>Range…</source>
        <extracomment>Noun, button: opens a dialog for the ranges of the chart&apos;s axes</extracomment>
        <translation>Zakres…</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Pomniejsz</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Powiększ</translation>
    </message>
    <message>
        <source>G(x) has at most two terms, so it divides a double error in any word.</source>
        <translation>G(x) ma najwyżej dwa wyrazy, więc w każdym słowie dzieli pewien błąd podwójny.</translation>
    </message>
    <message>
        <source>Every double error is caught up to a data length of %1.</source>
        <extracomment>%1 is a number of bits</extracomment>
        <translation>Każdy błąd podwójny jest wykrywany przy długości danych do %1.</translation>
    </message>
    <message>
        <source>Two flips are missed only if they are a whole number of periods apart.</source>
        <translation>Dwa przekłamania pozostają niewykryte tylko wtedy, gdy dzieli je całkowita liczba okresów.</translation>
    </message>
    <message numerus="yes">
        <source>A decoder can instead correct up to %n bit(s).</source>
        <translation>
            <numerusform>Zamiast tego dekoder może poprawić do %n bitu.</numerusform>
            <numerusform>Zamiast tego dekoder może poprawić do %n bitów.</numerusform>
            <numerusform>Zamiast tego dekoder może poprawić do %n bitów.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To correct one error at this length takes at least %n check bit(s).</source>
        <translation>
            <numerusform>Korekcja jednego błędu przy tej długości wymaga co najmniej %n bitu kontrolnego.</numerusform>
            <numerusform>Korekcja jednego błędu przy tej długości wymaga co najmniej %n bitów kontrolnych.</numerusform>
            <numerusform>Korekcja jednego błędu przy tej długości wymaga co najmniej %n bitów kontrolnych.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each bit of the word needs a syndrome of its own that is not zero: %1.</source>
        <extracomment>%1 is a formula, such as 16 + 5 ≤ 2⁵ − 1</extracomment>
        <translation>Każdy bit słowa musi mieć własny niezerowy syndrom: %1.</translation>
    </message>
    <message>
        <source>A generator of that degree does it if its period is at least the word’s length, as that of any primitive one is.</source>
        <translation>Wystarczy generator tego stopnia o okresie nie mniejszym niż długość słowa, na przykład dowolny pierwotny.</translation>
    </message>
    <message>
        <source>List the generators that do it</source>
        <translation>Pokaż takie generatory</translation>
    </message>
    <message>
        <source>Noise pattern</source>
        <extracomment>Label: the random number generator&apos;s seed, in plain words</extracomment>
        <translation>Wzorzec szumu</translation>
    </message>
    <message>
        <source>The same number gives the same random errors again.</source>
        <translation>Ten sam numer daje ponownie te same losowe błędy.</translation>
    </message>
</context>
<context>
    <name>CodeTr</name>
    <message>
        <source>Program</source>
        <extracomment>Noun: title of the panel with the source code</extracomment>
        <translation>Kod programu</translation>
    </message>
    <message>
        <source>Look-up table</source>
        <translation>Tablica</translation>
    </message>
    <message>
        <source>This turn of the loop</source>
        <translation>Ten obieg pętli</translation>
    </message>
    <message>
        <source>The eight clocks that this look-up replaces</source>
        <translation>Osiem taktów zastąpionych tym odczytem</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Układ</translation>
    </message>
    <message>
        <source>This entry’s division</source>
        <extracomment>Panel title; the entry is one of the look-up table</extracomment>
        <translation>Dzielenie dla tego elementu</translation>
    </message>
    <message>
        <source>clock</source>
        <extracomment>Short table heading: the number of the clock cycle</extracomment>
        <translation>takt</translation>
    </message>
    <message>
        <source>in</source>
        <extracomment>Short table heading: the input bit</extracomment>
        <translation>we</translation>
    </message>
    <message>
        <source>register</source>
        <translation>rejestr</translation>
    </message>
    <message>
        <source>the circuit’s gates</source>
        <translation>bramki układu</translation>
    </message>
    <message>
        <source>%1, mirrored</source>
        <extracomment>%1 is a variable&apos;s name, poly or reg; mirrored means bit-reversed</extracomment>
        <translation>%1, odwrócony</translation>
    </message>
    <message>
        <source>its register</source>
        <translation>rejestr układu</translation>
    </message>
    <message>
        <source>Wrong direction</source>
        <translation>Zły kierunek</translation>
    </message>
    <message>
        <source>The polynomial is the wrong way round</source>
        <translation>Zła kolejność bitów wielomianu</translation>
    </message>
    <message>
        <source>Missing mask</source>
        <translation>Brak maski</translation>
    </message>
    <message>
        <source>Sign extension</source>
        <translation>Rozszerzenie znaku</translation>
    </message>
    <message>
        <source>Wrong number of shifts</source>
        <translation>Zła liczba przesunięć</translation>
    </message>
    <message>
        <source>The bit is tested after the shift</source>
        <translation>Bit sprawdzany po przesunięciu</translation>
    </message>
    <message>
        <source>The bytes are swapped</source>
        <translation>Zamieniona kolejność bajtów</translation>
    </message>
    <message>
        <source>Wrong initial value</source>
        <translation>Zła wartość początkowa</translation>
    </message>
    <message>
        <source>Your program takes each byte high bit first, but this CRC takes it low bit first. Shift right, with the polynomial %1.</source>
        <translation>Twój program bierze każdy bajt od najstarszego bitu, a to CRC od najmłodszego. Przesuwaj w prawo, z wielomianem %1.</translation>
    </message>
    <message>
        <source>Your program takes each byte low bit first, but this CRC takes it high bit first. Shift left, with the polynomial %1.</source>
        <translation>Twój program bierze każdy bajt od najmłodszego bitu, a to CRC od najstarszego. Przesuwaj w lewo, z wielomianem %1.</translation>
    </message>
    <message>
        <source>A register that shifts right needs the polynomial reversed: %1, not %2.</source>
        <translation>Rejestr przesuwany w prawo wymaga odwróconego wielomianu: %1, a nie %2.</translation>
    </message>
    <message>
        <source>A register that shifts left needs the polynomial unreversed: %1, not %2.</source>
        <translation>Rejestr przesuwany w lewo wymaga nieodwróconego wielomianu: %1, a nie %2.</translation>
    </message>
    <message>
        <source>Bits that have left the register are still in your variable. After each shift to the left, AND it with %1.</source>
        <extracomment>AND is a verb; %1 is a hex mask</extracomment>
        <translation>Bity, które wyszły z rejestru, wciąż są w twojej zmiennej. Po każdym przesunięciu w lewo wykonaj AND z %1.</translation>
    </message>
    <message>
        <source>A signed type has copied its top bit into the bits above. Use unsigned types for the register and the bytes. Java has none: keep the register in an int or a long, shift it with &gt;&gt;&gt;, and take each byte &amp; 0xFF.</source>
        <translation>Typ ze znakiem powielił najstarszy bit na wyższe pozycje. Użyj typów bez znaku dla rejestru i bajtów. Java ich nie ma: trzymaj rejestr w int lub long, przesuwaj go przez &gt;&gt;&gt;, a każdy bajt bierz z &amp; 0xFF.</translation>
    </message>
    <message numerus="yes">
        <source>Your loop shifts %n time(s) for each byte, and a byte has eight bits.</source>
        <translation>
            <numerusform>Twoja pętla wykonuje %n przesunięcie na bajt, a bajt ma osiem bitów.</numerusform>
            <numerusform>Twoja pętla wykonuje %n przesunięcia na bajt, a bajt ma osiem bitów.</numerusform>
            <numerusform>Twoja pętla wykonuje %n przesunięć na bajt, a bajt ma osiem bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>The feedback is the bit that leaves the register, so look at it before you shift.</source>
        <translation>Sprzężeniem zwrotnym jest bit wychodzący z rejestru, więc sprawdź go przed przesunięciem.</translation>
    </message>
    <message>
        <source>That can be the order on the wire, but as a number the CRC has its high byte first.</source>
        <translation>Taka może być kolejność przy wysyłaniu, ale CRC jako liczba zaczyna się od najstarszego bajtu.</translation>
    </message>
    <message>
        <source>Your register starts at %1 instead of %2.</source>
        <translation>Twoja wartość początkowa to %1 zamiast %2.</translation>
    </message>
    <message numerus="yes">
        <source>Line %1 has extra values: there should be only %n in all.</source>
        <extracomment>%n is the number of values expected</extracomment>
        <translation>
            <numerusform>W wierszu %1 są nadmiarowe wartości: łącznie powinno ich być tylko %n.</numerusform>
            <numerusform>W wierszu %1 są nadmiarowe wartości: łącznie powinno ich być tylko %n.</numerusform>
            <numerusform>W wierszu %1 są nadmiarowe wartości: łącznie powinno ich być tylko %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your CRC is %1, and it should be %2.</source>
        <translation>Twoje CRC to %1, a powinno być %2.</translation>
    </message>
    <message>
        <source>After bit %1 your register is %2, and it should be %3.</source>
        <translation>Po bicie %1 twój rejestr to %2, a powinno być %3.</translation>
    </message>
    <message>
        <source>Your entry %1 is %2, and it should be %3.</source>
        <extracomment>%1 is an index into the table; %2 and %3 are hex values</extracomment>
        <translation>Twój element %1 to %2, a powinno być %3.</translation>
    </message>
    <message>
        <source>Your first value is %1, and the register starts at %2.</source>
        <translation>Twoja pierwsza wartość to %1, a stan początkowy rejestru to %2.</translation>
    </message>
    <message>
        <source>After byte %1 your register is %2, and it should be %3.</source>
        <translation>Po bajcie %1 twój rejestr to %2, a powinno być %3.</translation>
    </message>
    <message>
        <source>This is the table of the %1-bit polynomial %2, reversed to %3, for a register that shifts right.</source>
        <translation>To tablica %1-bitowego wielomianu %2, odwróconego do %3, dla rejestru przesuwanego w prawo.</translation>
    </message>
    <message>
        <source>This is the table of the %1-bit polynomial %2, for a register that shifts left.</source>
        <translation>To tablica %1-bitowego wielomianu %2, dla rejestru przesuwanego w lewo.</translation>
    </message>
    <message>
        <source>These entries do not settle the width: a register of another size gives them too.</source>
        <translation>Te elementy nie przesądzają o szerokości: rejestr o innej długości daje takie same.</translation>
    </message>
    <message>
        <source>Standard CRCs with this table: %1</source>
        <translation>Standardowe CRC z tą tablicą: %1</translation>
    </message>
    <message>
        <source>You XOR each byte into the register before its eight shifts, so your values match the circuit’s only at the end of a byte.</source>
        <translation>Wykonujesz XOR całego bajtu z rejestrem przed ośmioma przesunięciami, więc twoje wartości zgadzają się z układem tylko na końcu bajtu.</translation>
    </message>
    <message>
        <source>Your program follows the divider, which needs zeros after the message.</source>
        <translation>Twój program działa jak układ dzielący, który wymaga zer po wiadomości.</translation>
    </message>
    <message>
        <source>You reverse each byte and shift left, so your values are the mirror images of the usual ones.</source>
        <translation>Odwracasz każdy bajt i przesuwasz w lewo, więc twoje wartości są lustrzanym odbiciem typowych.</translation>
    </message>
    <message>
        <source>Each value already has the final XOR.</source>
        <translation>Każda wartość zawiera już końcowy XOR.</translation>
    </message>
    <message>
        <source>A table</source>
        <translation>Tablica wartości</translation>
    </message>
    <message>
        <source>The finished CRC</source>
        <translation>Gotowe CRC</translation>
    </message>
    <message>
        <source>The register after each byte</source>
        <translation>Rejestr po każdym bajcie</translation>
    </message>
    <message>
        <source>The register after each bit</source>
        <translation>Rejestr po każdym bicie</translation>
    </message>
    <message>
        <source>in binary</source>
        <extracomment>Follows &quot;8 values&quot;, saying how they are written</extracomment>
        <translation>dwójkowo</translation>
    </message>
    <message>
        <source>in decimal</source>
        <extracomment>Follows &quot;8 values&quot;, saying how they are written</extracomment>
        <translation>dziesiętnie</translation>
    </message>
    <message>
        <source>in hex</source>
        <extracomment>Follows &quot;8 values&quot;, saying how they are written</extracomment>
        <translation>szesnastkowo</translation>
    </message>
    <message>
        <source>without the first number of each line</source>
        <translation>bez pierwszej liczby w każdym wierszu</translation>
    </message>
    <message>
        <source>the last number of each line</source>
        <translation>ostatnia liczba w każdym wierszu</translation>
    </message>
    <message>
        <source>the first number of each line</source>
        <translation>pierwsza liczba w każdym wierszu</translation>
    </message>
    <message numerus="yes">
        <source>%n value(s)</source>
        <translation>
            <numerusform>%n wartość</numerusform>
            <numerusform>%n wartości</numerusform>
            <numerusform>%n wartości</numerusform>
        </translation>
    </message>
    <message>
        <source>with separators inside the numbers</source>
        <extracomment>Follows &quot;8 values&quot;, for numbers such as 9,842 or 9842,0</extracomment>
        <translation>z separatorami wewnątrz liczb</translation>
    </message>
    <message>
        <source>Read as: %1</source>
        <extracomment>&quot;Read&quot; is a participle; %1 says how the pasted values were understood</extracomment>
        <translation>Odczytano jako: %1</translation>
    </message>
    <message>
        <source>The CRC is right</source>
        <translation>CRC jest poprawne</translation>
    </message>
    <message>
        <source>Right so far</source>
        <translation>Na razie dobrze</translation>
    </message>
    <message>
        <source>All the values are right</source>
        <translation>Wszystkie wartości są poprawne</translation>
    </message>
    <message>
        <source>The table of another CRC</source>
        <translation>Tablica innego CRC</translation>
    </message>
    <message>
        <source>This differs from what it should be</source>
        <translation>Wynik różni się od poprawnego</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more value(s) to come.</source>
        <translation>
            <numerusform>Została jeszcze %n wartość.</numerusform>
            <numerusform>Zostały jeszcze %n wartości.</numerusform>
            <numerusform>Zostało jeszcze %n wartości.</numerusform>
        </translation>
    </message>
    <message>
        <source>To see where it goes wrong, print the register after each byte, and paste those values.</source>
        <translation>Aby znaleźć miejsce błędu, wypisz rejestr po każdym bajcie i wklej te wartości.</translation>
    </message>
    <message>
        <source>None of the usual mistakes gives these values. Make sure that your program has the same generator and message, and step through it to this place.</source>
        <translation>Żaden z typowych błędów nie daje takich wartości. Upewnij się, że program ma ten sam generator i tę samą wiadomość, i prześledź go do tego miejsca.</translation>
    </message>
    <message>
        <source>Each entry is the remainder of one byte. Click any entry to see its division.</source>
        <translation>Każdy element to reszta z dzielenia jednego bajtu. Kliknij dowolny, aby zobaczyć to dzielenie.</translation>
    </message>
    <message>
        <source>One look-up in the table does the work of eight clocks.</source>
        <translation>Jeden odczyt z tablicy zastępuje osiem taktów.</translation>
    </message>
    <message numerus="yes">
        <source>The register is kept shifted up by %n bit(s), so that its top is a whole byte.</source>
        <translation>
            <numerusform>Rejestr jest stale przesunięty w lewo o %n bit, aby jego górna część była całym bajtem.</numerusform>
            <numerusform>Rejestr jest stale przesunięty w lewo o %n bity, aby jego górna część była całym bajtem.</numerusform>
            <numerusform>Rejestr jest stale przesunięty w lewo o %n bitów, aby jego górna część była całym bajtem.</numerusform>
        </translation>
    </message>
    <message>
        <source>The loop does what the circuit does: each turn is one clock, and reg is the register.</source>
        <extracomment>&quot;reg&quot; is a variable&apos;s name; a &quot;turn&quot; is one iteration of the loop</extracomment>
        <translation>Pętla robi to samo co układ: każdy obieg to jeden takt, a reg to rejestr.</translation>
    </message>
    <message>
        <source>Each byte enters low bit first, so the register is kept mirrored: it shifts right, and the polynomial %1 becomes %2.</source>
        <translation>Każdy bajt wchodzi od najmłodszego bitu, więc rejestr jest odwrócony: przesuwa się w prawo, a wielomian %1 zmienia się w %2.</translation>
    </message>
    <message>
        <source>Clock %1 takes the next bit of the message: %2.</source>
        <extracomment>%2 is 0 or 1</extracomment>
        <translation>Takt %1 pobiera następny bit wiadomości: %2.</translation>
    </message>
    <message>
        <source>The bit about to leave the register is %1. XORed with the message’s %2, it gives the feedback: %3.</source>
        <extracomment>%1, %2 and %3 are each 0 or 1</extracomment>
        <translation>Z rejestru wychodzi bit %1. Jego XOR z bitem wiadomości, %2, daje sprzężenie zwrotne: %3.</translation>
    </message>
    <message>
        <source>The feedback is 1, so the register shifts and the polynomial is XORed in, as by the gates. It becomes %1.</source>
        <translation>Sprzężenie zwrotne to 1, więc po przesunięciu następuje XOR z wielomianem, jak w bramkach. Rejestr to teraz %1.</translation>
    </message>
    <message>
        <source>The feedback is 0, so the register only shifts. It becomes %1.</source>
        <translation>Sprzężenie zwrotne to 0, więc rejestr tylko się przesuwa. Zawiera teraz %1.</translation>
    </message>
    <message>
        <source>Entry %1 holds all the subtractions of the next eight clocks, so one XOR does them at once.</source>
        <translation>Element %1 zawiera wszystkie odejmowania z następnych ośmiu taktów, więc jeden XOR wykonuje je naraz.</translation>
    </message>
    <message>
        <source>The register’s low byte, %1, XOR the message’s byte, %2, gives the index: %3.</source>
        <translation>XOR najmłodszego bajtu rejestru, %1, i bajtu wiadomości, %2, daje indeks: %3.</translation>
    </message>
    <message>
        <source>The register’s high byte, %1, XOR the message’s byte, %2, gives the index: %3.</source>
        <translation>XOR najstarszego bajtu rejestru, %1, i bajtu wiadomości, %2, daje indeks: %3.</translation>
    </message>
    <message numerus="yes">
        <source>The byte %1 enters low bit first, as %2. Append %n zero(s), and divide.</source>
        <extracomment>%1 is the byte in hex, %2 its bits reversed</extracomment>
        <translation>
            <numerusform>Bajt %1 wchodzi od najmłodszego bitu, jako %2. Dopisz %n zero i podziel.</numerusform>
            <numerusform>Bajt %1 wchodzi od najmłodszego bitu, jako %2. Dopisz %n zera i podziel.</numerusform>
            <numerusform>Bajt %1 wchodzi od najmłodszego bitu, jako %2. Dopisz %n zer i podziel.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The byte %1 is %2. Append %n zero(s), and divide.</source>
        <extracomment>%1 is the byte in hex, %2 in binary</extracomment>
        <translation>
            <numerusform>Bajt %1 to %2. Dopisz %n zero i podziel.</numerusform>
            <numerusform>Bajt %1 to %2. Dopisz %n zera i podziel.</numerusform>
            <numerusform>Bajt %1 to %2. Dopisz %n zer i podziel.</numerusform>
        </translation>
    </message>
    <message>
        <source>The leading bit is 1, so the generator is subtracted: the program shifts, and XORs in the polynomial.</source>
        <translation>Najstarszy bit to 1, więc odejmujemy generator: program przesuwa rejestr i wykonuje XOR z wielomianem.</translation>
    </message>
    <message>
        <source>The leading bit is 0, so nothing is subtracted: the program only shifts.</source>
        <translation>Najstarszy bit to 0, więc nic nie odejmujemy: program tylko przesuwa rejestr.</translation>
    </message>
    <message>
        <source>Mirrored, the byte %1 is %2, and its remainder is %3. Mirrored back, that is the entry: %4.</source>
        <translation>Po odwróceniu bajt %1 to %2, a jego reszta to %3. Odwrócona z powrotem daje element tablicy: %4.</translation>
    </message>
    <message>
        <source>Shifted up like the register, the remainder is %1, and that is entry %2.</source>
        <extracomment>%2 is an index into the table</extracomment>
        <translation>Reszta, przesunięta tak jak rejestr, wynosi %1 i to jest element %2.</translation>
    </message>
    <message>
        <source>The remainder is %1, and that is entry %2.</source>
        <extracomment>%2 is an index into the table</extracomment>
        <translation>Reszta wynosi %1 i to jest element %2.</translation>
    </message>
    <message>
        <source>The register starts at %1.</source>
        <extracomment>%1 is a value in hex</extracomment>
        <translation>Stan początkowy rejestru to %1.</translation>
    </message>
    <message>
        <source>The message has run out, and the register is the CRC: %1.</source>
        <translation>Wiadomość się skończyła, a w rejestrze jest CRC: %1.</translation>
    </message>
    <message>
        <source>The register ends at %1, and the last function turns that into the CRC: %2.</source>
        <translation>Na końcu rejestr zawiera %1, a ostatnia funkcja zamienia to na CRC: %2.</translation>
    </message>
    <message>
        <source>It is sent low byte first: %1.</source>
        <extracomment>&quot;It&quot; is the CRC; %1 is its bytes</extracomment>
        <translation>Wysyła się je od najmłodszego bajtu: %1.</translation>
    </message>
    <message>
        <source>Entry %1</source>
        <extracomment>An entry of the look-up table; %1 is its index</extracomment>
        <translation>Element %1</translation>
    </message>
    <message>
        <source>Clock %1 of %2</source>
        <translation>Takt %1 z %2</translation>
    </message>
    <message>
        <source>Byte %1 of %2</source>
        <translation>Bajt %1 z %2</translation>
    </message>
    <message>
        <source>One clock of the circuit for each bit of the data.</source>
        <translation>Jeden takt układu na każdy bit danych.</translation>
    </message>
    <message>
        <source>One clock for each element of the data, which is 0 or 1.</source>
        <translation>Jeden takt na każdy element danych, równy 0 lub 1.</translation>
    </message>
    <message>
        <source>Two look-ups for each byte, of four clocks each.</source>
        <translation>Dwa odczyty na bajt, każdy za cztery takty.</translation>
    </message>
    <message>
        <source>One look-up does the eight clocks of a byte.</source>
        <translation>Jeden odczyt zastępuje osiem taktów jednego bajtu.</translation>
    </message>
    <message>
        <source>Eight bytes at once, and then the rest one by one.</source>
        <translation>Po osiem bajtów naraz, a pozostałe pojedynczo.</translation>
    </message>
    <message>
        <source>Table s has the remainder of each byte when s more bytes of zeros follow it.</source>
        <extracomment>Comment in a generated program; s is a variable</extracomment>
        <translation>Tablica s zawiera resztę dla każdego bajtu, po którym następuje jeszcze s bajtów zer.</translation>
    </message>
    <message>
        <source>The remainder of each group of four bits.</source>
        <translation>Reszta dla każdej grupy czterech bitów.</translation>
    </message>
    <message>
        <source>One table entry for each byte value.</source>
        <extracomment>Comment in a generated program, above the look-up table</extracomment>
        <translation>Element tablicy dla każdego bajtu.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>Title of a generated program: %1 is the CRC&apos;s name, %2 the method</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>For data in pieces, call %1 once, %2 for each piece, and then %3.</source>
        <extracomment>Comment in a generated program; %1, %2 and %3 are names of functions</extracomment>
        <translation>Dla danych w częściach wywołaj raz %1, potem %2 dla każdej części, a na końcu %3.</translation>
    </message>
    <message>
        <source>The remainder of the byte i, after eight clocks.</source>
        <extracomment>Comment in a generated program; i is a variable</extracomment>
        <translation>Reszta dla bajtu o wartości i, czyli wynik ośmiu taktów.</translation>
    </message>
    <message>
        <source>The register before any data.</source>
        <translation>Rejestr przed pierwszymi danymi.</translation>
    </message>
    <message>
        <source>From the register to the CRC.</source>
        <translation>Z rejestru do CRC.</translation>
    </message>
    <message>
        <source>The CRC of a whole message.</source>
        <translation>CRC całej wiadomości.</translation>
    </message>
    <message>
        <source>Prints the CRC of the raw bytes of the standard input. Run it with “&lt; file”, or it waits for the keyboard.</source>
        <translation>Wypisuje CRC surowych bajtów standardowego wejścia. Uruchom z „&lt; plik”, inaczej czeka na klawiaturę.</translation>
    </message>
    <message>
        <source>Bit by bit</source>
        <translation>Bit po bicie</translation>
    </message>
    <message>
        <source>A table of 16 entries</source>
        <translation>Tablica 16-elementowa</translation>
    </message>
    <message>
        <source>A table of 256 entries</source>
        <translation>Tablica 256-elementowa</translation>
    </message>
    <message>
        <source>Slicing-by-8</source>
        <translation>Slicing-by-8</translation>
    </message>
    <message>
        <source>Bit by bit, from a list of bits</source>
        <translation>Bit po bicie, z listy bitów</translation>
    </message>
    <message>
        <source>Build the table</source>
        <translation>Budowa tablicy</translation>
    </message>
    <message>
        <source>A byte at a time</source>
        <translation>Bajt po bajcie</translation>
    </message>
    <message numerus="yes">
        <source>A program holds the register in one variable of at most %1 bits, and this generator needs %n bit(s).</source>
        <translation>
            <numerusform>Program trzyma rejestr w jednej zmiennej, najwyżej %1-bitowej, a ten generator wymaga %n bitu.</numerusform>
            <numerusform>Program trzyma rejestr w jednej zmiennej, najwyżej %1-bitowej, a ten generator wymaga %n bitów.</numerusform>
            <numerusform>Program trzyma rejestr w jednej zmiennej, najwyżej %1-bitowej, a ten generator wymaga %n bitów.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>One look-up stands for exactly eight clocks, so the table needs whole bytes. This message has %n bit(s).</source>
        <translation>
            <numerusform>Jeden odczyt zastępuje dokładnie osiem taktów, więc tablica wymaga całych bajtów. Ta wiadomość ma %n bit.</numerusform>
            <numerusform>Jeden odczyt zastępuje dokładnie osiem taktów, więc tablica wymaga całych bajtów. Ta wiadomość ma %n bity.</numerusform>
            <numerusform>Jeden odczyt zastępuje dokładnie osiem taktów, więc tablica wymaga całych bajtów. Ta wiadomość ma %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>These programs compute check bits by division. This scene encodes by multiplication, so it has no check bits to compute.</source>
        <translation>Te programy obliczają bity kontrolne przez dzielenie. Ta scena koduje przez mnożenie, więc nie ma bitów kontrolnych do obliczenia.</translation>
    </message>
    <message>
        <source>Show that step</source>
        <translation>Pokaż ten krok</translation>
    </message>
    <message>
        <source>Check my values</source>
        <translation>Sprawdź moje wartości</translation>
    </message>
    <message>
        <source>Whichever fits best</source>
        <translation>To, co najlepiej pasuje</translation>
    </message>
    <message>
        <source>My values are</source>
        <extracomment>Label of a drop-down list: a table, the register after each byte, and so on</extracomment>
        <translation>Moje wartości to</translation>
    </message>
    <message>
        <source>Read them as</source>
        <extracomment>Label of a drop-down list of number formats; &quot;them&quot; is the pasted values</extracomment>
        <translation>Odczytaj je jako</translation>
    </message>
    <message>
        <source>Paste what your own program gives</source>
        <translation>Wklej wyniki swojego programu</translation>
    </message>
    <message>
        <source>That may be its table, or its register after each bit or byte of the message above, in hex, decimal or binary. The program’s output can stay as it was printed.</source>
        <translation>Może to być tablica albo rejestr po każdym bicie lub bajcie powyższej wiadomości: szesnastkowo, dziesiętnie lub dwójkowo. Wydruku programu nie trzeba poprawiać.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Trwa wyszukiwanie…</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>Brak wyniku</translation>
    </message>
    <message>
        <source>Save code…</source>
        <translation>Zapisz kod…</translation>
    </message>
    <message>
        <source>Copy the program</source>
        <translation>Kopiuj program</translation>
    </message>
    <message>
        <source>Part of the Code page</source>
        <extracomment>Submenu that lists the parts of the Code page</extracomment>
        <translation>Część strony Program</translation>
    </message>
    <message>
        <source>Check my values…</source>
        <translation>Sprawdź moje wartości…</translation>
    </message>
    <message>
        <source>Programming language</source>
        <translation>Język programowania</translation>
    </message>
    <message>
        <source>Code</source>
        <comment>the page with a program’s source</comment>
        <translation>Program</translation>
    </message>
    <message>
        <source>Go through it bit by bit</source>
        <translation>Prześledź ją bit po bicie</translation>
    </message>
    <message>
        <source>Use the text %1 instead</source>
        <extracomment>%1 is 123456789</extracomment>
        <translation>Użyj tekstu %1</translation>
    </message>
    <message>
        <source>Encode by division</source>
        <translation>Koduj przez dzielenie</translation>
    </message>
    <message>
        <source>click a line to run to it</source>
        <translation>kliknij wiersz, aby do niego dojść</translation>
    </message>
    <message>
        <source>click an entry to see its division</source>
        <translation>kliknij element, aby zobaczyć jego dzielenie</translation>
    </message>
    <message>
        <source>step back to see it worked out</source>
        <translation>cofnij, aby zobaczyć kolejne kroki</translation>
    </message>
    <message>
        <source>reg is this register, mirrored</source>
        <extracomment>Note on the circuit; &quot;reg&quot; is a variable of the program: do not translate it</extracomment>
        <translation>reg to jego rejestr w odwrotnej kolejności</translation>
    </message>
    <message>
        <source>Choose a button under the field, and the pictures will follow.</source>
        <translation>Kliknij przycisk pod polem, a rysunki się odświeżą.</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Popraw zaznaczone pole, a rysunki się odświeżą.</translation>
    </message>
    <message>
        <source>The next turns of the loop do not reach this line.</source>
        <translation>Najbliższe obiegi pętli nie dochodzą do tego wiersza.</translation>
    </message>
    <message>
        <source>With a main program</source>
        <translation>Z programem głównym</translation>
    </message>
    <message>
        <source>With a test bench</source>
        <translation>Z testem (test bench)</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopiuj</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Zapisz…</translation>
    </message>
    <message>
        <source>Save code</source>
        <translation>Zapisz kod</translation>
    </message>
    <message>
        <source>Preview</source>
        <extracomment>Noun: the box that shows the code to be saved</extracomment>
        <translation>Podgląd</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
    <message>
        <source>Prints the CRC of the standard input.</source>
        <translation>Wypisuje CRC standardowego wejścia.</translation>
    </message>
    <message>
        <source>Format</source>
        <extracomment>Noun: label for the programming or hardware description language</extracomment>
        <translation>Format</translation>
    </message>
    <message>
        <source>Method</source>
        <extracomment>Label for the algorithm: bitwise, with a table, and so on</extracomment>
        <translation>Metoda</translation>
    </message>
    <message>
        <source>Bits each clock</source>
        <translation>Bity na takt</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Zapisano „%1”.</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, low bit first.</source>
        <translation>Dopisuje CRC do danych, od najmłodszego bitu.</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, high bit first.</source>
        <translation>Dopisuje CRC do danych, od najstarszego bitu.</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, as one byte.</source>
        <translation>Dopisuje CRC do danych jako jeden bajt.</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, low byte first, as it is usually sent.</source>
        <translation>Dopisuje CRC do danych, od młodszego bajtu, tak jak zwykle się je wysyła.</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, high byte first, as it is usually sent.</source>
        <translation>Dopisuje CRC do danych, od starszego bajtu, tak jak zwykle się je wysyła.</translation>
    </message>
    <message>
        <source>Its unused high bits are zeros; a protocol may place it otherwise.</source>
        <translation>Nieużywane starsze bity są zerami; protokół może umieszczać CRC inaczej.</translation>
    </message>
    <message>
        <source>The array must have room for it. Returns the new length.</source>
        <translation>W tablicy musi być na nie miejsce. Zwraca nową długość.</translation>
    </message>
    <message>
        <source>On an AVR, as in an Arduino Uno, the table stays in flash: it would not fit in RAM.</source>
        <translation>Na AVR, na przykład w Arduino Uno, tablica zostaje w pamięci flash, bo nie zmieściłaby się w RAM.</translation>
    </message>
    <message>
        <source>Whether a received frame ends in the CRC of its data.</source>
        <translation>Czy odebrana ramka kończy się wartością CRC swoich danych.</translation>
    </message>
</context>
<context>
    <name>CommandTr</name>
    <message>
        <source>Factors</source>
        <translation>Czynniki</translation>
    </message>
    <message>
        <source>Distance</source>
        <extracomment>Column heading: the Hamming distance</extracomment>
        <translation>Odległość</translation>
    </message>
    <message>
        <source>Data bits</source>
        <translation>Bity danych</translation>
    </message>
    <message>
        <source>Missed at one bit longer</source>
        <extracomment>Column heading: an undetected error in a message one bit longer than &quot;Data bits&quot;</extracomment>
        <translation>Niewykryte przy 1 bicie więcej</translation>
    </message>
    <message>
        <source>Missed errors of weight %1: %2</source>
        <extracomment>%1 is the number of flipped bits, %2 how many such errors are undetected</extracomment>
        <translation>Niewykryte błędy o wadze %1: %2</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Wielomian</translation>
    </message>
    <message>
        <source>Missed errors of that weight</source>
        <translation>Niewykryte błędy o tej wadze</translation>
    </message>
    <message>
        <source>The option --best needs --length, and a generator of degree %1 or less.</source>
        <translation>Opcja --best wymaga opcji --length i generatora stopnia co najwyżej %1.</translation>
    </message>
    <message>
        <source>The option %1 needs %2.</source>
        <extracomment>%2 is another option or argument, such as --view chart</extracomment>
        <translation>Opcja %1 wymaga %2.</translation>
    </message>
    <message>
        <source>Give only one of %1 and %2.</source>
        <extracomment>%1 and %2 are command-line options</extracomment>
        <translation>Podaj tylko jedną z opcji %1 i %2.</translation>
    </message>
    <message>
        <source>There is no option %1. See crclab --help.</source>
        <translation>Nie ma opcji %1. Zobacz crclab --help.</translation>
    </message>
    <message>
        <source>The option %1 does not apply to this command.</source>
        <translation>Opcja %1 nie dotyczy tego polecenia.</translation>
    </message>
    <message>
        <source>The option %1 needs a value.</source>
        <translation>Opcja %1 wymaga wartości.</translation>
    </message>
    <message>
        <source>The option %1 is given more than once.</source>
        <translation>Opcję %1 podano więcej niż raz.</translation>
    </message>
    <message>
        <source>The option %1 takes no value.</source>
        <translation>Opcja %1 nie przyjmuje wartości.</translation>
    </message>
    <message>
        <source>The option %1 is missing.</source>
        <translation>Brakuje opcji %1.</translation>
    </message>
    <message>
        <source>The option %1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>Opcja %1 przyjmuje liczbę całkowitą od %2 do %3, a nie „%4”.</translation>
    </message>
    <message>
        <source>The option %1 takes one of %2, not “%3”.</source>
        <extracomment>%2 is a list of the allowed words, %3 what was typed</extracomment>
        <translation>Opcja %1 przyjmuje jedną z wartości %2, a nie „%3”.</translation>
    </message>
    <message>
        <source>This is a %1 file, which is not one codeword but has CRCs inside it. Check those with crclab inspect.</source>
        <extracomment>%1 is a file format, such as png or zip</extracomment>
        <translation>To plik %1, czyli nie jedno słowo kodowe, lecz dane z własnymi CRC. Sprawdź je poleceniem crclab inspect.</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Label before the received word&apos;s bits</extracomment>
        <translation>Odebrane</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Reszta</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Wiadomość</translation>
    </message>
    <message>
        <source>CRC of the data</source>
        <translation>CRC danych</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Wynik kontroli</translation>
    </message>
    <message>
        <source>Check a received word.</source>
        <translation>Sprawdza odebrane słowo.</translation>
    </message>
    <message>
        <source>clock</source>
        <extracomment>Column heading: the clock&apos;s number</extracomment>
        <translation>takt</translation>
    </message>
    <message>
        <source>in</source>
        <extracomment>Column heading: the input bit</extracomment>
        <translation>we</translation>
    </message>
    <message>
        <source>register</source>
        <extracomment>Column heading: the register&apos;s contents</extracomment>
        <translation>rejestr</translation>
    </message>
    <message>
        <source>out</source>
        <extracomment>Column heading: the output bit</extracomment>
        <translation>wy</translation>
    </message>
    <message numerus="yes">
        <source>%n flip-flop(s)</source>
        <translation>
            <numerusform>%n przerzutnik</numerusform>
            <numerusform>%n przerzutniki</numerusform>
            <numerusform>%n przerzutników</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n XOR gate(s)</source>
        <translation>
            <numerusform>%n bramka XOR</numerusform>
            <numerusform>%n bramki XOR</numerusform>
            <numerusform>%n bramek XOR</numerusform>
        </translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Układ</translation>
    </message>
    <message numerus="yes">
        <source>The message has %n bit(s), which do not fill whole clocks of %1.</source>
        <extracomment>%1 is the number of bits that the circuit takes per clock</extracomment>
        <translation>
            <numerusform>Wiadomość ma %n bit, a to nie jest wielokrotność liczby bitów na takt (%1).</numerusform>
            <numerusform>Wiadomość ma %n bity, a to nie jest wielokrotność liczby bitów na takt (%1).</numerusform>
            <numerusform>Wiadomość ma %n bitów, a to nie jest wielokrotność liczby bitów na takt (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>The option %1 needs a hardware format.</source>
        <translation>Opcja %1 wymaga formatu sprzętowego.</translation>
    </message>
    <message>
        <source>This command writes text. For a picture, use crclab export --view circuit.</source>
        <translation>To polecenie zapisuje tekst. Aby uzyskać obraz, użyj crclab export --view circuit.</translation>
    </message>
    <message>
        <source>Describe a generator’s circuit, and clock a message through it.</source>
        <translation>Opisuje układ dla danego generatora i jego pracę takt po takcie dla danej wiadomości.</translation>
    </message>
    <message>
        <source>Choose a language with --format: %1.</source>
        <extracomment>%1 is a list of programming languages</extracomment>
        <translation>Wybierz język opcją --format: %1.</translation>
    </message>
    <message>
        <source>These values are not a CRC table. To check register values, give the generator or model, and the message.</source>
        <translation>Te wartości nie są tablicą żadnego CRC. Aby sprawdzić rejestr, podaj generator lub model oraz wiadomość.</translation>
    </message>
    <message>
        <source>Write a program that computes the CRC, or check the values of your own.</source>
        <translation>Generuje program obliczający CRC lub sprawdza wartości z własnego programu.</translation>
    </message>
    <message>
        <source>INPUT is one of --bits, --hex, --decimal, --base64, --text and --file.</source>
        <translation>INPUT to jedna z opcji --bits, --hex, --decimal, --base64, --text i --file.</translation>
    </message>
    <message>
        <source>CODE is --generator or --model.</source>
        <translation>CODE to --generator lub --model.</translation>
    </message>
    <message>
        <source>crclab COMMAND --help lists the options of a command.</source>
        <translation>crclab POLECENIE --help wypisuje opcje polecenia.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 an error was detected and not corrected, 2 bad input or a failed write.</source>
        <translation>Kod wyjścia: 0 powodzenie, 1 wykryto błąd i go nie poprawiono, 2 nieprawidłowe dane lub nieudany zapis.</translation>
    </message>
    <message>
        <source>Syndrome</source>
        <translation>Syndrom</translation>
    </message>
    <message>
        <source>Corrected</source>
        <extracomment>Label before the corrected word&apos;s bits</extracomment>
        <translation>Poprawione</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is a title or label, %2 its text; change only the punctuation</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>message</source>
        <translation>wiadomość</translation>
    </message>
    <message>
        <source>codeword</source>
        <translation>słowo kodowe</translation>
    </message>
    <message>
        <source>weight</source>
        <extracomment>Column heading: the number of ones in a codeword</extracomment>
        <translation>waga</translation>
    </message>
    <message>
        <source>Give either --generator with --length, or --word-bits.</source>
        <translation>Podaj albo --generator z --length, albo --word-bits.</translation>
    </message>
    <message>
        <source>Show a code’s matrices and codewords, or list the cyclic codes of one length.</source>
        <translation>Pokazuje macierze i słowa kodowe kodu albo wypisuje kody cykliczne o danej długości.</translation>
    </message>
    <message>
        <source>The option %1 needs --hex or --decimal.</source>
        <translation>Opcja %1 wymaga --hex lub --decimal.</translation>
    </message>
    <message>
        <source>It may mean: %1.</source>
        <extracomment>%1 lists the possible readings of the input, each with its options</extracomment>
        <translation>Możliwe znaczenia: %1.</translation>
    </message>
    <message>
        <source>or else %1</source>
        <extracomment>%1 lists other possible readings of the input, each with its options</extracomment>
        <translation>albo %1</translation>
    </message>
    <message>
        <source>hex; if these zeros and ones are bits, use --bits</source>
        <translation>hex; jeśli te zera i jedynki są bitami, użyj --bits</translation>
    </message>
    <message>
        <source>Give exactly one of --bits, --hex, --decimal, --base64, --text and --file.</source>
        <translation>Podaj dokładnie jedną z opcji --bits, --hex, --decimal, --base64, --text i --file.</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>Słowo kodowe</translation>
    </message>
    <message>
        <source>Non-systematic code</source>
        <translation>Kod niesystematyczny</translation>
    </message>
    <message>
        <source>Quotient</source>
        <translation>Iloraz</translation>
    </message>
    <message>
        <source>Compute a message’s remainder and codeword.</source>
        <translation>Oblicza resztę i słowo kodowe wiadomości.</translation>
    </message>
    <message>
        <source>The option --size takes WxH, such as 1280x720, with sides from %1 to %2 pixels and at most %3 megapixels.</source>
        <translation>Opcja --size przyjmuje rozmiar WxH, np. 1280x720, o bokach od %1 do %2 pikseli i powierzchni najwyżej %3 Mpx.</translation>
    </message>
    <message>
        <source>The file’s extension picks the format; for the view %1 it must be one of: %2.</source>
        <extracomment>%1 is a view&apos;s keyword, %2 a list of file extensions</extracomment>
        <translation>O formacie decyduje rozszerzenie pliku; dla widoku %1 dozwolone są: %2.</translation>
    </message>
    <message>
        <source>%1 must not come after %2.</source>
        <extracomment>%1 and %2 are the options --from and --to</extracomment>
        <translation>Wartość %1 nie może być większa niż %2.</translation>
    </message>
    <message>
        <source>Save a figure or a page; the file’s extension picks the format.</source>
        <translation>Zapisuje rysunek lub stronę; o formacie decyduje rozszerzenie pliku.</translation>
    </message>
    <message>
        <source>Give either --exercise with a code, or your own numbers with --generator.</source>
        <translation>Podaj albo --exercise z kodem, albo własne dane z --generator.</translation>
    </message>
    <message>
        <source>The transmission takes --text, in UTF-8 or GB2312.</source>
        <translation>Transmisja przyjmuje --text, w UTF-8 lub GB2312.</translation>
    </message>
    <message>
        <source>%1 must be a list of at most %2 items.</source>
        <extracomment>%1 is an option&apos;s name, %2 the greatest number of entries</extracomment>
        <translation>%1 musi być listą o długości najwyżej %2.</translation>
    </message>
    <message>
        <source>The option %1 takes two numbers, such as 100:1e5, not “%2”.</source>
        <translation>Opcja %1 przyjmuje dwie liczby, na przykład 100:1e5, a nie „%2”.</translation>
    </message>
    <message>
        <source>%1 takes a list of different numbers from 1 to %2.</source>
        <extracomment>%1 is an option&apos;s name, %2 a number</extracomment>
        <translation>%1 przyjmuje listę różnych liczb od 1 do %2.</translation>
    </message>
    <message>
        <source>Value seen</source>
        <extracomment>Label: the CRC that another program or device gave</extracomment>
        <translation>Uzyskana wartość</translation>
    </message>
    <message>
        <source>No model of the catalogue gives that value, with or without the usual mistakes.</source>
        <translation>Żaden model z katalogu nie daje tej wartości, nawet po uwzględnieniu typowych pomyłek.</translation>
    </message>
    <message>
        <source>Find the models and mistakes that give a value, likeliest first.</source>
        <translation>Znajduje modele i pomyłki, które dają daną wartość, od najbardziej prawdopodobnych.</translation>
    </message>
    <message>
        <source>the last bit is an end bit</source>
        <translation>ostatni bit to bit końca</translation>
    </message>
    <message>
        <source>The option --crc-order needs --model and an input in bytes.</source>
        <translation>Opcja --crc-order wymaga --model i danych w bajtach.</translation>
    </message>
    <message>
        <source>Give exactly one of --generator and --model.</source>
        <translation>Podaj dokładnie jedną z opcji --generator i --model.</translation>
    </message>
    <message>
        <source>This names a standard CRC: give it with --model. For plain division, give --generator the polynomial.</source>
        <translation>To nazwa standardowego CRC: podaj ją w --model. Dla zwykłego dzielenia podaj wielomian w --generator.</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>Column heading: abbreviation of &quot;number&quot;</extracomment>
        <translation>Nr</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bajty</translation>
    </message>
    <message>
        <source>Stored</source>
        <extracomment>Column heading: the CRC stored in the file</extracomment>
        <translation>Zapisane</translation>
    </message>
    <message>
        <source>Computed</source>
        <extracomment>Column heading: the CRC computed from the data</extracomment>
        <translation>Obliczone</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
    <message>
        <source>Flipping bit %1 of the file’s byte %2 makes the CRC right.</source>
        <translation>Zanegowanie bitu %1 w bajcie %2 pliku daje poprawne CRC.</translation>
    </message>
    <message>
        <source>This is not a capture, PNG, gzip or ZIP file, so no CRC is looked for inside it. This is the CRC of all its bytes.</source>
        <translation>To nie jest zapis ruchu ani plik PNG, gzip czy ZIP, więc nie szuka się w nim CRC. Oto CRC wszystkich jego bajtów.</translation>
    </message>
    <message>
        <source>Name the file to inspect.</source>
        <translation>Podaj plik do zbadania.</translation>
    </message>
    <message>
        <source>Check the CRCs inside a capture, or a PNG, gzip or ZIP file.</source>
        <translation>Sprawdza CRC w zapisie ruchu albo w pliku PNG, gzip lub ZIP.</translation>
    </message>
    <message>
        <source>No font is installed, so no text can be drawn.</source>
        <translation>Nie zainstalowano żadnej czcionki, więc nie da się narysować tekstu.</translation>
    </message>
    <message>
        <source>No font for Chinese is installed. Install one, or give --lang en.</source>
        <translation>Nie zainstalowano czcionki z chińskimi znakami. Zainstaluj ją lub podaj --lang en.</translation>
    </message>
    <message>
        <source>There is no command “%1”. See crclab --help.</source>
        <translation>Nie ma polecenia „%1”. Zobacz crclab --help.</translation>
    </message>
    <message>
        <source>“%1” is unexpected here. Put a value that has spaces in quotes.</source>
        <translation>Nieoczekiwany argument „%1”. Wartość ze spacjami ujmij w cudzysłów.</translation>
    </message>
    <message>
        <source>An argument is not valid UTF-8. For other bytes use --hex or --file.</source>
        <translation>Jeden z argumentów nie jest poprawnym tekstem UTF-8. Inne bajty podaj przez --hex lub --file.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. See crclab --help for the commands.</source>
        <translation>Brak ekranu, na którym można otworzyć okno. Polecenia opisuje crclab --help.</translation>
    </message>
    <message>
        <source>List the standard CRCs, or those that match the words.</source>
        <translation>Wypisuje standardowe CRC lub tylko te, które pasują do podanych słów.</translation>
    </message>
    <message>
        <source>bits or a polynomial; @PATH reads them from a text file</source>
        <translation>bity lub wielomian; @PATH wczytuje je z pliku tekstowego</translation>
    </message>
    <message>
        <source>bytes in hex, a dump, or an array as a program writes it; also @PATH</source>
        <translation>bajty szesnastkowo, zrzut lub tablica z kodu programu; także @PATH</translation>
    </message>
    <message>
        <source>bytes as decimal numbers, with or without signs; also @PATH</source>
        <translation>bajty jako liczby dziesiętne, ze znakiem lub bez; także @PATH</translation>
    </message>
    <message>
        <source>bytes in base64; also @PATH</source>
        <translation>bajty w base64; także @PATH</translation>
    </message>
    <message>
        <source>the order of the bytes in 16-, 32- or 64-bit words</source>
        <translation>kolejność bajtów w słowach 16-, 32- lub 64-bitowych</translation>
    </message>
    <message>
        <source>which of several readings of the bytes is meant; the error lists them</source>
        <translation>którą z kilku interpretacji bajtów wybrać; wymienia je komunikat o błędzie</translation>
    </message>
    <message>
        <source>text, as the bytes of its encoding</source>
        <translation>tekst, jako bajty w swoim kodowaniu</translation>
    </message>
    <message>
        <source>the text’s encoding: one of %1; by default UTF-8</source>
        <extracomment>Help for --encoding; %1 is a list of encodings</extracomment>
        <translation>kodowanie tekstu: jedno z %1; domyślnie UTF-8</translation>
    </message>
    <message>
        <source>the raw bytes of a file</source>
        <translation>surowe bajty pliku</translation>
    </message>
    <message>
        <source>bits, a polynomial, or hex such as 0x1021</source>
        <translation>bity, wielomian lub liczba szesnastkowa, np. 0x1021</translation>
    </message>
    <message>
        <source>the generator’s degree: for hex, for bits without the top term, or to recover</source>
        <translation>stopień generatora: dla zapisu szesnastkowego, dla bitów bez najwyższego wyrazu lub do odtworzenia CRC</translation>
    </message>
    <message>
        <source>a standard CRC by name or alias, or a line of its parameters</source>
        <translation>standardowe CRC: nazwa, alias lub wiersz parametrów</translation>
    </message>
    <message>
        <source>bytes as sent, such as C5 CD, or a number, such as 0xCDC5 or 52677</source>
        <translation>bajty w kolejności wysyłania, np. C5 CD, lub liczba, np. 0xCDC5 albo 52677</translation>
    </message>
    <message>
        <source>the order of the CRC’s bytes; by default little if the model reflects its output</source>
        <translation>kolejność bajtów CRC; domyślnie little, jeśli model odwraca wyjście</translation>
    </message>
    <message>
        <source>the number of data bits; for an analysis also bytes, such as 1500B</source>
        <translation>liczba bitów danych; w analizie także bajtów, na przykład 1500B</translation>
    </message>
    <message>
        <source>rank all generators of the same degree</source>
        <translation>uszereguj wszystkie generatory tego samego stopnia</translation>
    </message>
    <message>
        <source>distance, weights, bursts, probability or experiment</source>
        <extracomment>These five words are keywords: do not translate them</extracomment>
        <translation>distance, weights, bursts, probability lub experiment</translation>
    </message>
    <message>
        <source>the part of the chart’s horizontal axis to show</source>
        <translation>pokazywany zakres osi poziomej wykresu</translation>
    </message>
    <message>
        <source>the part of the chart’s vertical axis to show</source>
        <translation>pokazywany zakres osi pionowej wykresu</translation>
    </message>
    <message>
        <source>the generators to hide, numbered from 1 as in the legend</source>
        <translation>generatory do ukrycia, numerowane od 1 według legendy</translation>
    </message>
    <message>
        <source>the bits to flip, as bits or a polynomial; x^0 is the last bit</source>
        <translation>bity do przekłamania, jako bity lub wielomian; x^0 to ostatni bit</translation>
    </message>
    <message>
        <source>the word ends in a bit that makes the number of ones even</source>
        <translation>słowo kończy się bitem, który dopełnia liczbę jedynek do parzystej</translation>
    </message>
    <message>
        <source>the bits that a parallel or a wide circuit takes at once</source>
        <translation>liczba bitów, które układ równoległy lub szeroki przyjmuje naraz</translation>
    </message>
    <message>
        <source>show the working</source>
        <extracomment>&quot;Working&quot; is the written-out steps of the calculation</extracomment>
        <translation>pokaż obliczenia</translation>
    </message>
    <message>
        <source>the paper layout; by default that of the language</source>
        <translation>sposób zapisu dzielenia; domyślnie właściwy dla języka</translation>
    </message>
    <message>
        <source>whether rows of zeros are written out</source>
        <translation>czy wypisywać wiersze zer</translation>
    </message>
    <message>
        <source>write the division in powers of x</source>
        <translation>zapisz dzielenie za pomocą potęg x</translation>
    </message>
    <message>
        <source>the circuit’s form: divider or premultiplied; for crclab circuit also parallel, decoder or wide</source>
        <extracomment>Help for --form; divider, premultiplied, parallel, decoder and wide are keywords</extracomment>
        <translation>postać układu: divider lub premultiplied; dla crclab circuit także parallel, decoder lub wide</translation>
    </message>
    <message>
        <source>for a circuit: %1; for a program: %2</source>
        <extracomment>Help for --format; %1 and %2 are lists of keywords</extracomment>
        <translation>układu: %1; programu: %2</translation>
    </message>
    <message>
        <source>a figure or a page: %1</source>
        <extracomment>%1 is a list of keywords</extracomment>
        <translation>rysunek lub strona: %1</translation>
    </message>
    <message>
        <source>the state after this clock, or end; by default the scene’s, or end</source>
        <extracomment>&quot;end&quot; is a keyword: do not translate it</extracomment>
        <translation>stan po tym takcie lub end; domyślnie takt sceny albo end</translation>
    </message>
    <message>
        <source>which scene of the lesson, from 1</source>
        <translation>numer sceny lekcji, od 1</translation>
    </message>
    <message>
        <source>the whole lesson, as PDF slides or a web page</source>
        <translation>cała lekcja jako slajdy PDF lub strona WWW</translation>
    </message>
    <message>
        <source>with --all-scenes, only each scene’s last step</source>
        <translation>z całej lekcji tylko ostatni krok każdej sceny</translation>
    </message>
    <message>
        <source>the size of a step; by default the scene’s, or one that gives a few dozen</source>
        <translation>wielkość kroku; domyślnie taka jak w scenie albo dająca kilkadziesiąt kroków</translation>
    </message>
    <message>
        <source>the clock that the steps start at</source>
        <translation>takt, od którego zaczynają się kroki</translation>
    </message>
    <message>
        <source>the clock that the steps end at, or end</source>
        <extracomment>The last &quot;end&quot; is a keyword: do not translate it</extracomment>
        <translation>takt, na którym kończą się kroki, albo end</translation>
    </message>
    <message>
        <source>the colours</source>
        <translation>kolorystyka</translation>
    </message>
    <message>
        <source>leave the background transparent</source>
        <translation>zostaw przezroczyste tło</translation>
    </message>
    <message>
        <source>a page with all of each figure, instead of the window’s picture</source>
        <translation>strona z całymi rysunkami zamiast obrazu okna</translation>
    </message>
    <message>
        <source>a PDF with one step a page</source>
        <translation>PDF z jednym krokiem na stronie</translation>
    </message>
    <message>
        <source>add a self-checking test bench to the hardware</source>
        <translation>dołącz do opisu sprzętu automatyczny test (test bench)</translation>
    </message>
    <message>
        <source>every bit string, in and out, has its lowest power on the left</source>
        <translation>każdy ciąg bitów, na wejściu i na wyjściu, ma najniższą potęgę po lewej</translation>
    </message>
    <message>
        <source>the codeword is the message times the generator</source>
        <translation>słowo kodowe to iloczyn wiadomości i generatora</translation>
    </message>
    <message>
        <source>the register before clock 1</source>
        <translation>zawartość rejestru przed taktem 1</translation>
    </message>
    <message>
        <source>draw the circuit the other way round</source>
        <translation>narysuj układ w odbiciu lustrzanym</translation>
    </message>
    <message>
        <source>the length of the cyclic codes whose generators are wanted</source>
        <translation>długość kodów cyklicznych, których generatory mają być wypisane</translation>
    </message>
    <message>
        <source>one of %1; by default table</source>
        <extracomment>%1 is a list of keywords; &quot;table&quot; is one of them</extracomment>
        <translation>jedna z: %1; domyślnie table</translation>
    </message>
    <message>
        <source>the function, class or module’s name; by default crc</source>
        <translation>funkcji, klasy lub modułu; domyślnie crc</translation>
    </message>
    <message>
        <source>add a program that prints the CRC of its standard input</source>
        <translation>dodaj program, który wypisuje CRC standardowego wejścia</translation>
    </message>
    <message>
        <source>your own table, or your register after each bit or byte of INPUT; also @PATH</source>
        <translation>własna tablica albo rejestr po każdym bicie lub bajcie INPUT; także @PATH</translation>
    </message>
    <message>
        <source>what those values are; by default whichever fits best</source>
        <translation>czym są te wartości; domyślnie tym, co najlepiej pasuje</translation>
    </message>
    <message>
        <source>list only items with a bad CRC; the counts include all</source>
        <translation>wypisz tylko pozycje z błędnym CRC; liczniki obejmują wszystkie</translation>
    </message>
    <message>
        <source>one frame on each line, with its check value last; also @PATH</source>
        <translation>po jednej ramce w wierszu, z wartością kontrolną na końcu; także @PATH</translation>
    </message>
    <message>
        <source>the part of the Code page</source>
        <translation>część strony Program</translation>
    </message>
    <message>
        <source>an exercise’s code, such as D2-04821</source>
        <translation>kod zadania, np. D2-04821</translation>
    </message>
    <message>
        <source>one of %1; by default division</source>
        <extracomment>%1 is a list of keywords; &quot;division&quot; is one of them</extracomment>
        <translation>jedno z: %1; domyślnie division</translation>
    </message>
    <message>
        <source>the answer to mark</source>
        <translation>odpowiedź do sprawdzenia</translation>
    </message>
    <message>
        <source>how many exercises each variant has</source>
        <translation>liczba zadań w każdym wariancie</translation>
    </message>
    <message>
        <source>a number; the same one gives the same exercises</source>
        <translation>liczba; ta sama liczba daje te same zadania</translation>
    </message>
    <message>
        <source>some of %1; by default the first six</source>
        <extracomment>%1 is a list of keywords for kinds of exercise</extracomment>
        <translation>niektóre z: %1; domyślnie pierwszych sześć</translation>
    </message>
    <message>
        <source>easy (by default), medium or hard</source>
        <translation>łatwy (domyślnie), średni lub trudny</translation>
    </message>
    <message>
        <source>how many different sheets</source>
        <translation>liczba różnych arkuszy</translation>
    </message>
    <message>
        <source>add the answers</source>
        <translation>dołącz odpowiedzi</translation>
    </message>
    <message>
        <source>write the answer key without the worksheet</source>
        <translation>zapisz klucz odpowiedzi bez arkusza</translation>
    </message>
    <message>
        <source>print the codes and the seed, which reveal the answers, only in the key</source>
        <translation>kody i ziarno, które zdradzają odpowiedzi, drukuj tylko w kluczu</translation>
    </message>
    <message>
        <source>make each exercise equally long in every variant</source>
        <translation>każde zadanie ma tę samą długość we wszystkich wariantach</translation>
    </message>
    <message>
        <source>put only the table of answers in the key, without worked solutions</source>
        <translation>klucz z samą tabelą odpowiedzi, bez pełnych rozwiązań</translation>
    </message>
    <message>
        <source>what each of Moodle’s categories holds; by default a variant</source>
        <translation>co zawiera każda kategoria w Moodle; domyślnie jeden wariant</translation>
    </message>
    <message>
        <source>add blank pages, so that each variant starts a sheet of paper</source>
        <translation>dodaj puste strony, aby każdy wariant zaczynał się na nowej kartce</translation>
    </message>
    <message>
        <source>the size of the pages; by default A4</source>
        <translation>format stron; domyślnie A4</translation>
    </message>
    <message>
        <source>the picture’s size in pixels</source>
        <translation>rozmiar obrazu w pikselach</translation>
    </message>
    <message>
        <source>the file to write</source>
        <translation>plik do zapisania</translation>
    </message>
    <message>
        <source>between the cells of a CSV file; semicolons go with decimal commas</source>
        <translation>między komórkami pliku CSV; ze średnikami używany jest przecinek dziesiętny</translation>
    </message>
    <message>
        <source>the language; by default that of the system</source>
        <translation>język; domyślnie systemowy</translation>
    </message>
    <message>
        <source>print one JSON object, never translated</source>
        <translation>wypisz jeden obiekt JSON, bez tłumaczenia</translation>
    </message>
    <message>
        <source>show this help</source>
        <translation>pokaż tę pomoc</translation>
    </message>
    <message>
        <source>show the version</source>
        <translation>pokaż wersję</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>Błąd zapisu na standardowe wyjście.</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>The student&apos;s answer is correct</extracomment>
        <translation>Dobrze</translation>
    </message>
    <message>
        <source>Set an exercise, or mark an answer and name the mistake behind it.</source>
        <translation>Wyświetla zadanie albo sprawdza odpowiedź i wskazuje popełnioną pomyłkę.</translation>
    </message>
    <message>
        <source>Work out an unknown CRC from frames that end in it.</source>
        <translation>Odtwarza nieznane CRC z ramek, które się nim kończą.</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generator</translation>
    </message>
    <message>
        <source>Read as</source>
        <extracomment>Label before a note on how the input was interpreted</extracomment>
        <translation>Odczytano jako</translation>
    </message>
    <message>
        <source>Name at least one file, or - for standard input.</source>
        <translation>Podaj co najmniej jeden plik lub - dla standardowego wejścia.</translation>
    </message>
    <message>
        <source>Compute the CRC of files of any size; by default CRC-32/ISO-HDLC.</source>
        <translation>Oblicza CRC plików dowolnej wielkości; domyślnie CRC-32/ISO-HDLC.</translation>
    </message>
    <message>
        <source>No font for Chinese is installed, so CRC Lab speaks English.</source>
        <translation>Nie zainstalowano czcionki z chińskimi znakami, więc CRC Lab działa po angielsku.</translation>
    </message>
    <message>
        <source>Open the window.</source>
        <translation>Otwiera okno.</translation>
    </message>
    <message>
        <source>The option --kinds takes some of these, each once and with commas between: %1.</source>
        <extracomment>%1 is a list of keywords</extracomment>
        <translation>Opcja --kinds przyjmuje wybrane z tych słów, każde raz, rozdzielone przecinkami: %1.</translation>
    </message>
    <message>
        <source>The file’s extension picks the format: pdf to print, xml for Moodle, or csv for the answers.</source>
        <translation>Format wynika z rozszerzenia pliku: pdf do druku, xml dla Moodle, csv z odpowiedziami.</translation>
    </message>
    <message numerus="yes">
        <source>A title has at most %n character(s).</source>
        <translation>
            <numerusform>Tytuł może mieć najwyżej %n znak.</numerusform>
            <numerusform>Tytuł może mieć najwyżej %n znaki.</numerusform>
            <numerusform>Tytuł może mieć najwyżej %n znaków.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make exercises for a class: FILE.pdf to print, FILE.xml for Moodle, or FILE.csv of answers.</source>
        <translation>Tworzy zadania dla grupy: FILE.pdf do druku, FILE.xml dla Moodle lub FILE.csv z odpowiedziami.</translation>
    </message>
    <message>
        <source>The comment “%1” could be data, but is left out.</source>
        <translation>Komentarz „%1” mógłby być danymi, ale został pominięty.</translation>
    </message>
    <message>
        <source>This is read as %1. It may also mean: %2.</source>
        <extracomment>%1 is bytes in hex; %2 lists the other possible readings of the input, each with its options</extracomment>
        <translation>Odczytano jako %1. Może też oznaczać: %2.</translation>
    </message>
    <message>
        <source>This is read as %1, though the comma may separate two values.</source>
        <extracomment>%1 is bits</extracomment>
        <translation>Odczytano jako %1, choć przecinek może oddzielać dwie wartości.</translation>
    </message>
    <message>
        <source>This is read as %1, though it may list the powers of %2.</source>
        <extracomment>%1 is bits, %2 a polynomial</extracomment>
        <translation>Odczytano jako %1, choć może to być lista potęg wielomianu %2.</translation>
    </message>
    <message>
        <source>This is read as %1, though the label before it holds numbers too.</source>
        <extracomment>%1 is bits</extracomment>
        <translation>Odczytano jako %1, choć poprzedzająca etykieta też zawiera liczby.</translation>
    </message>
    <message>
        <source>Probably only the stored CRC is damaged.</source>
        <translation>Prawdopodobnie uszkodzone jest tylko zapisane CRC.</translation>
    </message>
    <message>
        <source>No frame was corrected, since the gzip file is damaged. To get a corrected capture unpacked, end the copy’s name in .%1.</source>
        <translation>Nie poprawiono żadnej ramki, bo plik gzip jest uszkodzony. Aby otrzymać poprawiony, rozpakowany zapis ruchu, nadaj kopii rozszerzenie .%1.</translation>
    </message>
    <message>
        <source>Only the gzip file was corrected. To correct its frames, inspect the copy.</source>
        <translation>Poprawiono tylko plik gzip. Aby poprawić jego ramki, zbadaj kopię.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing confirms the data of %n item(s). With the computed CRC, any damage there is hidden.</source>
        <translation>
            <numerusform>Nic nie potwierdza poprawności danych w %n pozycji. Obliczone CRC ukrywa ich ewentualne uszkodzenie.</numerusform>
            <numerusform>Nic nie potwierdza poprawności danych w %n pozycjach. Obliczone CRC ukrywa ich ewentualne uszkodzenie.</numerusform>
            <numerusform>Nic nie potwierdza poprawności danych w %n pozycjach. Obliczone CRC ukrywa ich ewentualne uszkodzenie.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing confirms the data of %n item(s), so the stored CRC stays there.</source>
        <translation>
            <numerusform>Nic nie potwierdza poprawności danych w %n pozycji, więc pozostawiono w niej zapisane CRC.</numerusform>
            <numerusform>Nic nie potwierdza poprawności danych w %n pozycjach, więc pozostawiono w nich zapisane CRC.</numerusform>
            <numerusform>Nic nie potwierdza poprawności danych w %n pozycjach, więc pozostawiono w nich zapisane CRC.</numerusform>
        </translation>
    </message>
    <message>
        <source>For a copy with the computed CRC where the data seems intact, use %1.</source>
        <extracomment>%1 is a part of a command line</extracomment>
        <translation>Aby zapisać kopię z obliczonym CRC tam, gdzie dane wyglądają na nienaruszone, użyj %1.</translation>
    </message>
    <message>
        <source>put the computed CRC in the copy: likely where the data seems intact, or in all bad items</source>
        <extracomment>Help for --write-crc; &quot;likely&quot; and &quot;all&quot; are keywords: do not translate them</extracomment>
        <translation>wpisz do kopii obliczone CRC: likely – tam, gdzie dane wyglądają na nienaruszone; all – we wszystkich błędnych pozycjach</translation>
    </message>
    <message>
        <source>It has an unknown option, “%1”.</source>
        <extracomment>&quot;It&quot; is a link</extracomment>
        <translation>Zawiera nieznaną opcję „%1”.</translation>
    </message>
    <message>
        <source>It asks for a file on this device, which no link may read.</source>
        <extracomment>&quot;It&quot; is a link</extracomment>
        <translation>Odwołuje się do pliku na tym urządzeniu, a żaden link nie może czytać takich plików.</translation>
    </message>
    <message>
        <source>This link cannot be opened.

%1</source>
        <extracomment>%1 is an error message</extracomment>
        <translation>Nie można otworzyć tego linku.

%1</translation>
    </message>
    <message>
        <source>A link to a lesson opens only in a browser.</source>
        <translation>Link do lekcji otwiera się tylko w przeglądarce.</translation>
    </message>
    <message>
        <source>It must name a lesson on this same site.</source>
        <extracomment>&quot;It&quot; is a link</extracomment>
        <translation>Musi wskazywać lekcję z tej samej witryny.</translation>
    </message>
    <message>
        <source>the page to open: %1</source>
        <translation>strona do otwarcia: %1</translation>
    </message>
    <message>
        <source>This link opened as a preview. Your own work is unchanged.</source>
        <translation>Link otworzył się jako podgląd. Twoja praca pozostaje bez zmian.</translation>
    </message>
    <message>
        <source>Tell what a generator guarantees, or without one how few check bits correct an error; also spelled analyze.</source>
        <translation>Podaje, co gwarantuje generator, a bez niego: ile bitów kontrolnych potrzeba do korekcji błędu; także jako analyze.</translation>
    </message>
    <message>
        <source>To correct more bits, add %1.</source>
        <extracomment>%1 is an option with its value, such as --up-to 3</extracomment>
        <translation>Aby poprawić więcej bitów, dodaj %1.</translation>
    </message>
    <message>
        <source>Correct the errors in a received word.</source>
        <translation>Poprawia błędy w odebranym słowie.</translation>
    </message>
    <message numerus="yes">
        <source>The table of syndromes has at most %1 rows, which for this word is enough for %n bit(s).</source>
        <extracomment>%1 is a number of rows</extracomment>
        <translation>
            <numerusform>Limit wierszy tablicy syndromów to %1, co dla tego słowa wystarcza na %n bit.</numerusform>
            <numerusform>Limit wierszy tablicy syndromów to %1, co dla tego słowa wystarcza na %n bity.</numerusform>
            <numerusform>Limit wierszy tablicy syndromów to %1, co dla tego słowa wystarcza na %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>up to three more generators or models</source>
        <translation>do trzech kolejnych generatorów lub modeli</translation>
    </message>
    <message>
        <source>the most errors to correct; by default one</source>
        <translation>największa liczba poprawianych błędów; domyślnie jeden</translation>
    </message>
    <message>
        <source>list the missed errors of this many bits</source>
        <translation>wypisz niewykrywane błędy o tylu bitach</translation>
    </message>
    <message>
        <source>list the missed bursts of exactly this length</source>
        <translation>wypisz niewykrywane błędy seryjne dokładnie tej długości</translation>
    </message>
    <message>
        <source>a received word to check: bits, or with a model a frame in hex</source>
        <translation>odebrane słowo do sprawdzenia: bity albo, z modelem, ramka szesnastkowo</translation>
    </message>
    <message>
        <source>some of %1; by default those that apply</source>
        <extracomment>%1 is a list of keywords</extracomment>
        <translation>wybrane spośród %1; domyślnie te, które mają zastosowanie</translation>
    </message>
    <message>
        <source>the document’s heading</source>
        <translation>tytuł dokumentu</translation>
    </message>
    <message numerus="yes">
        <source>With the parity bit, the word must have %n bit(s).</source>
        <translation>
            <numerusform>Z bitem parzystości słowo musi mieć %n bit.</numerusform>
            <numerusform>Z bitem parzystości słowo musi mieć %n bity.</numerusform>
            <numerusform>Z bitem parzystości słowo musi mieć %n bitów.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A solution checks at most %n error(s).</source>
        <translation>
            <numerusform>Rozwiązanie może sprawdzić najwyżej %n błąd.</numerusform>
            <numerusform>Rozwiązanie może sprawdzić najwyżej %n błędy.</numerusform>
            <numerusform>Rozwiązanie może sprawdzić najwyżej %n błędów.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file’s extension picks the format; it must be one of: %1.</source>
        <extracomment>%1 is a list of file extensions</extracomment>
        <translation>O formacie decyduje rozszerzenie pliku; dozwolone są: %1.</translation>
    </message>
    <message>
        <source>Write a worked solution as PDF, ODT, HTML or LaTeX.</source>
        <translation>Zapisuje pełne rozwiązanie jako PDF, ODT, HTML lub LaTeX.</translation>
    </message>
    <message>
        <source>a line under the heading, such as a name and a date</source>
        <translation>wiersz pod tytułem, np. nazwisko i data</translation>
    </message>
    <message>
        <source>open the tour for beginners, where it was left</source>
        <translation>otwórz samouczek dla początkujących tam, gdzie go przerwano</translation>
    </message>
</context>
<context>
    <name>CorrectTr</name>
    <message>
        <source>message</source>
        <translation>wiadomość</translation>
    </message>
    <message>
        <source>codeword</source>
        <translation>słowo kodowe</translation>
    </message>
    <message>
        <source>weight</source>
        <extracomment>Column heading: the number of 1s in a codeword</extracomment>
        <translation>waga</translation>
    </message>
    <message>
        <source>distance</source>
        <extracomment>Column heading: the Hamming distance from the first codeword</extracomment>
        <translation>odległość</translation>
    </message>
    <message>
        <source>✓ a codeword</source>
        <translation>✓ słowo kodowe</translation>
    </message>
    <message>
        <source>✗ not a codeword</source>
        <translation>✗ to nie jest słowo kodowe</translation>
    </message>
    <message>
        <source>✓ a codeword: the remainder is zero</source>
        <translation>✓ słowo kodowe: reszta wynosi zero</translation>
    </message>
    <message>
        <source>✗ not a codeword: the remainder is %1</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>✗ to nie słowo kodowe: reszta wynosi %1</translation>
    </message>
    <message>
        <source>constant</source>
        <extracomment>Noun. Column heading: the encoder&apos;s constant for one data bit</extracomment>
        <translation>stała</translation>
    </message>
    <message>
        <source>previous, shifted right</source>
        <extracomment>Column heading: the previous constant, shifted by one bit</extracomment>
        <translation>poprzednia, przesunięta w prawo</translation>
    </message>
    <message>
        <source>previous, shifted left</source>
        <extracomment>Column heading: the previous constant, shifted by one bit</extracomment>
        <translation>poprzednia, przesunięta w lewo</translation>
    </message>
    <message>
        <source>subtract</source>
        <extracomment>Column heading: what is subtracted (the generator, or nothing)</extracomment>
        <translation>odejmij</translation>
    </message>
    <message>
        <source>result</source>
        <translation>wynik</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Row label: the received word</extracomment>
        <translation>Odebrane</translation>
    </message>
    <message>
        <source>Selectors</source>
        <extracomment>Row label: gates that pass a constant when their input bit is 1</extracomment>
        <translation>Selektory</translation>
    </message>
    <message>
        <source>Wide XOR</source>
        <extracomment>Row label: an XOR gate with many inputs</extracomment>
        <translation>Zbiorczy XOR</translation>
    </message>
    <message>
        <source>Syndrome</source>
        <translation>Syndrom</translation>
    </message>
    <message>
        <source>Comparators</source>
        <translation>Komparatory</translation>
    </message>
    <message>
        <source>Correcting XOR</source>
        <extracomment>Row label: the XOR gates that flip the wrong bit back</extracomment>
        <translation>XOR korygujący</translation>
    </message>
    <message>
        <source>Corrected</source>
        <extracomment>Row label: the corrected word</extracomment>
        <translation>Poprawione</translation>
    </message>
    <message>
        <source>computed: %1, received: %2</source>
        <extracomment>%1 is the check bits recomputed from the data, %2 the received check bits</extracomment>
        <translation>z danych: %1, odebrano: %2</translation>
    </message>
    <message>
        <source>overall parity</source>
        <translation>parzystość całości</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Brak błędu</translation>
    </message>
    <message>
        <source>One error corrected</source>
        <translation>Poprawiono jeden błąd</translation>
    </message>
    <message>
        <source>Two errors detected</source>
        <translation>Wykryto dwa błędy</translation>
    </message>
    <message>
        <source>Uncorrectable</source>
        <extracomment>Label of a lamp: the error cannot be corrected</extracomment>
        <translation>Błąd niekorygowalny</translation>
    </message>
    <message>
        <source>Data</source>
        <extracomment>Row label: the data bits</extracomment>
        <translation>Dane</translation>
    </message>
    <message>
        <source>Check bits</source>
        <translation>Bity kontrolne</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>Słowo kodowe</translation>
    </message>
    <message>
        <source>Choose some of the factors, but not all.</source>
        <translation>Wybierz niektóre czynniki, ale nie wszystkie.</translation>
    </message>
    <message>
        <source>Generator matrix</source>
        <translation>Macierz generująca</translation>
    </message>
    <message>
        <source>Encoder’s constants</source>
        <translation>Stałe kodera</translation>
    </message>
    <message>
        <source>Decoder’s syndromes</source>
        <translation>Syndromy dekodera</translation>
    </message>
    <message>
        <source>Generator matrix, as shifts of G(x)</source>
        <translation>Macierz generująca z przesunięć G(x)</translation>
    </message>
    <message>
        <source>flip in the data</source>
        <translation>błąd w danych</translation>
    </message>
    <message>
        <source>flip in the check bits</source>
        <translation>błąd w bitach kontrolnych</translation>
    </message>
    <message>
        <source>Sent text</source>
        <translation>Tekst wysłany</translation>
    </message>
    <message>
        <source>Damaged text</source>
        <translation>Tekst uszkodzony</translation>
    </message>
    <message>
        <source>Repaired text</source>
        <translation>Tekst poprawiony</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>Stałe</translation>
    </message>
    <message>
        <source>Encoder</source>
        <translation>Koder</translation>
    </message>
    <message>
        <source>Decoder</source>
        <translation>Dekoder</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>Transmisja</translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation>Macierze</translation>
    </message>
    <message>
        <source>Codewords</source>
        <translation>Słowa kodowe</translation>
    </message>
    <message>
        <source>Generators</source>
        <translation>Generatory</translation>
    </message>
    <message>
        <source>%1 must be at least %2.</source>
        <extracomment>%1 is a key in a lesson file, %2 a number</extracomment>
        <translation>%1 musi wynosić co najmniej %2.</translation>
    </message>
    <message>
        <source>%1 is bit %2 from the left, and bit %3 from the right.</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>%1 to bit nr %2 od lewej, czyli nr %3 od prawej.</translation>
    </message>
    <message>
        <source>%1 and %2 share the syndrome %3, because the word is longer than the generator’s period, %4.</source>
        <translation>%1 i %2 mają ten sam syndrom %3, bo słowo jest dłuższe niż okres generatora, równy %4.</translation>
    </message>
    <message>
        <source>%1 and %2 share the syndrome %3, so the decoder cannot tell which to correct.</source>
        <extracomment>%1 and %2 are names of bits, such as D3</extracomment>
        <translation>%1 i %2 mają ten sam syndrom %3, więc dekoder nie wie, który bit poprawić.</translation>
    </message>
    <message>
        <source>No error detected</source>
        <translation>Nie wykryto błędu</translation>
    </message>
    <message>
        <source>Corrupted but undetected</source>
        <translation>Błąd niewykryty</translation>
    </message>
    <message>
        <source>Miscorrected</source>
        <extracomment>Verdict on a received word: the decoder flipped the wrong bit</extracomment>
        <translation>Błędna korekcja</translation>
    </message>
    <message>
        <source>The syndrome is zero but the parity is odd, so the parity bit itself is corrected.</source>
        <translation>Syndrom jest zerowy, ale liczba jedynek nieparzysta, więc poprawiany jest sam bit parzystości.</translation>
    </message>
    <message>
        <source>The syndrome %1 belongs to %2 alone, so that bit is flipped back.</source>
        <extracomment>%2 is a bit&apos;s name, such as D3</extracomment>
        <translation>Syndrom %1 odpowiada tylko pozycji %2, więc ten bit zostaje zanegowany.</translation>
    </message>
    <message>
        <source>No position has the syndrome %1, so more than one bit is wrong.</source>
        <translation>Żadna pozycja nie ma syndromu %1, więc błędny jest więcej niż jeden bit.</translation>
    </message>
    <message>
        <source>From the left, they are bits %1 and %2.</source>
        <extracomment>&quot;they&quot; are two bits that share a syndrome</extracomment>
        <translation>Licząc od lewej, są to bity nr %1 i %2.</translation>
    </message>
    <message>
        <source>The syndrome %1 is not zero but the parity is even, so at least two bits are wrong.</source>
        <translation>Syndrom %1 jest niezerowy, a liczba jedynek jest parzysta, więc błędne są co najmniej dwa bity.</translation>
    </message>
    <message>
        <source>The syndrome is zero, so nothing is corrected.</source>
        <translation>Syndrom jest zerowy, więc niczego nie poprawiamy.</translation>
    </message>
    <message>
        <source>The flips turned one codeword into another, so the decoder sees nothing to correct.</source>
        <translation>Przekłamania zamieniły jedno słowo kodowe w inne, więc dekoder nie wykrywa błędu.</translation>
    </message>
    <message numerus="yes">
        <source>The %n flip(s) leave the same syndrome as an error in %1, so the decoder flips that bit and delivers a wrong word.</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>
            <numerusform>%n przekłamanie daje ten sam syndrom co błąd na pozycji %1, więc dekoder neguje ten bit i zwraca błędne słowo.</numerusform>
            <numerusform>%n przekłamania dają ten sam syndrom co błąd na pozycji %1, więc dekoder neguje ten bit i zwraca błędne słowo.</numerusform>
            <numerusform>%n przekłamań daje ten sam syndrom co błąd na pozycji %1, więc dekoder neguje ten bit i zwraca błędne słowo.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every position has a syndrome of its own, so any single error is corrected; a double error may be miscorrected.</source>
        <translation>Każda pozycja ma własny syndrom, więc każdy błąd pojedynczy jest poprawiany; podwójny grozi błędną korekcją.</translation>
    </message>
    <message>
        <source>Every position has a syndrome of its own: any single error is corrected, and any double error is flagged.</source>
        <translation>Każda pozycja ma własny syndrom: każdy błąd pojedynczy jest poprawiany, a każdy podwójny sygnalizowany.</translation>
    </message>
    <message>
        <source>The word is longer than the generator’s period, %1, so some positions share a syndrome and cannot be corrected.</source>
        <translation>Słowo jest dłuższe niż okres generatora, równy %1, więc niektóre pozycje mają wspólny syndrom i nie da się ich poprawić.</translation>
    </message>
    <message>
        <source>With this generator some positions have no syndrome of their own, and cannot be corrected.</source>
        <translation>Przy tym generatorze niektóre pozycje nie mają własnego syndromu i nie da się ich poprawić.</translation>
    </message>
    <message>
        <source>The register’s start, with any final XOR, amounts to XORing %1 into the check bits.</source>
        <extracomment>%1 is a bit string or a hex number</extracomment>
        <translation>Stan początkowy rejestru, wraz z ewentualnym końcowym XOR, działa jak XOR bitów kontrolnych z %1.</translation>
    </message>
    <message>
        <source>clean: %1</source>
        <extracomment>%1 counts the words that arrived unchanged</extracomment>
        <translation>bez błędu: %1</translation>
    </message>
    <message>
        <source>corrected: %1</source>
        <extracomment>%1 counts the words that the decoder corrected</extracomment>
        <translation>poprawione: %1</translation>
    </message>
    <message>
        <source>flagged: %1</source>
        <extracomment>%1 counts the words with an error that was detected but not corrected</extracomment>
        <translation>wykryte: %1</translation>
    </message>
    <message>
        <source>wrong: %1</source>
        <extracomment>%1 counts the words that the decoder delivered wrong</extracomment>
        <translation>błędne: %1</translation>
    </message>
    <message>
        <source>Each constant is the remainder of one power of x, and so the syndrome of an error at that position.</source>
        <translation>Każda stała to reszta z dzielenia jednej z potęg x, a więc syndrom błędu na odpowiadającej jej pozycji.</translation>
    </message>
    <message>
        <source>Each data bit has a constant: the remainder of a message in which only that bit is 1.</source>
        <translation>Każdy bit danych ma swoją stałą: resztę dla wiadomości, w której tylko ten bit jest jedynką.</translation>
    </message>
    <message>
        <source>R1 is the generator without its top term: %1.</source>
        <extracomment>R1 is the name of a constant, %1 its value</extracomment>
        <translation>R1 to generator bez najwyższego wyrazu: %1.</translation>
    </message>
    <message>
        <source>Shifting %1 by one place pushes out a 1, so subtract the generator: %2 is %3.</source>
        <extracomment>%1 and %2 are names of constants, such as R2; %3 is a bit string</extracomment>
        <translation>Przy przesunięciu %1 o jedną pozycję wychodzi 1, więc odejmujemy generator: %2 wynosi %3.</translation>
    </message>
    <message>
        <source>Shifting %1 by one place pushes out a 0, so nothing is subtracted: %2 is %3.</source>
        <extracomment>%1 and %2 are names of constants, such as R2; %3 is a bit string</extracomment>
        <translation>Przy przesunięciu %1 o jedną pozycję wychodzi 0, więc nic nie odejmujemy: %2 wynosi %3.</translation>
    </message>
    <message>
        <source>All the data bits arrive at once, with no clock.</source>
        <translation>Wszystkie bity danych wchodzą naraz, bez zegara.</translation>
    </message>
    <message>
        <source>Each data bit that is 1 selects the generator, shifted to its place, and each 0 selects zeros.</source>
        <translation>Każdy bit danych równy 1 wybiera generator przesunięty na pozycję tego bitu, a każde 0 wybiera zera.</translation>
    </message>
    <message>
        <source>Each data bit that is 1 selects its constant, and each 0 selects zeros.</source>
        <translation>Każdy bit danych równy 1 wybiera swoją stałą, a każde 0 wybiera zera.</translation>
    </message>
    <message>
        <source>One wide XOR joins the shifted copies of the generator into the product M·G.</source>
        <translation>Zbiorczy XOR sumuje wybrane przesunięcia i daje iloczyn M·G.</translation>
    </message>
    <message>
        <source>One wide XOR joins the selected constants and %1 (the check bits of an all-zero message) into %2.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>Zbiorczy XOR sumuje wybrane stałe oraz %1, czyli bity kontrolne wiadomości z samych zer, i daje %2.</translation>
    </message>
    <message>
        <source>One wide XOR joins the selected constants into %1, the remainder of the long division.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>Zbiorczy XOR sumuje wybrane stałe i daje %1, czyli resztę z dzielenia pisemnego.</translation>
    </message>
    <message>
        <source>The codeword is the product, and one more bit that makes the number of ones even.</source>
        <translation>Słowo kodowe to iloczyn i jeszcze jeden bit, który dopełnia liczbę jedynek do parzystej.</translation>
    </message>
    <message>
        <source>The codeword is the product M·G.</source>
        <translation>Słowo kodowe to iloczyn M·G.</translation>
    </message>
    <message>
        <source>The codeword is the data, the check bits, and one more bit that makes the number of ones even.</source>
        <translation>Słowo kodowe to dane, bity kontrolne i jeszcze jeden bit, który dopełnia liczbę jedynek do parzystej.</translation>
    </message>
    <message>
        <source>The codeword is the data together with the check bits.</source>
        <translation>Słowo kodowe to dane razem z bitami kontrolnymi.</translation>
    </message>
    <message>
        <source>The whole word arrives at once.</source>
        <translation>Całe słowo wchodzi naraz.</translation>
    </message>
    <message>
        <source>Each 1 selects its constant: the remainder of its power of x.</source>
        <translation>Każda jedynka wybiera swoją stałą: resztę z dzielenia odpowiedniej potęgi x.</translation>
    </message>
    <message>
        <source>As in the encoder, each 1 selects its constant; a check bit’s constant is that bit alone.</source>
        <translation>Tak jak w koderze, każda jedynka wybiera swoją stałą; stałą bitu kontrolnego jest sam ten bit.</translation>
    </message>
    <message>
        <source>One wide XOR joins the selected constants into the syndrome %1.</source>
        <translation>Zbiorczy XOR sumuje wybrane stałe i daje syndrom %1.</translation>
    </message>
    <message>
        <source>The check bits computed from the data, XOR those that arrived, give the syndrome %1.</source>
        <translation>XOR obliczonych i odebranych bitów kontrolnych daje syndrom %1.</translation>
    </message>
    <message>
        <source>Each comparator checks the syndrome against its own constant, and none matches.</source>
        <translation>Każdy komparator porównuje syndrom ze swoją stałą i żadna nie pasuje.</translation>
    </message>
    <message>
        <source>Each comparator checks the syndrome against its own constant, and that of %1 matches.</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>Każdy komparator porównuje syndrom ze swoją stałą; pasuje stała pozycji %1.</translation>
    </message>
    <message>
        <source>Several comparators match, so none may flip its bit.</source>
        <translation>Zgodność wykryło kilka komparatorów, więc żaden nie neguje swojego bitu.</translation>
    </message>
    <message>
        <source>The matching comparator drives one XOR gate, which flips its bit; the others pass unchanged.</source>
        <translation>Komparator, który wykrył zgodność, neguje swój bit bramką XOR; pozostałe bity się nie zmieniają.</translation>
    </message>
    <message>
        <source>No XOR gate is driven, so the word passes unchanged.</source>
        <translation>Żadna bramka XOR nie jest wysterowana, więc słowo przechodzi bez zmian.</translation>
    </message>
    <message>
        <source>Each word goes through the encoder, the noise and the decoder.</source>
        <translation>Każde słowo przechodzi przez koder, zaszumiony kanał i dekoder.</translation>
    </message>
    <message>
        <source>Every word has been sent.</source>
        <translation>Wysłano wszystkie słowa.</translation>
    </message>
    <message>
        <source>Word %1 arrives with a flip in its check bits only, so its data was never damaged.</source>
        <translation>Słowo %1 dociera z przekłamaniem tylko w bitach kontrolnych, więc dane nie zostały uszkodzone.</translation>
    </message>
    <message>
        <source>Word %1 arrives unchanged.</source>
        <translation>Słowo %1 dociera bez zmian.</translation>
    </message>
    <message>
        <source>Word %1 arrives with one bit flipped, and the decoder corrects it.</source>
        <translation>Słowo %1 dociera z jednym przekłamanym bitem i dekoder go poprawia.</translation>
    </message>
    <message>
        <source>Word %1 arrives damaged; the decoder notices, but cannot correct it.</source>
        <translation>Słowo %1 dociera uszkodzone; dekoder to wykrywa, ale nie może go poprawić.</translation>
    </message>
    <message>
        <source>Word %1 arrives damaged, and the decoder delivers a wrong word without knowing.</source>
        <translation>Słowo %1 dociera uszkodzone, a dekoder tego nie wykrywa i zwraca błędne słowo.</translation>
    </message>
    <message>
        <source>Click a data bit to change it.</source>
        <translation>Kliknij bit danych, aby go zmienić.</translation>
    </message>
    <message>
        <source>Click a received bit to flip it.</source>
        <translation>Kliknij odebrany bit, aby go przekłamać.</translation>
    </message>
    <message>
        <source>Click a word to open it in the decoder.</source>
        <translation>Kliknij słowo, aby otworzyć je w dekoderze.</translation>
    </message>
    <message>
        <source>Point at a row or a column.</source>
        <translation>Wskaż wiersz lub kolumnę.</translation>
    </message>
    <message>
        <source>Click a codeword to rotate that one.</source>
        <translation>Kliknij słowo, aby je wybrać.</translation>
    </message>
    <message>
        <source>Click factors to combine them.</source>
        <translation>Klikaj czynniki, aby je łączyć.</translation>
    </message>
    <message>
        <source>Generator matrix %1</source>
        <extracomment>%1 is a formula, such as G = [I P]</extracomment>
        <translation>Macierz generująca %1</translation>
    </message>
    <message>
        <source>Check matrix %1</source>
        <extracomment>A noun: the parity-check matrix. %1 is a formula, such as H = [Pᵀ I]</extracomment>
        <translation>Macierz kontrolna %1</translation>
    </message>
    <message>
        <source>A cyclic %1 code</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>Kod cykliczny %1</translation>
    </message>
    <message>
        <source>A shortened cyclic %1 code</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>Skrócony kod cykliczny %1</translation>
    </message>
    <message>
        <source>The distance stays, but a rotated codeword may be no codeword.</source>
        <translation>Odległość się nie zmienia, ale przesunięte słowo kodowe może nie być słowem kodowym.</translation>
    </message>
    <message>
        <source>G(x) divides %1, so every rotation of a codeword is a codeword.</source>
        <extracomment>%1 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>G(x) dzieli %1, więc każde przesunięcie cykliczne słowa kodowego jest słowem kodowym.</translation>
    </message>
    <message>
        <source>G(x) has no constant term, so it does not give a cyclic code at any length.</source>
        <translation>G(x) nie ma wyrazu wolnego, więc przy żadnej długości nie daje kodu cyklicznego.</translation>
    </message>
    <message>
        <source>G(x) does not divide %1. The code is cut from a far longer cyclic one, as most CRCs are.</source>
        <extracomment>%1 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>G(x) nie dzieli %1. Ten kod, jak większość CRC, powstaje ze skrócenia znacznie dłuższego kodu cyklicznego.</translation>
    </message>
    <message>
        <source>G(x) does not divide %1, so the code itself is not cyclic. It is cut from the cyclic %2 code.</source>
        <translation>G(x) nie dzieli %1, więc sam kod nie jest cykliczny. Powstaje ze skrócenia kodu cyklicznego %2.</translation>
    </message>
    <message>
        <source>minimum distance %1</source>
        <translation>odległość minimalna %1</translation>
    </message>
    <message>
        <source>There is no h(x), as G(x) does not divide %1.</source>
        <extracomment>%1 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>Nie ma h(x), bo G(x) nie dzieli %1.</translation>
    </message>
    <message>
        <source>Check polynomial %1</source>
        <extracomment>A noun: the parity-check polynomial. %1 is the formula h(x) = …</extracomment>
        <translation>Wielomian kontrolny %1</translation>
    </message>
    <message>
        <source>Each row is the generator, shifted by one more place. This matrix encodes by multiplication: it is non-systematic.</source>
        <translation>Każdy wiersz to generator przesunięty o kolejną pozycję. Ta macierz koduje przez mnożenie: jest niesystematyczna.</translation>
    </message>
    <message>
        <source>The rows of P are the encoder’s constants, and the columns of H are the decoder’s syndromes, so G·Hᵀ = 0.</source>
        <translation>Wiersze P to stałe kodera, a kolumny H to syndromy dekodera, więc G·Hᵀ = 0.</translation>
    </message>
    <message>
        <source>Row %1 has a single 1 among its data bits already.</source>
        <translation>Wiersz %1 ma już tylko jedną jedynkę wśród bitów danych.</translation>
    </message>
    <message>
        <source>Add row %2 to row %1, so that a single 1 is left among its data bits.</source>
        <translation>Dodaj wiersz %2 do wiersza %1, aby wśród jego bitów danych została jedna jedynka.</translation>
    </message>
    <message>
        <source>Add the rows %2 to row %1, so that a single 1 is left among its data bits.</source>
        <extracomment>%2 is a list of row numbers</extracomment>
        <translation>Dodaj wiersze %2 do wiersza %1, aby wśród jego bitów danych została jedna jedynka.</translation>
    </message>
    <message>
        <source>The message %1 has the codeword %2. Rotate it to see whether it stays a codeword.</source>
        <translation>Wiadomość %1 ma słowo kodowe %2. Przesuń je cyklicznie i sprawdź, czy pozostanie słowem kodowym.</translation>
    </message>
    <message numerus="yes">
        <source>After %n rotation(s), the codeword is back where it started.</source>
        <translation>
            <numerusform>Po %n przesunięciu słowo kodowe wraca do postaci początkowej.</numerusform>
            <numerusform>Po %n przesunięciach słowo kodowe wraca do postaci początkowej.</numerusform>
            <numerusform>Po %n przesunięciach słowo kodowe wraca do postaci początkowej.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotated by %n place(s), it is %1, which is no codeword.</source>
        <extracomment>%1 is the rotated word, as bits</extracomment>
        <translation>
            <numerusform>Po przesunięciu o %n pozycję powstaje ciąg %1, który nie jest słowem kodowym.</numerusform>
            <numerusform>Po przesunięciu o %n pozycje powstaje ciąg %1, który nie jest słowem kodowym.</numerusform>
            <numerusform>Po przesunięciu o %n pozycji powstaje ciąg %1, który nie jest słowem kodowym.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotated by %n place(s), it is %1, which leaves the remainder %2 and so is no codeword.</source>
        <extracomment>%1 is the rotated word, as bits</extracomment>
        <translation>
            <numerusform>Po przesunięciu o %n pozycję powstaje %1: daje resztę %2, więc nie jest słowem kodowym.</numerusform>
            <numerusform>Po przesunięciu o %n pozycje powstaje %1: daje resztę %2, więc nie jest słowem kodowym.</numerusform>
            <numerusform>Po przesunięciu o %n pozycji powstaje %1: daje resztę %2, więc nie jest słowem kodowym.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotated by %n place(s), it is %1: the codeword of the message %2.</source>
        <extracomment>%1 is the rotated word, as bits</extracomment>
        <translation>
            <numerusform>Po przesunięciu o %n pozycję powstaje %1: słowo kodowe wiadomości %2.</numerusform>
            <numerusform>Po przesunięciu o %n pozycje powstaje %1: słowo kodowe wiadomości %2.</numerusform>
            <numerusform>Po przesunięciu o %n pozycji powstaje %1: słowo kodowe wiadomości %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>All codewords are listed for at most %n data bit(s).</source>
        <translation>
            <numerusform>Wszystkie słowa kodowe są wypisywane dla najwyżej %n bitu danych.</numerusform>
            <numerusform>Wszystkie słowa kodowe są wypisywane dla najwyżej %n bitów danych.</numerusform>
            <numerusform>Wszystkie słowa kodowe są wypisywane dla najwyżej %n bitów danych.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each distance is counted from the first codeword. The least above 0, marked ★, is %1: the code’s minimum distance.</source>
        <translation>Odległości są liczone od pierwszego słowa kodowego. Najmniejsza niezerowa (★) to %1: tyle wynosi odległość minimalna kodu.</translation>
    </message>
    <message>
        <source>The least weight above 0, marked ★, is %1: the code’s minimum distance. Codewords of that weight: %2 of %3.</source>
        <extracomment>%2 and %3 are numbers of codewords</extracomment>
        <translation>Najmniejsza niezerowa waga (★) to %1: tyle wynosi odległość minimalna kodu. Słowa kodowe o tej wadze: %2 z %3.</translation>
    </message>
    <message>
        <source>Generators for this length: %1</source>
        <extracomment>%1 is how many generators there are</extracomment>
        <translation>Generatory dla tej długości: %1</translation>
    </message>
    <message>
        <source>Generators for this length: %1. The list stops at the smallest %2.</source>
        <extracomment>%1 is how many generators there are, %2 how many are listed</extracomment>
        <translation>Generatory dla tej długości: %1. Lista obejmuje tylko najmniejsze (%2).</translation>
    </message>
    <message>
        <source>The generator of a cyclic code of length %1 is a product of some factors of %2, but not of all.</source>
        <extracomment>%2 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>Generator kodu cyklicznego o długości %1 jest iloczynem niektórych, ale nie wszystkich, czynników wielomianu %2.</translation>
    </message>
    <message>
        <source>These factors generate a cyclic %1 code, but the other pages take a degree of at most %2.</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>Te czynniki generują kod cykliczny %1, ale pozostałe strony przyjmują stopień najwyżej %2.</translation>
    </message>
    <message>
        <source>These factors generate a cyclic %1 code, and the others make its h(x).</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>Te czynniki generują kod cykliczny %1, a pozostałe tworzą jego h(x).</translation>
    </message>
    <message>
        <source>Part of the Correct page</source>
        <extracomment>Submenu that lists the parts of the Correct page</extracomment>
        <translation>Część strony Korekcja</translation>
    </message>
    <message>
        <source>Cyclic code</source>
        <translation>Kod cykliczny</translation>
    </message>
    <message>
        <source>Overall parity bit</source>
        <translation>Bit parzystości całego słowa</translation>
    </message>
    <message>
        <source>Clear</source>
        <extracomment>Verb, button: removes the flipped bits</extracomment>
        <translation>Wyczyść</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Usuń błędy</translation>
    </message>
    <message>
        <source>Cyclic codes of length %1</source>
        <translation>Kody cykliczne o długości %1</translation>
    </message>
    <message>
        <source>A generator gives a cyclic code of this length exactly when it divides %1.</source>
        <extracomment>%1 is the polynomial x^n + 1</extracomment>
        <translation>Generator daje kod cykliczny o tej długości wtedy i tylko wtedy, gdy dzieli %1.</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>Brak wyniku</translation>
    </message>
    <message>
        <source>A field above needs correcting.</source>
        <translation>Popraw jedno z powyższych pól.</translation>
    </message>
    <message>
        <source>A (%1, %2) code</source>
        <extracomment>%1 is the codeword length n, %2 the number of data bits k</extracomment>
        <translation>Kod (%1, %2)</translation>
    </message>
    <message>
        <source>Correct</source>
        <extracomment>Verb (to correct errors): the name of a page, on its tab</extracomment>
        <translation>Korekcja</translation>
    </message>
    <message>
        <source>Constant %1 of %2</source>
        <translation>Stała %1 z %2</translation>
    </message>
    <message>
        <source>Word %1 of %2</source>
        <translation>Słowo %1 z %2</translation>
    </message>
    <message>
        <source>Rotation %1 of %2</source>
        <extracomment>A rotation is a cyclic shift of the codeword</extracomment>
        <translation>Przesunięcie %1 z %2</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Krok %1 z %2</translation>
    </message>
    <message>
        <source>Stage %1 of %2</source>
        <translation>Etap %1 z %2</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Popraw zaznaczone pole, a rysunki się odświeżą.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Tekst</translation>
    </message>
    <message>
        <source>Received word: %1</source>
        <extracomment>%1 is the received word, or an error message about it</extracomment>
        <translation>Odebrane słowo: %1</translation>
    </message>
    <message>
        <source>Message: %1</source>
        <extracomment>%1 is the message, or an error message about it</extracomment>
        <translation>Wiadomość: %1</translation>
    </message>
    <message>
        <source>Length n</source>
        <translation>Długość n</translation>
    </message>
    <message>
        <source>Data bits k</source>
        <translation>Bity danych k</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <extracomment>Tooltip: %1 and %2 are the smallest and largest numbers allowed</extracomment>
        <translation>Od %1 do %2</translation>
    </message>
    <message>
        <source>Rotate the codeword</source>
        <translation>Przesuń słowo cyklicznie</translation>
    </message>
    <message>
        <source>Use this generator</source>
        <translation>Użyj tego generatora</translation>
    </message>
    <message>
        <source>No noise</source>
        <translation>Bez szumu</translation>
    </message>
    <message>
        <source>One bit per word</source>
        <extracomment>Kind of noise: one bit is flipped in each codeword</extracomment>
        <translation>Jeden bit na słowo</translation>
    </message>
    <message>
        <source>Two bits per word</source>
        <extracomment>Kind of noise: two bits are flipped in each codeword</extracomment>
        <translation>Dwa bity na słowo</translation>
    </message>
    <message>
        <source>Random, %1% of bits</source>
        <extracomment>Kind of noise; %1 is the percentage of bits that are flipped</extracomment>
        <translation>Losowo, %1% bitów</translation>
    </message>
    <message>
        <source>Generate new noise</source>
        <translation>Wylosuj nowy szum</translation>
    </message>
    <message numerus="yes">
        <source>%n word(s)</source>
        <translation>
            <numerusform>%n słowo</numerusform>
            <numerusform>%n słowa</numerusform>
            <numerusform>%n słów</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n data bit(s) each</source>
        <extracomment>&quot;Each&quot; refers to the words of the transmission</extracomment>
        <translation>
            <numerusform>po %n bicie danych</numerusform>
            <numerusform>po %n bity danych</numerusform>
            <numerusform>po %n bitów danych</numerusform>
        </translation>
    </message>
    <message>
        <source>The %1 code plus a constant</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>Kod %1 z dodaną stałą</translation>
    </message>
    <message>
        <source>A non-cyclic %1 code</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>Kod %1, który nie jest cykliczny</translation>
    </message>
    <message>
        <source>The data bits are D1, D2 and so on, and the codeword’s bits are B1, B2 and so on, each from the lowest power.</source>
        <translation>Bity danych to D1, D2 itd., a bity słowa kodowego to B1, B2 itd., licząc od najniższej potęgi.</translation>
    </message>
    <message>
        <source>The data bits are D1, D2 and so on, and the check bits are C1, C2 and so on, each from the lowest power.</source>
        <translation>Bity danych to D1, D2 itd., a bity kontrolne to C1, C2 itd., licząc od najniższej potęgi.</translation>
    </message>
    <message>
        <source>Encoding is linear, so each data bit that is 1 adds a constant of its own: what a message with only that bit would give.</source>
        <translation>Kodowanie jest liniowe, więc każdy bit danych równy 1 dodaje własną stałą: tę, którą dałaby wiadomość z tylko tym bitem.</translation>
    </message>
    <message>
        <source>Bit</source>
        <extracomment>Column headings
----------
Column headings; the power is one of x, such as x³</extracomment>
        <translation>Bit</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Stała</translation>
    </message>
    <message>
        <source>Each column of the constants then gives one bit as an XOR, written + as it is addition modulo 2.</source>
        <translation>Każda kolumna stałych daje więc jeden bit jako XOR, zapisany znakiem +, bo jest to dodawanie modulo 2.</translation>
    </message>
    <message>
        <source>One more bit, P, follows the codeword and makes the number of ones even.</source>
        <translation>Do słowa kodowego dochodzi jeszcze bit P, dzięki któremu liczba jedynek jest parzysta.</translation>
    </message>
    <message>
        <source>This is a %1 code.</source>
        <extracomment>%1 is the codeword&apos;s length and the number of data bits, such as (7, 4)</extracomment>
        <translation>Jest to kod %1.</translation>
    </message>
    <message>
        <source>The syndrome is the remainder of the error alone, whatever the message. One wrong bit leaves the remainder of its power of x.</source>
        <translation>Syndrom jest resztą z dzielenia samego błędu i nie zależy od wiadomości. Jeden przekłamany bit daje resztę z dzielenia swojej potęgi x.</translation>
    </message>
    <message>
        <source>It is the check bits that arrived, XOR those computed from the data that arrived.</source>
        <translation>Oblicza się go jako XOR odebranych bitów kontrolnych i bitów wyliczonych z odebranych danych.</translation>
    </message>
    <message>
        <source>Several wrong bits leave the XOR of their syndromes.</source>
        <translation>Kilka przekłamanych bitów daje XOR ich syndromów.</translation>
    </message>
    <message numerus="yes">
        <source>The list of this word’s %n syndrome(s) is left out.</source>
        <translation>
            <numerusform>Pominięto listę %n syndromu tego słowa.</numerusform>
            <numerusform>Pominięto listę %n syndromów tego słowa.</numerusform>
            <numerusform>Pominięto listę %n syndromów tego słowa.</numerusform>
        </translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potęga</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Wiadomość</translation>
    </message>
    <message>
        <source>Syndrome table</source>
        <extracomment>Row label: a look-up table from syndromes to errors</extracomment>
        <translation>Tablica syndromów</translation>
    </message>
    <message>
        <source>Errors corrected</source>
        <translation>Poprawiono błędy</translation>
    </message>
    <message numerus="yes">
        <source>%n error(s) corrected</source>
        <translation>
            <numerusform>Poprawiono %n błąd</numerusform>
            <numerusform>Poprawiono %n błędy</numerusform>
            <numerusform>Poprawiono %n błędów</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No error of up to %n bit(s) explains the syndrome %1, so more bits are wrong.</source>
        <translation>
            <numerusform>Żaden błąd obejmujący do %n bitu nie daje syndromu %1, więc przekłamanych bitów jest więcej.</numerusform>
            <numerusform>Żaden błąd obejmujący do %n bitów nie daje syndromu %1, więc przekłamanych bitów jest więcej.</numerusform>
            <numerusform>Żaden błąd obejmujący do %n bitów nie daje syndromu %1, więc przekłamanych bitów jest więcej.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %n flip(s) leave the same syndrome as an error in %1, so the decoder flips those bits and delivers a wrong word.</source>
        <extracomment>%1 is a list of bits&apos; names, such as D3, D1 and C2</extracomment>
        <translation>
            <numerusform>%n przekłamanie daje ten sam syndrom co błąd na pozycjach %1, więc dekoder neguje te bity i zwraca błędne słowo.</numerusform>
            <numerusform>%n przekłamania dają ten sam syndrom co błąd na pozycjach %1, więc dekoder neguje te bity i zwraca błędne słowo.</numerusform>
            <numerusform>%n przekłamań daje ten sam syndrom co błąd na pozycjach %1, więc dekoder neguje te bity i zwraca błędne słowo.</numerusform>
        </translation>
    </message>
    <message>
        <source>The minimum distance is 1, so even one error can go undetected.</source>
        <translation>Odległość minimalna wynosi 1, więc nawet jeden błąd może pozostać niewykryty.</translation>
    </message>
    <message numerus="yes">
        <source>The minimum distance is %1, so the code detects up to %n error(s).</source>
        <translation>
            <numerusform>Odległość minimalna wynosi %1, więc kod wykrywa do %n błędu.</numerusform>
            <numerusform>Odległość minimalna wynosi %1, więc kod wykrywa do %n błędów.</numerusform>
            <numerusform>Odległość minimalna wynosi %1, więc kod wykrywa do %n błędów.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The minimum distance is at least %1, so the code detects up to %n error(s), and perhaps more.</source>
        <translation>
            <numerusform>Odległość minimalna wynosi co najmniej %1, więc kod wykrywa do %n błędu, a być może więcej.</numerusform>
            <numerusform>Odległość minimalna wynosi co najmniej %1, więc kod wykrywa do %n błędów, a być może więcej.</numerusform>
            <numerusform>Odległość minimalna wynosi co najmniej %1, więc kod wykrywa do %n błędów, a być może więcej.</numerusform>
        </translation>
    </message>
    <message>
        <source>To correct even one takes a distance of 3.</source>
        <translation>Korekcja choćby jednego wymaga odległości 3.</translation>
    </message>
    <message numerus="yes">
        <source>A table has the syndrome of every error of up to %n bit(s), and gives the lightest one that fits.</source>
        <translation>
            <numerusform>Tablica zawiera syndrom każdego błędu obejmującego do %n bitu i podaje pasujący błąd o najmniejszej wadze.</numerusform>
            <numerusform>Tablica zawiera syndrom każdego błędu obejmującego do %n bitów i podaje pasujący błąd o najmniejszej wadze.</numerusform>
            <numerusform>Tablica zawiera syndrom każdego błędu obejmującego do %n bitów i podaje pasujący błąd o najmniejszej wadze.</numerusform>
        </translation>
    </message>
    <message>
        <source>That error drives the XOR gates, which flip its bits back; the others pass unchanged.</source>
        <translation>Ten błąd steruje bramkami XOR, które negują jego bity; pozostałe przechodzą bez zmian.</translation>
    </message>
    <message numerus="yes">
        <source>Word %1 arrives with %n bit(s) flipped, and the decoder corrects them.</source>
        <translation>
            <numerusform>Słowo %1 dociera z %n przekłamanym bitem, a dekoder je poprawia.</numerusform>
            <numerusform>Słowo %1 dociera z %n przekłamanymi bitami, a dekoder je poprawia.</numerusform>
            <numerusform>Słowo %1 dociera z %n przekłamanymi bitami, a dekoder je poprawia.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Correct up to %n bit(s)</source>
        <translation>
            <numerusform>Poprawiaj do %n bitu</numerusform>
            <numerusform>Poprawiaj do %n bitów</numerusform>
            <numerusform>Poprawiaj do %n bitów</numerusform>
        </translation>
    </message>
    <message>
        <source>Click a bit to flip it.</source>
        <translation>Kliknij bit, aby go przekłamać.</translation>
    </message>
    <message>
        <source>Equations…</source>
        <extracomment>Button: shows each check bit as an XOR of data bits, and the constants</extracomment>
        <translation>Równania…</translation>
    </message>
    <message>
        <source>(in hex)</source>
        <extracomment>Under a row label: the row&apos;s values are hexadecimal</extracomment>
        <translation>(hex)</translation>
    </message>
    <message>
        <source>The minimum distance d is the fewest bits in which two codewords differ. Fewer than d errors never give another codeword, and after t errors the sent codeword is still the nearest one if 2t + 1 is at most d.</source>
        <translation>Odległość minimalna d to najmniejsza liczba bitów, którymi różnią się dwa słowa kodowe. Mniej niż d błędów nigdy nie daje innego słowa kodowego, a po t błędach wysłane słowo nadal jest najbliższe, jeśli 2t + 1 nie przekracza d.</translation>
    </message>
    <message>
        <source>Syndrome of %1</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>Syndrom dla %1</translation>
    </message>
    <message>
        <source>A receiver that corrects errors would repair it, and deliver the message %1.</source>
        <translation>Odbiorca, który poprawia błędy, naprawiłby słowo i zwrócił wiadomość %1.</translation>
    </message>
    <message>
        <source>A receiver that corrects errors could not repair it.</source>
        <translation>Odbiorca, który poprawia błędy, nie zdołałby naprawić słowa.</translation>
    </message>
    <message>
        <source>A receiver that corrects errors would deliver the wrong message %1.</source>
        <translation>Odbiorca, który poprawia błędy, zwróciłby błędną wiadomość %1.</translation>
    </message>
    <message>
        <source>Error patterns in the table: %1</source>
        <translation>Wzorców błędów w tablicy: %1</translation>
    </message>
    <message>
        <source>The syndromes of %2 XOR to %1, and no error of fewer bits gives that, so those bits are flipped back.</source>
        <extracomment>%2 is a list of bits&apos; names, such as D3, D1 and C2</extracomment>
        <translation>XOR syndromów pozycji %2 daje %1, a żaden błąd o mniejszej liczbie bitów go nie daje, więc te bity zostają zanegowane.</translation>
    </message>
    <message>
        <source>The syndrome %1 fits two different errors of the same size, so the decoder cannot tell which to correct.</source>
        <translation>Syndrom %1 pasuje do dwóch różnych błędów o tej samej liczbie bitów, więc dekoder nie wie, który poprawić.</translation>
    </message>
    <message numerus="yes">
        <source>Used for correction, it repairs up to t = %n error(s).</source>
        <extracomment>t is the usual letter for this number</extracomment>
        <translation>
            <numerusform>Użyty do korekcji poprawia do t = %n błędu.</numerusform>
            <numerusform>Użyty do korekcji poprawia do t = %n błędów.</numerusform>
            <numerusform>Użyty do korekcji poprawia do t = %n błędów.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the decoder that corrects one bit can be saved as a circuit. Choose “Correct up to 1 bit” first.</source>
        <translation>Jako układ można zapisać tylko dekoder, który poprawia jeden bit. Najpierw wybierz „Poprawiaj do 1 bitu”.</translation>
    </message>
    <message>
        <source>Correction</source>
        <extracomment>Label of a group of tabs: the circuits that correct an error</extracomment>
        <translation>Korekcja</translation>
    </message>
    <message>
        <source>noise pattern %1</source>
        <extracomment>%1 is the random number generator&apos;s seed, named in plain words</extracomment>
        <translation>wzorzec szumu %1</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>A first division</source>
        <translation>Pierwsze dzielenie</translation>
    </message>
    <message>
        <source>Two check bits</source>
        <translation>Dwa bity kontrolne</translation>
    </message>
    <message>
        <source>A remainder that ends in zero</source>
        <translation>Reszta zakończona zerem</translation>
    </message>
    <message>
        <source>A run of zeros in the quotient</source>
        <translation>Ciąg zer w ilorazie</translation>
    </message>
    <message>
        <source>A circuit with one gate</source>
        <translation>Układ z jedną bramką</translation>
    </message>
    <message>
        <source>A message with leading zeros</source>
        <translation>Wiadomość z zerami wiodącymi</translation>
    </message>
    <message>
        <source>One Chinese character in GB2312</source>
        <translation>Jeden chiński znak w GB2312</translation>
    </message>
    <message>
        <source>A message shorter than the generator</source>
        <translation>Wiadomość krótsza od generatora</translation>
    </message>
    <message>
        <source>60 bits and the CRC-32 polynomial</source>
        <translation>60 bitów i wielomian CRC-32</translation>
    </message>
    <message>
        <source>An intact word</source>
        <translation>Słowo bez błędów</translation>
    </message>
    <message>
        <source>An intact word with two check bits</source>
        <translation>Słowo bez błędów, dwa bity kontrolne</translation>
    </message>
    <message>
        <source>An intact word that ends in zero</source>
        <translation>Słowo bez błędów zakończone zerem</translation>
    </message>
    <message>
        <source>The last bit flipped</source>
        <translation>Przekłamany ostatni bit</translation>
    </message>
    <message>
        <source>An error that slips through</source>
        <translation>Błąd, który pozostaje niewykryty</translation>
    </message>
    <message>
        <source>CRC-32 polynomial, intact</source>
        <translation>Wielomian CRC-32, bez błędów</translation>
    </message>
    <message>
        <source>CRC-32 polynomial, last bit flipped</source>
        <translation>Wielomian CRC-32, przekłamany ostatni bit</translation>
    </message>
    <message>
        <source>The 16-bit encoder</source>
        <translation>Koder 16-bitowy</translation>
    </message>
    <message>
        <source>One error corrected</source>
        <translation>Poprawiono jeden błąd</translation>
    </message>
    <message>
        <source>Two errors miscorrected</source>
        <translation>Błędna korekcja dwóch błędów</translation>
    </message>
    <message>
        <source>Two errors flagged by parity</source>
        <translation>Dwa błędy wykryte dzięki parzystości</translation>
    </message>
    <message>
        <source>Chinese text through noise</source>
        <translation>Chiński tekst w zaszumionym kanale</translation>
    </message>
    <message>
        <source>The (7, 4) code’s matrices</source>
        <translation>Macierze kodu (7, 4)</translation>
    </message>
    <message>
        <source>All codewords of a (15, 7) code</source>
        <translation>Wszystkie słowa kodu (15, 7)</translation>
    </message>
    <message>
        <source>Every generator of length 15</source>
        <translation>Wszystkie generatory dla długości 15</translation>
    </message>
    <message>
        <source>Encoding by multiplication</source>
        <translation>Kodowanie przez mnożenie</translation>
    </message>
    <message>
        <source>A register running free</source>
        <translation>Autonomiczna praca rejestru</translation>
    </message>
    <message>
        <source>Check bits first</source>
        <translation>Bity kontrolne na początku</translation>
    </message>
    <message>
        <source>Two generators of degree 8</source>
        <translation>Dwa generatory stopnia 8</translation>
    </message>
    <message>
        <source>CRC-32 on a full Ethernet frame</source>
        <translation>CRC-32 dla pełnej ramki Ethernet</translation>
    </message>
    <message>
        <source>Counting the errors that pass</source>
        <translation>Zliczanie niewykrytych błędów</translation>
    </message>
    <message>
        <source>A capture with damaged frames</source>
        <translation>Zapis ruchu z uszkodzonymi ramkami</translation>
    </message>
    <message>
        <source>A sensor’s unknown CRC</source>
        <translation>Nieznane CRC czujnika</translation>
    </message>
    <message>
        <source>From plain division to Ethernet’s CRC</source>
        <translation>Od zwykłego dzielenia do CRC Ethernetu</translation>
    </message>
    <message>
        <source>An Ethernet frame</source>
        <translation>Ramka Ethernet</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>odbiorca</translation>
    </message>
    <message>
        <source>source</source>
        <translation>nadawca</translation>
    </message>
    <message>
        <source>type</source>
        <translation>typ</translation>
    </message>
    <message>
        <source>IP header</source>
        <translation>nagłówek IP</translation>
    </message>
    <message>
        <source>UDP header</source>
        <translation>nagłówek UDP</translation>
    </message>
    <message>
        <source>data</source>
        <translation>dane</translation>
    </message>
    <message>
        <source>A Modbus RTU request</source>
        <translation>Zapytanie Modbus RTU</translation>
    </message>
    <message>
        <source>address</source>
        <translation>adres</translation>
    </message>
    <message>
        <source>function</source>
        <translation>funkcja</translation>
    </message>
    <message>
        <source>first register</source>
        <translation>pierwszy rejestr</translation>
    </message>
    <message>
        <source>count</source>
        <translation>liczba</translation>
    </message>
    <message>
        <source>A USB token</source>
        <translation>Token USB</translation>
    </message>
    <message>
        <source>endpoint</source>
        <translation>punkt końcowy</translation>
    </message>
    <message>
        <source>A CAN frame</source>
        <translation>Ramka CAN</translation>
    </message>
    <message>
        <source>start</source>
        <translation>start</translation>
    </message>
    <message>
        <source>identifier</source>
        <translation>identyfikator</translation>
    </message>
    <message>
        <source>flags</source>
        <translation>flagi</translation>
    </message>
    <message>
        <source>length</source>
        <translation>długość</translation>
    </message>
    <message>
        <source>A 1-Wire address</source>
        <translation>Adres 1-Wire</translation>
    </message>
    <message>
        <source>family</source>
        <translation>rodzina</translation>
    </message>
    <message>
        <source>serial number</source>
        <translation>numer seryjny</translation>
    </message>
    <message>
        <source>A PNG chunk</source>
        <translation>Blok pliku PNG</translation>
    </message>
    <message>
        <source>width</source>
        <translation>szerokość</translation>
    </message>
    <message>
        <source>height</source>
        <translation>wysokość</translation>
    </message>
    <message>
        <source>format</source>
        <translation>format</translation>
    </message>
    <message>
        <source>Leading zeros caught by the initial value</source>
        <translation>Zera wiodące wykryte dzięki wartości początkowej</translation>
    </message>
</context>
<context>
    <name>GuidedTr</name>
    <message>
        <source>Sent</source>
        <extracomment>Row label: the bits that were sent</extracomment>
        <translation>Wysłano</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Row label: the bits that arrived</extracomment>
        <translation>Odebrano</translation>
    </message>
    <message>
        <source>Only 0 and 1</source>
        <translation>Tylko 0 i 1</translation>
    </message>
    <message>
        <source>The answer is a row of bits. There is no 2 here: two ones give 0.</source>
        <translation>Odpowiedź to ciąg bitów. Nie ma tu dwójki: dwie jedynki dają 0.</translation>
    </message>
    <message>
        <source>One bit for each column</source>
        <translation>Po jednym bicie na kolumnę</translation>
    </message>
    <message numerus="yes">
        <source>The rows have %n column(s). Write zeros too, even at the start.</source>
        <translation>
            <numerusform>Wiersze mają %n kolumnę. Pisz też zera, nawet na początku.</numerusform>
            <numerusform>Wiersze mają %n kolumny. Pisz też zera, nawet na początku.</numerusform>
            <numerusform>Wiersze mają %n kolumn. Pisz też zera, nawet na początku.</numerusform>
        </translation>
    </message>
    <message>
        <source>In column %1 the two bits differ, so it gives 1.</source>
        <extracomment>%1 is a column&apos;s number, counted from the left</extracomment>
        <translation>W kolumnie %1 bity są różne, więc wychodzi 1.</translation>
    </message>
    <message>
        <source>In column %1 the two bits are equal, so it gives 0.</source>
        <extracomment>%1 is a column&apos;s number, counted from the left</extracomment>
        <translation>W kolumnie %1 bity są jednakowe, więc wychodzi 0.</translation>
    </message>
    <message>
        <source>That is ordinary subtraction: XOR never borrows</source>
        <translation>To zwykłe odejmowanie: w XOR się nie pożycza</translation>
    </message>
    <message>
        <source>Not quite</source>
        <extracomment>%1 is a polynomial, %2 a term such as x²</extracomment>
        <translation>Jeszcze nie</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Twoja kolej</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Wiadomość</translation>
    </message>
    <message>
        <source>Divided by</source>
        <translation>Dzielnik</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Reszta</translation>
    </message>
    <message>
        <source>What is left over when %1 is divided by %2?</source>
        <translation>Jaka jest reszta z dzielenia %1 przez %2?</translation>
    </message>
    <message>
        <source>Type a whole number</source>
        <translation>Wpisz liczbę całkowitą</translation>
    </message>
    <message>
        <source>That is how often it fits</source>
        <translation>Tyle razy się mieści</translation>
    </message>
    <message>
        <source>%1 × %2 is %3. How much of %4 is left?</source>
        <extracomment>All four are numbers</extracomment>
        <translation>%1 × %2 to %3. Ile zostaje z %4?</translation>
    </message>
    <message>
        <source>Type one bit for each column: 1 where the two bits differ, and 0 where they are equal.</source>
        <translation>Wpisz po jednym bicie na kolumnę: 1, gdy bity są różne, i 0, gdy jednakowe.</translation>
    </message>
    <message>
        <source>The remainder is %1</source>
        <translation>Reszta to %1</translation>
    </message>
    <message>
        <source>Start with the first bits, %1. What goes under them: %2 or %3?</source>
        <extracomment>All three are bit strings</extracomment>
        <translation>Zacznij od pierwszych bitów, %1. Co piszemy pod nimi: %2 czy %3?</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 1, so the generator goes under it, even if that is the larger number. Type %2.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>Wiersz %1 zaczyna się od 1, więc piszemy pod nim generator, nawet gdy jest większą liczbą. Wpisz %2.</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 0, so there is nothing to take away. Type %2.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>Wiersz %1 zaczyna się od 0, więc nie ma czego odejmować. Wpisz %2.</translation>
    </message>
    <message>
        <source>Look only at the leading bit</source>
        <translation>Patrz tylko na pierwszy bit</translation>
    </message>
    <message>
        <source>The register holds the remainder, %1</source>
        <translation>W rejestrze jest reszta, %1</translation>
    </message>
    <message>
        <source>Clock %1 of %2</source>
        <translation>Takt %1 z %2</translation>
    </message>
    <message>
        <source>The bits move along by one box, and a new one comes in. The register is still filling, so no row is done yet.</source>
        <translation>Bity przesuwają się o komórkę i wchodzi nowy. Rejestr dopiero się zapełnia, więc nie ma jeszcze żadnego wiersza.</translation>
    </message>
    <message>
        <source>A 0 leaves the register: the leading bit of %1. So the gates change nothing, like a row of zeros. That leaves %2, as on paper.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>Z rejestru wychodzi 0, pierwszy bit wiersza %1. Bramki nic więc nie zmieniają, jak wiersz zer. Zostaje %2, tak jak na papierze.</translation>
    </message>
    <message>
        <source>Click or tap a bit in the lower row to flip it.</source>
        <translation>Kliknij bit w dolnym wierszu lub go dotknij, aby go przekłamać.</translation>
    </message>
    <message>
        <source>%1 was sent, %2 arrived, and nobody can tell</source>
        <extracomment>%1 and %2 are numbers</extracomment>
        <translation>Wysłano %1, dotarło %2 i nikt tego nie widzi</translation>
    </message>
    <message>
        <source>You fooled it</source>
        <translation>Udało się oszukać</translation>
    </message>
    <message>
        <source>The receiver noticed</source>
        <translation>Odbiorca zauważył błąd</translation>
    </message>
    <message>
        <source>The number of ones is now odd, so it knows that something is damaged. Can you make the number even again with another bit?</source>
        <translation>Jedynek jest teraz nieparzyście wiele, więc wie, że coś się zepsuło. Czy innym bitem przywrócisz parzystość?</translation>
    </message>
    <message>
        <source>the number %1</source>
        <extracomment>Beside a row of bits: its value; %1 is a number</extracomment>
        <translation>liczba %1</translation>
    </message>
    <message>
        <source>ones: %1, even, looks fine</source>
        <extracomment>Beside a row of bits; %1 is how many of them are 1</extracomment>
        <translation>jedynek: %1, parzyście, wygląda dobrze</translation>
    </message>
    <message>
        <source>ones: %1, odd, damaged</source>
        <extracomment>Beside a row of bits; %1 is how many of them are 1</extracomment>
        <translation>jedynek: %1, nieparzyście, błąd</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <extracomment>%1 is a polynomial, %2 its bits</extracomment>
        <translation>%1 to %2</translation>
    </message>
    <message>
        <source>%1 has no term %2, so that bit stays 0.</source>
        <translation>W %1 nie ma wyrazu %2, więc ten bit pozostaje zerem.</translation>
    </message>
    <message>
        <source>Click or tap the bits until they stand for %1.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>Przełączaj bity, aż będą oznaczać %1.</translation>
    </message>
    <message>
        <source>Right so far</source>
        <translation>Na razie dobrze</translation>
    </message>
    <message>
        <source>Click or tap a byte to flip one of its bits.</source>
        <translation>Kliknij bajt lub go dotknij, aby przekłamać jeden z jego bitów.</translation>
    </message>
    <message>
        <source>Nothing is damaged, so the remainder is %1.</source>
        <translation>Nic nie jest uszkodzone, więc reszta to %1.</translation>
    </message>
    <message>
        <source>You fooled it: the remainder is %1</source>
        <translation>Udało się oszukać: reszta to %1</translation>
    </message>
    <message>
        <source>This damage slips through</source>
        <translation>Ten błąd przechodzi</translation>
    </message>
    <message>
        <source>That is rare. Flip one bit more or less, and it is caught.</source>
        <translation>To rzadkość. Jedno przekłamanie więcej lub mniej i błąd zostanie wykryty.</translation>
    </message>
    <message>
        <source>Caught</source>
        <translation>Wykryty</translation>
    </message>
    <message>
        <source>Caught: the remainder is %1, not zero</source>
        <translation>Wykryty: reszta to %1, a nie zero</translation>
    </message>
    <message>
        <source>Keep trying. A second click turns a bit back.</source>
        <translation>Próbuj dalej. Drugie kliknięcie przywraca bit.</translation>
    </message>
    <message numerus="yes">
        <source>The text is longer than the limit of %n character(s).</source>
        <translation>
            <numerusform>Tekst przekracza limit %n znaku.</numerusform>
            <numerusform>Tekst przekracza limit %n znaków.</numerusform>
            <numerusform>Tekst przekracza limit %n znaków.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only read the text</source>
        <translation>Tylko czyta tekst</translation>
    </message>
    <message>
        <source>Flip a bit of an unprotected message</source>
        <translation>Przekłamuje bit niechronionej wiadomości</translation>
    </message>
    <message>
        <source>Fool a parity bit</source>
        <translation>Oszukuje bit parzystości</translation>
    </message>
    <message>
        <source>Divide as ordinary numbers</source>
        <translation>Dzieli zwykłe liczby</translation>
    </message>
    <message>
        <source>XOR the message with the generator</source>
        <translation>Liczy XOR wiadomości i generatora</translation>
    </message>
    <message>
        <source>Predict each row of the division</source>
        <translation>Przewiduje każdy wiersz dzielenia</translation>
    </message>
    <message>
        <source>Make an error that is caught</source>
        <translation>Wprowadza błąd, który zostaje wykryty</translation>
    </message>
    <message>
        <source>Make an error that is missed</source>
        <translation>Wprowadza błąd, który przechodzi</translation>
    </message>
    <message>
        <source>Turn the polynomial into bits</source>
        <translation>Zamienia wielomian na bity</translation>
    </message>
    <message>
        <source>Clock the circuit to the end</source>
        <translation>Taktuje układ do końca</translation>
    </message>
    <message>
        <source>The scene’s message or generator cannot be read. Correct it on the Send page.</source>
        <translation>Nie można odczytać wiadomości lub generatora tej sceny. Popraw to na stronie Nadawanie.</translation>
    </message>
    <message>
        <source>A goal uses the message to send, but this scene has a typed received word. Switch that on the Receive page.</source>
        <translation>Cel korzysta z wiadomości do wysłania, a ta scena ma wpisane słowo odebrane. Przełącz to na stronie Odbieranie.</translation>
    </message>
    <message>
        <source>This goal needs plain division: no standard CRC, multiplication or start value. Change that on the Send page.</source>
        <translation>Ten cel wymaga zwykłego dzielenia: bez standardowego CRC, mnożenia i wartości początkowej. Zmień to na stronie Nadawanie.</translation>
    </message>
    <message numerus="yes">
        <source>This goal takes a message and a generator of at most %n bit(s) each. Shorten them on the Send page.</source>
        <translation>
            <numerusform>Ten cel przyjmuje wiadomość i generator o długości do %n bitu. Skróć je na stronie Nadawanie.</numerusform>
            <numerusform>Ten cel przyjmuje wiadomość i generator o długości do %n bitów. Skróć je na stronie Nadawanie.</numerusform>
            <numerusform>Ten cel przyjmuje wiadomość i generator o długości do %n bitów. Skróć je na stronie Nadawanie.</numerusform>
        </translation>
    </message>
    <message>
        <source>Check my answer</source>
        <translation>Sprawdź</translation>
    </message>
    <message>
        <source>Next clock</source>
        <translation>Następny takt</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Twoja odpowiedź</translation>
    </message>
    <message>
        <source>The figure of this step</source>
        <translation>Rysunek tego kroku</translation>
    </message>
    <message>
        <source>The second figure of this step</source>
        <translation>Drugi rysunek tego kroku</translation>
    </message>
    <message>
        <source>Text and goal</source>
        <translation>Tekst i cel</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Tytuł</translation>
    </message>
    <message>
        <source>A sentence or two above the figure</source>
        <translation>Jedno lub dwa zdania nad rysunkiem</translation>
    </message>
    <message>
        <source>What the learner does</source>
        <translation>Co robi uczeń</translation>
    </message>
    <message>
        <source>What to say when that is done</source>
        <translation>Co powiedzieć, gdy to zrobi</translation>
    </message>
    <message>
        <source>The goal uses the scene’s message, %1, and its generator, %2. Change them on the Send page.</source>
        <translation>Cel korzysta z wiadomości sceny, %1, i jej generatora, %2. Zmienisz je na stronie Nadawanie.</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Pokaż</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>Button: goes to the previous step</extracomment>
        <translation>Wstecz</translation>
    </message>
    <message>
        <source>Guided scene</source>
        <extracomment>A kind of scene: a text, a figure and one thing to do</extracomment>
        <translation>Scena z zadaniem</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Krok %1 z %2</translation>
    </message>
    <message>
        <source>Learn CRC in ten minutes</source>
        <translation>Poznaj CRC w dziesięć minut</translation>
    </message>
    <message>
        <source>Leave the tour</source>
        <translation>Opuść samouczek</translation>
    </message>
    <message>
        <source>Practise</source>
        <extracomment>Button: ends the tour, and opens an exercise</extracomment>
        <translation>Ćwicz</translation>
    </message>
    <message>
        <source>Next</source>
        <extracomment>Button: goes to the next step</extracomment>
        <translation>Dalej</translation>
    </message>
    <message>
        <source>This scene has no text yet. The Lesson menu adds a text and a goal.</source>
        <translation>Ta scena nie ma jeszcze tekstu. Tekst i cel dodasz w menu Lekcja.</translation>
    </message>
    <message>
        <source>This scene cannot be shown</source>
        <translation>Nie można pokazać tej sceny</translation>
    </message>
    <message>
        <source>Right so far: row %1 of %2</source>
        <extracomment>%1 and %2 count the rows of a long division</extracomment>
        <translation>Na razie dobrze: wiersz %1 z %2</translation>
    </message>
    <message>
        <source>A 1 leaves the register: the leading bit of %1. It runs back to the gates as the feedback, and they XOR the generator in. That leaves %2, as on paper.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>Z rejestru wychodzi 1, pierwszy bit wiersza %1. Wraca do bramek jako sprzężenie zwrotne, a one wykonują XOR z generatorem. Zostaje %2, jak na papierze.</translation>
    </message>
    <message>
        <source>Make the red bits form the generator’s own pattern, %1, anywhere in the row: flip for a 1, and skip for a 0.</source>
        <translation>Ułóż czerwone bity we wzór samego generatora, %1, w dowolnym miejscu: przy 1 przekłam bit, przy 0 go pomiń.</translation>
    </message>
    <message>
        <source>This is the last row. What is %1 ⊕ %2?</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>To ostatni wiersz. Ile to %1 ⊕ %2?</translation>
    </message>
    <message>
        <source>Work out %1 ⊕ %2, drop its leading 0, and bring down the next bit from the top. What is the next row?</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>Policz %1 ⊕ %2, pomiń początkowe 0 i spisz z góry kolejny bit. Jak wygląda następny wiersz?</translation>
    </message>
    <message>
        <source>The row is now %1. What goes under it: %2 or %3?</source>
        <extracomment>All three are bit strings</extracomment>
        <translation>Mamy teraz wiersz %1. Co piszemy pod nim: %2 czy %3?</translation>
    </message>
    <message>
        <source>The XOR is right</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>XOR jest dobrze policzony</translation>
    </message>
    <message>
        <source>Now drop its leading 0, and bring down the next bit, %1, to its end. Type the whole row.</source>
        <translation>Teraz pomiń początkowe 0 i dopisz na końcu kolejny bit z góry, %1. Wpisz cały wiersz.</translation>
    </message>
    <message numerus="yes">
        <source>The answer has %n bit(s)</source>
        <translation>
            <numerusform>Odpowiedź ma %n bit</numerusform>
            <numerusform>Odpowiedź ma %n bity</numerusform>
            <numerusform>Odpowiedź ma %n bitów</numerusform>
        </translation>
    </message>
    <message>
        <source>The bit that comes down is %1</source>
        <translation>Spisywany bit to %1</translation>
    </message>
    <message>
        <source>Press “Next clock”, and compare the circuit’s green boxes with the green box in the division. A wire turns dark when it carries a 1.</source>
        <translation>Naciskaj „Następny takt” i porównuj zielone komórki układu z zieloną ramką w dzieleniu. Przewód ciemnieje, gdy niesie jedynkę.</translation>
    </message>
    <message>
        <source>divided by %1, that leaves %2</source>
        <extracomment>Under the received bits, in place of their division; %1 is the generator, %2 the remainder</extracomment>
        <translation>reszta z dzielenia przez %1: %2</translation>
    </message>
    <message>
        <source>This is shown only if the learner has something to do.</source>
        <translation>To pojawia się tylko wtedy, gdy uczeń ma coś do zrobienia.</translation>
    </message>
    <message>
        <source>Edit this step…</source>
        <translation>Edytuj ten krok…</translation>
    </message>
</context>
<context>
    <name>InspectTr</name>
    <message>
        <source>Stored</source>
        <extracomment>Row label: the CRC stored in the file</extracomment>
        <translation>Zapisane</translation>
    </message>
    <message>
        <source>Computed</source>
        <extracomment>Row label: the CRC computed from the data</extracomment>
        <translation>Obliczone</translation>
    </message>
    <message>
        <source>Difference</source>
        <extracomment>Row label: the stored CRC XOR the computed CRC</extracomment>
        <translation>Różnica</translation>
    </message>
    <message>
        <source>stored high byte first</source>
        <translation>w pliku: najpierw najstarszy bajt</translation>
    </message>
    <message>
        <source>stored low byte first</source>
        <translation>w pliku: najpierw najmłodszy bajt</translation>
    </message>
    <message>
        <source>Byte %1</source>
        <extracomment>%1 is the byte&apos;s offset</extracomment>
        <translation>Bajt %1</translation>
    </message>
    <message>
        <source>click a bit to flip it</source>
        <translation>kliknij bit, aby go zanegować</translation>
    </message>
    <message>
        <source>“%1” is not an ordinary file.</source>
        <translation>„%1” nie jest zwykłym plikiem.</translation>
    </message>
    <message>
        <source>The original is never overwritten. Give the copy another name.</source>
        <translation>Oryginał nigdy nie jest nadpisywany. Nadaj kopii inną nazwę.</translation>
    </message>
    <message>
        <source>A file or capture</source>
        <translation>Plik lub zapis ruchu</translation>
    </message>
    <message>
        <source>Frames with an unknown CRC</source>
        <translation>Ramki z nieznanym CRC</translation>
    </message>
    <message>
        <source>My CRC differs</source>
        <translation>Moje CRC jest inne</translation>
    </message>
    <message>
        <source>The capture kept only the start of this frame, up to its snapshot length, so the FCS is not there.</source>
        <translation>Zapisano tylko początek tej ramki, do ustawionej długości przechwytywania, więc brakuje FCS.</translation>
    </message>
    <message>
        <source>This frame is too short to hold a header and an FCS.</source>
        <translation>Ta ramka jest za krótka, by pomieścić nagłówek i FCS.</translation>
    </message>
    <message>
        <source>This frame is neither Ethernet nor Wi-Fi, so it is not checked.</source>
        <translation>To nie jest ramka Ethernet ani Wi-Fi, więc nie jest sprawdzana.</translation>
    </message>
    <message>
        <source>This entry is encrypted, and its CRC is that of the plain data.</source>
        <translation>Ten plik jest zaszyfrowany, a jego CRC dotyczy danych jawnych.</translation>
    </message>
    <message>
        <source>This entry is packed by another method than deflate, so it is not checked.</source>
        <translation>Ten plik spakowano inną metodą niż deflate, więc nie jest sprawdzany.</translation>
    </message>
    <message>
        <source>The data cannot be unpacked, so no CRC can be computed.</source>
        <translation>Danych nie da się rozpakować, więc nie można obliczyć CRC.</translation>
    </message>
    <message>
        <source>The file is cut short: reading stopped at byte %1.</source>
        <translation>Plik jest ucięty: odczyt zatrzymał się na bajcie %1.</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1, where a header is damaged.</source>
        <translation>Odczyt zatrzymał się na bajcie %1, gdzie uszkodzony jest nagłówek.</translation>
    </message>
    <message>
        <source>Reading stopped in the member at byte %1, whose data cannot be unpacked.</source>
        <extracomment>A &quot;member&quot; is one compressed part of a gzip file</extracomment>
        <translation>Odczyt zatrzymał się w części od bajtu %1, której danych nie da się rozpakować.</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1: the size stated there is not that of the data.</source>
        <translation>Odczyt zatrzymał się na bajcie %1: podany tam rozmiar nie zgadza się z danymi.</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1: the archive’s directory is missing or damaged.</source>
        <translation>Odczyt zatrzymał się na bajcie %1: brakuje katalogu archiwum albo jest on uszkodzony.</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1: what follows does not belong to the format.</source>
        <translation>Odczyt zatrzymał się na bajcie %1: dalsze dane nie należą do tego formatu.</translation>
    </message>
    <message>
        <source>The archive unpacks to more than the limit of %1.</source>
        <extracomment>%1 is a size with its unit, such as 4 GiB</extracomment>
        <translation>Archiwum po rozpakowaniu przekracza limit %1.</translation>
    </message>
    <message>
        <source>The file could not be read to its end. It may have been changed meanwhile.</source>
        <translation>Nie udało się odczytać pliku do końca. Być może w tym czasie się zmienił.</translation>
    </message>
    <message>
        <source>Flipping bit %1 of the file’s byte %2 makes the CRC right.</source>
        <translation>Zanegowanie bitu %1 w bajcie %2 pliku daje poprawne CRC.</translation>
    </message>
    <message>
        <source>Flipping bit %1 of byte %2 makes the CRC right: %3 becomes %4.</source>
        <extracomment>%3 and %4 are the byte&apos;s old and new values, in hex</extracomment>
        <translation>Zanegowanie bitu %1 w bajcie %2 daje poprawne CRC: %3 zmienia się w %4.</translation>
    </message>
    <message>
        <source>The chance that heavier damage only looks like one wrong bit is 1 in %1.</source>
        <translation>Poważniejsze uszkodzenie wyglądałoby jak błąd pojedynczy raz na %1.</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Ramka %1</translation>
    </message>
    <message>
        <source>Chunk %1</source>
        <extracomment>A chunk of a PNG file; %1 is its number</extracomment>
        <translation>Blok %1</translation>
    </message>
    <message>
        <source>File %1</source>
        <extracomment>A file in an archive; %1 is its number</extracomment>
        <translation>Plik %1</translation>
    </message>
    <message>
        <source>good</source>
        <extracomment>Status of a frame, chunk or file: its CRC is right</extracomment>
        <translation>poprawne</translation>
    </message>
    <message>
        <source>one bit wrong</source>
        <translation>jeden błędny bit</translation>
    </message>
    <message>
        <source>bad</source>
        <extracomment>Status of a frame, chunk or file: its CRC is wrong</extracomment>
        <translation>błędne</translation>
    </message>
    <message>
        <source>cut short</source>
        <extracomment>Status of a frame of which only the start was captured</extracomment>
        <translation>ucięta</translation>
    </message>
    <message>
        <source>no FCS</source>
        <translation>brak FCS</translation>
    </message>
    <message>
        <source>not checked</source>
        <extracomment>Status of a frame, chunk or file</extracomment>
        <translation>nie sprawdzono</translation>
    </message>
    <message>
        <source>destination</source>
        <extracomment>Field of a frame: the destination address</extracomment>
        <translation>adres odbiorcy</translation>
    </message>
    <message>
        <source>source</source>
        <extracomment>Field of a frame: the source address</extracomment>
        <translation>adres nadawcy</translation>
    </message>
    <message>
        <source>type</source>
        <extracomment>Noun: a field of an Ethernet frame or a PNG chunk</extracomment>
        <translation>typ</translation>
    </message>
    <message>
        <source>the capture’s radio header</source>
        <translation>nagłówek radiowy</translation>
    </message>
    <message>
        <source>control</source>
        <extracomment>Field of a Wi-Fi frame: frame control</extracomment>
        <translation>sterowanie</translation>
    </message>
    <message>
        <source>duration</source>
        <extracomment>Field of a Wi-Fi frame</extracomment>
        <translation>czas</translation>
    </message>
    <message>
        <source>address</source>
        <extracomment>Noun: a field of a Wi-Fi frame</extracomment>
        <translation>adres</translation>
    </message>
    <message>
        <source>sequence</source>
        <extracomment>Field of a Wi-Fi frame: sequence control</extracomment>
        <translation>numer</translation>
    </message>
    <message>
        <source>header</source>
        <translation>nagłówek</translation>
    </message>
    <message>
        <source>padding</source>
        <extracomment>Field of a frame: filler bytes</extracomment>
        <translation>wypełnienie</translation>
    </message>
    <message>
        <source>length</source>
        <translation>długość</translation>
    </message>
    <message>
        <source>name</source>
        <extracomment>Field of an archive: a file&apos;s name</extracomment>
        <translation>nazwa</translation>
    </message>
    <message>
        <source>data</source>
        <translation>dane</translation>
    </message>
    <message>
        <source>packed data</source>
        <extracomment>Field of an archive: the compressed data</extracomment>
        <translation>dane spakowane</translation>
    </message>
    <message>
        <source>size</source>
        <translation>rozmiar</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n plik</numerusform>
            <numerusform>%n pliki</numerusform>
            <numerusform>%n plików</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n chunk(s)</source>
        <translation>
            <numerusform>%n blok</numerusform>
            <numerusform>%n bloki</numerusform>
            <numerusform>%n bloków</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s)</source>
        <translation>
            <numerusform>%n ramka</numerusform>
            <numerusform>%n ramki</numerusform>
            <numerusform>%n ramek</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n good</source>
        <extracomment>Counts frames, chunks or files whose CRC is right</extracomment>
        <translation>
            <numerusform>poprawne: %n</numerusform>
            <numerusform>poprawne: %n</numerusform>
            <numerusform>poprawne: %n</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bad</source>
        <extracomment>Counts frames, chunks or files whose CRC is wrong</extracomment>
        <translation>
            <numerusform>błędne: %n</numerusform>
            <numerusform>błędne: %n</numerusform>
            <numerusform>błędne: %n</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n with no CRC to check</source>
        <extracomment>Counts frames, chunks or files</extracomment>
        <translation>
            <numerusform>bez CRC do sprawdzenia: %n</numerusform>
            <numerusform>bez CRC do sprawdzenia: %n</numerusform>
            <numerusform>bez CRC do sprawdzenia: %n</numerusform>
        </translation>
    </message>
    <message>
        <source>This capture has no FCS, like most: the network card checks it and removes it before any program sees the frame.</source>
        <translation>Ten zapis, jak większość, nie zawiera FCS: karta sieciowa sprawdza ją i usuwa, zanim ramka trafi do jakiegokolwiek programu.</translation>
    </message>
    <message numerus="yes">
        <source>%1 over the %n byte(s) of the unpacked data</source>
        <extracomment>%1 is the name of a standard CRC</extracomment>
        <translation>
            <numerusform>%1 z %n bajtu rozpakowanych danych</numerusform>
            <numerusform>%1 z %n bajtów rozpakowanych danych</numerusform>
            <numerusform>%1 z %n bajtów rozpakowanych danych</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 over bytes %2 to %3</source>
        <extracomment>%1 is the name of a standard CRC</extracomment>
        <translation>%1 z bajtów od %2 do %3</translation>
    </message>
    <message>
        <source>Damaged: most likely one bit</source>
        <extracomment>Verdict on a frame, chunk or file</extracomment>
        <translation>Uszkodzenie: najpewniej jeden bit</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Wykryto uszkodzenie</translation>
    </message>
    <message>
        <source>The CRC is right</source>
        <translation>CRC jest poprawne</translation>
    </message>
    <message>
        <source>No CRC to check</source>
        <translation>Brak CRC do sprawdzenia</translation>
    </message>
    <message>
        <source>The CRC cannot repair that; get the file again from its source.</source>
        <translation>CRC tego nie naprawi; pobierz plik ponownie ze źródła.</translation>
    </message>
    <message>
        <source>You have flipped the wrong bit back. That repairs this copy: the stored and the computed CRC agree again.</source>
        <translation>Błędny bit wrócił do właściwej wartości. To naprawia tę kopię: zapisane i obliczone CRC znów są zgodne.</translation>
    </message>
    <message>
        <source>With your flips the stored and the computed CRC agree again. The copy is repaired only if those were the damaged bits.</source>
        <translation>Po twoich zmianach zapisane i obliczone CRC znów są zgodne. Kopia jest naprawiona tylko wtedy, gdy właśnie te bity były uszkodzone.</translation>
    </message>
    <message>
        <source>The CRC that was stored equals the one computed from the data.</source>
        <translation>Zapisane CRC jest równe obliczonemu z danych.</translation>
    </message>
    <message>
        <source>Your flips go unnoticed: they lie outside what the CRC covers, or cancel each other.</source>
        <translation>Twoje zmiany pozostają niewykryte: leżą poza zakresem CRC albo się znoszą.</translation>
    </message>
    <message>
        <source>The stored and the computed CRC differ. A CRC shows that data is damaged, but seldom where.</source>
        <translation>Zapisane CRC różni się od obliczonego. CRC pokazuje, że dane są uszkodzone, ale rzadko wskazuje gdzie.</translation>
    </message>
    <message>
        <source>The hex digits were taken as text, not as bytes.</source>
        <translation>Cyfry szesnastkowe potraktowano jako tekst, a nie bajty.</translation>
    </message>
    <message>
        <source>The text was taken as bytes in hex.</source>
        <translation>Tekst potraktowano jako bajty zapisane szesnastkowo.</translation>
    </message>
    <message>
        <source>The digits 0 and 1 were taken as text, not as bits.</source>
        <translation>Cyfry 0 i 1 potraktowano jako tekst, a nie bity.</translation>
    </message>
    <message>
        <source>The data had a newline at its end.</source>
        <translation>Dane kończyły się znakiem nowego wiersza.</translation>
    </message>
    <message>
        <source>The newline at the end of the data was left out.</source>
        <translation>Pominięto znak nowego wiersza na końcu danych.</translation>
    </message>
    <message>
        <source>The text was encoded as %1.</source>
        <extracomment>%1 is a text encoding, such as UTF-16</extracomment>
        <translation>Tekst zakodowano w %1.</translation>
    </message>
    <message>
        <source>The data was cut at its first zero byte, as a C string is.</source>
        <translation>Dane ucięto na pierwszym bajcie zerowym, jak napis w C.</translation>
    </message>
    <message>
        <source>The zero byte that ends a C string was included, as sizeof counts it.</source>
        <translation>Uwzględniono bajt zerowy kończący napis w C, tak jak liczy go sizeof.</translation>
    </message>
    <message>
        <source>The length was appended to the data, as cksum does.</source>
        <translation>Do danych dopisano ich długość, jak robi to cksum.</translation>
    </message>
    <message numerus="yes">
        <source>The value leaves out %n byte(s) at the start of the data.</source>
        <translation>
            <numerusform>Wartość nie obejmuje %n bajtu na początku danych.</numerusform>
            <numerusform>Wartość nie obejmuje %n bajtów na początku danych.</numerusform>
            <numerusform>Wartość nie obejmuje %n bajtów na początku danych.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The value leaves out %n byte(s) at the end of the data.</source>
        <translation>
            <numerusform>Wartość nie obejmuje %n bajtu na końcu danych.</numerusform>
            <numerusform>Wartość nie obejmuje %n bajtów na końcu danych.</numerusform>
            <numerusform>Wartość nie obejmuje %n bajtów na końcu danych.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each byte was widened to a %1-bit word, as a microcontroller’s CRC unit may take it.</source>
        <translation>Każdy bajt rozszerzono do słowa %1-bitowego, jak bywa w układach CRC mikrokontrolerów.</translation>
    </message>
    <message>
        <source>The bytes were read as little-endian %1-bit words, which reverses them in each word.</source>
        <translation>Bajty odczytano jako słowa %1-bitowe little-endian, co odwraca ich kolejność w każdym słowie.</translation>
    </message>
    <message>
        <source>Its low byte comes first.</source>
        <extracomment>&quot;Its&quot; is the check value&apos;s</extracomment>
        <translation>Najmłodszy bajt jest na początku.</translation>
    </message>
    <message>
        <source>The bytes are in the wrong order: this model sends the low byte first.</source>
        <translation>Bajty są w złej kolejności: ten model wysyła najpierw najmłodszy bajt.</translation>
    </message>
    <message>
        <source>The bytes are in the wrong order: this model sends the high byte first.</source>
        <translation>Bajty są w złej kolejności: ten model wysyła najpierw najstarszy bajt.</translation>
    </message>
    <message>
        <source>As a number, the value has its bytes swapped: they stand in the order of the wire.</source>
        <translation>Jako liczba ta wartość ma zamienione bajty: są w kolejności wysyłania.</translation>
    </message>
    <message>
        <source>The bytes of the value are swapped.</source>
        <translation>Bajty wartości są zamienione miejscami.</translation>
    </message>
    <message>
        <source>It is a different model from the one expected.</source>
        <translation>To inny model niż oczekiwany.</translation>
    </message>
    <message>
        <source>The initial value was left out.</source>
        <translation>Pominięto wartość początkową.</translation>
    </message>
    <message>
        <source>The initial value was loaded into a reflected register without being reflected.</source>
        <translation>Wartość początkową wpisano do odwróconego rejestru bez jej odwrócenia.</translation>
    </message>
    <message>
        <source>The final XOR was left out.</source>
        <translation>Pominięto końcowy XOR.</translation>
    </message>
    <message>
        <source>It is the plain division: no initial value, no reflection, no final XOR.</source>
        <translation>To zwykłe dzielenie: bez wartości początkowej, odwracania i końcowego XOR.</translation>
    </message>
    <message>
        <source>The loop shifts right but uses %1; shifting right needs the reversed polynomial, %2.</source>
        <extracomment>%1 and %2 are polynomials in hex</extracomment>
        <translation>Pętla przesuwa w prawo, ale używa %1; przesuwanie w prawo wymaga wielomianu odwróconego, %2.</translation>
    </message>
    <message>
        <source>The loop shifts left but uses the reversed polynomial, %1, which is for shifting right.</source>
        <translation>Pętla przesuwa w lewo, ale używa wielomianu odwróconego, %1, który służy do przesuwania w prawo.</translation>
    </message>
    <message>
        <source>The CRC is shifted left and followed by an end bit of 1, as on an SD card.</source>
        <translation>CRC jest przesunięte w lewo, a po nim następuje bit końca równy 1, jak w kartach SD.</translation>
    </message>
    <message>
        <source>The CRC is shifted left, to the top of its bytes.</source>
        <translation>CRC jest przesunięte w lewo, na najstarsze bity swoich bajtów.</translation>
    </message>
    <message>
        <source>The value lost its leading zeros.</source>
        <translation>W wartości pominięto zera wiodące.</translation>
    </message>
    <message>
        <source>The value is written in decimal.</source>
        <translation>Wartość zapisano dziesiętnie.</translation>
    </message>
    <message>
        <source>The value is written as a signed number.</source>
        <translation>Wartość zapisano jako liczbę ze znakiem.</translation>
    </message>
    <message>
        <source>The value was kept in a signed type, so its top bit filled a wider number.</source>
        <translation>Wartość zapisano w typie ze znakiem, więc jej najstarszy bit wypełnił szerszą liczbę.</translation>
    </message>
    <message>
        <source>For the data as given, the CRC is the number %1, sent as the bits %2.</source>
        <translation>Dla podanych danych CRC to liczba %1, wysyłana jako bity %2.</translation>
    </message>
    <message>
        <source>For the data as given, the CRC is the number %1, sent on the wire as %2.</source>
        <extracomment>%2 is a list of bytes in hex</extracomment>
        <translation>Dla podanych danych CRC to liczba %1, wysyłana jako %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) in the order of the wire</source>
        <translation>
            <numerusform>%n bajt w kolejności wysyłania</numerusform>
            <numerusform>%n bajty w kolejności wysyłania</numerusform>
            <numerusform>%n bajtów w kolejności wysyłania</numerusform>
        </translation>
    </message>
    <message>
        <source>a number in hex</source>
        <translation>liczba szesnastkowa</translation>
    </message>
    <message>
        <source>a number in decimal</source>
        <translation>liczba dziesiętna</translation>
    </message>
    <message>
        <source>a number in base64</source>
        <translation>liczba w base64</translation>
    </message>
    <message>
        <source>a number in binary</source>
        <translation>liczba dwójkowa</translation>
    </message>
    <message>
        <source>The value is the XOR of the bytes.</source>
        <translation>Ta wartość to XOR wszystkich bajtów.</translation>
    </message>
    <message>
        <source>The value is the XOR of the bytes, inverted.</source>
        <translation>Ta wartość to zanegowany XOR wszystkich bajtów.</translation>
    </message>
    <message>
        <source>The value is the %1-bit sum of the bytes.</source>
        <translation>Ta wartość to %1-bitowa suma bajtów.</translation>
    </message>
    <message>
        <source>The value is the %1-bit sum of the bytes, inverted.</source>
        <translation>Ta wartość to zanegowana %1-bitowa suma bajtów.</translation>
    </message>
    <message>
        <source>The value is the two’s complement of the %1-bit sum of the bytes.</source>
        <translation>Ta wartość to uzupełnienie do dwóch %1-bitowej sumy bajtów.</translation>
    </message>
    <message>
        <source>An XOR, not a CRC</source>
        <translation>XOR, a nie CRC</translation>
    </message>
    <message>
        <source>A sum, not a CRC</source>
        <translation>Suma, a nie CRC</translation>
    </message>
    <message>
        <source>These bytes are right, and in the right order.</source>
        <translation>Te bajty są poprawne i we właściwej kolejności.</translation>
    </message>
    <message>
        <source>This model gives exactly that number.</source>
        <translation>Ten model daje dokładnie tę liczbę.</translation>
    </message>
    <message>
        <source>With so short a value this may be chance; try a second sample.</source>
        <translation>Przy tak krótkiej wartości to może być przypadek; sprawdź drugą próbkę.</translation>
    </message>
    <message>
        <source>XOR two frames of one length</source>
        <extracomment>Heading of a step; XOR is a verb</extracomment>
        <translation>Wykonaj XOR dwóch ramek tej samej długości</translation>
    </message>
    <message>
        <source>Combine three frames of different lengths</source>
        <translation>Połącz trzy ramki o różnych długościach</translation>
    </message>
    <message>
        <source>Do the same with other frames</source>
        <translation>Zrób to samo z innymi ramkami</translation>
    </message>
    <message>
        <source>The initial value and the final XOR are the same in both, and cancel. What is left is a codeword of plain division: a multiple of the generator.</source>
        <translation>Wartość początkowa i końcowy XOR są w obu takie same, więc się znoszą. Zostaje słowo kodowe zwykłego dzielenia, czyli wielokrotność generatora.</translation>
    </message>
    <message>
        <source>An XOR of two frames cancels the final XOR, but leaves the initial value at two places. Shifted copies of two such XORs cancel that too, and leave a multiple of the generator.</source>
        <translation>XOR dwóch ramek znosi końcowy XOR, ale zostawia wartość początkową w dwóch miejscach. Przesunięte kopie dwóch takich wyników znoszą i ją, dając wielokrotność generatora.</translation>
    </message>
    <message>
        <source>Find their greatest common divisor</source>
        <extracomment>&quot;their&quot; refers to the polynomials of the previous steps</extracomment>
        <translation>Znajdź ich największy wspólny dzielnik</translation>
    </message>
    <message>
        <source>Read as polynomials, they are all multiples of the generator, so it divides their greatest common divisor. Euclid’s algorithm finds that by repeated long division.</source>
        <translation>Jako wielomiany wszystkie są wielokrotnościami generatora, więc dzieli on ich największy wspólny dzielnik. Znajduje go algorytm Euklidesa, przez kolejne dzielenia.</translation>
    </message>
    <message>
        <source>Here that works only when each byte is read low bit first.</source>
        <translation>Tutaj udaje się to tylko wtedy, gdy każdy bajt czyta się od najmłodszego bitu.</translation>
    </message>
    <message>
        <source>gcd(%1)</source>
        <extracomment>Greatest common divisor; %1 is a list of names, such as D₁, D₂</extracomment>
        <translation>NWD(%1)</translation>
    </message>
    <message>
        <source>Find the generator</source>
        <translation>Wyznacz generator</translation>
    </message>
    <message>
        <source>These frames are too few to work the generator out, but this known one fits them.</source>
        <translation>Tych ramek jest za mało, by wyliczyć generator, ale pasuje do nich ten znany.</translation>
    </message>
    <message>
        <source>The common divisor has degree %1, as many as the check value has bits. So it is the generator.</source>
        <translation>Dzielnik ma stopień %1, równy liczbie bitów kontrolnych. To on jest generatorem.</translation>
    </message>
    <message>
        <source>The common divisor has more factors than the generator, whose degree must be %1. Of the products with that degree, this one fits every frame.</source>
        <translation>Dzielnik ma więcej czynników niż generator, którego stopień musi wynosić %1. Spośród iloczynów tego stopnia ten pasuje do każdej ramki.</translation>
    </message>
    <message>
        <source>factor</source>
        <extracomment>Noun: labels a factor of a polynomial</extracomment>
        <translation>czynnik</translation>
    </message>
    <message>
        <source>Try it on every frame</source>
        <extracomment>&quot;it&quot; is the CRC that was found</extracomment>
        <translation>Sprawdź na każdej ramce</translation>
    </message>
    <message>
        <source>Frames that fit: %1 of %2. Each line has the frame’s own check value, and then the computed one.</source>
        <translation>Pasujące ramki: %1 z %2. W każdym wierszu jest wartość kontrolna z ramki, a po niej obliczona.</translation>
    </message>
    <message>
        <source>Solve for the initial value and the final XOR</source>
        <translation>Oblicz wartość początkową i końcowy XOR</translation>
    </message>
    <message>
        <source>Dividing a whole frame by the generator leaves only what these two add. Each length of frame gives linear equations for their bits.</source>
        <translation>Po podzieleniu całej ramki przez generator zostaje tylko to, co wnoszą te dwie wartości. Każda długość ramki daje równania liniowe na ich bity.</translation>
    </message>
    <message>
        <source>Add up the bytes</source>
        <translation>Dodaj bajty</translation>
    </message>
    <message>
        <source>Before looking for a CRC, the bytes of each frame are added and XORed. Here one of those always differs from the check value by the same amount, so no division is involved.</source>
        <translation>Przed szukaniem CRC liczy się sumę i XOR bajtów każdej ramki. Tutaj jeden z tych wyników różni się od wartości kontrolnej zawsze o tyle samo, więc dzielenie nie jest potrzebne.</translation>
    </message>
    <message>
        <source>What these frames leave open</source>
        <translation>Czego te ramki nie rozstrzygają</translation>
    </message>
    <message numerus="yes">
        <source>The evidence is weak: only %n check bit(s) are left over once the parameters are chosen, so this may be chance. Add more frames.</source>
        <translation>
            <numerusform>Przesłanki są słabe: po dobraniu parametrów zostaje tylko %n bit kontrolny, więc może to być przypadek. Dodaj więcej ramek.</numerusform>
            <numerusform>Przesłanki są słabe: po dobraniu parametrów zostają tylko %n bity kontrolne, więc może to być przypadek. Dodaj więcej ramek.</numerusform>
            <numerusform>Przesłanki są słabe: po dobraniu parametrów zostaje tylko %n bitów kontrolnych, więc może to być przypadek. Dodaj więcej ramek.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The evidence is strong: at least %n check bit(s) agree beyond those that were needed to choose the parameters.</source>
        <translation>
            <numerusform>Przesłanki są mocne: oprócz bitów potrzebnych do dobrania parametrów zgadza się co najmniej %n bit kontrolny.</numerusform>
            <numerusform>Przesłanki są mocne: oprócz bitów potrzebnych do dobrania parametrów zgadzają się co najmniej %n bity kontrolne.</numerusform>
            <numerusform>Przesłanki są mocne: oprócz bitów potrzebnych do dobrania parametrów zgadza się co najmniej %n bitów kontrolnych.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It leaves out a header of %n byte(s).</source>
        <extracomment>&quot;It&quot; is the CRC or checksum that was found</extracomment>
        <translation>
            <numerusform>Nie obejmuje nagłówka o długości %n bajtu.</numerusform>
            <numerusform>Nie obejmuje nagłówka o długości %n bajtów.</numerusform>
            <numerusform>Nie obejmuje nagłówka o długości %n bajtów.</numerusform>
        </translation>
    </message>
    <message>
        <source>Frame %1 does not fit, and is probably damaged.</source>
        <translation>Ramka %1 nie pasuje i zapewne jest uszkodzona.</translation>
    </message>
    <message>
        <source>These frames do not fit, and are probably damaged: %1.</source>
        <extracomment>%1 is a list of frame numbers</extracomment>
        <translation>Te ramki nie pasują i zapewne są uszkodzone: %1.</translation>
    </message>
    <message>
        <source>The frames that fit all have one length, so the initial value, the final XOR and a constant header cannot be told apart. The most usual values are shown. A frame that is one byte longer or shorter would settle them.</source>
        <translation>Wszystkie pasujące ramki mają tę samą długość, więc nie da się odróżnić wartości początkowej, końcowego XOR i stałego nagłówka. Pokazano najbardziej typowe wartości. Rozstrzygnęłaby to ramka o bajt dłuższa lub krótsza.</translation>
    </message>
    <message>
        <source>These lengths leave some bits of the initial value and the final XOR open. Two frames that differ in length by one byte would settle them.</source>
        <translation>Przy tych długościach część bitów wartości początkowej i końcowego XOR pozostaje nieustalona. Rozstrzygnęłyby to dwie ramki różniące się długością o jeden bajt.</translation>
    </message>
    <message>
        <source>The generator has the factor x + 1, so other pairs of initial value and final XOR give the same CRC for every message. No frame can tell them apart, and none needs to.</source>
        <translation>Generator ma czynnik x + 1, więc inne pary wartości początkowej i końcowego XOR dają to samo CRC dla każdej wiadomości. Żadna ramka ich nie odróżni i nie ma takiej potrzeby.</translation>
    </message>
    <message numerus="yes">
        <source>All frames share a start of %n byte(s). Leaving that out is the same as another initial value, so only a frame that starts differently can show whether it is covered.</source>
        <translation>
            <numerusform>Wszystkie ramki mają wspólny początek o długości %n bajtu. Pominięcie go odpowiada innej wartości początkowej, więc tylko ramka o innym początku pokaże, czy CRC go obejmuje.</numerusform>
            <numerusform>Wszystkie ramki mają wspólny początek o długości %n bajtów. Pominięcie go odpowiada innej wartości początkowej, więc tylko ramka o innym początku pokaże, czy CRC go obejmuje.</numerusform>
            <numerusform>Wszystkie ramki mają wspólny początek o długości %n bajtów. Pominięcie go odpowiada innej wartości początkowej, więc tylko ramka o innym początku pokaże, czy CRC go obejmuje.</numerusform>
        </translation>
    </message>
    <message>
        <source>A %1-bit CRC with the polynomial 0x%2</source>
        <translation>%1-bitowe CRC z wielomianem 0x%2</translation>
    </message>
    <message>
        <source>The constant %1 is XORed with that.</source>
        <extracomment>%1 is a hex number; &quot;that&quot; is the sum or the XOR of the bytes</extracomment>
        <translation>Na końcu wykonuje się XOR ze stałą %1.</translation>
    </message>
    <message>
        <source>The constant %1 is added to that.</source>
        <extracomment>%1 is a hex number; &quot;that&quot; is the sum of the bytes</extracomment>
        <translation>Na końcu dodaje się stałą %1.</translation>
    </message>
    <message>
        <source>No known CRC, sum or XOR fits, and there are too few different frames to work out another. Give six or more, some of them of the same length.</source>
        <translation>Nie pasuje żadne znane CRC, suma ani XOR, a różnych ramek jest za mało, by wyliczyć inne. Podaj co najmniej sześć, w tym kilka tej samej długości.</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Otwórz plik…</translation>
    </message>
    <message>
        <source>Look at an example capture</source>
        <translation>Zobacz przykładowy zapis ruchu</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>Nothing with a CRC could be read from this file.</source>
        <translation>Z tego pliku nie udało się odczytać niczego, co ma CRC.</translation>
    </message>
    <message>
        <source>Ethernet, Wi-Fi, PNG, gzip and ZIP all use CRC-32. Drop a capture from Wireshark, a picture or an archive here, and see the CRCs inside it. Any other file gets the CRC of all its bytes.</source>
        <translation>Ethernet, Wi-Fi, PNG, gzip i ZIP używają CRC-32. Upuść tu zapis z Wiresharka, obraz lub archiwum, aby zobaczyć zawarte w nim CRC. Dla każdego innego pliku otrzymasz CRC wszystkich bajtów.</translation>
    </message>
    <message>
        <source>The counts are complete, but the list has only the file’s first items and the first bad ones after those.</source>
        <translation>Liczniki są pełne, ale lista zawiera tylko początek pliku i pierwsze błędne pozycje po nim.</translation>
    </message>
    <message>
        <source>Choose a byte and click its bits to do some damage yourself. The file on disk is never changed.</source>
        <translation>Wybierz bajt i klikaj jego bity, aby samodzielnie wprowadzić błędy. Plik na dysku nigdy się nie zmienia.</translation>
    </message>
    <message>
        <source>%1-corrected</source>
        <extracomment>Suggested file name; %1 is the original name without its extension</extracomment>
        <translation>%1-poprawiony</translation>
    </message>
    <message>
        <source>%1-damaged</source>
        <extracomment>Suggested file name; %1 is the original name without its extension</extracomment>
        <translation>%1-uszkodzony</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>Zapisz kopię</translation>
    </message>
    <message numerus="yes">
        <source>Saved “%1”, with %n bit(s) flipped.</source>
        <translation>
            <numerusform>Zapisano „%1” z %n zanegowanym bitem.</numerusform>
            <numerusform>Zapisano „%1” z %n zanegowanymi bitami.</numerusform>
            <numerusform>Zapisano „%1” z %n zanegowanymi bitami.</numerusform>
        </translation>
    </message>
    <message>
        <source>Inspect</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Inspekcja</translation>
    </message>
    <message>
        <source>Inspect a file or capture…</source>
        <translation>Zbadaj plik lub zapis ruchu…</translation>
    </message>
    <message>
        <source>The CRC of a file…</source>
        <translation>CRC pliku…</translation>
    </message>
    <message>
        <source>Whole file</source>
        <extracomment>Toggle button: show the CRC of all the file&apos;s bytes</extracomment>
        <translation>Cały plik</translation>
    </message>
    <message>
        <source>This is the CRC of all the file’s bytes.</source>
        <translation>Oto CRC wszystkich bajtów pliku.</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>Brak wyniku</translation>
    </message>
    <message>
        <source>Nothing fits</source>
        <extracomment>Title: no CRC or checksum matches the data</extracomment>
        <translation>Nic nie pasuje</translation>
    </message>
    <message>
        <source>Give the data, and the value that the other program or device shows for it.</source>
        <translation>Podaj dane i wartość, którą pokazuje dla nich inny program lub urządzenie.</translation>
    </message>
    <message>
        <source>No model of the catalogue gives that value, with or without the usual mistakes.</source>
        <translation>Żaden model z katalogu nie daje tej wartości, nawet po uwzględnieniu typowych pomyłek.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Value seen</source>
        <translation>Uzyskana wartość</translation>
    </message>
    <message>
        <source>The stored and the computed CRC</source>
        <translation>Zapisane i obliczone CRC</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bajty</translation>
    </message>
    <message>
        <source>%1, a copy with your flips</source>
        <extracomment>%1 names a frame, chunk or entry of a file; flips are flipped bits</extracomment>
        <translation>%1, kopia z twoimi zmianami</translation>
    </message>
    <message>
        <source>only bytes %1 to %2 are shown</source>
        <translation>pokazano tylko bajty od %1 do %2</translation>
    </message>
    <message>
        <source>The copy’s CRC is right; the file itself is unchanged</source>
        <extracomment>Verdict after the user&apos;s flips; the list of items still shows the unchanged file</extracomment>
        <translation>CRC kopii jest poprawne; sam plik się nie zmienił</translation>
    </message>
    <message>
        <source>Compute the missing FCS</source>
        <extracomment>Button, for a frame that was captured without its FCS</extracomment>
        <translation>Oblicz brakującą FCS</translation>
    </message>
    <message>
        <source>Watch the receiver check it</source>
        <translation>Zobacz, jak sprawdza to odbiorca</translation>
    </message>
    <message>
        <source>The Receive page takes 1 byte to 128 KiB of data.</source>
        <translation>Strona Odbieranie przyjmuje od 1 bajtu do 128 KiB danych.</translation>
    </message>
    <message>
        <source>Save the repaired copy…</source>
        <translation>Zapisz naprawioną kopię…</translation>
    </message>
    <message>
        <source>Save the damaged copy…</source>
        <translation>Zapisz uszkodzoną kopię…</translation>
    </message>
    <message>
        <source>Save a corrected copy…</source>
        <translation>Zapisz poprawioną kopię…</translation>
    </message>
    <message>
        <source>Undo my flips</source>
        <translation>Cofnij moje zmiany</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
    <message>
        <source>Only the bad ones</source>
        <extracomment>Filter: the frames, chunks or entries whose CRC is wrong</extracomment>
        <translation>Tylko błędne</translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>Filter: all frames, chunks or entries of the file</extracomment>
        <translation>Wszystkie</translation>
    </message>
    <message>
        <source>Contents</source>
        <extracomment>Title of the list of a file&apos;s frames, chunks or entries</extracomment>
        <translation>Zawartość</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Dane</translation>
    </message>
    <message>
        <source>I expected %1</source>
        <extracomment>Check box; %1 is the name of a standard CRC</extracomment>
        <translation>Oczekiwany model: %1</translation>
    </message>
    <message>
        <source>bytes as sent, such as C5 CD, or a number, such as 0xCDC5 or 52677</source>
        <translation>bajty w kolejności wysyłania, np. C5 CD, lub liczba, np. 0xCDC5 albo 52677</translation>
    </message>
    <message>
        <source>Read as: %1</source>
        <extracomment>%1 says how the typed value was interpreted</extracomment>
        <translation>Odczytano jako: %1</translation>
    </message>
    <message>
        <source>the number %1</source>
        <extracomment>Button after &quot;Or:&quot;; %1 is a hex number</extracomment>
        <translation>liczba %1</translation>
    </message>
    <message>
        <source>the bytes %1 on the wire</source>
        <extracomment>Button after &quot;Or:&quot;; %1 is hex bytes, in the order in which they are sent</extracomment>
        <translation>bajty %1 na łączu</translation>
    </message>
    <message>
        <source>Or:</source>
        <extracomment>Stands before a button that offers another reading of the input</extracomment>
        <translation>Albo:</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Trwa wyszukiwanie…</translation>
    </message>
    <message>
        <source>For your program’s table, or its value after each byte, use “Check my values” on the Code page.</source>
        <translation>Tablicę swojego programu lub jego wartości po każdym bajcie sprawdzisz na stronie Program, poleceniem „Sprawdź moje wartości”.</translation>
    </message>
    <message>
        <source>How it was found</source>
        <translation>Jak to znaleziono</translation>
    </message>
    <message>
        <source>Frames</source>
        <extracomment>Title: data frames of a protocol</extracomment>
        <translation>Ramki</translation>
    </message>
    <message>
        <source>Check bits</source>
        <translation>Bity kontrolne</translation>
    </message>
    <message>
        <source>unknown</source>
        <extracomment>Choice for the number of check bits</extracomment>
        <translation>nie wiadomo</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Wypróbuj przykład</translation>
    </message>
    <message>
        <source>Use this model, and see its code</source>
        <translation>Użyj tego modelu i zobacz jego kod</translation>
    </message>
    <message>
        <source>Explanations that fit</source>
        <translation>Pasujące wyjaśnienia</translation>
    </message>
    <message>
        <source>Which CRC do these frames end in?</source>
        <translation>Jakim CRC kończą się te ramki?</translation>
    </message>
    <message>
        <source>Paste frames of a device on the left, one on each line, with the check value last. Six are usually enough; it helps if some have the same length, and one has another.</source>
        <translation>Wklej po lewej ramki urządzenia, po jednej w wierszu, z wartością kontrolną na końcu. Zwykle wystarcza sześć; najlepiej, gdy kilka ma tę samą długość, a jedna inną.</translation>
    </message>
    <message>
        <source>This is not a capture, PNG, gzip or ZIP file, so no CRC is looked for inside it. This is the CRC of all its bytes.</source>
        <translation>To nie jest zapis ruchu ani plik PNG, gzip czy ZIP, więc nie szuka się w nim CRC. Oto CRC wszystkich jego bajtów.</translation>
    </message>
    <message>
        <source>Standard CRCs</source>
        <translation>Standardowe CRC</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopiuj</translation>
    </message>
    <message>
        <source>The initial value and the final XOR are the same in both, and cancel. With its check value XORed onto the end of its data, what is left is a multiple of the generator.</source>
        <translation>Wartość początkowa i końcowy XOR są w obu ramkach takie same, więc się znoszą. To, co zostaje, po wykonaniu XOR wartości kontrolnej z końcem danych jest wielokrotnością generatora.</translation>
    </message>
    <message>
        <source>This is not certain: another explanation fits these frames about as well. Add frames in which other bytes change.</source>
        <translation>To nie jest pewne: inne wyjaśnienie pasuje do tych ramek niemal równie dobrze. Dodaj ramki, w których zmieniają się inne bajty.</translation>
    </message>
    <message>
        <source>The frame is written in hex digits, and the check value covers the bytes that they stand for.</source>
        <translation>Ramka jest zapisana cyframi szesnastkowymi, a wartość kontrolna obejmuje bajty, które te cyfry oznaczają.</translation>
    </message>
    <message numerus="yes">
        <source>It leaves out the %n character(s) just before the check value.</source>
        <extracomment>&quot;It&quot; is the CRC or checksum that was found</extracomment>
        <translation>
            <numerusform>Wartość kontrolna nie obejmuje %n znaku tuż przed nią.</numerusform>
            <numerusform>Wartość kontrolna nie obejmuje %n znaków tuż przed nią.</numerusform>
            <numerusform>Wartość kontrolna nie obejmuje %n znaków tuż przed nią.</numerusform>
        </translation>
    </message>
    <message>
        <source>The end mark %1 follows the check value, and was skipped.</source>
        <extracomment>%1 is bytes in hex, such as 0D 0A</extracomment>
        <translation>Po wartości kontrolnej następuje znacznik końca %1, który pominięto.</translation>
    </message>
    <message>
        <source>Each line was read as text, and not as bytes in hex.</source>
        <translation>Każdy wiersz odczytano jako tekst, a nie jako bajty zapisane szesnastkowo.</translation>
    </message>
    <message>
        <source>An %1-bit CRC with the polynomial 0x%2</source>
        <extracomment>The same as the title with &quot;A&quot;, for 8, 11 and 18 bits</extracomment>
        <translation>%1-bitowe CRC z wielomianem 0x%2</translation>
    </message>
    <message>
        <source>The data is divided without appended zeros, so an ordinary CRC with these parameters gives other values.</source>
        <translation>Dane są dzielone bez dopisanych zer, więc zwykłe CRC o tych parametrach daje inne wartości.</translation>
    </message>
    <message>
        <source>No CRC, sum or XOR fits these frames better than chance would. Make sure that nothing but a constant end mark follows the check value, and that the bytes are not escaped or scrambled.</source>
        <translation>Żadne CRC, suma ani XOR nie pasuje do tych ramek lepiej niż przez przypadek. Upewnij się, że po wartości kontrolnej jest co najwyżej stały znacznik końca i że nie zastosowano nadziewania bajtami ani skramblowania.</translation>
    </message>
    <message>
        <source>The lines were read as text, since they are not bytes. %1</source>
        <extracomment>%1 is an error message</extracomment>
        <translation>Wiersze odczytano jako tekst, bo nie są zapisem bajtów. %1</translation>
    </message>
    <message>
        <source>The file’s line ends have been converted, as in a transfer in text mode. Get it again, in binary mode.</source>
        <translation>W pliku zamieniono znaki końca wiersza, jak przy przesyłaniu w trybie tekstowym. Pobierz go ponownie, w trybie binarnym.</translation>
    </message>
    <message>
        <source>The top bit of the file’s bytes has been cleared, as on a 7-bit channel. Get it again, in binary mode.</source>
        <translation>W każdym bajcie pliku wyzerowano najstarszy bit, jak w kanale 7-bitowym. Pobierz plik ponownie, w trybie binarnym.</translation>
    </message>
    <message>
        <source>The file has been read as text and saved in another encoding. Get it again, in binary mode.</source>
        <translation>Plik odczytano jako tekst i zapisano w innym kodowaniu. Pobierz go ponownie, w trybie binarnym.</translation>
    </message>
    <message>
        <source>The file’s signature is damaged at byte %1, so other programs may refuse the file.</source>
        <extracomment>A signature is the fixed bytes by which a file format is recognised</extracomment>
        <translation>Sygnatura pliku jest uszkodzona w bajcie %1, więc inne programy mogą go odrzucić.</translation>
    </message>
    <message>
        <source>The gzip file around the capture is intact.</source>
        <translation>Plik gzip z tym zapisem jest nienaruszony.</translation>
    </message>
    <message>
        <source>The gzip file around the capture is damaged, which may have changed or lost frames.</source>
        <translation>Plik gzip z tym zapisem jest uszkodzony, przez co ramki mogły się zmienić lub zginąć.</translation>
    </message>
    <message>
        <source>damaged gzip file</source>
        <translation>uszkodzony plik gzip</translation>
    </message>
    <message>
        <source>The frames’ offsets refer to the unpacked capture.</source>
        <translation>Położenie ramek podano względem początku rozpakowanego zapisu ruchu.</translation>
    </message>
    <message numerus="yes">
        <source>Damage would go unnoticed in the %n frame(s) without an FCS.</source>
        <translation>
            <numerusform>W %n ramce bez FCS uszkodzenie pozostałoby niezauważone.</numerusform>
            <numerusform>W %n ramkach bez FCS uszkodzenie pozostałoby niezauważone.</numerusform>
            <numerusform>W %n ramkach bez FCS uszkodzenie pozostałoby niezauważone.</numerusform>
        </translation>
    </message>
    <message>
        <source>This frame was captured without its CRC, the frame check sequence (FCS). A network card checks the FCS and removes it, so most captures have none. That is not an error.</source>
        <translation>Tę ramkę przechwycono bez CRC, czyli sekwencji kontrolnej ramki (FCS). Karta sieciowa sprawdza FCS i ją usuwa, więc w większości zapisów jej nie ma. To nie jest błąd.</translation>
    </message>
    <message>
        <source>This frame’s preamble ends in no known delimiter, so it is not checked.</source>
        <translation>Preambuła tej ramki nie kończy się znanym ogranicznikiem, więc ramka nie jest sprawdzana.</translation>
    </message>
    <message>
        <source>This fragment’s CRC also covers an earlier fragment, which the capture lacks.</source>
        <translation>CRC tego fragmentu obejmuje też wcześniejszy fragment, którego brak w zapisie ruchu.</translation>
    </message>
    <message>
        <source>The stated size is wrong too, so the data is probably damaged.</source>
        <translation>Podany rozmiar też się nie zgadza, więc dane są prawdopodobnie uszkodzone.</translation>
    </message>
    <message>
        <source>The unpacked pixels do not match their own checksum, an Adler-32, so the picture’s data is damaged.</source>
        <translation>Rozpakowane piksele nie zgadzają się z własną sumą kontrolną Adler-32, więc dane obrazu są uszkodzone.</translation>
    </message>
    <message>
        <source>The two CRCs agree in at least two bytes. With damaged data, that happens only once in 11,000 cases.</source>
        <translation>Oba CRC zgadzają się w co najmniej dwóch bajtach. Przy uszkodzonych danych zdarza się to tylko raz na 11 000.</translation>
    </message>
    <message>
        <source>The archive has this CRC in two places, and the other copy fits the data.</source>
        <translation>Archiwum przechowuje to CRC w dwóch miejscach, a wartość z drugiego miejsca pasuje do danych.</translation>
    </message>
    <message>
        <source>The pixels have a checksum of their own, an Adler-32, and it is right.</source>
        <translation>Piksele mają własną sumę kontrolną Adler-32 i jest ona poprawna.</translation>
    </message>
    <message>
        <source>This chunk has no data, so its CRC is the same in every picture.</source>
        <translation>Ten blok nie ma danych, więc jego CRC jest takie samo w każdym obrazie.</translation>
    </message>
    <message>
        <source>This is the gzip file around the capture.</source>
        <translation>To jest plik gzip zawierający zapis ruchu.</translation>
    </message>
    <message>
        <source>The FCS itself was not captured, so the damage cannot be located.</source>
        <translation>Samej FCS nie przechwycono, więc nie da się wskazać miejsca błędu.</translation>
    </message>
    <message>
        <source>Yet the stored FCS fits the data. It may have been replaced after the frame arrived.</source>
        <translation>Mimo to zapisana FCS pasuje do danych. Mogła zostać zastąpiona po dotarciu ramki.</translation>
    </message>
    <message>
        <source>This fragment’s CRC also covers the earlier fragments of its frame.</source>
        <translation>CRC tego fragmentu obejmuje też wcześniejsze fragmenty jego ramki.</translation>
    </message>
    <message>
        <source>An mCRC is the CRC with its first two bytes inverted.</source>
        <extracomment>mCRC is a name from the Ethernet standard</extracomment>
        <translation>mCRC to CRC z zanegowanymi dwoma pierwszymi bajtami.</translation>
    </message>
    <message>
        <source>The capture declares that this frame arrived with a CRC error.</source>
        <translation>Według zapisu ruchu ta ramka dotarła z błędem CRC.</translation>
    </message>
    <message>
        <source>The gzip file</source>
        <translation>Plik gzip</translation>
    </message>
    <message>
        <source>declared bad</source>
        <extracomment>Status of a frame: the capture file says that its CRC was wrong</extracomment>
        <translation>zgłoszony błąd</translation>
    </message>
    <message>
        <source>preamble</source>
        <extracomment>Field of an Ethernet frame</extracomment>
        <translation>preambuła</translation>
    </message>
    <message>
        <source>Is it damaged, and where?</source>
        <extracomment>Title in place of the verdict, which is hidden from a student</extracomment>
        <translation>Czy jest tu błąd i gdzie?</translation>
    </message>
    <message>
        <source>Damaged, according to the capture</source>
        <translation>Uszkodzone według zapisu ruchu</translation>
    </message>
    <message>
        <source>Probably only the stored CRC is damaged</source>
        <translation>Prawdopodobnie uszkodzone jest tylko zapisane CRC</translation>
    </message>
    <message>
        <source>The diagnosis is hidden, so that you can work it out from the bytes first.</source>
        <translation>Diagnoza jest ukryta: najpierw spróbuj postawić ją samodzielnie na podstawie bajtów.</translation>
    </message>
    <message>
        <source>%1-new-crc</source>
        <extracomment>Suggested file name; %1 is the original name without its extension</extracomment>
        <translation>%1-nowe-crc</translation>
    </message>
    <message>
        <source>Hide the diagnosis</source>
        <extracomment>Toggle button, for a class that is to find the damage in a file by itself</extracomment>
        <translation>Ukryj diagnozę</translation>
    </message>
    <message>
        <source>Show the diagnosis</source>
        <translation>Pokaż diagnozę</translation>
    </message>
    <message>
        <source>Save the computed CRC only if you know that the data is intact: it would hide any damage.</source>
        <translation>Zapisz obliczone CRC tylko wtedy, gdy masz pewność, że dane są dobre. Po tej zmianie CRC nie wykryje już uszkodzenia.</translation>
    </message>
    <message>
        <source>The Receive page takes only whole frames.</source>
        <translation>Strona Odbieranie przyjmuje tylko całe ramki.</translation>
    </message>
    <message>
        <source>Save a copy with the computed CRC…</source>
        <translation>Zapisz kopię z obliczonym CRC…</translation>
    </message>
    <message numerus="yes">
        <source>The file has %n other byte(s) before the archive, as a self-extracting one does. No CRC covers that part.</source>
        <translation>
            <numerusform>Przed archiwum jest w pliku %n inny bajt, jak w archiwum samorozpakowującym. Tej części nie obejmuje żadne CRC.</numerusform>
            <numerusform>Przed archiwum są w pliku %n inne bajty, jak w archiwum samorozpakowującym. Tej części nie obejmuje żadne CRC.</numerusform>
            <numerusform>Przed archiwum jest w pliku %n innych bajtów, jak w archiwum samorozpakowującym. Tej części nie obejmuje żadne CRC.</numerusform>
        </translation>
    </message>
    <message>
        <source>The data does not fit its CRC. The archive stores that CRC twice and both copies agree, so the damage is probably in the data.</source>
        <translation>Dane nie pasują do swojego CRC. Archiwum przechowuje to CRC dwukrotnie i obie kopie są zgodne, więc uszkodzone są prawdopodobnie dane.</translation>
    </message>
    <message>
        <source>No single bit explains the difference, so several are wrong. The CRC cannot tell which: they may be anywhere in the data, or in the stored CRC.</source>
        <translation>Różnicy nie wyjaśnia żaden pojedynczy bit, więc błędnych bitów jest kilka. CRC ich nie wskaże: mogą leżeć w dowolnym miejscu danych albo w zapisanym CRC.</translation>
    </message>
    <message>
        <source>Saved “%1” with the computed CRC. If the data is damaged, the copy no longer shows it.</source>
        <translation>Zapisano „%1” z obliczonym CRC. Jeśli dane są uszkodzone, w kopii już tego nie widać.</translation>
    </message>
    <message>
        <source>Saved “%1” with the computed CRC. The data is unchanged.</source>
        <translation>Zapisano „%1” z obliczonym CRC. Dane pozostały bez zmian.</translation>
    </message>
    <message>
        <source>The file is damaged</source>
        <translation>Plik jest uszkodzony</translation>
    </message>
    <message>
        <source>A lesson does not hold the inspected file, so open “%1” again when you need it.</source>
        <extracomment>%1 is the name of a capture, picture or archive</extracomment>
        <translation>Lekcja nie zawiera badanego pliku, więc „%1” trzeba będzie otworzyć ponownie.</translation>
    </message>
    <message numerus="yes">
        <source>The data was divided without the %n zero bit(s) that should be appended to it.</source>
        <translation>
            <numerusform>Dane podzielono bez %n zera, które należało do nich dopisać.</numerusform>
            <numerusform>Dane podzielono bez %n zer, które należało do nich dopisać.</numerusform>
            <numerusform>Dane podzielono bez %n zer, które należało do nich dopisać.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take the frames apart</source>
        <translation>Rozłóż ramki na części</translation>
    </message>
    <message>
        <source>The later steps use only the data that the CRC covers, and the check value as bytes.</source>
        <translation>W dalszych krokach używa się tylko danych objętych przez CRC oraz wartości kontrolnej w postaci bajtów.</translation>
    </message>
    <message>
        <source>as text</source>
        <extracomment>Labels a frame&apos;s bytes, shown as characters</extracomment>
        <translation>jako tekst</translation>
    </message>
    <message>
        <source>check value</source>
        <translation>wartość kontrolna</translation>
    </message>
    <message>
        <source>Here the equations have several solutions, and this is the most usual one.</source>
        <translation>Tutaj równania mają wiele rozwiązań; pokazano najczęściej spotykane.</translation>
    </message>
    <message numerus="yes">
        <source>The check value is sent as text: %n hex digit(s) in ASCII.</source>
        <translation>
            <numerusform>Wartość kontrolna jest przesyłana jako tekst: %n cyfra szesnastkowa w ASCII.</numerusform>
            <numerusform>Wartość kontrolna jest przesyłana jako tekst: %n cyfry szesnastkowe w ASCII.</numerusform>
            <numerusform>Wartość kontrolna jest przesyłana jako tekst: %n cyfr szesnastkowych w ASCII.</numerusform>
        </translation>
    </message>
    <message>
        <source>The check value’s low byte comes first.</source>
        <translation>Wartość kontrolna zaczyna się od najmłodszego bajtu.</translation>
    </message>
    <message>
        <source>The check value’s high byte comes first.</source>
        <translation>Wartość kontrolna zaczyna się od najstarszego bajtu.</translation>
    </message>
    <message>
        <source>The message is now the data of frame %1. Undo brings back your own message and generator.</source>
        <extracomment>%1 is a frame&apos;s number</extracomment>
        <translation>Wiadomością są teraz dane z ramki %1. Polecenie Cofnij przywraca twoją wiadomość i generator.</translation>
    </message>
    <message>
        <source>These pages show the data and its CRC in the usual form, but your device’s frames are laid out differently.</source>
        <translation>Te strony pokazują dane i CRC w zwykłej postaci, ale ramki twojego urządzenia mają inną budowę.</translation>
    </message>
    <message>
        <source>Is each line a frame? Find their CRC</source>
        <translation>Każdy wiersz to ramka? Znajdź ich CRC</translation>
    </message>
    <message>
        <source>✓ the same value</source>
        <translation>✓ ta sama wartość</translation>
    </message>
    <message numerus="yes">
        <source>✗ %n byte(s) differ</source>
        <translation>
            <numerusform>✗ różni się %n bajt</numerusform>
            <numerusform>✗ różnią się %n bajty</numerusform>
            <numerusform>✗ różni się %n bajtów</numerusform>
        </translation>
    </message>
    <message>
        <source>Turn each pair of hex digits into one byte before computing the CRC.</source>
        <translation>Przed liczeniem CRC zamień każdą parę cyfr szesnastkowych na jeden bajt.</translation>
    </message>
    <message>
        <source>Give the program the data as text, not as hex.</source>
        <translation>Podaj programowi dane jako tekst, a nie szesnastkowo.</translation>
    </message>
    <message>
        <source>Pack the bits into bytes before computing the CRC.</source>
        <translation>Przed liczeniem CRC upakuj bity w bajty.</translation>
    </message>
    <message>
        <source>Leave the newline out: use printf, for example, and not echo.</source>
        <translation>Pomiń znak nowego wiersza: użyj na przykład printf zamiast echo.</translation>
    </message>
    <message>
        <source>Keep the newline: do not trim the data.</source>
        <translation>Zachowaj znak nowego wiersza: nie przycinaj danych.</translation>
    </message>
    <message>
        <source>Use the same text encoding on both sides.</source>
        <translation>Użyj tego samego kodowania tekstu po obu stronach.</translation>
    </message>
    <message>
        <source>Pass the data’s real length, and not what strlen finds.</source>
        <translation>Przekaż prawdziwą długość danych, a nie wynik strlen.</translation>
    </message>
    <message>
        <source>Pass a length that is one byte shorter.</source>
        <translation>Przekaż długość mniejszą o jeden bajt.</translation>
    </message>
    <message>
        <source>Use a tool that takes the data alone, or append the length on both sides.</source>
        <translation>Użyj narzędzia, które bierze same dane, albo dopisuj długość po obu stronach.</translation>
    </message>
    <message>
        <source>Make both sides cover the same bytes.</source>
        <translation>Obie strony muszą obejmować te same bajty.</translation>
    </message>
    <message>
        <source>Feed the data in one byte at a time, with 8-bit writes.</source>
        <translation>Podawaj dane po jednym bajcie, zapisami 8-bitowymi.</translation>
    </message>
    <message>
        <source>Make both sides use the same model.</source>
        <translation>Obie strony muszą używać tego samego modelu.</translation>
    </message>
    <message>
        <source>Start the register at 0x%1.</source>
        <extracomment>%1 is a number in hex</extracomment>
        <translation>Ustaw początkową wartość rejestru na 0x%1.</translation>
    </message>
    <message>
        <source>XOR the result with 0x%1.</source>
        <extracomment>%1 is a number in hex</extracomment>
        <translation>Wykonaj XOR wyniku z 0x%1.</translation>
    </message>
    <message>
        <source>Add the model’s stages around the division. The Code page writes a program that has them.</source>
        <translation>Dodaj etapy modelu przed dzieleniem i po nim. Program, który je ma, znajdziesz na stronie Program.</translation>
    </message>
    <message numerus="yes">
        <source>Shift in %n zero bit(s) after the data.</source>
        <translation>
            <numerusform>Po danych wsuń jeszcze %n bit zerowy.</numerusform>
            <numerusform>Po danych wsuń jeszcze %n bity zerowe.</numerusform>
            <numerusform>Po danych wsuń jeszcze %n bitów zerowych.</numerusform>
        </translation>
    </message>
    <message>
        <source>Use the constant 0x%1 in that loop.</source>
        <extracomment>%1 is a polynomial in hex</extracomment>
        <translation>Użyj w tej pętli stałej 0x%1.</translation>
    </message>
    <message>
        <source>Put the bytes of the CRC in the opposite order.</source>
        <translation>Ustaw bajty CRC w odwrotnej kolejności.</translation>
    </message>
    <message>
        <source>Shift the value right before you compare it.</source>
        <translation>Przed porównaniem przesuń wartość w prawo.</translation>
    </message>
    <message>
        <source>Print the value in hex, with its leading zeros.</source>
        <translation>Wypisuj wartość szesnastkowo, z zerami wiodącymi.</translation>
    </message>
    <message>
        <source>Keep the value in an unsigned type.</source>
        <translation>Przechowuj wartość w typie bez znaku.</translation>
    </message>
    <message>
        <source>See it worked out</source>
        <translation>Zobacz obliczenia</translation>
    </message>
    <message>
        <source>What else gives this value, the likeliest first</source>
        <translation>Co jeszcze daje tę wartość, od najbardziej prawdopodobnego</translation>
    </message>
    <message>
        <source>The fix</source>
        <translation>Jak to naprawić</translation>
    </message>
    <message>
        <source>Why does your CRC differ?</source>
        <translation>Dlaczego twoje CRC jest inne?</translation>
    </message>
    <message>
        <source>this model’s bytes on the wire</source>
        <translation>bajty tego modelu na łączu</translation>
    </message>
    <message>
        <source>this model’s number, in hex</source>
        <translation>wynik tego modelu, szesnastkowo</translation>
    </message>
    <message>
        <source>Choose the CRC that I expected…</source>
        <translation>Wybierz oczekiwane CRC…</translation>
    </message>
    <message>
        <source>⚠ The value is right only if you wanted %1. If you wanted %2, it is wrong. %3</source>
        <extracomment>%1 and %2 are names of CRC models; %3 is a sentence that names a mistake</extracomment>
        <translation>⚠ Wartość jest dobra tylko wtedy, gdy chodziło o %1. Jeśli chodziło o %2, jest błędna. %3</translation>
    </message>
</context>
<context>
    <name>PracticeTr</name>
    <message>
        <source>feedback</source>
        <translation>sprzężenie zwrotne</translation>
    </message>
    <message>
        <source>input</source>
        <extracomment>Noun. Label of a circuit&apos;s input wire</extracomment>
        <translation>wejście</translation>
    </message>
    <message>
        <source>register</source>
        <translation>rejestr</translation>
    </message>
    <message>
        <source>next byte</source>
        <translation>następny bajt</translation>
    </message>
    <message>
        <source>index</source>
        <extracomment>Row label: the index into the look-up table</extracomment>
        <translation>indeks</translation>
    </message>
    <message>
        <source>shifted register</source>
        <translation>rejestr po przesunięciu</translation>
    </message>
    <message>
        <source>entry</source>
        <extracomment>Row label: an entry of the look-up table</extracomment>
        <translation>element tablicy</translation>
    </message>
    <message>
        <source>new register</source>
        <translation>nowy rejestr</translation>
    </message>
    <message>
        <source>Syndrome of %1</source>
        <extracomment>%1 is a term such as x³: the position of the flipped bit</extracomment>
        <translation>Syndrom dla %1</translation>
    </message>
    <message>
        <source>Syndrome of the word</source>
        <translation>Syndrom słowa</translation>
    </message>
    <message>
        <source>%1 does not fit the exercise.</source>
        <extracomment>%1 is a key in the file of saved exercises</extracomment>
        <translation>%1 nie pasuje do zadania.</translation>
    </message>
    <message>
        <source>Is the word intact?</source>
        <translation>Sprawdź odebrane słowo</translation>
    </message>
    <message>
        <source>Divide the received word by the generator. Does it pass as intact?</source>
        <translation>Podziel odebrane słowo przez generator. Czy przejdzie kontrolę?</translation>
    </message>
    <message>
        <source>Received word: %1</source>
        <extracomment>%1 is the word as typed, or an error message about it</extracomment>
        <translation>Odebrane słowo: %1</translation>
    </message>
    <message>
        <source>Answer with the remainder that decides it, as bits with their leading zeros.</source>
        <translation>Jako odpowiedź podaj resztę, która o tym rozstrzyga: bity razem z zerami wiodącymi.</translation>
    </message>
    <message>
        <source>The remainder is %1, so the word passes as intact.</source>
        <translation>Reszta wynosi %1, więc słowo przechodzi kontrolę.</translation>
    </message>
    <message>
        <source>The remainder is %1, not zero, so the word is damaged.</source>
        <translation>Reszta wynosi %1, a nie zero, więc słowo jest uszkodzone.</translation>
    </message>
    <message>
        <source>Taking the remainder away from a word makes it divide exactly. Taking away %1 still leaves %2.</source>
        <extracomment>%1 is the student&apos;s remainder; %1 and %2 are bit strings</extracomment>
        <translation>Słowo pomniejszone o resztę dzieli się bez reszty. Po odjęciu %1 nadal zostaje reszta %2.</translation>
    </message>
    <message>
        <source>Exercises use plain division. Type the generator’s polynomial instead of a standard CRC.</source>
        <translation>W zadaniach stosuje się zwykłe dzielenie. Zamiast standardowego CRC wpisz jego wielomian.</translation>
    </message>
    <message>
        <source>Exercises use plain division, but this scene encodes by multiplication.</source>
        <translation>W zadaniach stosuje się zwykłe dzielenie, a ta scena koduje przez mnożenie.</translation>
    </message>
    <message>
        <source>Exercises use plain division, but in this scene the register does not start empty.</source>
        <translation>W zadaniach stosuje się zwykłe dzielenie, a w tej scenie rejestr nie zaczyna od samych zer.</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Popraw zaznaczone pole, a rysunki się odświeżą.</translation>
    </message>
    <message>
        <source>Build the circuit</source>
        <translation>Zbuduj układ</translation>
    </message>
    <message>
        <source>Where does the divider circuit need XOR gates?</source>
        <translation>Gdzie w układzie dzielącym potrzebne są bramki XOR?</translation>
    </message>
    <message>
        <source>Type one bit for each flip-flop, lowest power first: 1 if a gate feeds it, and 0 if not.</source>
        <translation>Wpisz po jednym bicie na przerzutnik, od najniższej potęgi: 1, jeśli na jego wejściu jest bramka, a 0, jeśli nie.</translation>
    </message>
    <message>
        <source>Type one bit for each flip-flop, highest power first: 1 if a gate feeds it, and 0 if not.</source>
        <translation>Wpisz po jednym bicie na przerzutnik, od najwyższej potęgi: 1, jeśli na jego wejściu jest bramka, a 0, jeśli nie.</translation>
    </message>
    <message>
        <source>Each term below the highest has a gate, which makes the circuit %1 (R: flip-flop, X: gate).</source>
        <translation>Każdemu wyrazowi oprócz najwyższego odpowiada bramka, co daje układ %1 (R: przerzutnik, X: bramka).</translation>
    </message>
    <message>
        <source>Your circuit divides by %1, not by %2.</source>
        <extracomment>%1 and %2 are polynomials</extracomment>
        <translation>Twój układ dzieli przez %1, a nie przez %2.</translation>
    </message>
    <message>
        <source>Each term of the generator, except the highest, needs one gate.</source>
        <translation>Każdy wyraz generatora oprócz najwyższego wymaga jednej bramki.</translation>
    </message>
    <message>
        <source>Each place now shows its term. Put a gate where the generator has that term.</source>
        <translation>Przy każdym miejscu widać teraz jego wyraz. Wstaw bramkę tam, gdzie generator ma ten wyraz.</translation>
    </message>
    <message>
        <source>The zeros make room for the check bits.</source>
        <translation>Zera rezerwują miejsce na bity kontrolne.</translation>
    </message>
    <message numerus="yes">
        <source>The generator’s degree is %n, and so is the number of zeros.</source>
        <translation>
            <numerusform>Stopień generatora wynosi %n i tyle zer się dopisuje.</numerusform>
            <numerusform>Stopień generatora wynosi %n i tyle zer się dopisuje.</numerusform>
            <numerusform>Stopień generatora wynosi %n i tyle zer się dopisuje.</numerusform>
        </translation>
    </message>
    <message>
        <source>Look only at the leading bit of the shaded row.</source>
        <translation>Patrz tylko na najstarszy bit zacieniowanego wiersza.</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 1, so write the generator, %2, under it.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>Najstarszy bit w %1 to 1, więc pod spodem wpisz generator: %2.</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 0, so write a zero under each bit.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>Najstarszy bit w %1 to 0, więc pod każdym bitem wpisz zero.</translation>
    </message>
    <message>
        <source>%1 ⊕ %2 leaves %3, and no bit is left to bring down.</source>
        <translation>%1 ⊕ %2 daje %3 i nie ma już bitu do spisania.</translation>
    </message>
    <message>
        <source>%1 ⊕ %2 leaves %3. Write that, and bring down what follows in the dividend.</source>
        <translation>%1 ⊕ %2 daje %3. Wpisz ten wynik i spisz dalszy ciąg dzielnej.</translation>
    </message>
    <message>
        <source>Go column by column, and write 1 only where the two digits above differ.</source>
        <translation>Kolumna po kolumnie wpisuj 1 tylko tam, gdzie dwie cyfry powyżej się różnią.</translation>
    </message>
    <message>
        <source>Every codeword is a multiple of the generator.</source>
        <translation>Każde słowo kodowe jest wielokrotnością generatora.</translation>
    </message>
    <message>
        <source>A word passes only if every bit of its remainder is 0.</source>
        <translation>Słowo przechodzi kontrolę tylko wtedy, gdy każdy bit reszty to 0.</translation>
    </message>
    <message>
        <source>An earlier row has cleared the marked column, so it holds a 0.</source>
        <translation>Zaznaczona kolumna została wyzerowana we wcześniejszym wierszu, więc jest w niej 0.</translation>
    </message>
    <message>
        <source>The marked digit comes down from the dividend, which has a %1 in that column.</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>Zaznaczoną cyfrę spisuje się z dzielnej, a ta ma w tej kolumnie %1.</translation>
    </message>
    <message>
        <source>In the marked column, %1 ⊕ %2 is %3.</source>
        <translation>W zaznaczonej kolumnie %1 ⊕ %2 daje %3.</translation>
    </message>
    <message>
        <source>The marked column is still empty.</source>
        <translation>Zaznaczona kolumna jest jeszcze pusta.</translation>
    </message>
    <message>
        <source>The line should end before the marked digit.</source>
        <translation>Wiersz powinien się kończyć przed zaznaczoną cyfrą.</translation>
    </message>
    <message>
        <source>The first wrong digit is marked. Under a row that starts with 1 goes the generator, and under any other, zeros.</source>
        <translation>Zaznaczono pierwszą błędną cyfrę. Pod wierszem zaczynającym się od 1 wpisuje się generator, a pod każdym innym zera.</translation>
    </message>
    <message>
        <source>The marked digit is a 1, and only zeros are appended to the message.</source>
        <translation>Zaznaczona cyfra to 1, a do wiadomości dopisuje się same zera.</translation>
    </message>
    <message>
        <source>The marked digit stands for the term %1, which the generator has.</source>
        <translation>Zaznaczona cyfra odpowiada wyrazowi %1, który występuje w generatorze.</translation>
    </message>
    <message>
        <source>The marked digit stands for the term %1, which the generator lacks.</source>
        <translation>Zaznaczona cyfra odpowiada wyrazowi %1, którego nie ma w generatorze.</translation>
    </message>
    <message>
        <source>Too few digits</source>
        <translation>Za mało cyfr</translation>
    </message>
    <message>
        <source>Too many digits</source>
        <translation>Za dużo cyfr</translation>
    </message>
    <message>
        <source>Digit %1 is wrong</source>
        <extracomment>%1 is the digit&apos;s position</extracomment>
        <translation>Błąd w cyfrze nr %1</translation>
    </message>
    <message>
        <source>Click a place to put a gate there, or use the arrows and Space. Enter checks the circuit.</source>
        <translation>Kliknij miejsce, aby wstawić bramkę, albo użyj strzałek i spacji. Enter sprawdza układ.</translation>
    </message>
    <message>
        <source>Click the places of the ones, or type the bits row by row. Enter checks the matrix.</source>
        <translation>Klikaj miejsca jedynek albo wpisuj bity wiersz po wierszu. Enter sprawdza macierz.</translation>
    </message>
    <message>
        <source>Click the flipped bit, or move to it with the arrows and press Enter.</source>
        <translation>Kliknij błędny bit albo przejdź do niego strzałkami i naciśnij Enter.</translation>
    </message>
    <message>
        <source>Type the polynomial or its bits, and press Enter.</source>
        <translation>Wpisz wielomian lub jego bity i naciśnij Enter.</translation>
    </message>
    <message>
        <source>Type the hex digits, and press Enter.</source>
        <translation>Wpisz cyfry szesnastkowe i naciśnij Enter.</translation>
    </message>
    <message>
        <source>Type the bits, and press Enter.</source>
        <translation>Wpisz bity i naciśnij Enter.</translation>
    </message>
    <message>
        <source>Type the generator’s bits as the divisor, and press Enter.</source>
        <translation>Wpisz bity generatora jako dzielnik i naciśnij Enter.</translation>
    </message>
    <message>
        <source>Type the zeros that follow the message, and press Enter.</source>
        <translation>Wpisz zera dopisywane do wiadomości i naciśnij Enter.</translation>
    </message>
    <message>
        <source>Type what is subtracted from the shaded row, and press Enter.</source>
        <translation>Wpisz to, co odejmuje się od zacieniowanego wiersza, i naciśnij Enter.</translation>
    </message>
    <message>
        <source>Type the result and press Enter. This is the last row, and its result is the remainder.</source>
        <translation>Wpisz wynik i naciśnij Enter. To ostatni wiersz, więc jego wynik jest resztą.</translation>
    </message>
    <message>
        <source>Type the result and whatever you bring down, and press Enter.</source>
        <translation>Wpisz wynik, dopisz to, co spisujesz z dzielnej, i naciśnij Enter.</translation>
    </message>
    <message>
        <source>After the grey 0, type the result and press Enter. This is the last row, and its result is the remainder.</source>
        <translation>Za szarym zerem wpisz wynik i naciśnij Enter. To ostatni wiersz, więc jego wynik jest resztą.</translation>
    </message>
    <message>
        <source>After the grey 0, type the result and whatever you bring down, and press Enter.</source>
        <translation>Za szarym zerem wpisz wynik, dopisz to, co spisujesz z dzielnej, i naciśnij Enter.</translation>
    </message>
    <message>
        <source>Not right</source>
        <translation>Błędna odpowiedź</translation>
    </message>
    <message>
        <source>With so few bits, another mistake could give the same answer.</source>
        <translation>Przy tak małej liczbie bitów ten sam wynik może dać też inna pomyłka.</translation>
    </message>
    <message>
        <source>Another mistake gives it too: “%1”.</source>
        <extracomment>%1 is the name of a mistake; &quot;it&quot; is the student&apos;s answer</extracomment>
        <translation>Prowadzi do niej też pomyłka: „%1”.</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>Heading: the student&apos;s line is correct</extracomment>
        <translation>Dobrze</translation>
    </message>
    <message>
        <source>Right so far</source>
        <translation>Na razie dobrze</translation>
    </message>
    <message>
        <source>Rows of zeros are skipped here: bring down bits until a whole row starts with 1, or none are left.</source>
        <translation>Wiersze zer są tu pomijane: spisuj bity, aż pełny wiersz zacznie się od 1 albo bity się skończą.</translation>
    </message>
    <message>
        <source>This line has no room for so many digits.</source>
        <translation>Tyle cyfr nie zmieści się w tym wierszu.</translation>
    </message>
    <message>
        <source>The remainder is %1</source>
        <translation>Reszta wynosi %1</translation>
    </message>
    <message>
        <source>What does that say about the word?</source>
        <translation>Co z tego wynika dla słowa?</translation>
    </message>
    <message>
        <source>That would throw away a word that the generator divides exactly, as it does every codeword.</source>
        <translation>Odbiorca odrzuciłby słowo, które dzieli się przez generator bez reszty, jak każde słowo kodowe.</translation>
    </message>
    <message>
        <source>That would accept a word that leaves the remainder %1, which no codeword does.</source>
        <translation>Odbiorca przyjąłby słowo dające resztę %1, a takiej nie daje żadne słowo kodowe.</translation>
    </message>
    <message>
        <source>Solved without help</source>
        <translation>Rozwiązane bez pomocy</translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Rozwiązane</translation>
    </message>
    <message>
        <source>The solution</source>
        <translation>Rozwiązanie</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Twoja kolej</translation>
    </message>
    <message>
        <source>Is the word intact or damaged? Click, or choose with Tab and Enter.</source>
        <translation>Słowo jest bez błędów czy uszkodzone? Kliknij albo wybierz klawiszami Tab i Enter.</translation>
    </message>
    <message>
        <source>Correct the line at the cursor, and press Enter.</source>
        <translation>Popraw wiersz w miejscu kursora i naciśnij Enter.</translation>
    </message>
    <message>
        <source>Typing replaces what is selected. To correct one digit, click it or use the arrows.</source>
        <translation>Wpisywane cyfry zastąpią zaznaczenie. Aby poprawić jedną cyfrę, kliknij ją lub użyj strzałek.</translation>
    </message>
    <message>
        <source>Here a line starts on the right, at its highest power, and grows to the left as you type.</source>
        <translation>Tutaj wiersz zaczyna się po prawej, od najwyższej potęgi, i w miarę pisania rośnie w lewo.</translation>
    </message>
    <message>
        <source>Each line is marked when you press Enter. If you have worked it on paper, just check your remainder.</source>
        <translation>Każdy wiersz jest sprawdzany po naciśnięciu Enter. Jeśli masz już wynik na kartce, sprawdź samą resztę.</translation>
    </message>
    <message>
        <source>If you are stuck, take a hint.</source>
        <translation>W razie trudności skorzystaj z podpowiedzi.</translation>
    </message>
    <message>
        <source>The leading bit is 1, so the generator is subtracted: %1 ⊕ %2 leaves %3.</source>
        <translation>Najstarszy bit to 1, więc odejmujemy generator: %1 ⊕ %2 daje %3.</translation>
    </message>
    <message>
        <source>The leading bit is 0, so nothing is subtracted: %1 leaves %2.</source>
        <translation>Najstarszy bit to 0, więc nic nie odejmujemy: z %1 zostaje %2.</translation>
    </message>
    <message>
        <source>Do the division</source>
        <translation>Wykonaj dzielenie</translation>
    </message>
    <message>
        <source>Find the message’s check bits by long division.</source>
        <translation>Wyznacz bity kontrolne wiadomości dzieleniem pisemnym.</translation>
    </message>
    <message>
        <source>Message: %1</source>
        <translation>Wiadomość: %1</translation>
    </message>
    <message>
        <source>Type the remainder as bits, with its leading zeros.</source>
        <translation>Wpisz resztę jako bity, razem z zerami wiodącymi.</translation>
    </message>
    <message>
        <source>The check bits are %1, so the codeword is %2.</source>
        <translation>Bity kontrolne to %1, więc słowo kodowe to %2.</translation>
    </message>
    <message>
        <source>With the check bits %1, the receiver would get the remainder %2 and reject an undamaged word.</source>
        <translation>Przy bitach kontrolnych %1 odbiorca otrzymałby resztę %2 i odrzucił nieuszkodzone słowo.</translation>
    </message>
    <message>
        <source>The next table look-up</source>
        <translation>Odczyt z tablicy</translation>
    </message>
    <message>
        <source>The register shifts left. What does it hold after the next byte? All values are in hex.</source>
        <translation>Rejestr przesuwa się w lewo. Co zawiera po następnym bajcie? Wszystkie wartości są szesnastkowe.</translation>
    </message>
    <message>
        <source>Register: %1</source>
        <extracomment>A noun; %1 is the register&apos;s contents</extracomment>
        <translation>Rejestr: %1</translation>
    </message>
    <message>
        <source>Next byte: %1</source>
        <translation>Następny bajt: %1</translation>
    </message>
    <message>
        <source>Type the register in hex, with its leading zeros.</source>
        <translation>Wpisz rejestr szesnastkowo, z zerami wiodącymi.</translation>
    </message>
    <message>
        <source>The index is %1 ⊕ %2 = %3, and the register becomes %4 ⊕ %5 = %6.</source>
        <translation>Indeks to %1 ⊕ %2 = %3, a rejestr przyjmuje wartość %4 ⊕ %5 = %6.</translation>
    </message>
    <message>
        <source>%1 is the index. Now look it up in the table.</source>
        <extracomment>%1 is the student&apos;s answer, in hex</extracomment>
        <translation>%1 to indeks. Teraz odszukaj go w tablicy.</translation>
    </message>
    <message numerus="yes">
        <source>The register has %n hex digit(s).</source>
        <translation>
            <numerusform>Rejestr ma %n cyfrę szesnastkową.</numerusform>
            <numerusform>Rejestr ma %n cyfry szesnastkowe.</numerusform>
            <numerusform>Rejestr ma %n cyfr szesnastkowych.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your answer comes from entry %1, which is not the one for this byte.</source>
        <translation>Twoja odpowiedź wynika z elementu %1, a ten bajt wymaga innego.</translation>
    </message>
    <message>
        <source>Shifted by a byte, the register is %1. Your answer is that XOR %2, which is none of the entries.</source>
        <extracomment>%1 and %2 are hex numbers; &quot;entries&quot; are those of the table</extracomment>
        <translation>Po przesunięciu o bajt rejestr to %1. Twoja odpowiedź to ta wartość XOR %2, a takiego elementu tu nie ma.</translation>
    </message>
    <message>
        <source>The index is the register’s high byte XOR the next byte.</source>
        <translation>Indeks to XOR najstarszego bajtu rejestru i następnego bajtu.</translation>
    </message>
    <message>
        <source>The index is %1. Shift the register left by two hex digits, and XOR it with that entry.</source>
        <translation>Indeks to %1. Przesuń rejestr w lewo o dwie cyfry szesnastkowe i wykonaj XOR z tym elementem.</translation>
    </message>
    <message>
        <source>Write the matrix</source>
        <translation>Zapisz macierz</translation>
    </message>
    <message>
        <source>Write the code’s generator matrix in the systematic form %1.</source>
        <extracomment>%1 is a formula, such as [I P]</extracomment>
        <translation>Zapisz macierz generującą kodu w postaci systematycznej %1.</translation>
    </message>
    <message>
        <source>Type the rows from the top, with one space between them.</source>
        <translation>Wpisz wiersze od góry, oddzielając je jedną spacją.</translation>
    </message>
    <message>
        <source>Each row is the codeword of a message with a single 1. The rows of P are %1.</source>
        <extracomment>P is a submatrix; %1 is its rows, as bit strings</extracomment>
        <translation>Każdy wiersz to słowo kodowe wiadomości z jedną jedynką. Wiersze P to %1.</translation>
    </message>
    <message>
        <source>Row %1 is a codeword, but its data bits must be row %1 of the identity matrix.</source>
        <translation>Wiersz %1 jest słowem kodowym, ale jego bity danych muszą być wierszem %1 macierzy jednostkowej.</translation>
    </message>
    <message>
        <source>Row %1 is no codeword: divided by the generator, it leaves %2.</source>
        <extracomment>%2 is the remainder, as bits</extracomment>
        <translation>Wiersz %1 nie jest słowem kodowym: dzielony przez generator daje resztę %2.</translation>
    </message>
    <message>
        <source>A row’s check bits are the remainder of its data bit’s power.</source>
        <translation>Bity kontrolne wiersza to reszta z dzielenia potęgi x przypisanej jego bitowi danych.</translation>
    </message>
    <message>
        <source>Row %1 is the generator. Each remainder is the one before times x, modulo G(x).</source>
        <translation>Wiersz %1 to generator. Każda kolejna reszta to poprzednia razy x, modulo G(x).</translation>
    </message>
    <message>
        <source>Polynomial to bits</source>
        <translation>Wielomian na bity</translation>
    </message>
    <message>
        <source>Write the generator as bits, lowest power first.</source>
        <translation>Zapisz generator jako bity, od najniższej potęgi.</translation>
    </message>
    <message>
        <source>Write the generator as bits, highest power first.</source>
        <translation>Zapisz generator jako bity, od najwyższej potęgi.</translation>
    </message>
    <message>
        <source>Type only the bits, without spaces.</source>
        <translation>Wpisz same bity, bez spacji.</translation>
    </message>
    <message>
        <source>The generator’s bits are %1.</source>
        <translation>Bity generatora to %1.</translation>
    </message>
    <message>
        <source>Your bits stand for %1.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>Twoje bity to zapis wielomianu %1.</translation>
    </message>
    <message>
        <source>Easy</source>
        <extracomment>Difficulty of an exercise</extracomment>
        <translation>Łatwy</translation>
    </message>
    <message>
        <source>Medium</source>
        <extracomment>Difficulty of an exercise</extracomment>
        <translation>Średni</translation>
    </message>
    <message>
        <source>Hard</source>
        <extracomment>Difficulty of an exercise</extracomment>
        <translation>Trudny</translation>
    </message>
    <message>
        <source>Lost a leading zero</source>
        <translation>Zgubione zero wiodące</translation>
    </message>
    <message>
        <source>Padded with the wrong number of zeros</source>
        <translation>Zła liczba dopisanych zer</translation>
    </message>
    <message>
        <source>Dropped a missing term from the generator</source>
        <translation>Pominięte zero w zapisie generatora</translation>
    </message>
    <message>
        <source>Subtracted with borrows instead of XOR</source>
        <translation>Odejmowanie z pożyczką zamiast XOR</translation>
    </message>
    <message>
        <source>Compared sizes instead of looking at the leading bit</source>
        <translation>Porównanie liczb zamiast sprawdzenia najstarszego bitu</translation>
    </message>
    <message>
        <source>Stopped early</source>
        <extracomment>Name of a mistake: the student ended the division too soon</extracomment>
        <translation>Dzielenie przerwane za wcześnie</translation>
    </message>
    <message>
        <source>Forgot to bring down a bit</source>
        <translation>Niespisany bit</translation>
    </message>
    <message>
        <source>Gave the quotient instead of the remainder</source>
        <translation>Podany iloraz zamiast reszty</translation>
    </message>
    <message>
        <source>Counted from the wrong end</source>
        <translation>Liczenie od złej strony</translation>
    </message>
    <message>
        <source>Left out the feedback</source>
        <translation>Pominięte sprzężenie zwrotne</translation>
    </message>
    <message>
        <source>Gates on the wrong side of their flip-flops</source>
        <translation>Bramki po niewłaściwej stronie przerzutników</translation>
    </message>
    <message>
        <source>Made the index without the XOR</source>
        <translation>Indeks wyznaczony bez XOR</translation>
    </message>
    <message>
        <source>Took the wrong byte of the register</source>
        <translation>Niewłaściwy bajt rejestru</translation>
    </message>
    <message>
        <source>Did not shift the register</source>
        <translation>Brak przesunięcia rejestru</translation>
    </message>
    <message>
        <source>Left out the highest term</source>
        <translation>Pominięty najwyższy wyraz</translation>
    </message>
    <message>
        <source>Only shifted the generator</source>
        <translation>Tylko przesunięcia generatora</translation>
    </message>
    <message numerus="yes">
        <source>Zeros at the highest powers count. A remainder here always has %n bit(s), and a row has one more.</source>
        <translation>
            <numerusform>Zera przy najwyższych potęgach się liczą. Reszta ma tu zawsze %n bit, a wiersz o jeden więcej.</numerusform>
            <numerusform>Zera przy najwyższych potęgach się liczą. Reszta ma tu zawsze %n bity, a wiersz o jeden więcej.</numerusform>
            <numerusform>Zera przy najwyższych potęgach się liczą. Reszta ma tu zawsze %n bitów, a wiersz o jeden więcej.</numerusform>
        </translation>
    </message>
    <message>
        <source>The receiver appends nothing: the check bits are already in the word.</source>
        <translation>Odbiorca niczego nie dopisuje: bity kontrolne już są w słowie.</translation>
    </message>
    <message>
        <source>Append as many zeros as the generator’s degree, which is one less than its number of bits.</source>
        <translation>Dopisz tyle zer, ile wynosi stopień generatora, czyli o jedno mniej, niż ma on bitów.</translation>
    </message>
    <message>
        <source>Every power from the highest down to x⁰ has a place. Write 0 where a term is missing.</source>
        <translation>Każda potęga, od najwyższej do x⁰, ma swoją pozycję. Tam, gdzie brakuje wyrazu, wpisz 0.</translation>
    </message>
    <message>
        <source>Each column stands alone: equal bits give 0, different bits give 1, and nothing is borrowed.</source>
        <translation>Każdą kolumnę liczy się osobno: równe bity dają 0, różne dają 1 i niczego się nie pożycza.</translation>
    </message>
    <message>
        <source>A row that starts with 1 takes the generator, even if it is the smaller number.</source>
        <translation>Od wiersza zaczynającego się od 1 odejmuje się generator, nawet gdy wiersz jest mniejszą liczbą.</translation>
    </message>
    <message>
        <source>Go on until the dividend’s last bit has come down and its row is done.</source>
        <translation>Licz dalej, aż spiszesz ostatni bit dzielnej i dokończysz jego wiersz.</translation>
    </message>
    <message>
        <source>After each subtraction, the dividend’s next bit joins the result.</source>
        <translation>Po każdym odejmowaniu do wyniku dopisuje się następny bit dzielnej.</translation>
    </message>
    <message>
        <source>A CRC throws the quotient away. The answer is what is left on the last line.</source>
        <translation>W CRC iloraz się odrzuca. Odpowiedzią jest to, co zostaje w ostatnim wierszu.</translation>
    </message>
    <message>
        <source>Here x⁰ stands on the left, and the highest power on the right.</source>
        <translation>Tutaj x⁰ jest po lewej, a najwyższa potęga po prawej.</translation>
    </message>
    <message>
        <source>The highest power stands on the left, and x⁰ on the right.</source>
        <translation>Najwyższa potęga jest po lewej, a x⁰ po prawej.</translation>
    </message>
    <message>
        <source>The 1 that leaves the register goes to every gate, and flips the bit that passes through.</source>
        <translation>Jedynka wychodząca z rejestru trafia do każdej bramki i neguje przechodzący przez nią bit.</translation>
    </message>
    <message>
        <source>A term’s gate feeds the flip-flop of the same power, so the bits pass it just before that flip-flop.</source>
        <translation>Bramka danego wyrazu jest na wejściu przerzutnika tej samej potęgi, więc bity mijają ją tuż przed nim.</translation>
    </message>
    <message>
        <source>The feedback depends on both the register and the message, and so does the index.</source>
        <translation>Sprzężenie zwrotne zależy i od rejestru, i od wiadomości. Indeks także.</translation>
    </message>
    <message>
        <source>In a register that shifts left, the byte that leaves is the high one.</source>
        <translation>Z rejestru przesuwanego w lewo wychodzi najstarszy bajt.</translation>
    </message>
    <message>
        <source>The high byte leaves, and the others shift left before the XOR with the table entry.</source>
        <extracomment>&quot;the entry&quot; is that of the look-up table</extracomment>
        <translation>Najstarszy bajt wychodzi, a pozostałe przesuwają się przed wykonaniem XOR z elementem tablicy.</translation>
    </message>
    <message>
        <source>The highest term has no gate: it is the feedback itself, and its power is the number of flip-flops.</source>
        <translation>Najwyższy wyraz nie ma bramki: odpowiada mu sprzężenie zwrotne, a jego wykładnik jest równy liczbie przerzutników.</translation>
    </message>
    <message>
        <source>The shifts generate the same code, but not systematically. Add rows to each other until each has a single 1 among its data bits.</source>
        <translation>Przesunięcia generują ten sam kod, ale niesystematycznie. Dodawaj wiersze do siebie, aż w każdym zostanie jedna jedynka wśród bitów danych.</translation>
    </message>
    <message>
        <source>The answer is the power of a bit: a number from 0 to %1.</source>
        <translation>Odpowiedzią jest wykładnik potęgi x dla danego bitu: liczba od 0 do %1.</translation>
    </message>
    <message numerus="yes">
        <source>Your answer has %n bit(s), and the right one has %1.</source>
        <extracomment>%1 is a number of bits</extracomment>
        <translation>
            <numerusform>Twoja odpowiedź ma %n bit, a poprawna ma ich %1.</numerusform>
            <numerusform>Twoja odpowiedź ma %n bity, a poprawna ma ich %1.</numerusform>
            <numerusform>Twoja odpowiedź ma %n bitów, a poprawna ma ich %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Counted from the left, bit %1 is the first that is wrong.</source>
        <translation>Pierwszy błąd jest w bicie nr %1, licząc od lewej.</translation>
    </message>
    <message>
        <source>List the powers in order, and check which of them appear in G(x).</source>
        <translation>Wypisz potęgi po kolei i dla każdej sprawdź, czy występuje w G(x).</translation>
    </message>
    <message numerus="yes">
        <source>The highest power is %1, so there are %n place(s) to fill.</source>
        <extracomment>%1 is a term, such as x⁴</extracomment>
        <translation>
            <numerusform>Stopień wynosi %1, więc do wypełnienia jest %n pozycja.</numerusform>
            <numerusform>Stopień wynosi %1, więc do wypełnienia są %n pozycje.</numerusform>
            <numerusform>Stopień wynosi %1, więc do wypełnienia jest %n pozycji.</numerusform>
        </translation>
    </message>
    <message>
        <source>An exercise takes a generator of degree at most %1.</source>
        <translation>W zadaniu generator może mieć stopień najwyżej %1.</translation>
    </message>
    <message numerus="yes">
        <source>An exercise takes at most %n bit(s).</source>
        <translation>
            <numerusform>W zadaniu można podać najwyżej %n bit.</numerusform>
            <numerusform>W zadaniu można podać najwyżej %n bity.</numerusform>
            <numerusform>W zadaniu można podać najwyżej %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>In a word this long, no bit has a syndrome of its own. Shorten it, or choose a generator with a longer period.</source>
        <translation>W tak długim słowie żaden bit nie ma własnego syndromu. Skróć je albo wybierz generator o dłuższym okresie.</translation>
    </message>
    <message>
        <source>A look-up takes a message of whole bytes, and a generator of degree 8, 16, 24 or 32.</source>
        <translation>Odczyt z tablicy wymaga wiadomości z całych bajtów i generatora stopnia 8, 16, 24 lub 32.</translation>
    </message>
    <message numerus="yes">
        <source>An exercise’s matrix has at most %n bit(s). Shorten the message.</source>
        <translation>
            <numerusform>Macierz w zadaniu ma najwyżej %n bit. Skróć wiadomość.</numerusform>
            <numerusform>Macierz w zadaniu ma najwyżej %n bity. Skróć wiadomość.</numerusform>
            <numerusform>Macierz w zadaniu ma najwyżej %n bitów. Skróć wiadomość.</numerusform>
        </translation>
    </message>
    <message>
        <source>This word’s syndrome does not point to one bit. Clear the errors, or flip just one in a shorter word.</source>
        <translation>Syndrom tego słowa nie wskazuje jednego bitu. Usuń błędy albo przekłam tylko jeden bit w krótszym słowie.</translation>
    </message>
    <message numerus="yes">
        <source>At this level, “%1” has only %n different exercise(s). Ask for fewer, add other kinds, or raise the level.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>
            <numerusform>Na tym poziomie rodzaj „%1” obejmuje tylko %n zadanie. Zmniejsz liczbę, dodaj inne rodzaje albo podnieś poziom.</numerusform>
            <numerusform>Na tym poziomie rodzaj „%1” obejmuje tylko %n różne zadania. Zmniejsz liczbę, dodaj inne rodzaje albo podnieś poziom.</numerusform>
            <numerusform>Na tym poziomie rodzaj „%1” obejmuje tylko %n różnych zadań. Zmniejsz liczbę, dodaj inne rodzaje albo podnieś poziom.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not an exercise’s code. A code looks like D2-04821: a letter (%2), a level from 1 to 3, and up to five digits.</source>
        <extracomment>%2 is a list of letters</extracomment>
        <translation>„%1” nie jest kodem zadania. Kod ma postać D2-04821: litera (%2), poziom od 1 do 3 oraz najwyżej pięć cyfr.</translation>
    </message>
    <message>
        <source>Predict the register</source>
        <translation>Przewidź stan rejestru</translation>
    </message>
    <message>
        <source>What does the divider’s register hold after the next clock?</source>
        <translation>Co będzie w rejestrze układu dzielącego po następnym takcie?</translation>
    </message>
    <message>
        <source>Next input bit: %1</source>
        <translation>Następny bit wejściowy: %1</translation>
    </message>
    <message>
        <source>Type the register’s bits, lowest power first. It shifts towards the highest power.</source>
        <translation>Wpisz bity rejestru, od najniższej potęgi. Bity przesuwają się w stronę najwyższej potęgi.</translation>
    </message>
    <message>
        <source>Type the register’s bits, highest power first. It shifts towards the highest power.</source>
        <translation>Wpisz bity rejestru, od najwyższej potęgi. Bity przesuwają się w stronę najwyższej potęgi.</translation>
    </message>
    <message>
        <source>A 1 leaves, so the gates flip the bits that pass them: the register becomes %1.</source>
        <translation>Z rejestru wychodzi 1, więc bramki negują przechodzące bity: w rejestrze będzie %1.</translation>
    </message>
    <message>
        <source>A 0 leaves, so the bits only shift: the register becomes %1.</source>
        <translation>Z rejestru wychodzi 0, więc bity tylko się przesuwają: w rejestrze będzie %1.</translation>
    </message>
    <message>
        <source>The first wrong bit is %1. The %2 that comes to it meets the feedback, %3, in a gate, which gives %4.</source>
        <extracomment>%1 is a flip-flop&apos;s name, such as r₂; %2, %3 and %4 are 0 or 1</extracomment>
        <translation>Pierwszy błędny bit to %1. Wchodzący do niego bit %2 sumuje się w bramce ze sprzężeniem, %3, co daje %4.</translation>
    </message>
    <message>
        <source>The first wrong bit is %1. The %2 that comes to it passes no gate, and arrives unchanged.</source>
        <extracomment>%1 is a flip-flop&apos;s name, such as r₂; %2 is 0 or 1</extracomment>
        <translation>Pierwszy błędny bit to %1. Wchodzący do niego bit %2 nie przechodzi przez bramkę, więc się nie zmienia.</translation>
    </message>
    <message>
        <source>Every bit moves up one power, and the bit that leaves is the feedback.</source>
        <translation>Każdy bit przesuwa się o jedną potęgę wyżej, a bit wychodzący trafia do sprzężenia zwrotnego.</translation>
    </message>
    <message>
        <source>The feedback is 1. Write down the shifted bits first, and then invert each one that has passed a gate.</source>
        <translation>Sprzężenie wynosi 1. Najpierw zapisz przesunięte bity, a potem zaneguj te, które przeszły przez bramkę.</translation>
    </message>
    <message>
        <source>The feedback is 0, so the gates change nothing.</source>
        <translation>Sprzężenie wynosi 0, więc bramki niczego nie zmieniają.</translation>
    </message>
    <message>
        <source>Locate the error</source>
        <translation>Znajdź błędny bit</translation>
    </message>
    <message>
        <source>Syndrome: %1</source>
        <translation>Syndrom: %1</translation>
    </message>
    <message>
        <source>Type the bit’s power as a number: 0 is the first bit, 1 the one after it, and so on.</source>
        <translation>Wpisz wykładnik potęgi x dla tego bitu: 0 to pierwszy bit, 1 to drugi i tak dalej.</translation>
    </message>
    <message>
        <source>Type the bit’s power as a number: 0 is the last bit, 1 the one before it, and so on.</source>
        <translation>Wpisz wykładnik potęgi x dla tego bitu: 0 to ostatni bit, 1 przedostatni i tak dalej.</translation>
    </message>
    <message>
        <source>%1 leaves the remainder %2, so the flipped bit is the one at power %3.</source>
        <extracomment>%1 is a term, such as x⁴; %3 is its exponent</extracomment>
        <translation>%1 daje resztę %2, więc błędny jest bit przy potędze %3.</translation>
    </message>
    <message>
        <source>A flip at %1 would leave the syndrome %2, but this word’s syndrome is %3.</source>
        <extracomment>%1 is a term, such as x⁴</extracomment>
        <translation>Błąd na pozycji %1 dałby syndrom %2, a syndrom tego słowa to %3.</translation>
    </message>
    <message>
        <source>The first remainders are now written downwards under their bits. For the next, put a 0 in front, and XOR the generator if it ends in 1.</source>
        <translation>Pierwsze reszty są teraz zapisane pionowo pod swoimi bitami. Aby otrzymać następną, dopisz 0 na początku, a jeśli wynik kończy się na 1, wykonaj XOR z generatorem.</translation>
    </message>
    <message>
        <source>The first remainders are now written downwards under their bits. For the next, append a 0, and XOR the generator if it starts with 1.</source>
        <translation>Pierwsze reszty są teraz zapisane pionowo pod swoimi bitami. Aby otrzymać następną, dopisz 0, a jeśli wynik zaczyna się od 1, wykonaj XOR z generatorem.</translation>
    </message>
    <message>
        <source>Read the circuit</source>
        <translation>Odczytaj układ</translation>
    </message>
    <message>
        <source>Which generator does this circuit divide by?</source>
        <translation>Przez jaki generator dzieli ten układ?</translation>
    </message>
    <message>
        <source>From input to output: %1 (R: flip-flop, X: gate)</source>
        <extracomment>%1 is a circuit as letters, such as RRXRX; keep R and X</extracomment>
        <translation>Od wejścia do wyjścia: %1 (R: przerzutnik, X: bramka)</translation>
    </message>
    <message>
        <source>From output to input: %1 (R: flip-flop, X: gate)</source>
        <extracomment>%1 is a circuit as letters, such as RRXRX; keep R and X</extracomment>
        <translation>Od wyjścia do wejścia: %1 (R: przerzutnik, X: bramka)</translation>
    </message>
    <message>
        <source>Type the generator’s bits, lowest power first.</source>
        <translation>Wpisz bity generatora, od najniższej potęgi.</translation>
    </message>
    <message>
        <source>Type the generator’s bits, highest power first.</source>
        <translation>Wpisz bity generatora, od najwyższej potęgi.</translation>
    </message>
    <message>
        <source>The number of flip-flops is the highest power, and each gate is a term: %1, or %2.</source>
        <extracomment>%1 is the generator as a polynomial, %2 as bits</extracomment>
        <translation>Liczba przerzutników to stopień generatora, a każda bramka to jeden wyraz: %1, czyli %2.</translation>
    </message>
    <message numerus="yes">
        <source>The circuit has %n flip-flop(s), so that is the generator’s degree.</source>
        <translation>
            <numerusform>Układ ma %n przerzutnik, więc taki jest stopień generatora.</numerusform>
            <numerusform>Układ ma %n przerzutniki, więc taki jest stopień generatora.</numerusform>
            <numerusform>Układ ma %n przerzutników, więc taki jest stopień generatora.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 would need the circuit %2, but this one is %3.</source>
        <extracomment>%1 is a polynomial; %2 and %3 are circuits as letters, such as RRXRX</extracomment>
        <translation>%1 wymagałby układu %2, a ten to %3.</translation>
    </message>
    <message>
        <source>Count the flip-flops: that is the highest power.</source>
        <translation>Policz przerzutniki: ich liczba to stopień generatora.</translation>
    </message>
    <message>
        <source>Each gate is a term, whose power is that of the flip-flop that it feeds.</source>
        <translation>Każda bramka to wyraz o potędze tego przerzutnika, na którego wejściu stoi.</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Podpowiedź</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Pokaż</translation>
    </message>
    <message>
        <source>No exercise yet</source>
        <translation>Nie ma jeszcze zadania</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <extracomment>For screen readers: a cell of a matrix; %3 is its bit, 0 or 1</extracomment>
        <translation>Wiersz %1, kolumna %2: %3</translation>
    </message>
    <message>
        <source>A gate before flip-flop %1</source>
        <translation>Bramka przed przerzutnikiem %1</translation>
    </message>
    <message>
        <source>No gate before flip-flop %1</source>
        <translation>Brak bramki przed przerzutnikiem %1</translation>
    </message>
    <message>
        <source>Check my answer</source>
        <translation>Sprawdź odpowiedź</translation>
    </message>
    <message>
        <source>Intact</source>
        <extracomment>Button: the student&apos;s verdict on a received word</extracomment>
        <translation>Bez błędów</translation>
    </message>
    <message>
        <source>Damaged</source>
        <extracomment>Button: the student&apos;s verdict on a received word</extracomment>
        <translation>Uszkodzone</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Reszta</translation>
    </message>
    <message>
        <source>Answer</source>
        <extracomment>Noun: label of the field for the student&apos;s answer</extracomment>
        <translation>Odpowiedź</translation>
    </message>
    <message>
        <source>Use my own numbers</source>
        <translation>Użyj moich danych</translation>
    </message>
    <message>
        <source>Reset the progress…</source>
        <translation>Wyzeruj postępy…</translation>
    </message>
    <message>
        <source>Code</source>
        <extracomment>Label: the identifier of an exercise, such as D2-04821</extracomment>
        <translation>Kod</translation>
    </message>
    <message>
        <source>The exercise’s code</source>
        <translation>Kod zadania</translation>
    </message>
    <message>
        <source>A code gives the same exercise on every computer.</source>
        <translation>Kod daje to samo zadanie na każdym komputerze.</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Zadanie</translation>
    </message>
    <message>
        <source>Only 0 and 1</source>
        <translation>Tylko 0 i 1</translation>
    </message>
    <message>
        <source>A line of the division is made of bits. Type them, and press Enter.</source>
        <translation>Wiersz dzielenia składa się z bitów. Wpisz je i naciśnij Enter.</translation>
    </message>
    <message>
        <source>Make a worksheet or test…</source>
        <translation>Utwórz arkusz zadań lub sprawdzian…</translation>
    </message>
    <message>
        <source>Practise</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Ćwiczenia</translation>
    </message>
    <message>
        <source>Use plain division</source>
        <translation>Użyj zwykłego dzielenia</translation>
    </message>
    <message>
        <source>That cannot be read</source>
        <translation>Nie da się tego odczytać</translation>
    </message>
    <message>
        <source>Choose at least one kind of exercise.</source>
        <translation>Wybierz co najmniej jeden rodzaj zadań.</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Arkusz zadań</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Podgląd</translation>
    </message>
    <message>
        <source>Answer key</source>
        <translation>Klucz odpowiedzi</translation>
    </message>
    <message>
        <source>Save the worksheet…</source>
        <translation>Zapisz arkusz…</translation>
    </message>
    <message>
        <source>Save the answer key…</source>
        <translation>Zapisz klucz odpowiedzi…</translation>
    </message>
    <message>
        <source>Answers as CSV…</source>
        <translation>Odpowiedzi w CSV…</translation>
    </message>
    <message>
        <source>Save for Moodle…</source>
        <translation>Zapisz dla Moodle…</translation>
    </message>
    <message numerus="yes">
        <source>The first variant takes %n page(s).</source>
        <translation>
            <numerusform>Pierwszy wariant zajmuje %n stronę.</numerusform>
            <numerusform>Pierwszy wariant zajmuje %n strony.</numerusform>
            <numerusform>Pierwszy wariant zajmuje %n stron.</numerusform>
        </translation>
    </message>
    <message>
        <source>crc-key-%1</source>
        <extracomment>Suggested file name of an answer key; %1 is the random seed</extracomment>
        <translation>crc-klucz-%1</translation>
    </message>
    <message>
        <source>crc-worksheet-%1</source>
        <extracomment>Suggested file name; %1 is the random seed</extracomment>
        <translation>crc-arkusz-%1</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Zapisano „%1”.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
    <message>
        <source>Make the variants equally hard</source>
        <translation>Warianty o jednakowej trudności</translation>
    </message>
    <message>
        <source>For two-sided printing</source>
        <translation>Do druku dwustronnego</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Tytuł</translation>
    </message>
    <message>
        <source>Kinds</source>
        <extracomment>Label: the kinds of exercise to include</extracomment>
        <translation>Rodzaje</translation>
    </message>
    <message>
        <source>Level</source>
        <extracomment>Label: the difficulty</extracomment>
        <translation>Poziom</translation>
    </message>
    <message>
        <source>Exercises</source>
        <extracomment>Label: the number of exercises</extracomment>
        <translation>Zadania</translation>
    </message>
    <message>
        <source>Variants</source>
        <extracomment>Label: the number of different versions of the worksheet</extracomment>
        <translation>Warianty</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Język (Language)</translation>
    </message>
    <message>
        <source>Layout</source>
        <extracomment>Label: how long division is written on paper</extracomment>
        <translation>Zapis dzielenia</translation>
    </message>
    <message>
        <source>Paper</source>
        <extracomment>Label: the paper size, A4 or Letter</extracomment>
        <translation>Papier</translation>
    </message>
    <message>
        <source>As usual in that language</source>
        <extracomment>Choice of long-division layout: the one taught in the worksheet&apos;s language</extracomment>
        <translation>Właściwy dla języka</translation>
    </message>
    <message>
        <source>For a test: omit the codes that open the solutions</source>
        <extracomment>Check box. &quot;Test&quot; is an exam; a code identifies an exercise in CRC Lab</extracomment>
        <translation>Sprawdzian: bez kodów otwierających rozwiązania</translation>
    </message>
    <message>
        <source>With a code, a student can see the solution in CRC Lab.</source>
        <translation>Znając kod, student może zobaczyć rozwiązanie w CRC Lab.</translation>
    </message>
    <message>
        <source>Add worked solutions to the key</source>
        <extracomment>&quot;Key&quot; is the answer key</extracomment>
        <translation>Dodaj do klucza pełne rozwiązania</translation>
    </message>
    <message>
        <source>A category for each variant</source>
        <extracomment>A category of Moodle&apos;s question bank</extracomment>
        <translation>Kategoria dla każdego wariantu</translation>
    </message>
    <message>
        <source>A category for each question</source>
        <translation>Kategoria dla każdego zadania</translation>
    </message>
    <message>
        <source>When Moodle draws a random question from each category, students get different variants.</source>
        <translation>Pytanie losowane z kategorii zadania daje każdemu studentowi inny wariant.</translation>
    </message>
    <message>
        <source>Blank pages are added, so that each variant starts a sheet of paper.</source>
        <translation>Dodaje puste strony, aby każdy wariant zaczynał się na nowej kartce.</translation>
    </message>
    <message>
        <source>intact</source>
        <extracomment>Verdict on a received word: no error was detected</extracomment>
        <translation>poprawne</translation>
    </message>
    <message>
        <source>damaged</source>
        <extracomment>Verdict on a received word: an error was detected</extracomment>
        <translation>uszkodzone</translation>
    </message>
    <message>
        <source>Variant</source>
        <extracomment>Column heading: the number of one student&apos;s version of the worksheet</extracomment>
        <translation>Wariant</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <extracomment>%1 is the number of one student&apos;s version of the worksheet</extracomment>
        <translation>Wariant %1</translation>
    </message>
    <message>
        <source>This mistake gives your answer: “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>Do twojej odpowiedzi prowadzi pomyłka: „%1”.</translation>
    </message>
    <message>
        <source>Remainder:</source>
        <translation>Reszta:</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Odpowiedź:</translation>
    </message>
    <message>
        <source>Intact?</source>
        <extracomment>Before a blank on a worksheet: did the word arrive without errors?</extracomment>
        <translation>Bez błędów?</translation>
    </message>
    <message>
        <source>Name:</source>
        <extracomment>Before the blank for the student&apos;s name</extracomment>
        <translation>Imię i nazwisko:</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Strona %1 z %2</translation>
    </message>
    <message>
        <source>Cyclic redundancy checks</source>
        <translation>Cykliczne kody nadmiarowe</translation>
    </message>
    <message>
        <source>Level and code</source>
        <translation>Poziom i kod</translation>
    </message>
    <message>
        <source>Choose one of the answers. If several guarantees hold, any of them will do.</source>
        <translation>Wybierz jedną z odpowiedzi. Jeśli pasuje kilka gwarancji, wystarczy dowolna.</translation>
    </message>
    <message>
        <source>Press Enter for the next exercise.</source>
        <translation>Naciśnij Enter, aby przejść do następnego ćwiczenia.</translation>
    </message>
    <message numerus="yes">
        <source>This error flips %n bit(s).</source>
        <translation>
            <numerusform>Ten błąd przekłamuje %n bit.</numerusform>
            <numerusform>Ten błąd przekłamuje %n bity.</numerusform>
            <numerusform>Ten błąd przekłamuje %n bitów.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From its first flip to its last, this error spans %n bit(s).</source>
        <translation>
            <numerusform>Od pierwszego do ostatniego przekłamania ten błąd obejmuje %n bit.</numerusform>
            <numerusform>Od pierwszego do ostatniego przekłamania ten błąd obejmuje %n bity.</numerusform>
            <numerusform>Od pierwszego do ostatniego przekłamania ten błąd obejmuje %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>Is this error caught?</source>
        <translation>Czy wykryje błąd?</translation>
    </message>
    <message>
        <source>Noise flips the bits that are 1 in E(x). Is this error caught, and by which guarantee?</source>
        <translation>Zakłócenie przekłamuje bity, które w E(x) są jedynkami. Czy ten błąd zostanie wykryty i dzięki której gwarancji?</translation>
    </message>
    <message>
        <source>Answer with the remainder of E(x) divided by G(x), as bits with their leading zeros.</source>
        <translation>Podaj resztę z dzielenia E(x) przez G(x) jako bity, z zerami wiodącymi.</translation>
    </message>
    <message>
        <source>E(x) leaves the remainder %1, so the error is missed.</source>
        <translation>E(x) daje resztę %1, więc błąd nie zostaje wykryty.</translation>
    </message>
    <message>
        <source>E(x) leaves the remainder %1, so the error is caught.</source>
        <translation>E(x) daje resztę %1, więc błąd zostaje wykryty.</translation>
    </message>
    <message numerus="yes">
        <source>G(x) has %n term(s), and the degree %1.</source>
        <translation>
            <numerusform>G(x) ma %n wyraz i stopień %1.</numerusform>
            <numerusform>G(x) ma %n wyrazy i stopień %1.</numerusform>
            <numerusform>G(x) ma %n wyrazów i stopień %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Caught: a single flip</source>
        <translation>Wykryty: jedno przekłamanie</translation>
    </message>
    <message>
        <source>Caught: an odd number of flips</source>
        <translation>Wykryty: nieparzysta liczba przekłamań</translation>
    </message>
    <message>
        <source>Caught: a short burst</source>
        <translation>Wykryty: krótka seria</translation>
    </message>
    <message>
        <source>Caught: two flips within the period</source>
        <translation>Wykryty: dwa bity bliższe niż okres G(x)</translation>
    </message>
    <message>
        <source>Caught, but by no guarantee</source>
        <translation>Wykryty, ale bez gwarancji</translation>
    </message>
    <message>
        <source>Missed: a multiple of G(x)</source>
        <translation>Niewykryty: wielokrotność G(x)</translation>
    </message>
    <message numerus="yes">
        <source>G(x) guarantees only bursts of up to %n bit(s).</source>
        <translation>
            <numerusform>G(x) gwarantuje wykrycie tylko serii do %n bitu.</numerusform>
            <numerusform>G(x) gwarantuje wykrycie tylko serii do %n bitów.</numerusform>
            <numerusform>G(x) gwarantuje wykrycie tylko serii do %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>The number of flips is odd, but x + 1 does not divide this G(x).</source>
        <translation>Liczba przekłamań jest nieparzysta, ale x + 1 nie dzieli tego G(x).</translation>
    </message>
    <message>
        <source>E(x) is no multiple of G(x): dividing it leaves a remainder.</source>
        <translation>E(x) nie jest wielokrotnością G(x): z dzielenia zostaje reszta.</translation>
    </message>
    <message>
        <source>It is caught, and one of the guarantees shows that without dividing.</source>
        <translation>Błąd zostaje wykryty, a jedna z gwarancji pokazuje to bez dzielenia.</translation>
    </message>
    <message>
        <source>The period of G(x) does not cover two flips at distance %1.</source>
        <translation>Okres G(x) nie obejmuje dwóch przekłamań w odległości %1.</translation>
    </message>
    <message>
        <source>No guarantee covers it, so only dividing can tell whether it is caught.</source>
        <translation>Nie obejmuje go żadna gwarancja, więc tylko dzielenie pokaże, czy zostanie wykryty.</translation>
    </message>
    <message>
        <source>Relied on an odd count without the factor x + 1</source>
        <translation>Reguła nieparzystości bez czynnika x + 1</translation>
    </message>
    <message>
        <source>Took a long burst for a short one</source>
        <translation>Długa seria wzięta za krótką</translation>
    </message>
    <message>
        <source>Overlooked a multiple of the generator</source>
        <translation>Przeoczona wielokrotność generatora</translation>
    </message>
    <message>
        <source>Odd counts are always caught only if x + 1 divides G(x), that is, if G(x) has an even number of terms.</source>
        <translation>Nieparzysta liczba błędów jest zawsze wykrywana tylko wtedy, gdy x + 1 dzieli G(x), czyli gdy G(x) ma parzystą liczbę wyrazów.</translation>
    </message>
    <message>
        <source>A burst runs from the first flip to the last, and the bits between them count too.</source>
        <translation>Seria sięga od pierwszego do ostatniego przekłamania, a bity między nimi też się liczą.</translation>
    </message>
    <message>
        <source>Where no guarantee holds, divide E(x) by G(x). A remainder of zero means that the error is missed.</source>
        <translation>Gdy żadna gwarancja nie działa, podziel E(x) przez G(x). Zerowa reszta oznacza, że błąd przechodzi.</translation>
    </message>
    <message>
        <source>This exercise needs an error. Flip some bits on the Receive page first.</source>
        <translation>To ćwiczenie wymaga błędu. Najpierw przekłam kilka bitów na stronie Odbieranie.</translation>
    </message>
    <message>
        <source>Dividing</source>
        <translation>Dzielenie</translation>
    </message>
    <message>
        <source>Circuits</source>
        <translation>Układy</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Błędy</translation>
    </message>
    <message>
        <source>Further topics</source>
        <translation>Dalsze tematy</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>%1 of the last %2 exercises were solved without help</extracomment>
        <translation>%1 z %2</translation>
    </message>
    <message>
        <source>%1 solved</source>
        <extracomment>Very short: the number of exercises of one kind</extracomment>
        <translation>łącznie %1</translation>
    </message>
    <message>
        <source>new</source>
        <extracomment>Very short: no exercise of this kind has been tried</extracomment>
        <translation>nowe</translation>
    </message>
    <message>
        <source>No recent exercises.</source>
        <translation>Ostatnio nie było tu ćwiczeń.</translation>
    </message>
    <message numerus="yes">
        <source>Your usual mistake, made %n time(s): “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>
            <numerusform>Najczęstsza pomyłka (%n raz): „%1”.</numerusform>
            <numerusform>Najczęstsza pomyłka (%n razy): „%1”.</numerusform>
            <numerusform>Najczęstsza pomyłka (%n razy): „%1”.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n wrong answer(s), with no known cause.</source>
        <translation>
            <numerusform>%n błędna odpowiedź bez rozpoznanej przyczyny.</numerusform>
            <numerusform>%n błędne odpowiedzi bez rozpoznanej przyczyny.</numerusform>
            <numerusform>%n błędnych odpowiedzi bez rozpoznanej przyczyny.</numerusform>
        </translation>
    </message>
    <message>
        <source>Another of this kind</source>
        <translation>Inne tego typu</translation>
    </message>
    <message>
        <source>Next</source>
        <extracomment>Button: goes on to the exercise that the program recommends</extracomment>
        <translation>Dalej</translation>
    </message>
    <message>
        <source>Picks your weakest topic, and an exercise on which your usual mistake would show.</source>
        <translation>Wybiera najsłabszy temat i ćwiczenie, w którym ujawniłaby się twoja najczęstsza pomyłka.</translation>
    </message>
    <message>
        <source>Revision sheet…</source>
        <translation>Arkusz…</translation>
    </message>
    <message>
        <source>My progress…</source>
        <translation>Moje postępy…</translation>
    </message>
    <message>
        <source>“%1” has needed the most help, so it comes next.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>Najwięcej pomocy wymagało „%1”, więc teraz kolej na to.</translation>
    </message>
    <message>
        <source>That kind is mastered. Next comes “%1”.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>Ten typ jest opanowany. Teraz „%1”.</translation>
    </message>
    <message>
        <source>Forget the solved exercises and your mistakes?</source>
        <translation>Zapomnieć rozwiązane ćwiczenia i twoje pomyłki?</translation>
    </message>
    <message>
        <source>Ever solved: %1. Without help: %2.</source>
        <extracomment>%1 and %2 are numbers of exercises</extracomment>
        <translation>Łącznie: %1. Bez pomocy: %2.</translation>
    </message>
    <message>
        <source>%1: your weakest topic</source>
        <extracomment>%1 is the name of a topic</extracomment>
        <translation>%1: twój najsłabszy temat</translation>
    </message>
    <message>
        <source>My progress</source>
        <translation>Moje postępy</translation>
    </message>
    <message>
        <source>✓ is an exercise solved without help. ✗ is one with a mistake, a hint or a step shown.</source>
        <translation>✓ to ćwiczenie rozwiązane bez pomocy. ✗ to ćwiczenie z pomyłką, podpowiedzią lub pokazanym krokiem.</translation>
    </message>
    <message>
        <source>For a class: variants, tests and Moodle</source>
        <translation>Dla grupy: warianty, sprawdziany i Moodle</translation>
    </message>
    <message>
        <source>Sheet number</source>
        <extracomment>Label: the seed of the random number generator, in plain words</extracomment>
        <translation>Numer arkusza</translation>
    </message>
    <message>
        <source>The same number gives the same exercises again.</source>
        <translation>Ten sam numer daje ponownie te same ćwiczenia.</translation>
    </message>
    <message>
        <source>Caught? Why?</source>
        <extracomment>Before a blank on a worksheet: is the error caught, and by which guarantee?</extracomment>
        <translation>Wykryty? Dlaczego?</translation>
    </message>
    <message>
        <source>Sheet number %1</source>
        <extracomment>%1 is the random seed from which the worksheet was made</extracomment>
        <translation>Numer arkusza %1</translation>
    </message>
    <message>
        <source>Always caught are: one flip; a burst no longer than the degree; an odd number of flips, if G(x) has an even number of terms; and two flips closer than the period. If none of these fits, divide E(x) by G(x).</source>
        <translation>Zawsze wykrywane są: jedno przekłamanie; seria nie dłuższa niż stopień; nieparzysta liczba przekłamań, gdy G(x) ma parzystą liczbę wyrazów; dwa przekłamania bliżej niż okres. Jeśli nic nie pasuje, podziel E(x) przez G(x).</translation>
    </message>
    <message>
        <source>Mixed up the generator and the row of zeros</source>
        <translation>Generator pomylony z wierszem zer</translation>
    </message>
    <message>
        <source>Got a column of the XOR wrong</source>
        <translation>Źle policzona kolumna XOR</translation>
    </message>
    <message>
        <source>Drew the wrong verdict from the remainder</source>
        <translation>Zły wniosek z reszty</translation>
    </message>
    <message>
        <source>Each term below the highest has a gate: %1.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>Każdy wyraz poza najwyższym ma bramkę: %1.</translation>
    </message>
    <message>
        <source>Your latest mistake: “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>Ostatnia pomyłka: „%1”.</translation>
    </message>
    <message>
        <source>One bit of the received word was flipped. Its remainder, the syndrome, tells which. Find the bit.</source>
        <translation>Jeden bit odebranego słowa jest przekłamany. Wskazuje go reszta, zwana syndromem. Znajdź ten bit.</translation>
    </message>
    <message>
        <source>Take a word of zeros with a 1 at just one place, and divide it by the generator. The place whose remainder equals the syndrome is the flipped one.</source>
        <translation>Weź słowo z samych zer z jedną jedynką i podziel je przez generator. Przekłamana jest ta pozycja, dla której reszta równa się syndromowi.</translation>
    </message>
    <message>
        <source>Your generator has the term %1, but no gate feeds the flip-flop %2.</source>
        <extracomment>%1 is a term such as x², %2 a flip-flop&apos;s name such as r₂</extracomment>
        <translation>Twój generator ma wyraz %1, ale przed przerzutnikiem %2 nie ma bramki.</translation>
    </message>
    <message>
        <source>Your generator lacks the term %1, but a gate feeds the flip-flop %2.</source>
        <extracomment>%1 is a term such as x², %2 a flip-flop&apos;s name such as r₂</extracomment>
        <translation>W twoim generatorze brak wyrazu %1, a przed przerzutnikiem %2 jest bramka.</translation>
    </message>
    <message>
        <source>This exercise is chosen for a mistake that you made: “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>To ćwiczenie dobrano do twojej pomyłki: „%1”.</translation>
    </message>
    <message>
        <source>Lately solved with no mistake and no help: %1 of %2.</source>
        <translation>Ostatnio bez pomyłki i bez pomocy: %1 z %2.</translation>
    </message>
    <message>
        <source>Ready for the exam, at the level that you chose.</source>
        <extracomment>%1 and %2 count kinds of exercise</extracomment>
        <translation>Możesz iść na egzamin, na wybranym poziomie.</translation>
    </message>
    <message>
        <source>Not ready for the exam yet: %1 of %2 kinds mastered.</source>
        <translation>Na egzamin za wcześnie. Opanowane typy: %1 z %2.</translation>
    </message>
    <message>
        <source>You master a kind of exercise by solving three in a row with no mistake and no help.</source>
        <translation>Typ zadania jest opanowany po trzech z rzędu rozwiązanych bez pomyłki i bez pomocy.</translation>
    </message>
    <message>
        <source>Practise my weakest</source>
        <translation>Ćwicz najsłabsze</translation>
    </message>
    <message>
        <source>Weakest: “%1”.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>Najsłabiej: „%1”.</translation>
    </message>
    <message>
        <source>Right first time, lately</source>
        <extracomment>Heading of a column of counts such as &quot;2 of 3&quot;: the recent exercises that were solved without help</extracomment>
        <translation>Ostatnio od razu dobrze</translation>
    </message>
</context>
<context>
    <name>ReceiveTr</name>
    <message>
        <source>Sent</source>
        <extracomment>Row label: the word that was sent</extracomment>
        <translation>Wysłane</translation>
    </message>
    <message>
        <source>Typed</source>
        <extracomment>Row label: the word that the user typed</extracomment>
        <translation>Wpisane</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Row label: the received word</extracomment>
        <translation>Odebrane</translation>
    </message>
    <message>
        <source>In a word this short, this is the only error that goes undetected.</source>
        <translation>W tak krótkim słowie to jedyny błąd, który pozostaje niewykryty.</translation>
    </message>
    <message>
        <source>The CRC cannot be fooled here</source>
        <translation>Tu nie da się oszukać CRC</translation>
    </message>
    <message>
        <source>No error that fits in this word and contains all the flipped bits can pass. Clear some of them.</source>
        <translation>Każdy błąd, który mieści się w tym słowie i obejmuje wszystkie przekłamane bity, zostanie wykryty. Cofnij część przekłamań.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Szum</translation>
    </message>
    <message>
        <source>Fool the CRC</source>
        <extracomment>Button: flips more bits, so that the error goes undetected</extracomment>
        <translation>Oszukaj CRC</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Wyczyść</translation>
    </message>
    <message>
        <source>Received word</source>
        <translation>Odebrane słowo</translation>
    </message>
    <message>
        <source>E(x) cannot be used</source>
        <translation>Nie można użyć E(x)</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>Brak wyniku</translation>
    </message>
    <message>
        <source>A field above needs correcting.</source>
        <translation>Popraw jedno z powyższych pól.</translation>
    </message>
    <message>
        <source>Read as hex. Did you mean bits?</source>
        <translation>Odczytano jako hex. A może to bity?</translation>
    </message>
    <message>
        <source>The receiver accepts the sender’s own codeword. Click a bit to flip it.</source>
        <translation>Odbiorca przyjmuje nienaruszone słowo kodowe nadawcy. Kliknij bit, aby go przekłamać.</translation>
    </message>
    <message>
        <source>To check a word from an exercise, choose “Received word” above.</source>
        <translation>Aby sprawdzić słowo z zadania, wybierz wyżej „Odebrane słowo”.</translation>
    </message>
    <message>
        <source>The word as typed has an error, but with these flips it passes.</source>
        <translation>Wpisane słowo zawiera błąd, ale z tymi przekłamaniami przechodzi kontrolę.</translation>
    </message>
    <message>
        <source>The receiver cannot tell whether they corrected that error or hid it.</source>
        <translation>Odbiorca nie wie, czy poprawiły one ten błąd, czy go ukryły.</translation>
    </message>
    <message>
        <source>The register does not start empty, so zeros before the word change it.</source>
        <translation>Rejestr nie jest na początku wyzerowany, więc zera przed słowem zmieniają jego stan.</translation>
    </message>
    <message>
        <source>Zeros before the word pass through an empty register without a trace.</source>
        <translation>Zera przed słowem nie zmieniają stanu wyzerowanego rejestru.</translation>
    </message>
    <message>
        <source>Click a bit to flip it, drag for a burst, or press F2.</source>
        <translation>Kliknij bit, by go przekłamać, przeciągnij przez kilka lub użyj F2.</translation>
    </message>
    <message>
        <source>Look for the wrong bit</source>
        <extracomment>Button: opens the decoder on the Correct page</extracomment>
        <translation>Poszukaj błędnego bitu</translation>
    </message>
    <message>
        <source>Bit error rate</source>
        <translation>Bitowa stopa błędów</translation>
    </message>
    <message>
        <source>Add the noise</source>
        <translation>Dodaj szum</translation>
    </message>
    <message>
        <source>No extra zeros</source>
        <translation>Bez dodatkowych zer</translation>
    </message>
    <message numerus="yes">
        <source>%n zero(s) before the word</source>
        <translation>
            <numerusform>%n zero przed słowem</numerusform>
            <numerusform>%n zera przed słowem</numerusform>
            <numerusform>%n zer przed słowem</numerusform>
        </translation>
    </message>
    <message>
        <source>Receive</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Odbieranie</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Usuń błędy</translation>
    </message>
    <message>
        <source>Type a received word</source>
        <translation>Wpisz odebrane słowo</translation>
    </message>
    <message>
        <source>The receiver accepts the sender’s own codeword. Tap a bit to flip it.</source>
        <translation>Odbiorca przyjmuje nienaruszone słowo kodowe nadawcy. Dotknij bitu, aby go przekłamać.</translation>
    </message>
    <message>
        <source>Tap a bit to flip it.</source>
        <translation>Dotknij bitu, aby go przekłamać.</translation>
    </message>
    <message>
        <source>To type a received word, tap “Message” above.</source>
        <translation>Aby wpisać odebrane słowo, dotknij „Wiadomość”.</translation>
    </message>
    <message>
        <source>A word of this length has no such error at all.</source>
        <translation>W słowie tej długości taki błąd w ogóle nie może wystąpić.</translation>
    </message>
    <message>
        <source>None is missed: G(x) has more than one term, so it divides no power of x.</source>
        <translation>Każdy jest wykrywany: G(x) ma więcej niż jeden wyraz, więc nie dzieli żadnej potęgi x.</translation>
    </message>
    <message>
        <source>None is missed: x + 1 divides G(x), so each of its multiples has an even number of terms.</source>
        <translation>Każdy jest wykrywany: G(x) dzieli się przez x + 1, więc każda jego wielokrotność ma parzystą liczbę wyrazów.</translation>
    </message>
    <message numerus="yes">
        <source>None is missed: every multiple of G(x) spans more than %n bit(s).</source>
        <translation>
            <numerusform>Każdy jest wykrywany: każda wielokrotność G(x) obejmuje więcej niż %n bit.</numerusform>
            <numerusform>Każdy jest wykrywany: każda wielokrotność G(x) obejmuje więcej niż %n bity.</numerusform>
            <numerusform>Każdy jest wykrywany: każda wielokrotność G(x) obejmuje więcej niż %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>None is missed: these two flips cannot be a whole number of periods of G(x) apart.</source>
        <translation>Każdy jest wykrywany: tych dwóch przekłamań nie może dzielić całkowita liczba okresów G(x).</translation>
    </message>
    <message>
        <source>None is missed: no multiple of G(x) that fits in the word is of this kind.</source>
        <translation>Każdy jest wykrywany: żadna wielokrotność G(x) mieszcząca się w słowie nie ma takiej postaci.</translation>
    </message>
    <message>
        <source>Missed errors of this kind: %1.</source>
        <translation>Niewykrywane błędy tego rodzaju: %1.</translation>
    </message>
    <message>
        <source>There are too many such errors to count those that are missed.</source>
        <translation>Takich błędów jest zbyt wiele, by policzyć niewykrywane.</translation>
    </message>
    <message>
        <source>The search stopped before it found one.</source>
        <translation>Wyszukiwanie zakończyło się, zanim znaleziono przykład.</translation>
    </message>
    <message>
        <source>Each missed error is a multiple of G(x).</source>
        <translation>Każdy niewykrywany błąd jest wielokrotnością G(x).</translation>
    </message>
    <message>
        <source>Choose weight or burst…</source>
        <extracomment>Button: looks for an undetected error with a given number of flips or burst length</extracomment>
        <translation>Wybierz wagę lub serię…</translation>
    </message>
    <message>
        <source>Flipped bits</source>
        <translation>Liczba przekłamanych bitów</translation>
    </message>
    <message>
        <source>Burst length</source>
        <translation>Długość serii</translation>
    </message>
    <message>
        <source>Flip these bits</source>
        <translation>Przekłam te bity</translation>
    </message>
    <message>
        <source>Find an undetected error</source>
        <translation>Znajdź niewykrywany błąd</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
    <message>
        <source>Tick the number of flipped bits, the burst length, or both.</source>
        <translation>Zaznacz liczbę przekłamanych bitów, długość serii albo jedno i drugie.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Trwa wyszukiwanie…</translation>
    </message>
    <message>
        <source>Find an undetected error…</source>
        <translation>Znajdź niewykrywany błąd…</translation>
    </message>
    <message>
        <source>Byte %1, hex %2</source>
        <extracomment>%1 is the byte&apos;s number, %2 its value in hex; its bits follow</extracomment>
        <translation>Bajt %1, hex %2</translation>
    </message>
    <message>
        <source>Sent backwards</source>
        <extracomment>Row label: the order in which a byte&apos;s bits are sent</extracomment>
        <translation>Wysyłany wspak</translation>
    </message>
    <message>
        <source>Sent in that order</source>
        <extracomment>Row label: the order in which a byte&apos;s bits are sent</extracomment>
        <translation>Wysyłany wprost</translation>
    </message>
    <message>
        <source>One way to check: compute the CRC again</source>
        <translation>Pierwszy sposób: policzyć CRC ponownie</translation>
    </message>
    <message>
        <source>The frame ends in</source>
        <translation>Ramka kończy się na</translation>
    </message>
    <message>
        <source>Its data needs</source>
        <translation>Z danych wynika</translation>
    </message>
    <message>
        <source>The other way: divide the whole frame</source>
        <translation>Drugi sposób: podzielić całą ramkę</translation>
    </message>
    <message>
        <source>As in a plain division, every intact frame leaves zero. That value is called the residue.</source>
        <translation>Jak w zwykłym dzieleniu, każda nieuszkodzona ramka daje zero. Tę wartość nazywa się residuum.</translation>
    </message>
    <message>
        <source>A plain division would end at zero. But this sender XORs its CRC with %1, so every intact frame leaves one other fixed value: the residue.</source>
        <translation>Zwykłe dzielenie dałoby zero. Ten nadawca wykonuje jednak XOR swojego CRC z %1, więc każda nieuszkodzona ramka daje inną stałą wartość: residuum.</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Reszta</translation>
    </message>
    <message>
        <source>Its bits backwards</source>
        <translation>Jej bity wspak</translation>
    </message>
    <message>
        <source>The residue</source>
        <translation>Residuum</translation>
    </message>
    <message>
        <source>Why backwards?</source>
        <translation>Dlaczego wspak?</translation>
    </message>
    <message>
        <source>This standard sends each byte lowest bit first, and divides the bits in that order. So the remainder comes out reversed too.</source>
        <translation>Ten standard wysyła każdy bajt od najmłodszego bitu i w tej kolejności dzieli. Reszta też wychodzi więc odwrócona.</translation>
    </message>
    <message>
        <source>Division and circuit</source>
        <translation>Dzielenie i układ</translation>
    </message>
    <message>
        <source>The frame</source>
        <translation>Ramka</translation>
    </message>
    <message>
        <source>Click a byte to damage it</source>
        <translation>Kliknij bajt, aby go uszkodzić</translation>
    </message>
    <message>
        <source>The receiver’s check</source>
        <translation>Sprawdzenie u odbiorcy</translation>
    </message>
    <message>
        <source>Noise pattern</source>
        <extracomment>Label: the random number generator&apos;s seed, in plain words</extracomment>
        <translation>Wzorzec szumu</translation>
    </message>
    <message>
        <source>The same number gives the same random errors again.</source>
        <translation>Ten sam numer daje ponownie te same losowe błędy.</translation>
    </message>
    <message>
        <source>Next pattern</source>
        <translation>Następny wzorzec</translation>
    </message>
    <message>
        <source>The frame in bytes</source>
        <translation>Ramka w bajtach</translation>
    </message>
    <message>
        <source>A frame in bytes needs a standard CRC, with both the data and the CRC in whole bytes.</source>
        <translation>Ramka w bajtach wymaga standardowego CRC oraz danych i CRC w pełnych bajtach.</translation>
    </message>
    <message>
        <source>Extra zeros before the word</source>
        <translation>Dodatkowe zera przed słowem</translation>
    </message>
    <message>
        <source>⚠ This is not the standard’s CRC</source>
        <translation>⚠ To nie jest CRC ze standardu</translation>
    </message>
    <message>
        <source>Some of its stages are switched off. Switch them on under Edit → Stages.</source>
        <translation>Niektóre jego etapy są wyłączone. Włączysz je w menu Edycja → Etapy.</translation>
    </message>
</context>
<context>
    <name>SendTr</name>
    <message>
        <source>Whole frame</source>
        <translation>Cała ramka</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>Słowo kodowe</translation>
    </message>
    <message>
        <source>States</source>
        <extracomment>Label: the register&apos;s successive contents</extracomment>
        <translation>Stany</translation>
    </message>
    <message>
        <source>Period</source>
        <extracomment>Label: the number of clocks after which the register repeats</extracomment>
        <translation>Okres</translation>
    </message>
    <message>
        <source>Check bits</source>
        <extracomment>A noun: the bits appended to the message</extracomment>
        <translation>Bity kontrolne</translation>
    </message>
    <message>
        <source>As a polynomial</source>
        <translation>Jako wielomian</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>Show the result</source>
        <translation>Pokaż wynik</translation>
    </message>
    <message>
        <source>Copy (%1)</source>
        <extracomment>Button; %1 is a keyboard shortcut, such as Ctrl+C</extracomment>
        <translation>Kopiuj (%1)</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopiuj</translation>
    </message>
    <message>
        <source>Enlarge a panel</source>
        <translation>Powiększ panel</translation>
    </message>
    <message>
        <source>Copy the result</source>
        <translation>Kopiuj wynik</translation>
    </message>
    <message>
        <source>Copy the check bits</source>
        <translation>Kopiuj bity kontrolne</translation>
    </message>
    <message>
        <source>Copy the codeword</source>
        <translation>Kopiuj słowo kodowe</translation>
    </message>
    <message>
        <source>Long division</source>
        <translation>Dzielenie pisemne</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Układ</translation>
    </message>
    <message>
        <source>Clock table</source>
        <translation>Tabela taktów</translation>
    </message>
    <message>
        <source>Show all panels</source>
        <translation>Pokaż wszystkie panele</translation>
    </message>
    <message>
        <source>Add a flip-flop</source>
        <translation>Dodaj przerzutnik</translation>
    </message>
    <message>
        <source>Change the start value of %1</source>
        <extracomment>%1 is a flip-flop&apos;s name, such as r₂</extracomment>
        <translation>Zmień wartość początkową %1</translation>
    </message>
    <message>
        <source>Remove the term %1 and its gate</source>
        <extracomment>%1 is a term of the generator, such as x³</extracomment>
        <translation>Usuń wyraz %1 i jego bramkę</translation>
    </message>
    <message>
        <source>Add a gate here: the term %1</source>
        <extracomment>%1 is a term of the generator, such as x³</extracomment>
        <translation>Dodaj tu bramkę: wyraz %1</translation>
    </message>
    <message>
        <source>Send</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Nadawanie</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Etapy</translation>
    </message>
    <message>
        <source>The option %1 needs %2.</source>
        <extracomment>%2 is another option or argument, such as --view chart</extracomment>
        <translation>Opcja %1 wymaga %2.</translation>
    </message>
    <message>
        <source>Play the steps</source>
        <translation>Odtwórz kroki</translation>
    </message>
</context>
<context>
    <name>ShellTr</name>
    <message>
        <source>About CRC Lab</source>
        <translation>O programie CRC Lab</translation>
    </message>
    <message>
        <source>CRC Lab %1 shows that the long division behind a cyclic redundancy check and its shift register are the same thing.

The translations are model-written.</source>
        <extracomment>%1 is the version number. &quot;Model-written&quot;: written by an AI language model</extracomment>
        <translation>CRC Lab %1 pokazuje, że dzielenie pisemne, na którym opiera się cykliczny kod nadmiarowy, i praca rejestru przesuwnego to jedno i to samo.

Tłumaczenia napisał model językowy.</translation>
    </message>
    <message>
        <source>Libraries and their licences (in English)</source>
        <translation>Biblioteki i ich licencje (po angielsku)</translation>
    </message>
    <message>
        <source>Licences</source>
        <translation>Licencje</translation>
    </message>
    <message>
        <source>Go to the next or previous control</source>
        <translation>Przejdź do następnego lub poprzedniego elementu</translation>
    </message>
    <message>
        <source>Leave a field or a figure</source>
        <translation>Opuść pole lub rysunek</translation>
    </message>
    <message>
        <source>Scroll a figure, or move a zoomed chart</source>
        <translation>Przewiń rysunek lub przesuń powiększony wykres</translation>
    </message>
    <message>
        <source>Move among bits, or a chart’s points</source>
        <translation>Przechodź między bitami lub punktami wykresu</translation>
    </message>
    <message>
        <source>Zoom a chart in or out</source>
        <translation>Powiększ lub pomniejsz wykres</translation>
    </message>
    <message>
        <source>Flip the bit, or place a gate</source>
        <translation>Przekłam bit lub wstaw bramkę</translation>
    </message>
    <message>
        <source>Flip a burst</source>
        <extracomment>What a key does: inverts a run of neighbouring bits</extracomment>
        <translation>Przekłam serię bitów</translation>
    </message>
    <message>
        <source>Submit a line or an answer; open a chart’s point</source>
        <translation>Zatwierdź wiersz lub odpowiedź; otwórz punkt wykresu</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Skróty klawiszowe</translation>
    </message>
    <message>
        <source>Action</source>
        <extracomment>Column heading: what a shortcut does</extracomment>
        <translation>Czynność</translation>
    </message>
    <message>
        <source>Keys</source>
        <extracomment>Column heading: keyboard keys</extracomment>
        <translation>Klawisze</translation>
    </message>
    <message>
        <source>In the window</source>
        <extracomment>Heading of the shortcuts that are in no menu</extracomment>
        <translation>W oknie</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Przewodnik</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Rozdziały</translation>
    </message>
    <message>
        <source>Next chapter</source>
        <translation>Następny rozdział</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
    <message>
        <source>The sender divides</source>
        <translation>Dzielenie u nadawcy</translation>
    </message>
    <message>
        <source>Append three zeros and divide by the generator, with XOR in place of subtraction. The remainder is the CRC.</source>
        <translation>Dopisujemy trzy zera i dzielimy przez generator, zastępując odejmowanie operacją XOR. Reszta to CRC.</translation>
    </message>
    <message>
        <source>Bits are polynomials</source>
        <translation>Bity jako wielomiany</translation>
    </message>
    <message>
        <source>The same division in powers of x. Adding the remainder makes the codeword a multiple of G(x).</source>
        <translation>To samo dzielenie w zapisie wielomianowym. Po dodaniu reszty słowo kodowe jest wielokrotnością G(x).</translation>
    </message>
    <message>
        <source>The receiver checks</source>
        <translation>Sprawdzanie u odbiorcy</translation>
    </message>
    <message>
        <source>It divides the whole word by the same generator. A codeword leaves no remainder.</source>
        <translation>Odbiorca dzieli całe słowo przez ten sam generator. Słowo kodowe dzieli się bez reszty.</translation>
    </message>
    <message>
        <source>A flipped bit is caught</source>
        <translation>Wykrycie przekłamanego bitu</translation>
    </message>
    <message>
        <source>One bit was damaged on the way. What will the remainder be now?</source>
        <translation>Jeden bit został przekłamany w kanale. Jaka będzie teraz reszta?</translation>
    </message>
    <message>
        <source>An error that slips through</source>
        <translation>Błąd, który pozostaje niewykryty</translation>
    </message>
    <message>
        <source>These three flips are the generator itself, shifted, so the word still divides exactly.</source>
        <translation>Te trzy przekłamania tworzą przesunięty generator, więc słowo nadal dzieli się bez reszty.</translation>
    </message>
    <message>
        <source>The circuit</source>
        <translation>Układ dzielący</translation>
    </message>
    <message>
        <source>A flip-flop for each check bit, and an XOR gate for each term of the generator below the highest.</source>
        <translation>Jeden przerzutnik na każdy bit kontrolny i jedna bramka XOR na każdy wyraz generatora poza najwyższym.</translation>
    </message>
    <message>
        <source>The circuit does the division</source>
        <translation>Układ wykonuje dzielenie</translation>
    </message>
    <message>
        <source>Each clock is one row. The register always holds the partial remainder.</source>
        <translation>Każdy takt to jeden wiersz dzielenia. Rejestr zawsze zawiera resztę częściową.</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>A generator of degree r catches every burst of up to r bits, and almost all longer ones.</source>
        <translation>Generator stopnia r wykrywa każdy błąd seryjny o długości do r bitów i prawie wszystkie dłuższe.</translation>
    </message>
    <message>
        <source>What generators guarantee</source>
        <translation>Co gwarantują generatory</translation>
    </message>
    <message>
        <source>A higher degree catches longer bursts, and the factor x + 1 catches every odd number of errors.</source>
        <translation>Wyższy stopień pozwala wykryć dłuższe serie, a czynnik x + 1 – każdą nieparzystą liczbę błędów.</translation>
    </message>
    <message>
        <source>The length matters</source>
        <translation>Długość ma znaczenie</translation>
    </message>
    <message>
        <source>The Hamming distance is the fewest flips that can go unnoticed. It falls as messages grow.</source>
        <translation>Odległość Hamminga to najmniejsza liczba przekłamań, która może pozostać niewykryta. Maleje ze wzrostem długości wiadomości.</translation>
    </message>
    <message>
        <source>Correcting one error</source>
        <translation>Korekcja pojedynczego błędu</translation>
    </message>
    <message>
        <source>In a short word each position leaves a remainder of its own, the syndrome, which points to the flipped bit.</source>
        <translation>W krótkim słowie błąd na każdej pozycji daje inną resztę, czyli syndrom, który wskazuje przekłamany bit.</translation>
    </message>
    <message>
        <source>A real CRC</source>
        <translation>CRC w praktyce</translation>
    </message>
    <message>
        <source>A standard puts stages around the same division. This is a Modbus request on its way to the wire.</source>
        <translation>Standard dodaje kilka etapów przed tym samym dzieleniem i po nim. Oto zapytanie Modbus przygotowywane do wysłania.</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Twoja kolej</translation>
    </message>
    <message>
        <source>Work it out on paper, and then compare your remainder with your neighbour’s.</source>
        <translation>Wykonaj dzielenie na kartce, a potem porównaj resztę z osobą obok.</translation>
    </message>
    <message>
        <source>The whole lesson</source>
        <translation>Cała lekcja</translation>
    </message>
    <message>
        <source>Scene %1 cannot be drawn. %2</source>
        <extracomment>%1 is the scene&apos;s number, %2 a sentence with the reason</extracomment>
        <translation>Nie można narysować sceny %1. %2</translation>
    </message>
    <message>
        <source>%1 must be one of: %2.</source>
        <extracomment>%1 is a JSON key or a command-line option, %2 a list of allowed values</extracomment>
        <translation>%1 musi mieć jedną z wartości: %2.</translation>
    </message>
    <message>
        <source>CRC Lab starts afresh, because it cannot read where you left off. That file is kept as “%1”.

%2</source>
        <extracomment>%1 is a file&apos;s path, %2 an error message</extracomment>
        <translation>CRC Lab zaczyna od nowa, bo nie może odczytać ostatniego stanu pracy. Ten plik zachowano jako „%1”.

%2</translation>
    </message>
    <message>
        <source>%1

Only the scene that you last had open is shown.</source>
        <extracomment>%1 is an error message about a lesson file</extracomment>
        <translation>%1

Pokazana jest tylko ostatnio otwarta scena.</translation>
    </message>
    <message>
        <source>The scene’s name:</source>
        <translation>Nazwa sceny:</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>Sceny</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <extracomment>Menu item. %1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>Cofnij: %1</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Cofnij</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <extracomment>Menu item. %1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>Ponów: %1</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Ponów</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <extracomment>%1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>Cofnięto: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <extracomment>%1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>Ponowiono: %1</translation>
    </message>
    <message>
        <source>Back to my work</source>
        <translation>Wróć do mojej pracy</translation>
    </message>
    <message>
        <source>All standard CRCs, and custom…</source>
        <translation>Wszystkie standardowe CRC i własne…</translation>
    </message>
    <message>
        <source>Stages</source>
        <extracomment>Submenu: a CRC model&apos;s reflections, initial value and final XOR</extracomment>
        <translation>Etapy</translation>
    </message>
    <message>
        <source>Flip bits with the keyboard</source>
        <translation>Przekłam bity z klawiatury</translation>
    </message>
    <message>
        <source>Real frames</source>
        <extracomment>Submenu of examples: data frames of real protocols</extracomment>
        <translation>Prawdziwe ramki</translation>
    </message>
    <message>
        <source>Cyclic codes</source>
        <translation>Kody cykliczne</translation>
    </message>
    <message>
        <source>A complete lecture</source>
        <translation>Gotowy wykład</translation>
    </message>
    <message>
        <source>Export this figure…</source>
        <translation>Eksportuj ten rysunek…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Eksportuj…</translation>
    </message>
    <message>
        <source>Copy a picture of the window</source>
        <translation>Kopiuj obraz okna</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Zakończ</translation>
    </message>
    <message>
        <source>Correct the marked field before exporting.</source>
        <translation>Przed eksportem popraw zaznaczone pole.</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Zapisano „%1”.</translation>
    </message>
    <message>
        <source>Pages</source>
        <extracomment>A screen reader&apos;s name for the row of tabs</extracomment>
        <translation>Strony</translation>
    </message>
    <message>
        <source>My CRC differs…</source>
        <translation>Moje CRC jest inne…</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>O bibliotece Qt</translation>
    </message>
    <message>
        <source>Chinese (no font for it is installed)</source>
        <translation>Chiński (brak zainstalowanej czcionki)</translation>
    </message>
    <message>
        <source>Language</source>
        <comment>a translation adds the English word in brackets</comment>
        <translation>Język (Language)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Język</translation>
    </message>
    <message>
        <source>CRC Lab did not close properly last time, and left unsaved work.</source>
        <translation>CRC Lab nie został ostatnio poprawnie zamknięty; pozostały niezapisane zmiany.</translation>
    </message>
    <message>
        <source>Restore it</source>
        <extracomment>Button. &quot;It&quot; is the unsaved work</extracomment>
        <translation>Przywróć</translation>
    </message>
    <message>
        <source>Discard it</source>
        <extracomment>Button. &quot;It&quot; is the unsaved work</extracomment>
        <translation>Odrzuć</translation>
    </message>
    <message>
        <source>New lesson</source>
        <translation>Nowa lekcja</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Otwórz…</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Otwórz lekcję</translation>
    </message>
    <message>
        <source>CRC Lab lesson</source>
        <extracomment>The file type in a file dialog</extracomment>
        <translation>Lekcja CRC Lab</translation>
    </message>
    <message>
        <source>Open recent</source>
        <translation>Ostatnio otwierane</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Zapisz</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Zapisz jako…</translation>
    </message>
    <message>
        <source>The lesson has changes that are not saved.</source>
        <translation>Lekcja zawiera niezapisane zmiany.</translation>
    </message>
    <message>
        <source>Save the lesson</source>
        <translation>Zapisz lekcję</translation>
    </message>
    <message>
        <source>“%1” has been changed by another window or program. If you overwrite it, the changes made there are lost.</source>
        <extracomment>%1 is a file&apos;s name</extracomment>
        <translation>Plik „%1” został zmieniony w innym oknie lub programie. Jeśli go nadpiszesz, wprowadzone tam zmiany przepadną.</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <extracomment>Button: save the lesson under another name</extracomment>
        <translation>Zapisz kopię…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <extracomment>Button: replace the file</extracomment>
        <translation>Nadpisz</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <extracomment>Suggested file name; %1 is the name of the original</extracomment>
        <translation>%1 (kopia)</translation>
    </message>
    <message>
        <source>lesson</source>
        <extracomment>Suggested file name</extracomment>
        <translation>lekcja</translation>
    </message>
    <message>
        <source>Your own work is saved. To save this example too, keep it as a new scene.</source>
        <translation>Twoja praca jest zapisana. Aby zapisać też ten przykład, zachowaj go jako nową scenę.</translation>
    </message>
    <message>
        <source>Scene %1 of %2</source>
        <translation>Scena %1 z %2</translation>
    </message>
    <message numerus="yes">
        <source>A lesson holds a list of 1 to %n scene(s).</source>
        <translation>
            <numerusform>Lekcja musi zawierać listę od 1 do %n sceny.</numerusform>
            <numerusform>Lekcja musi zawierać listę od 1 do %n scen.</numerusform>
            <numerusform>Lekcja musi zawierać listę od 1 do %n scen.</numerusform>
        </translation>
    </message>
    <message>
        <source>A sentence of your own, shown above the scene:</source>
        <translation>Własne zdanie, wyświetlane nad sceną:</translation>
    </message>
    <message>
        <source>Hand out as slides or a web page…</source>
        <translation>Udostępnij jako slajdy lub stronę WWW…</translation>
    </message>
    <message>
        <source>Add a scene with these inputs</source>
        <translation>Dodaj scenę z tymi danymi</translation>
    </message>
    <message>
        <source>Duplicate the scene</source>
        <translation>Powiel scenę</translation>
    </message>
    <message>
        <source>Rename the scene…</source>
        <translation>Zmień nazwę sceny…</translation>
    </message>
    <message>
        <source>The scene’s caption…</source>
        <translation>Podpis sceny…</translation>
    </message>
    <message>
        <source>The scene’s steps</source>
        <translation>Kroki sceny</translation>
    </message>
    <message>
        <source>Remove the scene</source>
        <translation>Usuń scenę</translation>
    </message>
    <message>
        <source>“%1” is removed. Undo brings it back.</source>
        <extracomment>%1 is a scene&apos;s title</extracomment>
        <translation>Usunięto „%1”. Polecenie Cofnij przywróci tę scenę.</translation>
    </message>
    <message>
        <source>Previous scene</source>
        <translation>Poprzednia scena</translation>
    </message>
    <message>
        <source>Next scene</source>
        <translation>Następna scena</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <extracomment>Menu item: moves the scene up in the lesson</extracomment>
        <translation>Przesuń wcześniej</translation>
    </message>
    <message>
        <source>Move later</source>
        <extracomment>Menu item: moves the scene down in the lesson</extracomment>
        <translation>Przesuń później</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Plik</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <extracomment>Menu title</extracomment>
        <translation>&amp;Edycja</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <extracomment>Menu title</extracomment>
        <translation>&amp;Widok</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>P&amp;rzykłady</translation>
    </message>
    <message>
        <source>Le&amp;sson</source>
        <translation>&amp;Lekcja</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Po&amp;moc</translation>
    </message>
    <message>
        <source>“%1” now shows this page. To keep it as it was, turn back to %2.</source>
        <extracomment>%1 is a scene&apos;s title, %2 a page&apos;s name</extracomment>
        <translation>„%1” pokazuje teraz tę stronę. Aby zostawić scenę bez zmian, wróć na stronę %2.</translation>
    </message>
    <message>
        <source>Switch back</source>
        <translation>Przełącz z powrotem</translation>
    </message>
    <message>
        <source>Divisions run from right to left. Hex and programs keep their order.</source>
        <translation>Dzielenie biegnie od prawej do lewej. Zapis szesnastkowy i programy się nie zmieniają.</translation>
    </message>
    <message>
        <source>← Back</source>
        <translation>← Wróć</translation>
    </message>
    <message>
        <source>← Back to my work</source>
        <translation>← Wróć do mojej pracy</translation>
    </message>
    <message>
        <source>This is a preview. Your own work is unchanged.</source>
        <translation>To jest podgląd. Twoja praca pozostaje bez zmian.</translation>
    </message>
    <message>
        <source>Keep as a new scene</source>
        <translation>Zachowaj jako nową scenę</translation>
    </message>
    <message>
        <source>Replace this scene with it</source>
        <extracomment>Button. &quot;It&quot; is the preview being shown</extracomment>
        <translation>Zastąp nim tę scenę</translation>
    </message>
    <message>
        <source>Replace my work with it</source>
        <extracomment>Button. &quot;It&quot; is the preview being shown</extracomment>
        <translation>Zastąp nim moją pracę</translation>
    </message>
    <message>
        <source>Present in full screen</source>
        <translation>Prezentuj na pełnym ekranie</translation>
    </message>
    <message>
        <source>Presentation</source>
        <translation>Prezentacja</translation>
    </message>
    <message>
        <source>Display</source>
        <extracomment>Noun. Submenu: the monitor to present on</extracomment>
        <translation>Ekran</translation>
    </message>
    <message>
        <source>Pause to predict</source>
        <extracomment>Menu option: pause before a result, so that students can predict it</extracomment>
        <translation>Zatrzymuj przed odpowiedzią</translation>
    </message>
    <message>
        <source>Next step or scene</source>
        <translation>Następny krok lub scena</translation>
    </message>
    <message>
        <source>Previous step or scene</source>
        <translation>Poprzedni krok lub scena</translation>
    </message>
    <message>
        <source>Division and circuit</source>
        <translation>Dzielenie i układ</translation>
    </message>
    <message>
        <source>The division alone</source>
        <translation>Samo dzielenie</translation>
    </message>
    <message>
        <source>The circuit alone</source>
        <translation>Sam układ</translation>
    </message>
    <message>
        <source>The clock table alone</source>
        <translation>Sama tabela taktów</translation>
    </message>
    <message>
        <source>The guarantees in place of the chart</source>
        <translation>Gwarancje zamiast wykresu</translation>
    </message>
    <message>
        <source>The program alone</source>
        <translation>Sam program</translation>
    </message>
    <message>
        <source>Blank the screen</source>
        <extracomment>Menu item: hides the picture during a presentation</extracomment>
        <translation>Wygaś ekran</translation>
    </message>
    <message>
        <source>Leave the presentation</source>
        <translation>Zakończ prezentację</translation>
    </message>
    <message>
        <source>Automatic: a second display, if there is one</source>
        <translation>Automatycznie: drugi ekran, jeśli jest</translation>
    </message>
    <message>
        <source>Page Down: next step. B: blank screen. Esc: leave. Right click: menu.</source>
        <extracomment>Page Down, B and Esc are keys</extracomment>
        <translation>Page Down: krok. B: wygaszenie. Esc: wyjście. Prawy przycisk myszy: menu.</translation>
    </message>
    <message>
        <source>That was the last step. Esc leaves the presentation.</source>
        <translation>To był ostatni krok. Esc kończy prezentację.</translation>
    </message>
    <message>
        <source>What the audience sees</source>
        <translation>Co widzi sala</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <extracomment>%1 is the next scene&apos;s title</extracomment>
        <translation>Dalej: %1</translation>
    </message>
    <message>
        <source>This is the last scene.</source>
        <translation>To ostatnia scena.</translation>
    </message>
    <message>
        <source>Add a scene</source>
        <translation>Dodaj scenę</translation>
    </message>
    <message>
        <source>Hand out…</source>
        <extracomment>Button, verb: export the lesson as slides or a web page</extracomment>
        <translation>Udostępnij…</translation>
    </message>
    <message>
        <source>Present</source>
        <extracomment>Button, verb: start the full-screen presentation</extracomment>
        <translation>Prezentuj</translation>
    </message>
    <message>
        <source>Start the scene at this step</source>
        <translation>Zacznij scenę od tego kroku</translation>
    </message>
    <message>
        <source>End the scene at this step</source>
        <translation>Zakończ scenę na tym kroku</translation>
    </message>
    <message>
        <source>Include all the scene’s steps</source>
        <translation>Przywróć wszystkie kroki sceny</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Oś czasu</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <translation>Przejdź na początek</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Krok wstecz</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Odtwórz lub wstrzymaj</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Krok naprzód</translation>
    </message>
    <message>
        <source>Go to the result</source>
        <translation>Przejdź do wyniku</translation>
    </message>
    <message>
        <source>Marked steps only</source>
        <translation>Tylko zaznaczone kroki</translation>
    </message>
    <message>
        <source>Steps</source>
        <extracomment>Noun. Button that opens a menu about the animation&apos;s steps</extracomment>
        <translation>Kroki</translation>
    </message>
    <message>
        <source>Step: several bytes</source>
        <extracomment>The size of one step of the animation</extracomment>
        <translation>Krok: kilka bajtów</translation>
    </message>
    <message>
        <source>Presentations and exports show only the marked steps.</source>
        <translation>Prezentacja i eksport obejmują tylko zaznaczone kroki.</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Powiększ</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Pomniejsz</translation>
    </message>
    <message>
        <source>Fit to the panel</source>
        <translation>Dopasuj do panelu</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Motyw</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Rozmiar tekstu</translation>
    </message>
    <message>
        <source>Long division</source>
        <translation>Dzielenie pisemne</translation>
    </message>
    <message>
        <source>Circuit</source>
        <extracomment>Submenu of options for the shift-register circuit</extracomment>
        <translation>Układ</translation>
    </message>
    <message>
        <source>Playback</source>
        <extracomment>Submenu: the animation&apos;s controls</extracomment>
        <translation>Odtwarzanie</translation>
    </message>
    <message>
        <source>This browser does not keep your work. Save it before you leave the page.</source>
        <translation>Ta przeglądarka nie przechowuje twojej pracy. Zapisz ją przed opuszczeniem strony.</translation>
    </message>
    <message>
        <source>Some Chinese characters cannot be shown, because their font could not be loaded.</source>
        <translation>Niektórych chińskich znaków nie można wyświetlić, bo nie udało się wczytać ich czcionki.</translation>
    </message>
    <message>
        <source>Finish it</source>
        <translation>Dokończ</translation>
    </message>
    <message>
        <source>This needs more than a moment, and this browser cannot work in the background. The page will stand still until it is finished.</source>
        <translation>To potrwa dłużej, a ta przeglądarka nie umie pracować w tle. Do końca obliczeń strona nie będzie reagować.</translation>
    </message>
    <message>
        <source>It is damaged or cut short. Ask for the link again.</source>
        <translation>Jest uszkodzony lub ucięty. Poproś o ponowne przesłanie linku.</translation>
    </message>
    <message numerus="yes">
        <source>It is longer than the limit of %n character(s).</source>
        <translation>
            <numerusform>Przekracza limit %n znaku.</numerusform>
            <numerusform>Przekracza limit %n znaków.</numerusform>
            <numerusform>Przekracza limit %n znaków.</numerusform>
        </translation>
    </message>
    <message>
        <source>This scene holds too much for a link. Save it as a lesson, and share that file.</source>
        <translation>Ta scena nie zmieści się w linku. Zapisz ją jako lekcję i udostępnij ten plik.</translation>
    </message>
    <message>
        <source>Menu</source>
        <extracomment>A screen reader&apos;s name for the button that opens all the menus</extracomment>
        <translation>Menu</translation>
    </message>
    <message>
        <source>The file’s name:</source>
        <translation>Nazwa pliku:</translation>
    </message>
    <message>
        <source>That is not a web address. Type one that starts with https://.</source>
        <translation>To nie jest adres strony WWW. Wpisz adres zaczynający się od https://.</translation>
    </message>
    <message>
        <source>A link opens this scene in a browser. At which address does your course publish CRC Lab?</source>
        <translation>Link otwiera tę scenę w przeglądarce. Pod jakim adresem twój kurs udostępnia CRC Lab?</translation>
    </message>
    <message>
        <source>A link to this scene is copied. Paste it into a message.</source>
        <translation>Skopiowano link do tej sceny. Wklej go do wiadomości.</translation>
    </message>
    <message>
        <source>Copy this link:</source>
        <translation>Skopiuj ten link:</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Kopiuj link</translation>
    </message>
    <message>
        <source>The site that links lead to…</source>
        <translation>Witryna, do której prowadzą linki…</translation>
    </message>
    <message>
        <source>Share</source>
        <extracomment>Button, verb: copies a link to what is on the screen</extracomment>
        <translation>Kopiuj link</translation>
    </message>
    <message>
        <source>Keep this</source>
        <extracomment>Short button. &quot;This&quot; is the preview being shown, which then replaces the user&apos;s work</extracomment>
        <translation>Zachowaj to</translation>
    </message>
    <message>
        <source>This link opens a lesson in place of your own work. Save your work as a file first?</source>
        <translation>Ten link otwiera lekcję w miejsce twojej pracy. Czy najpierw zapisać twoją pracę do pliku?</translation>
    </message>
    <message>
        <source>The solution has been sent to the printer.</source>
        <translation>Rozwiązanie wysłano do drukarki.</translation>
    </message>
    <message>
        <source>The printer did not take the document.</source>
        <translation>Drukarka nie przyjęła dokumentu.</translation>
    </message>
    <message>
        <source>Copied. Paste it into Word or LibreOffice.</source>
        <translation>Skopiowano. Wklej do Worda lub LibreOffice.</translation>
    </message>
    <message>
        <source>The browser does not allow copying here. Save it as ODT instead.</source>
        <translation>Przeglądarka nie pozwala tu kopiować. Zapisz dokument jako ODT.</translation>
    </message>
    <message>
        <source>The stages before the division</source>
        <translation>Etapy przed dzieleniem</translation>
    </message>
    <message>
        <source>The multiplication</source>
        <translation>Mnożenie</translation>
    </message>
    <message>
        <source>The stages after the division</source>
        <translation>Etapy po dzieleniu</translation>
    </message>
    <message>
        <source>The codeword</source>
        <translation>Słowo kodowe</translation>
    </message>
    <message>
        <source>Checking the received word</source>
        <translation>Sprawdzenie odebranego słowa</translation>
    </message>
    <message>
        <source>This needs a message, and only a received word is given.</source>
        <translation>To wymaga wiadomości, a podano tylko odebrane słowo.</translation>
    </message>
    <message>
        <source>Only a standard CRC has stages.</source>
        <translation>Etapy ma tylko standardowy CRC.</translation>
    </message>
    <message>
        <source>Encoding by multiplication appends no zeros.</source>
        <translation>Przy kodowaniu przez mnożenie nie dopisuje się zer.</translation>
    </message>
    <message>
        <source>No error is given.</source>
        <translation>Nie podano żadnego błędu.</translation>
    </message>
    <message>
        <source>The data</source>
        <translation>Dane</translation>
    </message>
    <message>
        <source>Appending the zeros</source>
        <translation>Dopisanie zer</translation>
    </message>
    <message>
        <source>The division</source>
        <translation>Dzielenie</translation>
    </message>
    <message>
        <source>The clock table</source>
        <translation>Tabela taktów</translation>
    </message>
    <message>
        <source>The check bits as XORs</source>
        <translation>Bity kontrolne jako XOR</translation>
    </message>
    <message>
        <source>Checking the intact word</source>
        <translation>Sprawdzenie słowa bez błędów</translation>
    </message>
    <message>
        <source>Checking each error</source>
        <translation>Sprawdzenie każdego błędu</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Korekcja</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Wnioski</translation>
    </message>
    <message>
        <source>CRC: a worked solution</source>
        <translation>CRC: pełne rozwiązanie</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Podgląd</translation>
    </message>
    <message>
        <source>Worked solution</source>
        <translation>Pełne rozwiązanie</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopiuj</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drukuj…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Zapisz…</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n strona</numerusform>
            <numerusform>%n strony</numerusform>
            <numerusform>%n stron</numerusform>
        </translation>
    </message>
    <message>
        <source>the preview ends at page %1</source>
        <translation>podgląd kończy się na stronie %1</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Zapisywanie…</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Tytuł</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>A solution checks at most %n error(s).</source>
        <translation>
            <numerusform>Rozwiązanie może sprawdzić najwyżej %n błąd.</numerusform>
            <numerusform>Rozwiązanie może sprawdzić najwyżej %n błędy.</numerusform>
            <numerusform>Rozwiązanie może sprawdzić najwyżej %n błędów.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick at least one section.</source>
        <translation>Zaznacz co najmniej jedną część.</translation>
    </message>
    <message>
        <source>Save as circuit…</source>
        <translation>Zapisz jako układ…</translation>
    </message>
    <message>
        <source>Worked solution…</source>
        <translation>Pełne rozwiązanie…</translation>
    </message>
    <message>
        <source>Checking the error E(x) = %1</source>
        <translation>Sprawdzenie błędu E(x) = %1</translation>
    </message>
    <message>
        <source>A standard CRC’s stages</source>
        <translation>Etapy standardowego CRC</translation>
    </message>
    <message>
        <source>The CRC and the codeword</source>
        <translation>CRC i słowo kodowe</translation>
    </message>
    <message>
        <source>The circuit: a shift register</source>
        <translation>Układ: rejestr przesuwny</translation>
    </message>
    <message>
        <source>Author</source>
        <extracomment>Label of a field for a line under the title, such as a name and a date</extracomment>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>The error on the screen, %1, is included already.</source>
        <translation>Błąd widoczny na ekranie, %1, jest już uwzględniony.</translation>
    </message>
    <message>
        <source>The leftmost bit is %1, and the rightmost is %2. Put a semicolon between two errors.</source>
        <extracomment>%1 and %2 are powers of x, such as x^8 and x^0</extracomment>
        <translation>Skrajny lewy bit to %1, a skrajny prawy to %2. Błędy oddziel średnikami.</translation>
    </message>
    <message>
        <source>for example, %1</source>
        <extracomment>An empty field&apos;s hint; %1 is a sample of its input</extracomment>
        <translation>np. %1</translation>
    </message>
    <message>
        <source>More errors</source>
        <extracomment>Label of a field: error polynomials, with semicolons between them</extracomment>
        <translation>Inne błędy</translation>
    </message>
    <message>
        <source>The tour, as a lesson to edit</source>
        <translation>Samouczek jako lekcja do edycji</translation>
    </message>
    <message>
        <source>Learn CRC in ten minutes</source>
        <translation>Poznaj CRC w dziesięć minut</translation>
    </message>
    <message>
        <source>The scene’s text and goal…</source>
        <translation>Tekst i cel sceny…</translation>
    </message>
    <message>
        <source>← Back to the text and goal</source>
        <translation>← Wróć do tekstu i celu</translation>
    </message>
    <message>
        <source>Remove them</source>
        <extracomment>Button. &quot;Them&quot; is the scene&apos;s text and goal</extracomment>
        <translation>Usuń je</translation>
    </message>
    <message>
        <source>You have begun the tour.</source>
        <translation>Samouczek jest rozpoczęty.</translation>
    </message>
    <message>
        <source>New to CRCs?</source>
        <translation>Pierwszy raz z CRC?</translation>
    </message>
    <message>
        <source>Continue the tour</source>
        <translation>Kontynuuj samouczek</translation>
    </message>
    <message>
        <source>Hide this line. The tour stays in the Help menu.</source>
        <translation>Ukryj ten wiersz. Samouczek pozostanie w menu Pomoc.</translation>
    </message>
    <message>
        <source>Page</source>
        <extracomment>Submenu that lists the window&apos;s tabs</extracomment>
        <translation>Strona</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Powiększenie</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>input in clock %1: %2</source>
        <extracomment>%1 is the clock&apos;s number, %2 a bit (0 or 1)</extracomment>
        <translation>wejście = %2 (takt %1)</translation>
    </message>
    <message>
        <source>feedback in clock %1: %2</source>
        <extracomment>%1 is the clock&apos;s number, %2 a bit (0 or 1)</extracomment>
        <translation>sprzężenie = %2 (takt %1)</translation>
    </message>
    <message>
        <source>product</source>
        <extracomment>Label of a circuit&apos;s output: the result of a multiplication</extracomment>
        <translation>iloczyn</translation>
    </message>
    <message>
        <source>quotient</source>
        <translation>iloraz</translation>
    </message>
    <message>
        <source>next in</source>
        <extracomment>Short label under the queue of bits about to enter the circuit</extracomment>
        <translation>kolejne bity</translation>
    </message>
    <message>
        <source>codeword</source>
        <translation>słowo kodowe</translation>
    </message>
    <message>
        <source>quotient = message</source>
        <translation>iloraz = wiadomość</translation>
    </message>
    <message>
        <source>message</source>
        <translation>wiadomość</translation>
    </message>
    <message>
        <source>register</source>
        <translation>rejestr</translation>
    </message>
    <message>
        <source>in the register</source>
        <translation>w rejestrze</translation>
    </message>
    <message>
        <source>register ⊕ marked bits</source>
        <extracomment>Caption: the partial remainder equals the register XOR the boxed dividend bits</extracomment>
        <translation>rejestr ⊕ zaznaczone bity</translation>
    </message>
    <message>
        <source>remainder</source>
        <translation>reszta</translation>
    </message>
    <message numerus="yes">
        <source>%n zero(s) appended</source>
        <translation>
            <numerusform>%n dopisane zero</numerusform>
            <numerusform>%n dopisane zera</numerusform>
            <numerusform>%n dopisanych zer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n zero(s) for the residue</source>
        <extracomment>Caption under the zeros that a receiver appends to obtain the residue</extracomment>
        <translation>
            <numerusform>%n zero dla residuum</numerusform>
            <numerusform>%n zera dla residuum</numerusform>
            <numerusform>%n zer dla residuum</numerusform>
        </translation>
    </message>
    <message>
        <source>divisor</source>
        <translation>dzielnik</translation>
    </message>
    <message>
        <source>the last line, repeated</source>
        <translation>ostatni wiersz jeszcze raz</translation>
    </message>
    <message numerus="yes">
        <source>%n earlier line(s)</source>
        <translation>
            <numerusform>%n wcześniejszy wiersz</numerusform>
            <numerusform>%n wcześniejsze wiersze</numerusform>
            <numerusform>%n wcześniejszych wierszy</numerusform>
        </translation>
    </message>
    <message>
        <source>generator</source>
        <translation>generator</translation>
    </message>
    <message>
        <source>out</source>
        <extracomment>Short table heading: the output bit</extracomment>
        <translation>wy</translation>
    </message>
    <message>
        <source>clock</source>
        <translation>takt</translation>
    </message>
    <message>
        <source>in</source>
        <translation>we</translation>
    </message>
    <message>
        <source>register, hex</source>
        <translation>rejestr, hex</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is a way to read the data, %2 the first bytes that it gives</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Układ</translation>
    </message>
    <message>
        <source>Clock table</source>
        <translation>Tabela taktów</translation>
    </message>
    <message>
        <source>Stages</source>
        <extracomment>Title: the steps that a standard CRC adds around the division</extracomment>
        <translation>Etapy</translation>
    </message>
    <message>
        <source>Long division</source>
        <translation>Dzielenie pisemne</translation>
    </message>
    <message numerus="yes">
        <source>LaTeX takes a dividend of at most %n bit(s). Export a longer one as PDF or plain text.</source>
        <translation>
            <numerusform>W LaTeX-u dzielna może mieć najwyżej %n bit. Dłuższą wyeksportuj jako PDF lub zwykły tekst.</numerusform>
            <numerusform>W LaTeX-u dzielna może mieć najwyżej %n bity. Dłuższą wyeksportuj jako PDF lub zwykły tekst.</numerusform>
            <numerusform>W LaTeX-u dzielna może mieć najwyżej %n bitów. Dłuższą wyeksportuj jako PDF lub zwykły tekst.</numerusform>
        </translation>
    </message>
    <message>
        <source>before</source>
        <extracomment>Row label: the bits before this stage</extracomment>
        <translation>przed</translation>
    </message>
    <message>
        <source>after</source>
        <extracomment>Row label: the bits after this stage</extracomment>
        <translation>po</translation>
    </message>
    <message>
        <source>CRC 0x%1, as sent</source>
        <extracomment>%1 is the CRC in hex. Label above the CRC in the order in which it is sent</extracomment>
        <translation>CRC 0x%1, w kolejności wysyłania</translation>
    </message>
    <message>
        <source>There is no file “%1”.</source>
        <translation>Nie ma pliku „%1”.</translation>
    </message>
    <message>
        <source>“%1” is a folder, not a file.</source>
        <translation>„%1” jest folderem, a nie plikiem.</translation>
    </message>
    <message>
        <source>The file “%1” cannot be read. Check its permissions.</source>
        <translation>Nie można odczytać pliku „%1”. Sprawdź uprawnienia.</translation>
    </message>
    <message numerus="yes">
        <source>The file “%1” is larger than the limit of %n byte(s).</source>
        <translation>
            <numerusform>Plik „%1” przekracza limit %n bajtu.</numerusform>
            <numerusform>Plik „%1” przekracza limit %n bajtów.</numerusform>
            <numerusform>Plik „%1” przekracza limit %n bajtów.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file “%1” is not text in UTF-8 or UTF-16. Save it as UTF-8.</source>
        <translation>Plik „%1” nie jest tekstem w UTF-8 ani UTF-16. Zapisz go jako UTF-8.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Plik jest pusty.</translation>
    </message>
    <message>
        <source>Its brackets are nested too deeply.</source>
        <extracomment>&quot;Its&quot; refers to a JSON file</extracomment>
        <translation>Nawiasy są zagnieżdżone zbyt głęboko.</translation>
    </message>
    <message>
        <source>It is not valid JSON: it is damaged or cut short at line %1.</source>
        <extracomment>&quot;It&quot; is a file</extracomment>
        <translation>To nie jest poprawny JSON: plik jest uszkodzony lub urwany w wierszu %1.</translation>
    </message>
    <message>
        <source>%1 must be an object in braces.</source>
        <extracomment>%1 is a key in a JSON file, such as scenes[2].message</extracomment>
        <translation>%1 musi być obiektem w nawiasach klamrowych.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>Brakuje %1.</translation>
    </message>
    <message>
        <source>%1 must be a text in quotes.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 musi być tekstem w cudzysłowie.</translation>
    </message>
    <message>
        <source>%1 must be one of: %2.</source>
        <extracomment>%1 is a JSON key or a command-line option, %2 a list of allowed values</extracomment>
        <translation>%1 musi mieć jedną z wartości: %2.</translation>
    </message>
    <message>
        <source>%1 must be a number from 0 to %2.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 musi być liczbą od 0 do %2.</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 musi być liczbą całkowitą.</translation>
    </message>
    <message>
        <source>%1 must be a list of at most %2 items.</source>
        <extracomment>%1 is a JSON key or a command-line option, %2 a number of items</extracomment>
        <translation>%1 musi być listą o długości najwyżej %2.</translation>
    </message>
    <message>
        <source>%1 is not a key of this format.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 nie jest kluczem tego formatu.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: its folder does not exist.</source>
        <translation>Nie można zapisać „%1”: folder nie istnieje.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: it is not an ordinary file.</source>
        <translation>Nie można zapisać „%1”: to nie jest zwykły plik.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2</source>
        <extracomment>%1 is a file&apos;s path, %2 the system&apos;s error message</extracomment>
        <translation>Nie można zapisać „%1”: %2</translation>
    </message>
    <message>
        <source>Write a percentage from %1 to %2.</source>
        <extracomment>%1 and %2 have their per cent signs</extracomment>
        <translation>Wpisz wartość procentową od %1 do %2.</translation>
    </message>
    <message>
        <source>This number must be from %1 to %2.</source>
        <translation>Ta liczba musi mieścić się w zakresie od %1 do %2.</translation>
    </message>
    <message>
        <source>Write a whole number from %1 to %2, in digits only.</source>
        <translation>Wpisz liczbę całkowitą od %1 do %2, samymi cyframi.</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Home</translation>
    </message>
    <message>
        <source>End</source>
        <translation>End</translation>
    </message>
    <message>
        <source>Page Up</source>
        <translation>Page Up</translation>
    </message>
    <message>
        <source>Page Down</source>
        <translation>Page Down</translation>
    </message>
    <message>
        <source>Enter</source>
        <extracomment>The name of the key</extracomment>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Shift</translation>
    </message>
    <message>
        <source>Del</source>
        <translation>Del</translation>
    </message>
    <message numerus="yes">
        <source>The register has %n flip-flop(s). Give one bit for each.</source>
        <translation>
            <numerusform>Rejestr ma %n przerzutnik. Podaj po jednym bicie na każdy.</numerusform>
            <numerusform>Rejestr ma %n przerzutniki. Podaj po jednym bicie na każdy.</numerusform>
            <numerusform>Rejestr ma %n przerzutników. Podaj po jednym bicie na każdy.</numerusform>
        </translation>
    </message>
    <message>
        <source>It was saved by a newer CRC Lab, in version %1 of the format; this one reads up to version %2.</source>
        <extracomment>&quot;It&quot; is a lesson file</extracomment>
        <translation>Plik zapisano w nowszym CRC Lab, w wersji %1 formatu; ten program odczytuje wersje do %2.</translation>
    </message>
    <message>
        <source>It is not a CRC Lab lesson.</source>
        <extracomment>&quot;It&quot; is a file</extracomment>
        <translation>To nie jest lekcja CRC Lab.</translation>
    </message>
    <message numerus="yes">
        <source>A lesson holds a list of 1 to %n scene(s).</source>
        <translation>
            <numerusform>Lekcja musi zawierać listę od 1 do %n sceny.</numerusform>
            <numerusform>Lekcja musi zawierać listę od 1 do %n scen.</numerusform>
            <numerusform>Lekcja musi zawierać listę od 1 do %n scen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2</source>
        <extracomment>%1 is a file&apos;s path, %2 a sentence with the reason</extracomment>
        <translation>Nie można otworzyć „%1”: %2</translation>
    </message>
    <message numerus="yes">
        <source>The lesson is larger than the limit of %n byte(s). Remove some scenes.</source>
        <translation>
            <numerusform>Lekcja przekracza limit %n bajtu. Usuń część scen.</numerusform>
            <numerusform>Lekcja przekracza limit %n bajtów. Usuń część scen.</numerusform>
            <numerusform>Lekcja przekracza limit %n bajtów. Usuń część scen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The text is longer than the limit of %n character(s).</source>
        <translation>
            <numerusform>Tekst przekracza limit %n znaku.</numerusform>
            <numerusform>Tekst przekracza limit %n znaków.</numerusform>
            <numerusform>Tekst przekracza limit %n znaków.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 must not come after %2.</source>
        <extracomment>%1 and %2 are the JSON keys of a scene&apos;s first and last step</extracomment>
        <translation>Wartość %1 nie może być większa niż %2.</translation>
    </message>
    <message>
        <source>Read as text</source>
        <extracomment>Button; &quot;Read&quot; is an imperative</extracomment>
        <translation>Odczytaj jako tekst</translation>
    </message>
    <message>
        <source>Read as bytes</source>
        <extracomment>Button; &quot;Read&quot; is an imperative</extracomment>
        <translation>Odczytaj jako bajty</translation>
    </message>
    <message>
        <source>These zeros and ones may be bits.</source>
        <translation>Te zera i jedynki mogą być bitami.</translation>
    </message>
    <message numerus="yes">
        <source>Read as %n bit(s)</source>
        <extracomment>Button; &quot;Read&quot; is an imperative</extracomment>
        <translation>
            <numerusform>Odczytaj jako %n bit</numerusform>
            <numerusform>Odczytaj jako %n bity</numerusform>
            <numerusform>Odczytaj jako %n bitów</numerusform>
        </translation>
    </message>
    <message>
        <source>Or:</source>
        <extracomment>Precedes buttons that offer other ways to read the data</extracomment>
        <translation>Albo:</translation>
    </message>
    <message>
        <source>No standard CRC is called “%1”. Search for it in the list.</source>
        <translation>Nie ma standardowego CRC o nazwie „%1”. Poszukaj na liście.</translation>
    </message>
    <message>
        <source>No standard CRC is called “%1”. See crclab models.</source>
        <extracomment>&quot;crclab models&quot; is a command: keep it</extracomment>
        <translation>Nie ma standardowego CRC o nazwie „%1”. Zobacz crclab models.</translation>
    </message>
    <message>
        <source>“%1” names several models. Choose one.</source>
        <translation>„%1” oznacza kilka modeli. Wybierz jeden.</translation>
    </message>
    <message>
        <source>“%1” names several models: %2.</source>
        <extracomment>%2 is a list of names</extracomment>
        <translation>„%1” oznacza kilka modeli: %2.</translation>
    </message>
    <message>
        <source>“%1” is out of place. A model gives width=, poly=, init=, refin=, refout= and xorout=, each once.</source>
        <translation>„%1” tu nie pasuje. W modelu podaje się width=, poly=, init=, refin=, refout= i xorout=, każdy parametr raz.</translation>
    </message>
    <message>
        <source>The width must be a whole number from 1 to %1.</source>
        <translation>Szerokość musi być liczbą całkowitą od 1 do %1.</translation>
    </message>
    <message>
        <source>“%1” must be true or false.</source>
        <extracomment>Keep &quot;true&quot; and &quot;false&quot;: they are typed as they are</extracomment>
        <translation>„%1” musi mieć wartość true lub false.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” must be hex, with 0x, of at most %n bit(s).</source>
        <translation>
            <numerusform>„%1” musi być liczbą szesnastkową z 0x, mającą najwyżej %n bit.</numerusform>
            <numerusform>„%1” musi być liczbą szesnastkową z 0x, mającą najwyżej %n bity.</numerusform>
            <numerusform>„%1” musi być liczbą szesnastkową z 0x, mającą najwyżej %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>A model’s poly is odd, as it is written with the constant term last. This one may be reversed.</source>
        <extracomment>&quot;poly&quot; is a parameter&apos;s name: keep it</extracomment>
        <translation>Wartość poly musi być nieparzysta, bo kończy się wyrazem wolnym. Może to zapis odwrócony.</translation>
    </message>
    <message>
        <source>“%1” is not what the other parameters give.</source>
        <translation>„%1” nie zgadza się z pozostałymi parametrami.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1” nie jest liczbą.</translation>
    </message>
    <message>
        <source>“%1” has a fraction or is rounded. Print each value as a whole number, with all its digits.</source>
        <translation>Liczba „%1” ma część ułamkową albo jest zaokrąglona. Wypisz każdą wartość jako liczbę całkowitą, ze wszystkimi cyframi.</translation>
    </message>
    <message>
        <source>There is no number in this text.</source>
        <translation>W tym tekście nie ma żadnej liczby.</translation>
    </message>
    <message>
        <source>There are no frames. Give one on each line, with its check value last.</source>
        <translation>Nie ma ramek. Podaj po jednej w wierszu, z wartością kontrolną na końcu.</translation>
    </message>
    <message numerus="yes">
        <source>There are more frames than the limit of %n.</source>
        <translation>
            <numerusform>Liczba ramek przekracza limit %n.</numerusform>
            <numerusform>Liczba ramek przekracza limit %n.</numerusform>
            <numerusform>Liczba ramek przekracza limit %n.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A frame has from 2 to %n byte(s).</source>
        <translation>
            <numerusform>Ramka ma od 2 do %n bajtu.</numerusform>
            <numerusform>Ramka ma od 2 do %n bajtów.</numerusform>
            <numerusform>Ramka ma od 2 do %n bajtów.</numerusform>
        </translation>
    </message>
    <message>
        <source>An SD card’s command ends in an end bit of 1, but here the last bit is 0.</source>
        <translation>Polecenie karty SD kończy się bitem końca równym 1, a tu ostatni bit to 0.</translation>
    </message>
    <message numerus="yes">
        <source>The last bytes hold more than a CRC of %n bit(s). Give the word as bits instead.</source>
        <translation>
            <numerusform>Ostatnie bajty zawierają więcej niż CRC o długości %n bitu. Podaj słowo jako bity.</numerusform>
            <numerusform>Ostatnie bajty zawierają więcej niż CRC o długości %n bitów. Podaj słowo jako bity.</numerusform>
            <numerusform>Ostatnie bajty zawierają więcej niż CRC o długości %n bitów. Podaj słowo jako bity.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not bits, a polynomial, or the name of a standard CRC.</source>
        <translation>„%1” to nie bity, wielomian ani nazwa standardowego CRC.</translation>
    </message>
    <message>
        <source>“%1” is not a hex digit.</source>
        <translation>„%1” nie jest cyfrą szesnastkową.</translation>
    </message>
    <message>
        <source>“%1” does not belong in a list of decimal numbers.</source>
        <translation>„%1” nie pasuje do listy liczb dziesiętnych.</translation>
    </message>
    <message>
        <source>“%1” is not a byte.</source>
        <translation>„%1” nie jest bajtem.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” does not fit in a word of %n bit(s).</source>
        <translation>
            <numerusform>„%1” nie mieści się w słowie o długości %n bitu.</numerusform>
            <numerusform>„%1” nie mieści się w słowie o długości %n bitów.</numerusform>
            <numerusform>„%1” nie mieści się w słowie o długości %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” does not belong here in base64.</source>
        <translation>„%1” nie może wystąpić w tym miejscu zapisu base64.</translation>
    </message>
    <message>
        <source>“%1” is not the escape of a byte, such as \x0A or \n.</source>
        <translation>„%1” nie jest sekwencją oznaczającą bajt, taką jak \x0A lub \n.</translation>
    </message>
    <message>
        <source>The bytes of “%1” depend on the encoding. Give the string as text instead.</source>
        <translation>Bajty znaku „%1” zależą od kodowania. Podaj ten napis jako tekst.</translation>
    </message>
    <message>
        <source>The data seems to be cut short at “%1”. Copy all of it.</source>
        <translation>Dane wyglądają na urwane przy „%1”. Skopiuj je w całości.</translation>
    </message>
    <message>
        <source>This can be read in several ways. Choose one.</source>
        <translation>Można to odczytać na kilka sposobów. Wybierz jeden.</translation>
    </message>
    <message>
        <source>This can be read in several ways.</source>
        <translation>Można to odczytać na kilka sposobów.</translation>
    </message>
    <message>
        <source>The length “%1” does not agree with the data, whose length is %2.</source>
        <translation>Długość „%1” nie zgadza się z danymi, których długość to %2.</translation>
    </message>
    <message>
        <source>“%1” is the size of an array. Give the values that it holds.</source>
        <translation>„%1” to rozmiar tablicy. Podaj wartości, które ona zawiera.</translation>
    </message>
    <message>
        <source>Index %2 was expected, not “%1”. Is a value missing?</source>
        <translation>„%1” stoi w miejscu indeksu %2. Czy brakuje wartości?</translation>
    </message>
    <message numerus="yes">
        <source>“%1” is not the offset that follows the %n byte(s) before it. Is a line missing?</source>
        <translation>
            <numerusform>„%1” nie jest adresem, który powinien nastąpić po %n bajcie. Czy brakuje wiersza?</numerusform>
            <numerusform>„%1” nie jest adresem, który powinien nastąpić po %n bajtach. Czy brakuje wiersza?</numerusform>
            <numerusform>„%1” nie jest adresem, który powinien nastąpić po %n bajtach. Czy brakuje wiersza?</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is neither bytes nor the text of the bytes on its line.</source>
        <translation>„%1” to ani bajty, ani ich zapis tekstowy z tego wiersza.</translation>
    </message>
    <message>
        <source>A second dump starts here. Give one at a time.</source>
        <translation>Tu zaczyna się drugi zrzut. Podawaj po jednym.</translation>
    </message>
    <message>
        <source>“%1” is not closed.</source>
        <extracomment>%1 is an opening bracket or quotation mark</extracomment>
        <translation>Brakuje znaku zamykającego dla „%1”.</translation>
    </message>
    <message numerus="yes">
        <source>The note “%1” does not agree with the value, which has %n bit(s).</source>
        <extracomment>%1 is a remark that was typed beside the value</extracomment>
        <translation>
            <numerusform>Dopisek „%1” nie zgadza się z wartością, która ma %n bit.</numerusform>
            <numerusform>Dopisek „%1” nie zgadza się z wartością, która ma %n bity.</numerusform>
            <numerusform>Dopisek „%1” nie zgadza się z wartością, która ma %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>The note “%1” does not agree with the value, whose degree is %2.</source>
        <extracomment>%1 is a remark that was typed beside the value</extracomment>
        <translation>Dopisek „%1” nie zgadza się z wartością, której stopień to %2.</translation>
    </message>
    <message>
        <source>“%1” is not the same value as the one before it.</source>
        <translation>„%1” to inna wartość niż podana wcześniej.</translation>
    </message>
    <message>
        <source>“%1” seems to be a second value. Give one value here, or leave out the comma.</source>
        <translation>„%1” wygląda na drugą wartość. Podaj tu jedną wartość albo usuń przecinek.</translation>
    </message>
    <message>
        <source>These numbers could be powers or bits. Write %1 or %2.</source>
        <extracomment>%1 and %2 are two unambiguous ways to type the input</extracomment>
        <translation>Te liczby mogą być wykładnikami albo bitami. Napisz %1 lub %2.</translation>
    </message>
    <message>
        <source>These powers may leave out the constant term. Write %1 or %2.</source>
        <extracomment>%1 and %2 are two unambiguous ways to type the input</extracomment>
        <translation>Wśród tych wykładników może brakować wyrazu wolnego. Napisz %1 lub %2.</translation>
    </message>
    <message>
        <source>A length is a whole number of bits or bytes, such as 12000 or 1500 B.</source>
        <translation>Długość to całkowita liczba bitów lub bajtów, na przykład 12000 albo 1500 B.</translation>
    </message>
    <message>
        <source>“%1” is not a unit that can be used here. Write bits, bytes, B or KiB.</source>
        <translation>„%1” nie jest jednostką, której można tu użyć. Podaj bity, bajty, B albo KiB.</translation>
    </message>
    <message numerus="yes">
        <source>A length is from 1 to %n bit(s).</source>
        <translation>
            <numerusform>Długość musi wynosić od 1 do %n bitu.</numerusform>
            <numerusform>Długość musi wynosić od 1 do %n bitów.</numerusform>
            <numerusform>Długość musi wynosić od 1 do %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not an octal digit.</source>
        <translation>„%1” nie jest cyfrą ósemkową.</translation>
    </message>
    <message>
        <source>The degree of this product is above the limit of %1.</source>
        <translation>Stopień tego iloczynu przekracza limit %1.</translation>
    </message>
    <message>
        <source>This is empty: at least one bit is needed.</source>
        <translation>Nic nie podano: potrzebny jest co najmniej jeden bit.</translation>
    </message>
    <message>
        <source>The text is not valid UTF-8.</source>
        <translation>To nie jest poprawny tekst UTF-8.</translation>
    </message>
    <message numerus="yes">
        <source>The text is longer than the limit of %n byte(s).</source>
        <translation>
            <numerusform>Tekst przekracza limit %n bajtu.</numerusform>
            <numerusform>Tekst przekracza limit %n bajtów.</numerusform>
            <numerusform>Tekst przekracza limit %n bajtów.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” does not belong in a polynomial such as x^4 + x + 1.</source>
        <translation>„%1” nie pasuje do zapisu wielomianu, np. x^4 + x + 1.</translation>
    </message>
    <message>
        <source>“%1” is not a bit. Use only 0 and 1.</source>
        <translation>„%1” nie jest bitem. Używaj tylko 0 i 1.</translation>
    </message>
    <message>
        <source>“%1” looks like hex. Choose Hex for bytes; start a generator with 0x.</source>
        <extracomment>&quot;Hex&quot; is the name of an input format</extracomment>
        <translation>„%1” wygląda na zapis szesnastkowy. Dla bajtów wybierz Hex; generator poprzedź 0x.</translation>
    </message>
    <message>
        <source>“%1” looks like hex. Use --hex for bytes; start a generator with 0x.</source>
        <translation>„%1” wygląda na zapis szesnastkowy. Dla bajtów użyj --hex; generator poprzedź 0x.</translation>
    </message>
    <message>
        <source>“%1” could be hex or a power. Write a power with ^, and hex with 0x.</source>
        <translation>„%1” może być liczbą szesnastkową lub potęgą. Potęgę zapisz z ^, a liczbę z 0x.</translation>
    </message>
    <message>
        <source>“%1” could be labelled bits or a power. Put = after a label, or ^ before an exponent.</source>
        <translation>„%1” może oznaczać bity z etykietą lub potęgę. Wstaw = po etykiecie albo ^ przed wykładnikiem.</translation>
    </message>
    <message>
        <source>“%1” is not bits or a polynomial. For a message in words, choose Text.</source>
        <extracomment>&quot;Text&quot; is the name of an input format</extracomment>
        <translation>„%1” to nie bity ani wielomian. Dla wiadomości tekstowej wybierz Tekst.</translation>
    </message>
    <message>
        <source>“%1” is not bits or a polynomial. For a message in words, use --text.</source>
        <translation>„%1” to nie bity ani wielomian. Dla wiadomości tekstowej użyj --text.</translation>
    </message>
    <message>
        <source>A term is missing.</source>
        <translation>Brakuje wyrazu.</translation>
    </message>
    <message>
        <source>A + is missing before “%1”.</source>
        <translation>Brakuje znaku + przed „%1”.</translation>
    </message>
    <message>
        <source>The exponent must be a whole number, 0 or more.</source>
        <translation>Wykładnik musi być liczbą całkowitą nieujemną.</translation>
    </message>
    <message>
        <source>The exponent’s bracket is not closed.</source>
        <translation>Nawias wykładnika nie jest zamknięty.</translation>
    </message>
    <message>
        <source>“%1” is a second variable. Use one letter throughout.</source>
        <translation>„%1” to druga zmienna. Używaj wszędzie tej samej litery.</translation>
    </message>
    <message>
        <source>The term “%1” is repeated.</source>
        <translation>Wyraz „%1” się powtarza.</translation>
    </message>
    <message>
        <source>The power is above the limit of %1.</source>
        <translation>Wykładnik przekracza limit %1.</translation>
    </message>
    <message numerus="yes">
        <source>This is longer than the limit of %n bit(s).</source>
        <translation>
            <numerusform>Długość przekracza limit %n bitu.</numerusform>
            <numerusform>Długość przekracza limit %n bitów.</numerusform>
            <numerusform>Długość przekracza limit %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>A generator needs a degree of at least 1, as in 11 or x + 1.</source>
        <translation>Generator musi mieć stopień co najmniej 1, np. 11 lub x + 1.</translation>
    </message>
    <message>
        <source>The degree is above the limit of %1.</source>
        <translation>Stopień przekracza limit %1.</translation>
    </message>
    <message>
        <source>With the lowest power on the left, a generator ends in 1, its highest term. Add that 1, or drop the last zeros.</source>
        <translation>Gdy najniższa potęga jest po lewej, generator kończy się na 1, swoim najwyższym wyrazie. Dopisz tę jedynkę albo usuń końcowe zera.</translation>
    </message>
    <message>
        <source>A generator starts with 1, its highest term. Add that 1, or drop the leading zeros.</source>
        <translation>Generator zaczyna się od 1, czyli najwyższego wyrazu. Dopisz tę jedynkę lub usuń zera wiodące.</translation>
    </message>
    <message>
        <source>This number can be read in several ways. Choose one.</source>
        <translation>Tę liczbę można odczytać na kilka sposobów. Wybierz jeden.</translation>
    </message>
    <message>
        <source>This number can be read in several ways. Give the degree with --width.</source>
        <translation>Tę liczbę można odczytać na kilka sposobów. Podaj stopień opcją --width.</translation>
    </message>
    <message>
        <source>This is not a generator of degree %1, which --width asks for.</source>
        <translation>To nie jest generator stopnia %1, którego wymaga --width.</translation>
    </message>
    <message numerus="yes">
        <source>The parallel circuits take at most %n data bit(s).</source>
        <translation>
            <numerusform>Układy równoległe przyjmują najwyżej %n bit danych.</numerusform>
            <numerusform>Układy równoległe przyjmują najwyżej %n bity danych.</numerusform>
            <numerusform>Układy równoległe przyjmują najwyżej %n bitów danych.</numerusform>
        </translation>
    </message>
    <message>
        <source>The chosen encoding has no character “%1”.</source>
        <translation>W wybranym kodowaniu nie ma znaku „%1”.</translation>
    </message>
    <message>
        <source>This system has no converter for %1.</source>
        <extracomment>%1 is a text encoding, such as GB2312</extracomment>
        <translation>W tym systemie nie ma konwertera dla %1.</translation>
    </message>
    <message numerus="yes">
        <source>With this generator a received word has at least %n bit(s).</source>
        <translation>
            <numerusform>Przy tym generatorze odebrane słowo musi mieć co najmniej %n bit.</numerusform>
            <numerusform>Przy tym generatorze odebrane słowo musi mieć co najmniej %n bity.</numerusform>
            <numerusform>Przy tym generatorze odebrane słowo musi mieć co najmniej %n bitów.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The error pattern is longer than the word, which has %n bit(s).</source>
        <translation>
            <numerusform>Wzorzec błędu jest dłuższy niż słowo, które ma %n bit.</numerusform>
            <numerusform>Wzorzec błędu jest dłuższy niż słowo, które ma %n bity.</numerusform>
            <numerusform>Wzorzec błędu jest dłuższy niż słowo, które ma %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>Line %1, position %2: %3</source>
        <extracomment>%3 is an error message</extracomment>
        <translation>Wiersz %1, pozycja %2: %3</translation>
    </message>
    <message>
        <source>Position %1: %2</source>
        <extracomment>%2 is an error message</extracomment>
        <translation>Pozycja %1: %2</translation>
    </message>
    <message>
        <source>The name “%1” is taken, by the language or by the file itself.</source>
        <translation>Nazwa „%1” jest zajęta przez język lub przez sam plik.</translation>
    </message>
    <message>
        <source>“%1” is not an identifier. Start with a letter, and use English letters and digits, with single underscores between them.</source>
        <translation>„%1” nie jest identyfikatorem. Zacznij od litery i używaj liter bez znaków diakrytycznych oraz cyfr, z pojedynczymi podkreśleniami między nimi.</translation>
    </message>
    <message>
        <source>Each byte is sent low bit first, so its bits are reversed before the division.</source>
        <translation>Każdy bajt jest wysyłany od najmłodszego bitu, więc przed dzieleniem odwracamy kolejność jego bitów.</translation>
    </message>
    <message numerus="yes">
        <source>The initial value %1 is XORed into the first %n bit(s), which is the same as starting the premultiplied register there.</source>
        <translation>
            <numerusform>Wartość początkową %1 dodajemy modulo 2 do %n pierwszego bitu, co jest równoważne wpisaniu jej do rejestru ze wstępnym mnożeniem.</numerusform>
            <numerusform>Wartość początkową %1 dodajemy modulo 2 do pierwszych %n bitów, co jest równoważne wpisaniu jej do rejestru ze wstępnym mnożeniem.</numerusform>
            <numerusform>Wartość początkową %1 dodajemy modulo 2 do pierwszych %n bitów, co jest równoważne wpisaniu jej do rejestru ze wstępnym mnożeniem.</numerusform>
        </translation>
    </message>
    <message>
        <source>The remainder is reflected, which gives %1.</source>
        <translation>Odwracamy kolejność bitów reszty, co daje %1.</translation>
    </message>
    <message>
        <source>The final XOR with %1 gives the CRC, %2.</source>
        <translation>Końcowy XOR z %1 daje CRC: %2.</translation>
    </message>
    <message>
        <source>A standard CRC is the same long division, with stages before and after it; the message starts as bytes.</source>
        <translation>Standardowe CRC to zwykłe dzielenie z dodatkowymi etapami przed nim i po nim; na początku wiadomość jest ciągiem bajtów.</translation>
    </message>
    <message>
        <source>A standard CRC is the same long division, with stages before and after it; these bits are in the order sent.</source>
        <translation>Standardowe CRC to zwykłe dzielenie z dodatkowymi etapami przed nim i po nim; te bity są w kolejności wysyłania.</translation>
    </message>
    <message>
        <source>The CRC %1 follows the message on the wire as the bits %2.</source>
        <translation>CRC %1 jest wysyłane po wiadomości jako bity %2.</translation>
    </message>
    <message>
        <source>The CRC %1 follows the message on the wire, low byte first: %2.</source>
        <translation>CRC %1 jest wysyłane po wiadomości, od najmłodszego bajtu: %2.</translation>
    </message>
    <message>
        <source>The CRC %1 follows the message on the wire, high byte first: %2.</source>
        <translation>CRC %1 jest wysyłane po wiadomości, od najstarszego bajtu: %2.</translation>
    </message>
    <message>
        <source>An SD card sends the CRC %1 with an end bit of 1 after it, as the byte %2.</source>
        <translation>Karta SD wysyła CRC %1 wraz z bitem końca równym 1, jako bajt %2.</translation>
    </message>
    <message>
        <source>Custom model</source>
        <translation>Własny model</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Wiadomość</translation>
    </message>
    <message>
        <source>Reflect input</source>
        <extracomment>Name of a stage of a standard CRC: the bits of each byte are reversed</extracomment>
        <translation>Odwróć wejście</translation>
    </message>
    <message>
        <source>Initial value</source>
        <translation>Wartość początkowa</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Reszta</translation>
    </message>
    <message>
        <source>Reflect output</source>
        <extracomment>Name of a stage of a standard CRC: the remainder&apos;s bits are reversed</extracomment>
        <translation>Odwróć wyjście</translation>
    </message>
    <message>
        <source>Final XOR</source>
        <translation>Końcowy XOR</translation>
    </message>
    <message>
        <source>On the wire</source>
        <extracomment>Name of the last stage of a standard CRC: the CRC as it is transmitted</extracomment>
        <translation>Na łączu</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bity</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Wielomian</translation>
    </message>
    <message>
        <source>Normal</source>
        <extracomment>Name of a hex notation for polynomials</extracomment>
        <translation>Zapis normalny</translation>
    </message>
    <message>
        <source>Reversed</source>
        <extracomment>Name of a hex notation for polynomials</extracomment>
        <translation>Zapis odwrócony</translation>
    </message>
    <message>
        <source>Bits are typed in the order in which they are sent, so they are not reflected again.</source>
        <translation>Bity wpisuje się w kolejności wysyłania, więc nie są ponownie odwracane.</translation>
    </message>
    <message>
        <source>The stage “%1” is switched off, so nothing changes.</source>
        <translation>Etap „%1” jest wyłączony, więc nic się nie zmienia.</translation>
    </message>
    <message>
        <source>This model does not use the stage “%1”, so nothing changes.</source>
        <translation>W tym modelu nie ma etapu „%1”, więc nic się nie zmienia.</translation>
    </message>
    <message>
        <source>Bracket layout</source>
        <extracomment>A way to lay out long division on paper</extracomment>
        <translation>Zapis anglosaski</translation>
    </message>
    <message>
        <source>Spanish layout</source>
        <translation>Zapis hiszpański</translation>
    </message>
    <message>
        <source>Polish layout</source>
        <translation>Zapis polski</translation>
    </message>
    <message>
        <source>Sliding layout</source>
        <extracomment>A way to lay out long division on paper</extracomment>
        <translation>Zapis przesuwny</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <extracomment>A circuit that multiplies by the generator</extracomment>
        <translation>Układ mnożący</translation>
    </message>
    <message>
        <source>Divider</source>
        <extracomment>A circuit that divides by the generator; not the divisor</extracomment>
        <translation>Układ dzielący</translation>
    </message>
    <message>
        <source>Premultiplied</source>
        <extracomment>A form of the dividing circuit that needs no appended zeros</extracomment>
        <translation>Ze wstępnym mnożeniem</translation>
    </message>
    <message>
        <source>hex with every term</source>
        <translation>hex ze wszystkimi wyrazami</translation>
    </message>
    <message>
        <source>hex without the top term</source>
        <translation>hex bez najwyższego wyrazu</translation>
    </message>
    <message>
        <source>reversed hex</source>
        <translation>hex odwrócony</translation>
    </message>
    <message>
        <source>Koopman’s hex</source>
        <translation>hex w notacji Koopmana</translation>
    </message>
    <message>
        <source>Step: automatic</source>
        <translation>Krok: automatyczny</translation>
    </message>
    <message>
        <source>Step: a clock</source>
        <extracomment>How far one step of the animation goes: one clock cycle</extracomment>
        <translation>Krok: takt</translation>
    </message>
    <message>
        <source>Step: a subtraction</source>
        <translation>Krok: odejmowanie</translation>
    </message>
    <message>
        <source>Step: a byte</source>
        <translation>Krok: bajt</translation>
    </message>
    <message>
        <source>Step: a stage</source>
        <translation>Krok: etap</translation>
    </message>
    <message>
        <source>Step: a line</source>
        <extracomment>How far one step of the animation goes: one line of a program</extracomment>
        <translation>Krok: wiersz</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Wysoki kontrast</translation>
    </message>
    <message>
        <source>Dark</source>
        <extracomment>A colour theme</extracomment>
        <translation>Ciemny</translation>
    </message>
    <message>
        <source>Light</source>
        <extracomment>A colour theme</extracomment>
        <translation>Jasny</translation>
    </message>
    <message>
        <source>Lowest power on the left</source>
        <translation>Najniższa potęga po lewej</translation>
    </message>
    <message>
        <source>Highest power on the left</source>
        <translation>Najwyższa potęga po lewej</translation>
    </message>
    <message>
        <source>Scene %1</source>
        <translation>Scena %1</translation>
    </message>
    <message>
        <source>Long multiplication</source>
        <translation>Mnożenie pisemne</translation>
    </message>
    <message numerus="yes">
        <source>%n bit(s)</source>
        <translation>
            <numerusform>%n bit</numerusform>
            <numerusform>%n bity</numerusform>
            <numerusform>%n bitów</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n bajt</numerusform>
            <numerusform>%n bajty</numerusform>
            <numerusform>%n bajtów</numerusform>
        </translation>
    </message>
    <message>
        <source>look-alike characters replaced</source>
        <translation>poprawiono podobne znaki</translation>
    </message>
    <message>
        <source>multiplied out</source>
        <extracomment>Note on a typed polynomial: it was a product, and has been expanded</extracomment>
        <translation>po wymnożeniu</translation>
    </message>
    <message>
        <source>list of powers</source>
        <translation>lista wykładników</translation>
    </message>
    <message>
        <source>octal</source>
        <translation>ósemkowo</translation>
    </message>
    <message>
        <source>bits without the top term</source>
        <translation>bity bez najwyższego wyrazu</translation>
    </message>
    <message>
        <source>flip-flops (R) and gates (X)</source>
        <translation>przerzutniki (R) i bramki (X)</translation>
    </message>
    <message>
        <source>degree %1</source>
        <translation>stopień %1</translation>
    </message>
    <message>
        <source>%1 polynomial</source>
        <extracomment>%1 is the name of a standard, such as CRC-32</extracomment>
        <translation>wielomian %1</translation>
    </message>
    <message>
        <source>Bit %1 of %2: %3, flipped</source>
        <extracomment>For screen readers: %1 is a position, %2 the word&apos;s length, %3 is 0 or 1</extracomment>
        <translation>Bit %1 z %2: %3, przekłamany</translation>
    </message>
    <message>
        <source>Bit %1 of %2: %3</source>
        <extracomment>For screen readers: %1 is a position, %2 the word&apos;s length, %3 is 0 or 1</extracomment>
        <translation>Bit %1 z %2: %3</translation>
    </message>
    <message>
        <source>To multiply, add the generator once for each 1 of the message. The circuit has no feedback: the input goes to every gate.</source>
        <translation>Aby pomnożyć, dodaj generator raz dla każdej jedynki wiadomości. Układ nie ma sprzężenia zwrotnego: wejście trafia do każdej bramki.</translation>
    </message>
    <message>
        <source>The product %1 is the codeword. The code is non-systematic: the receiver must divide to get the message back.</source>
        <translation>Iloczyn %1 jest słowem kodowym. Kod jest niesystematyczny: aby odzyskać wiadomość, odbiorca musi dzielić.</translation>
    </message>
    <message>
        <source>The message is over, and zeros push out what the register still holds: a %1 leaves.</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>Wiadomość się skończyła, a zera wypychają pozostałą zawartość rejestru: wychodzi %1.</translation>
    </message>
    <message>
        <source>The message bit is 1, so the generator is added. A %1 leaves for the product, and the register keeps %2.</source>
        <extracomment>%1 is 0 or 1, %2 a bit string</extracomment>
        <translation>Bit wiadomości to 1, więc dodajemy generator. Do iloczynu wychodzi %1, a w rejestrze zostaje %2.</translation>
    </message>
    <message>
        <source>The message bit is 0, so nothing is added. A %1 leaves for the product, and the register keeps %2.</source>
        <extracomment>%1 is 0 or 1, %2 a bit string</extracomment>
        <translation>Bit wiadomości to 0, więc nic nie dodajemy. Do iloczynu wychodzi %1, a w rejestrze zostaje %2.</translation>
    </message>
    <message>
        <source>The register starts at %1 and only zeros enter, so it runs free: each clock multiplies it by x modulo the generator.</source>
        <translation>Stan początkowy to %1 i wchodzą same zera, więc rejestr pracuje autonomicznie: każdy takt mnoży jego stan przez x modulo generator.</translation>
    </message>
    <message>
        <source>The register starts at %1, as if those bits had entered before the word.</source>
        <translation>Stan początkowy rejestru to %1, tak jakby te bity weszły przed słowem.</translation>
    </message>
    <message>
        <source>The register starts at %1, which on paper is XORed into the word’s highest bits.</source>
        <translation>Stan początkowy rejestru to %1, co w dzieleniu oznacza XOR z najstarszymi bitami słowa.</translation>
    </message>
    <message numerus="yes">
        <source>A real receiver appends nothing, as its register is premultiplied; this divider needs %n zero(s) after the word to end at the same residue.</source>
        <translation>
            <numerusform>Prawdziwy odbiorca nic nie dopisuje, bo ma rejestr ze wstępnym mnożeniem; ten układ dzielący wymaga %n zera po słowie, by dać to samo residuum.</numerusform>
            <numerusform>Prawdziwy odbiorca nic nie dopisuje, bo ma rejestr ze wstępnym mnożeniem; ten układ dzielący wymaga %n zer po słowie, by dać to samo residuum.</numerusform>
            <numerusform>Prawdziwy odbiorca nic nie dopisuje, bo ma rejestr ze wstępnym mnożeniem; ten układ dzielący wymaga %n zer po słowie, by dać to samo residuum.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The receiver clocks in the word and appends nothing; only the division on paper needs %n zero(s) to end at the same residue.</source>
        <translation>
            <numerusform>Odbiorca wprowadza słowo i nic nie dopisuje; tylko dzielenie pisemne wymaga %n zera, by dać to samo residuum.</numerusform>
            <numerusform>Odbiorca wprowadza słowo i nic nie dopisuje; tylko dzielenie pisemne wymaga %n zer, by dać to samo residuum.</numerusform>
            <numerusform>Odbiorca wprowadza słowo i nic nie dopisuje; tylko dzielenie pisemne wymaga %n zer, by dać to samo residuum.</numerusform>
        </translation>
    </message>
    <message>
        <source>The receiver divides the word just as it arrived, with no zeros appended.</source>
        <translation>Odbiorca dzieli słowo w takiej postaci, w jakiej dotarło, bez dopisywania zer.</translation>
    </message>
    <message>
        <source>The receiver clocks in the message part, and then compares its register with the check bits that arrived.</source>
        <translation>Odbiorca wprowadza do układu bity wiadomości, a potem porównuje rejestr z odebranymi bitami kontrolnymi.</translation>
    </message>
    <message numerus="yes">
        <source>Append %n zero(s) to the message, as many as the generator’s degree, and start with an empty register.</source>
        <translation>
            <numerusform>Dopisz do wiadomości %n zero, czyli tyle, ile wynosi stopień generatora, i zacznij od wyzerowanego rejestru.</numerusform>
            <numerusform>Dopisz do wiadomości %n zera, czyli tyle, ile wynosi stopień generatora, i zacznij od wyzerowanego rejestru.</numerusform>
            <numerusform>Dopisz do wiadomości %n zer, czyli tyle, ile wynosi stopień generatora, i zacznij od wyzerowanego rejestru.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>On paper, append %n zero(s); this circuit needs none, because the message enters at the top of the register.</source>
        <translation>
            <numerusform>W dzieleniu dopisz %n zero; ten układ go nie potrzebuje, bo wiadomość wchodzi od strony najstarszego bitu rejestru.</numerusform>
            <numerusform>W dzieleniu dopisz %n zera; ten układ ich nie potrzebuje, bo wiadomość wchodzi od strony najstarszego bitu rejestru.</numerusform>
            <numerusform>W dzieleniu dopisz %n zer; ten układ ich nie potrzebuje, bo wiadomość wchodzi od strony najstarszego bitu rejestru.</numerusform>
        </translation>
    </message>
    <message>
        <source>A %1 shifts in and the register is full, so the next clock starts the division.</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>Wchodzi bit %1 i rejestr jest pełny, więc w następnym takcie zacznie się dzielenie.</translation>
    </message>
    <message numerus="yes">
        <source>A %1 shifts in; nothing is subtracted yet, as the register still has room for %n bit(s).</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>
            <numerusform>Wchodzi bit %1; na razie nic nie odejmujemy, bo w rejestrze jest jeszcze miejsce na %n bit.</numerusform>
            <numerusform>Wchodzi bit %1; na razie nic nie odejmujemy, bo w rejestrze jest jeszcze miejsce na %n bity.</numerusform>
            <numerusform>Wchodzi bit %1; na razie nic nie odejmujemy, bo w rejestrze jest jeszcze miejsce na %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>The leading bit is 1, so subtract the generator; in the circuit, the feedback flips the same bits.</source>
        <translation>Najstarszy bit to 1, więc odejmujemy generator; w układzie sprzężenie zwrotne neguje te same bity.</translation>
    </message>
    <message>
        <source>The leading bit is 0, so nothing is subtracted and the register only shifts.</source>
        <translation>Najstarszy bit to 0, więc nic nie odejmujemy, a bity tylko się przesuwają.</translation>
    </message>
    <message>
        <source>The input differs from the bit shifted out, so the feedback is 1 and the generator is subtracted.</source>
        <translation>Bit wejściowy różni się od wychodzącego, więc sprzężenie wynosi 1 i odejmujemy generator.</translation>
    </message>
    <message>
        <source>The input equals the bit shifted out, so the feedback is 0 and the register only shifts.</source>
        <translation>Bit wejściowy jest równy wychodzącemu, więc sprzężenie wynosi 0, a bity tylko się przesuwają.</translation>
    </message>
    <message>
        <source>The input differs from the bit shifted out, so the feedback is 1, and on paper %1 ⊕ %2 leaves %3.</source>
        <translation>Bit wejściowy różni się od wychodzącego, więc sprzężenie wynosi 1, a w dzieleniu %1 ⊕ %2 daje %3.</translation>
    </message>
    <message>
        <source>The input equals the bit shifted out, so the feedback is 0, and on paper %1 becomes %2.</source>
        <translation>Bit wejściowy jest równy wychodzącemu, więc sprzężenie wynosi 0, a w dzieleniu z %1 zostaje %2.</translation>
    </message>
    <message>
        <source>The leading bit is 1, so subtract the generator: %1 ⊕ %2 leaves %3, just what the register now holds.</source>
        <translation>Najstarszy bit to 1, więc odejmujemy generator: %1 ⊕ %2 daje %3, czyli nowy stan rejestru.</translation>
    </message>
    <message>
        <source>The leading bit is 0, so subtract zeros: %1 ⊕ %2 leaves %3, and the register only shifts.</source>
        <translation>Najstarszy bit to 0, więc odejmujemy zera: %1 ⊕ %2 daje %3, a bity tylko się przesuwają.</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 0, so nothing is subtracted and the register only shifts to %2.</source>
        <translation>Najstarszy bit w %1 to 0, więc nic nie odejmujemy, a rejestr po przesunięciu zawiera %2.</translation>
    </message>
    <message>
        <source>The appended zeros are going in, and the register now holds %1.</source>
        <translation>Do układu wchodzą dopisane zera; rejestr zawiera teraz %1.</translation>
    </message>
    <message numerus="yes">
        <source>After %n byte(s), the register holds %1.</source>
        <translation>
            <numerusform>Po %n bajcie rejestr zawiera %1.</numerusform>
            <numerusform>Po %n bajtach rejestr zawiera %1.</numerusform>
            <numerusform>Po %n bajtach rejestr zawiera %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The division leaves the remainder %1, in hex.</source>
        <translation>Dzielenie daje resztę %1 (szesnastkowo).</translation>
    </message>
    <message>
        <source>The remainder is zero, so the receiver accepts the word, and the quotient %1 is the message.</source>
        <translation>Reszta wynosi zero, więc odbiorca przyjmuje słowo, a iloraz %1 jest wiadomością.</translation>
    </message>
    <message>
        <source>The register equals the check bits that arrived, so the remainder is zero and the receiver accepts the word.</source>
        <translation>Zawartość rejestru jest równa odebranym bitom kontrolnym, więc reszta wynosi zero i odbiorca przyjmuje słowo.</translation>
    </message>
    <message>
        <source>The register XOR the check bits that arrived is %1, not zero, so the receiver rejects the word.</source>
        <translation>XOR rejestru i odebranych bitów kontrolnych daje %1, a nie zero, więc odbiorca odrzuca słowo.</translation>
    </message>
    <message>
        <source>The remainder is zero, so the receiver accepts the word and drops the check bits.</source>
        <translation>Reszta wynosi zero, więc odbiorca przyjmuje słowo i usuwa bity kontrolne.</translation>
    </message>
    <message>
        <source>The remainder %1 is not zero, so the receiver rejects the word.</source>
        <translation>Reszta %1 jest niezerowa, więc odbiorca odrzuca słowo.</translation>
    </message>
    <message>
        <source>The remainder %1 is the CRC (FCS). With it in place of the zeros, the codeword is ready to send.</source>
        <translation>Reszta %1 to CRC (FCS). Po wpisaniu jej w miejsce zer słowo kodowe jest gotowe do wysłania.</translation>
    </message>
    <message>
        <source>The remainder %1 is the CRC (FCS). With it in place of the zeros, the codeword %2 is ready to send.</source>
        <translation>Reszta %1 to CRC (FCS). Po wpisaniu jej w miejsce zer słowo kodowe %2 jest gotowe do wysłania.</translation>
    </message>
    <message>
        <source>The period is too long to be found.</source>
        <translation>Okres jest zbyt długi, aby go wyznaczyć.</translation>
    </message>
    <message numerus="yes">
        <source>The register never comes back to its start. After %n clock(s) it enters a cycle with the period %1.</source>
        <translation>
            <numerusform>Rejestr nigdy nie wraca do stanu początkowego. Po %n takcie wchodzi w cykl o okresie %1.</numerusform>
            <numerusform>Rejestr nigdy nie wraca do stanu początkowego. Po %n taktach wchodzi w cykl o okresie %1.</numerusform>
            <numerusform>Rejestr nigdy nie wraca do stanu początkowego. Po %n taktach wchodzi w cykl o okresie %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The period is %1: the register passes through every value but zero before it is back at its start.</source>
        <translation>Okres wynosi %1: zanim rejestr wróci do stanu początkowego, przyjmuje każdą wartość poza zerem.</translation>
    </message>
    <message>
        <source>The period is %1: after that many clocks, the register is back at its start.</source>
        <translation>Okres wynosi %1: po tylu taktach rejestr wraca do stanu początkowego.</translation>
    </message>
    <message>
        <source>every number is data</source>
        <translation>każda liczba to dane</translation>
    </message>
    <message>
        <source>without the offset or time</source>
        <extracomment>How pasted data is read: each line&apos;s address or timestamp is skipped</extracomment>
        <translation>bez adresu lub czasu</translation>
    </message>
    <message>
        <source>without the text column</source>
        <extracomment>How a pasted hex dump is read</extracomment>
        <translation>bez kolumny tekstu</translation>
    </message>
    <message>
        <source>the last column is data</source>
        <translation>ostatnia kolumna to dane</translation>
    </message>
    <message>
        <source>hex offsets</source>
        <translation>adresy szesnastkowe</translation>
    </message>
    <message>
        <source>octal offsets</source>
        <translation>adresy ósemkowe</translation>
    </message>
    <message>
        <source>decimal offsets</source>
        <translation>adresy dziesiętne</translation>
    </message>
    <message>
        <source>hex</source>
        <translation>szesnastkowo</translation>
    </message>
    <message>
        <source>decimal</source>
        <translation>dziesiętnie</translation>
    </message>
    <message>
        <source>binary</source>
        <translation>dwójkowo</translation>
    </message>
    <message>
        <source>characters</source>
        <translation>znaki</translation>
    </message>
    <message>
        <source>padded with a leading 0</source>
        <extracomment>How hex with an odd number of digits is padded to whole bytes</extracomment>
        <translation>0 przed niepełną grupą</translation>
    </message>
    <message>
        <source>padded with a trailing 0</source>
        <extracomment>How hex with an odd number of digits is padded to whole bytes</extracomment>
        <translation>0 po niepełnej grupie</translation>
    </message>
    <message>
        <source>one byte each</source>
        <extracomment>How pasted numbers are read: each is one byte</extracomment>
        <translation>po jednym bajcie</translation>
    </message>
    <message>
        <source>%1-bit words, big-endian</source>
        <translation>słowa %1-bitowe, big-endian</translation>
    </message>
    <message>
        <source>%1-bit words, little-endian</source>
        <translation>słowa %1-bitowe, little-endian</translation>
    </message>
    <message>
        <source>only the listed values</source>
        <translation>tylko wypisane wartości</translation>
    </message>
    <message>
        <source>the whole array</source>
        <translation>cała tablica</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>Dziesiętnie</translation>
    </message>
    <message>
        <source>Text in %1</source>
        <extracomment>%1 is a text encoding, such as UTF-8</extracomment>
        <translation>Tekst %1</translation>
    </message>
    <message>
        <source>from a dump</source>
        <extracomment>The bytes were read from a pasted hex dump</extracomment>
        <translation>ze zrzutu</translation>
    </message>
    <message>
        <source>Just encoded, no bit flipped yet</source>
        <translation>Zakodowano, na razie bez przekłamań</translation>
    </message>
    <message>
        <source>No error detected</source>
        <translation>Nie wykryto błędu</translation>
    </message>
    <message>
        <source>Error detected</source>
        <translation>Wykryto błąd</translation>
    </message>
    <message>
        <source>Corrupted but undetected</source>
        <translation>Błąd niewykryty</translation>
    </message>
    <message>
        <source>The reflected register ends at %1, not at the model’s residue, %2.</source>
        <translation>Rejestr po odwróceniu bitów zawiera %1, a nie residuum modelu, %2.</translation>
    </message>
    <message>
        <source>The register ends at %1, not at the model’s residue, %2.</source>
        <translation>Stan końcowy rejestru to %1, a nie residuum modelu, %2.</translation>
    </message>
    <message>
        <source>The reflected register ends at %1: the residue that every good word leaves.</source>
        <translation>Rejestr po odwróceniu bitów zawiera %1, czyli residuum, jak dla każdego poprawnego słowa.</translation>
    </message>
    <message>
        <source>The register ends at %1: the residue that every good word leaves.</source>
        <translation>Stan końcowy rejestru to %1, czyli residuum, jak dla każdego poprawnego słowa.</translation>
    </message>
    <message>
        <source>The word carries the CRC 0x%1, which is that of its data.</source>
        <translation>Słowo zawiera CRC 0x%1, zgodne z jego danymi.</translation>
    </message>
    <message>
        <source>The word carries the CRC 0x%1, but its data gives 0x%2.</source>
        <translation>Słowo zawiera CRC 0x%1, a z jego danych wynika 0x%2.</translation>
    </message>
    <message>
        <source>The frame ends in %1, which is the CRC of its data.</source>
        <extracomment>%1 is a list of bytes in hex</extracomment>
        <translation>Ramka kończy się na %1, i takie jest CRC jej danych.</translation>
    </message>
    <message>
        <source>The CRC’s bytes are swapped: %1 should be %2.</source>
        <translation>Bajty CRC są zamienione: zamiast %1 powinno być %2.</translation>
    </message>
    <message>
        <source>The frame ends in %1, but its data needs %2.</source>
        <extracomment>%1 and %2 are lists of bytes in hex</extracomment>
        <translation>Ramka kończy się na %1, a z jej danych wynika %2.</translation>
    </message>
    <message>
        <source>The remainder %1 is not zero.</source>
        <translation>Reszta %1 jest niezerowa.</translation>
    </message>
    <message>
        <source>The remainder is zero, so the wrong message %1 is accepted.</source>
        <translation>Reszta wynosi zero, więc przyjęto błędną wiadomość %1.</translation>
    </message>
    <message>
        <source>The remainder is zero. The message is %1.</source>
        <translation>Reszta wynosi zero. Wiadomość to %1.</translation>
    </message>
    <message>
        <source>The sender’s own codeword always leaves the remainder zero, until a bit is flipped.</source>
        <translation>Słowo kodowe nadawcy zawsze daje zerową resztę, dopóki żaden bit nie jest przekłamany.</translation>
    </message>
    <message>
        <source>The sender’s own codeword always leaves the model’s residue, %1, in the reflected register.</source>
        <translation>Słowo kodowe nadawcy zawsze daje residuum modelu: %1 po odwróceniu bitów rejestru.</translation>
    </message>
    <message>
        <source>The sender’s own codeword always leaves the model’s residue: %1.</source>
        <translation>Słowo kodowe nadawcy zawsze daje residuum modelu: %1.</translation>
    </message>
    <message>
        <source>A single flipped bit is always caught, as G(x) has more than one term.</source>
        <translation>Błąd pojedynczy jest zawsze wykrywany, bo G(x) ma więcej niż jeden wyraz.</translation>
    </message>
    <message>
        <source>An odd number of flips (%1) is always caught, as x + 1 divides G(x).</source>
        <translation>Nieparzysta liczba błędów (%1) jest zawsze wykrywana, bo x + 1 dzieli G(x).</translation>
    </message>
    <message numerus="yes">
        <source>This burst spans %n bit(s), and G(x) catches every burst of up to %1.</source>
        <extracomment>%1 is a number of bits</extracomment>
        <translation>
            <numerusform>Ten błąd seryjny obejmuje %n bit, a G(x) wykrywa każdą serię o długości do %1.</numerusform>
            <numerusform>Ten błąd seryjny obejmuje %n bity, a G(x) wykrywa każdą serię o długości do %1.</numerusform>
            <numerusform>Ten błąd seryjny obejmuje %n bitów, a G(x) wykrywa każdą serię o długości do %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Two flips at distance %1 are always caught, as the period of G(x) is %2.</source>
        <translation>Dwa błędy odległe o %1 są zawsze wykrywane, bo okres G(x) wynosi %2.</translation>
    </message>
    <message>
        <source>Two flips at distance %1 are always caught, as the period of G(x) is longer.</source>
        <translation>Dwa błędy odległe o %1 są zawsze wykrywane, bo okres G(x) jest dłuższy.</translation>
    </message>
    <message>
        <source>E(x) = G(x) · (%1), so it does not change the remainder, whatever the message.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>E(x) = G(x) · (%1), więc nie zmienia reszty, niezależnie od wiadomości.</translation>
    </message>
    <message>
        <source>This error is caught merely because E(x) is not a multiple of G(x).</source>
        <translation>Ten błąd wykryto tylko dlatego, że E(x) nie jest wielokrotnością G(x).</translation>
    </message>
    <message>
        <source>The register ends at the model’s residue, as for a good word, so the wrong message is accepted.</source>
        <translation>Stan końcowy rejestru to residuum modelu, jak dla poprawnego słowa, więc przyjęto błędną wiadomość.</translation>
    </message>
    <message>
        <source>The wrong message %1 is accepted.</source>
        <translation>Przyjęto błędną wiadomość %1.</translation>
    </message>
    <message>
        <source>The remainder is E(x) mod G(x) = %1, whatever the message.</source>
        <translation>Reszta to E(x) mod G(x) = %1, niezależnie od wiadomości.</translation>
    </message>
    <message>
        <source>GIF animation</source>
        <translation>Animacja GIF</translation>
    </message>
    <message>
        <source>PDF slides, one step a page</source>
        <translation>Slajdy PDF, krok na stronę</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Strona WWW</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Zwykły tekst</translation>
    </message>
    <message>
        <source>Received word: %1</source>
        <extracomment>%1 is the word as typed, or an error message about it</extracomment>
        <translation>Odebrane słowo: %1</translation>
    </message>
    <message>
        <source>Message: %1</source>
        <extracomment>%1 is the message as typed, or an error message about it</extracomment>
        <translation>Wiadomość: %1</translation>
    </message>
    <message>
        <source>Generator: %1</source>
        <extracomment>%1 is a polynomial, or an error message about it</extracomment>
        <translation>Generator: %1</translation>
    </message>
    <message>
        <source>encoding by multiplication</source>
        <extracomment>In a list of facts about the generator: the codeword is the product M·G</extracomment>
        <translation>kodowanie przez mnożenie</translation>
    </message>
    <message>
        <source>the register starts at %1</source>
        <extracomment>In a list of facts about the generator; %1 is a bit string</extracomment>
        <translation>stan początkowy rejestru: %1</translation>
    </message>
    <message numerus="yes">
        <source>There are more steps than the limit of %n. Choose a larger step, fewer steps or a shorter message.</source>
        <translation>
            <numerusform>Liczba kroków przekracza limit (%n). Wybierz większy krok, węższy zakres lub krótszą wiadomość.</numerusform>
            <numerusform>Liczba kroków przekracza limit (%n). Wybierz większy krok, węższy zakres lub krótszą wiadomość.</numerusform>
            <numerusform>Liczba kroków przekracza limit (%n). Wybierz większy krok, węższy zakres lub krótszą wiadomość.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The figure would take more than the limit of %n page(s). Choose a size, for the part around one clock, or export it as text.</source>
        <translation>
            <numerusform>Rysunek przekroczyłby limit %n strony. Wybierz rozmiar, aby zapisać fragment wokół jednego taktu, lub wyeksportuj go jako tekst.</numerusform>
            <numerusform>Rysunek przekroczyłby limit %n stron. Wybierz rozmiar, aby zapisać fragment wokół jednego taktu, lub wyeksportuj go jako tekst.</numerusform>
            <numerusform>Rysunek przekroczyłby limit %n stron. Wybierz rozmiar, aby zapisać fragment wokół jednego taktu, lub wyeksportuj go jako tekst.</numerusform>
        </translation>
    </message>
    <message>
        <source>The size is above the limit of %1 megapixels. Choose a smaller one.</source>
        <translation>Rozmiar przekracza limit %1 Mpx. Wybierz mniejszy.</translation>
    </message>
    <message numerus="yes">
        <source>The file will have %n page(s).</source>
        <translation>
            <numerusform>Plik będzie miał %n stronę.</numerusform>
            <numerusform>Plik będzie miał %n strony.</numerusform>
            <numerusform>Plik będzie miał %n stron.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>One file with %n step(s), which opens in any browser and needs no network.</source>
        <translation>
            <numerusform>Jeden plik (%n krok), który otwiera się w każdej przeglądarce, także bez sieci.</numerusform>
            <numerusform>Jeden plik (%n kroki), który otwiera się w każdej przeglądarce, także bez sieci.</numerusform>
            <numerusform>Jeden plik (%n kroków), który otwiera się w każdej przeglądarce, także bez sieci.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The animation will have %n frame(s).</source>
        <translation>
            <numerusform>Animacja będzie miała %n klatkę.</numerusform>
            <numerusform>Animacja będzie miała %n klatki.</numerusform>
            <numerusform>Animacja będzie miała %n klatek.</numerusform>
        </translation>
    </message>
    <message>
        <source>The whole figure is too large for one picture, so this shows the part around the chosen step.</source>
        <translation>Cały rysunek nie zmieści się na jednym obrazie, więc widać fragment wokół wybranego kroku.</translation>
    </message>
    <message>
        <source>There is not enough memory to make the picture.</source>
        <translation>Za mało pamięci, aby utworzyć obraz.</translation>
    </message>
    <message>
        <source>Only circuits that divide can be exported as hardware. Here the codeword is the message times the generator.</source>
        <translation>Jako opis sprzętu można wyeksportować tylko układy dzielące. Tutaj słowo kodowe to iloczyn wiadomości i generatora.</translation>
    </message>
    <message>
        <source>The whole figure is beyond the limit of %1 pixels a side and %2 megapixels. Choose a size, for the part around one clock, or export the division as PDF, which breaks into pages.</source>
        <translation>Cały rysunek przekracza limit (bok: %1 px, powierzchnia: %2 Mpx). Wybierz rozmiar, aby zapisać fragment wokół jednego taktu, lub wyeksportuj dzielenie jako wielostronicowy PDF.</translation>
    </message>
    <message>
        <source>The figure is too wide for LaTeX. Use fewer data bits or a shorter generator.</source>
        <translation>Rysunek jest za szeroki dla LaTeX-a. Użyj mniejszej liczby bitów danych lub krótszego generatora.</translation>
    </message>
    <message>
        <source>The whole page</source>
        <translation>Cała strona</translation>
    </message>
    <message>
        <source>Scene</source>
        <extracomment>Noun: one slide of a lesson</extracomment>
        <translation>Scena</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Krok wstecz</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Odtwórz lub wstrzymaj</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Krok naprzód</translation>
    </message>
    <message>
        <source>Timeline</source>
        <extracomment>Name of the slider that moves through the steps</extracomment>
        <translation>Oś czasu</translation>
    </message>
    <message>
        <source>This page needs JavaScript to show its steps.</source>
        <translation>Do pokazania kroków ta strona potrzebuje JavaScriptu.</translation>
    </message>
    <message numerus="yes">
        <source>Copied %n line(s).</source>
        <translation>
            <numerusform>Skopiowano %n wiersz.</numerusform>
            <numerusform>Skopiowano %n wiersze.</numerusform>
            <numerusform>Skopiowano %n wierszy.</numerusform>
        </translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <extracomment>%1 is the text that was put on the clipboard</extracomment>
        <translation>Skopiowano: %1</translation>
    </message>
    <message>
        <source>Too long to edit here. Paste to replace it, or press Delete to clear it.</source>
        <translation>Za długie, by edytować tutaj. Wklej nową treść lub naciśnij Delete, aby wyczyścić.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <extracomment>Button: opens a menu of suggestions</extracomment>
        <translation>Wybierz…</translation>
    </message>
    <message>
        <source>Show all panels</source>
        <translation>Pokaż wszystkie panele</translation>
    </message>
    <message>
        <source>Enlarge to the whole page</source>
        <translation>Powiększ na całą stronę</translation>
    </message>
    <message>
        <source>The verdict appears at the last step.</source>
        <translation>Wynik kontroli pojawi się na końcu.</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translation>Przezroczyste tło</translation>
    </message>
    <message>
        <source>With a test bench</source>
        <translation>Z testem (test bench)</translation>
    </message>
    <message>
        <source>Only each scene’s last step</source>
        <translation>Tylko ostatni krok każdej sceny</translation>
    </message>
    <message>
        <source>Export</source>
        <extracomment>Dialog title</extracomment>
        <translation>Eksport</translation>
    </message>
    <message>
        <source>As it is now</source>
        <extracomment>Choice of the moment to export: the current step of the animation</extracomment>
        <translation>Stan bieżący</translation>
    </message>
    <message>
        <source>Finished</source>
        <extracomment>Choice of the moment to export: the last step of the animation</extracomment>
        <translation>Stan końcowy</translation>
    </message>
    <message>
        <source>Automatic</source>
        <extracomment>Choice of picture size</extracomment>
        <translation>Automatyczny</translation>
    </message>
    <message>
        <source>Another size</source>
        <translation>Inny rozmiar</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Szerokość</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Wysokość</translation>
    </message>
    <message>
        <source>What</source>
        <extracomment>Label of the list of things that can be exported</extracomment>
        <translation>Zawartość</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Moment</source>
        <extracomment>Label: which step of the animation to export</extracomment>
        <translation>Moment</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Rozmiar</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Motyw</translation>
    </message>
    <message>
        <source>Name</source>
        <extracomment>Label: the name of the exported hardware module</extracomment>
        <translation>Nazwa</translation>
    </message>
    <message>
        <source>Bits each clock</source>
        <extracomment>Label: how many input bits the circuit takes in one clock cycle</extracomment>
        <translation>Bity na takt</translation>
    </message>
    <message>
        <source>Save…</source>
        <extracomment>Button</extracomment>
        <translation>Zapisz…</translation>
    </message>
    <message>
        <source>Copy</source>
        <extracomment>Button: copy to the clipboard</extracomment>
        <translation>Kopiuj</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Trwa wyszukiwanie…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
    <message>
        <source>Preview</source>
        <extracomment>Noun: a screen reader&apos;s name for the preview area</extracomment>
        <translation>Podgląd</translation>
    </message>
    <message>
        <source>Use the bytes of a file…</source>
        <translation>Użyj bajtów pliku…</translation>
    </message>
    <message>
        <source>Read from a text file…</source>
        <translation>Wczytaj z pliku tekstowego…</translation>
    </message>
    <message>
        <source>this page uses the model’s polynomial alone</source>
        <translation>ta strona używa tylko wielomianu modelu</translation>
    </message>
    <message>
        <source>only its polynomial counts here: %1</source>
        <extracomment>&quot;Its&quot; is the CRC model&apos;s; %1 is the polynomial&apos;s name</extracomment>
        <translation>tu liczy się sam wielomian: %1</translation>
    </message>
    <message>
        <source>one of several called CCITT</source>
        <extracomment>Follows a CRC model&apos;s name, in a list of facts</extracomment>
        <translation>jeden z kilku zwanych CCITT</translation>
    </message>
    <message>
        <source>with stages switched off</source>
        <extracomment>Follows a CRC model&apos;s name. Stages: reflection, initial value, final XOR</extracomment>
        <translation>z wyłączonymi etapami</translation>
    </message>
    <message>
        <source>All standard CRCs, and custom…</source>
        <translation>Wszystkie standardowe CRC i własne…</translation>
    </message>
    <message>
        <source>Plain division by a well-known polynomial</source>
        <translation>Zwykłe dzielenie przez znany wielomian</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generator</translation>
    </message>
    <message>
        <source>Standard CRCs</source>
        <translation>Standardowe CRC</translation>
    </message>
    <message numerus="yes">
        <source>%n check bit(s)</source>
        <translation>
            <numerusform>%n bit kontrolny</numerusform>
            <numerusform>%n bity kontrolne</numerusform>
            <numerusform>%n bitów kontrolnych</numerusform>
        </translation>
    </message>
    <message>
        <source>More…</source>
        <extracomment>Button: shows more CRC models</extracomment>
        <translation>Więcej…</translation>
    </message>
    <message>
        <source>Choose among the CCITT models…</source>
        <translation>Wybierz spośród modeli CCITT…</translation>
    </message>
    <message>
        <source>Check the word %1 with the generator %2</source>
        <extracomment>Button. %1 is a bit string, %2 a bit string or a polynomial</extracomment>
        <translation>Sprawdź słowo %1 generatorem %2</translation>
    </message>
    <message>
        <source>Encode %1 with the generator %2</source>
        <extracomment>Button. %1 is a bit string, %2 a bit string or a polynomial</extracomment>
        <translation>Zakoduj %1 generatorem %2</translation>
    </message>
    <message>
        <source>Message to send</source>
        <translation>Wiadomość do wysłania</translation>
    </message>
    <message>
        <source>Received word</source>
        <translation>Odebrane słowo</translation>
    </message>
    <message>
        <source>The check bits are appended first.</source>
        <translation>Najpierw zostaną dopisane bity kontrolne.</translation>
    </message>
    <message>
        <source>The word has its check bits, and is checked as it stands.</source>
        <translation>Słowo zawiera już bity kontrolne i jest sprawdzane bez zmian.</translation>
    </message>
    <message>
        <source>This looks like a whole exercise. Use the numbers in it?</source>
        <translation>To wygląda na całe zadanie. Użyć podanych w nim danych?</translation>
    </message>
    <message>
        <source>This is plain division. The frame is valid under:</source>
        <extracomment>Followed by buttons with the names of CRC models</extracomment>
        <translation>To zwykłe dzielenie. Ramka jest poprawna w modelu:</translation>
    </message>
    <message>
        <source>Keep them as typed</source>
        <extracomment>Button. &quot;Them&quot; is the bits that were reversed</extracomment>
        <translation>Zostaw je tak, jak wpisano</translation>
    </message>
    <message>
        <source>The bits were reversed to keep their meaning.</source>
        <translation>Bity odwrócono, aby zachować ich znaczenie.</translation>
    </message>
    <message>
        <source>Are your bits also lowest power first?</source>
        <extracomment>Rising order: the lowest power first, as in the polynomial just typed</extracomment>
        <translation>Czy bity też zapisujesz rosnąco?</translation>
    </message>
    <message>
        <source>Start empty</source>
        <extracomment>Button: start with all zeros in the shift register</extracomment>
        <translation>Zacznij od zer</translation>
    </message>
    <message>
        <source>Encode by division</source>
        <translation>Koduj przez dzielenie</translation>
    </message>
    <message>
        <source>The codeword is the product M·G.</source>
        <translation>Słowo kodowe to iloczyn M·G.</translation>
    </message>
    <message>
        <source>Feed it only zeros</source>
        <extracomment>Button: feed only zeros into the shift register</extracomment>
        <translation>Podaj na wejście same zera</translation>
    </message>
    <message>
        <source>The register starts at %1.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>Stan początkowy rejestru to %1.</translation>
    </message>
    <message>
        <source>As on the Send page, the register starts at %1.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>Jak na stronie Nadawanie: stan początkowy rejestru to %1.</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Usuń błędy</translation>
    </message>
    <message>
        <source>Your earlier errors still apply.</source>
        <translation>Wcześniej wprowadzone błędy zostały zachowane.</translation>
    </message>
    <message>
        <source>the last bit is an end bit</source>
        <extracomment>In a list of facts about a received frame; the end bit follows the CRC</extracomment>
        <translation>ostatni bit to bit końca</translation>
    </message>
    <message>
        <source>Check it as a received word</source>
        <translation>Sprawdź jako odebrane słowo</translation>
    </message>
    <message>
        <source>Does it have its check bits already?</source>
        <extracomment>&quot;It&quot; is the message just typed</extracomment>
        <translation>Zawiera już bity kontrolne?</translation>
    </message>
    <message>
        <source>CRC of 123456789</source>
        <translation>CRC dla 123456789</translation>
    </message>
    <message>
        <source>Residue</source>
        <extracomment>Label: the constant left in the register after an error-free codeword</extracomment>
        <translation>Residuum</translation>
    </message>
    <message>
        <source>Use this model</source>
        <translation>Użyj tego modelu</translation>
    </message>
    <message>
        <source>Plain division by its polynomial</source>
        <extracomment>Button. &quot;Its&quot; is the selected CRC model&apos;s</extracomment>
        <translation>Zwykłe dzielenie przez jego wielomian</translation>
    </message>
    <message>
        <source>Search by name, alias, polynomial or use</source>
        <translation>Szukaj według nazwy, aliasu, wielomianu lub zastosowania</translation>
    </message>
    <message>
        <source>Uses and aliases</source>
        <extracomment>Column heading. &quot;Uses&quot; is a noun: where the CRC is used</extracomment>
        <translation>Zastosowania i aliasy</translation>
    </message>
    <message>
        <source>Check bits</source>
        <extracomment>Label: the number of check bits, which is the CRC&apos;s width</extracomment>
        <translation>Bity kontrolne</translation>
    </message>
    <message>
        <source>No model matches. Its parameters can still be set on the right.</source>
        <translation>Żaden model nie pasuje. Parametry można ustawić po prawej.</translation>
    </message>
    <message>
        <source>The best known come first. Change any parameter for a custom model.</source>
        <translation>Najbardziej znane są na początku. Zmień dowolny parametr, aby uzyskać własny model.</translation>
    </message>
    <message>
        <source>“CCITT” names several models with one polynomial. Tell them apart by the CRC of 123456789.</source>
        <translation>„CCITT” oznacza kilka modeli o tym samym wielomianie. Rozróżnisz je po CRC dla 123456789.</translation>
    </message>
    <message>
        <source>Non-systematic code</source>
        <translation>Kod niesystematyczny</translation>
    </message>
    <message>
        <source>Click a wire, a gate or a flip-flop to change it</source>
        <translation>Kliknij przewód, bramkę lub przerzutnik, aby je zmienić</translation>
    </message>
    <message>
        <source>Shorthand (R = flip-flop, X = gate): %1</source>
        <extracomment>%1 is a string of the letters R and X, which are not translated</extracomment>
        <translation>Skrót (R = przerzutnik, X = bramka): %1</translation>
    </message>
    <message>
        <source>Go to the state after clock %1</source>
        <translation>Przejdź do stanu po takcie %1</translation>
    </message>
    <message numerus="yes">
        <source>Done in %n clock(s)</source>
        <translation>
            <numerusform>Koniec po %n takcie</numerusform>
            <numerusform>Koniec po %n taktach</numerusform>
            <numerusform>Koniec po %n taktach</numerusform>
        </translation>
    </message>
    <message>
        <source>Clock %1 of %2</source>
        <translation>Takt %1 z %2</translation>
    </message>
    <message>
        <source>Choose a button under the field, and the pictures will follow.</source>
        <translation>Kliknij przycisk pod polem, a rysunki się odświeżą.</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Popraw zaznaczone pole, a rysunki się odświeżą.</translation>
    </message>
    <message>
        <source>What is the next quotient bit?</source>
        <translation>Jaki będzie następny bit ilorazu?</translation>
    </message>
    <message>
        <source>What will the register hold after this clock?</source>
        <translation>Co będzie w rejestrze po tym takcie?</translation>
    </message>
    <message>
        <source>Encode by multiplication (non-systematic code)</source>
        <translation>Koduj przez mnożenie (kod niesystematyczny)</translation>
    </message>
    <message numerus="yes">
        <source>The register’s %n bit(s) before the first clock. You can also click its flip-flops.</source>
        <translation>
            <numerusform>Zawartość rejestru (%n bit) przed pierwszym taktem. Można też klikać przerzutniki.</numerusform>
            <numerusform>Zawartość rejestru (%n bity) przed pierwszym taktem. Można też klikać przerzutniki.</numerusform>
            <numerusform>Zawartość rejestru (%n bitów) przed pierwszym taktem. Można też klikać przerzutniki.</numerusform>
        </translation>
    </message>
    <message>
        <source>Write out rows of zeros</source>
        <translation>Wypisuj wiersze zer</translation>
    </message>
    <message>
        <source>Powers of x</source>
        <translation>Potęgi x</translation>
    </message>
    <message>
        <source>Add a flip-flop</source>
        <translation>Dodaj przerzutnik</translation>
    </message>
    <message>
        <source>Remove a flip-flop</source>
        <translation>Usuń przerzutnik</translation>
    </message>
    <message>
        <source>Start the register at…</source>
        <translation>Stan początkowy rejestru…</translation>
    </message>
    <message>
        <source>Let the register run free</source>
        <extracomment>Menu command: clock the register with only zeros as input</extracomment>
        <translation>Praca autonomiczna rejestru (zera na wejściu)</translation>
    </message>
    <message>
        <source>Mirror the circuit</source>
        <translation>Układ w odbiciu lustrzanym</translation>
    </message>
    <message>
        <source>Smooth motion</source>
        <translation>Płynna animacja</translation>
    </message>
    <message>
        <source>Speed %1×</source>
        <extracomment>%1 is the playback speed factor, such as 0.5 or 2</extracomment>
        <translation>Tempo %1×</translation>
    </message>
    <message>
        <source>Another row of data starts at “%1”. Give one row at a time.</source>
        <extracomment>%1 is a number of bits in braces, such as {24}</extracomment>
        <translation>Od „%1” zaczyna się kolejny wiersz danych. Podawaj po jednym wierszu.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” counts %n bit(s), which is not a whole number of bytes. Choose Bits.</source>
        <extracomment>&quot;Bits&quot; is the name of an input format</extracomment>
        <translation>
            <numerusform>„%1” oznacza %n bit, a to nie jest całkowita liczba bajtów. Wybierz format Bity.</numerusform>
            <numerusform>„%1” oznacza %n bity, a to nie jest całkowita liczba bajtów. Wybierz format Bity.</numerusform>
            <numerusform>„%1” oznacza %n bitów, a to nie jest całkowita liczba bajtów. Wybierz format Bity.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” counts %n bit(s), which is not a whole number of bytes. Use --bits.</source>
        <translation>
            <numerusform>„%1” oznacza %n bit, a to nie jest całkowita liczba bajtów. Użyj --bits.</numerusform>
            <numerusform>„%1” oznacza %n bity, a to nie jest całkowita liczba bajtów. Użyj --bits.</numerusform>
            <numerusform>„%1” oznacza %n bitów, a to nie jest całkowita liczba bajtów. Użyj --bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>without the comment</source>
        <extracomment>How pasted data is read: a comment in it is skipped</extracomment>
        <translation>bez komentarza</translation>
    </message>
    <message>
        <source>comment “%1” left out</source>
        <extracomment>Note on pasted data; %1 is the start of a comment in it</extracomment>
        <translation>pominięto komentarz „%1”</translation>
    </message>
    <message>
        <source>This site cannot make a GIF. The desktop program can.</source>
        <translation>Ta witryna nie tworzy plików GIF. Potrafi to program na komputer.</translation>
    </message>
    <message>
        <source>“%1” is larger than %2 MB, the limit in a browser. The desktop program takes larger files.</source>
        <translation>Plik „%1” ma ponad %2 MB, a taki jest limit w przeglądarce. Program na komputer przyjmuje większe pliki.</translation>
    </message>
    <message>
        <source>The browser could not get “%1”: %2</source>
        <extracomment>%1 is a file&apos;s name, %2 the browser&apos;s error message</extracomment>
        <translation>Przeglądarka nie mogła pobrać pliku „%1”: %2</translation>
    </message>
    <message>
        <source>Use the device’s keyboard</source>
        <translation>Użyj klawiatury urządzenia</translation>
    </message>
    <message>
        <source>Erase</source>
        <extracomment>A key of the keypad, like Backspace</extracomment>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>Done</source>
        <extracomment>A short key that closes the keypad</extracomment>
        <translation>Gotowe</translation>
    </message>
    <message>
        <source>Empty</source>
        <extracomment>A short key of the keypad, which empties the field</extracomment>
        <translation>Wyczyść</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Short label of a field that holds a received word</extracomment>
        <translation>Odebrane</translation>
    </message>
    <message>
        <source>The dividend enters one bit a clock. The bit that leaves the register is the quotient bit: it goes back to a gate for each lower term of G(x), and so subtracts the generator when it is 1.</source>
        <translation>Dzielna wchodzi po jednym bicie na takt. Bit opuszczający rejestr jest bitem ilorazu: wraca do bramek, po jednej na każdy niższy wyraz G(x), i gdy jest równy 1, odejmuje generator.</translation>
    </message>
    <message>
        <source>In this premultiplied form, each bit of the message is XORed with the bit that leaves the register, and the result goes back to the gates. No zeros need to be clocked in.</source>
        <translation>W tej postaci, ze wstępnym mnożeniem, na bramki wraca XOR bitu wiadomości i bitu opuszczającego rejestr. Nie trzeba wprowadzać zer.</translation>
    </message>
    <message>
        <source>There is no feedback. Each bit of the message goes to every gate, and the product comes out one bit a clock.</source>
        <translation>Nie ma sprzężenia zwrotnego. Każdy bit wiadomości trafia do wszystkich bramek, a iloczyn wychodzi po jednym bicie na takt.</translation>
    </message>
    <message numerus="yes">
        <source>The circuit is a shift register of %n flip-flop(s).</source>
        <translation>
            <numerusform>Układ jest rejestrem przesuwnym z %n przerzutnika.</numerusform>
            <numerusform>Układ jest rejestrem przesuwnym z %n przerzutników.</numerusform>
            <numerusform>Układ jest rejestrem przesuwnym z %n przerzutników.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has %n XOR gate(s).</source>
        <translation>
            <numerusform>Ma %n bramkę XOR.</numerusform>
            <numerusform>Ma %n bramki XOR.</numerusform>
            <numerusform>Ma %n bramek XOR.</numerusform>
        </translation>
    </message>
    <message>
        <source>The picture shows it before the first clock.</source>
        <translation>Rysunek pokazuje układ przed pierwszym taktem.</translation>
    </message>
    <message>
        <source>It is too long to draw on one page.</source>
        <translation>Układ jest za długi, by narysować go na jednej stronie.</translation>
    </message>
    <message>
        <source>Each row has the bit that enters, the register after that clock, and the bit that comes out.</source>
        <translation>Każdy wiersz podaje bit wejściowy, stan rejestru po danym takcie i bit wyjściowy.</translation>
    </message>
    <message numerus="yes">
        <source>It takes %n clock(s) to fill the register; after that, each clock is one row of the division.</source>
        <translation>
            <numerusform>Wypełnienie rejestru zajmuje %n takt; potem każdy takt to jeden wiersz dzielenia.</numerusform>
            <numerusform>Wypełnienie rejestru zajmuje %n takty; potem każdy takt to jeden wiersz dzielenia.</numerusform>
            <numerusform>Wypełnienie rejestru zajmuje %n taktów; potem każdy takt to jeden wiersz dzielenia.</numerusform>
        </translation>
    </message>
    <message>
        <source>Clock</source>
        <extracomment>Column headings: the clock&apos;s number, and the input bit</extracomment>
        <translation>Takt</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Wejście</translation>
    </message>
    <message>
        <source>Register</source>
        <extracomment>Column heading: the output bit</extracomment>
        <translation>Rejestr</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Wyjście</translation>
    </message>
    <message>
        <source>Clocks %1 to %2 are left out.</source>
        <translation>Pominięto takty od %1 do %2.</translation>
    </message>
    <message>
        <source>The bits that come out are the codeword, from its highest power down.</source>
        <translation>Bity wyjściowe tworzą słowo kodowe, od najwyższej potęgi.</translation>
    </message>
    <message>
        <source>After the last clock the register holds the remainder of the long division.</source>
        <translation>Po ostatnim takcie rejestr zawiera resztę z dzielenia pisemnego.</translation>
    </message>
    <message>
        <source>The register XOR the received check bits is the remainder of the long division.</source>
        <translation>XOR rejestru i odebranych bitów kontrolnych daje resztę z dzielenia pisemnego.</translation>
    </message>
    <message numerus="yes">
        <source>The channel puts %n zero(s) before the word.</source>
        <translation>
            <numerusform>Kanał wstawia przed słowem %n zero.</numerusform>
            <numerusform>Kanał wstawia przed słowem %n zera.</numerusform>
            <numerusform>Kanał wstawia przed słowem %n zer.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The channel flips %n bit(s).</source>
        <translation>
            <numerusform>Kanał przekłamuje %n bit.</numerusform>
            <numerusform>Kanał przekłamuje %n bity.</numerusform>
            <numerusform>Kanał przekłamuje %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Przed zmianą</translation>
    </message>
    <message>
        <source>The receiver treats the whole word as the sender treated the message: it appends the zeros, applies the initial value, and divides.</source>
        <translation>Odbiorca postępuje z całym słowem tak, jak nadawca z wiadomością: dopisuje zera, uwzględnia wartość początkową i dzieli.</translation>
    </message>
    <message>
        <source>The receiver divides the whole word by the same generator, and appends nothing.</source>
        <translation>Odbiorca dzieli całe słowo przez ten sam generator i niczego nie dopisuje.</translation>
    </message>
    <message>
        <source>The receiver’s register starts like the sender’s. It divides the whole word, and appends nothing.</source>
        <translation>Rejestr odbiorcy ma ten sam stan początkowy co rejestr nadawcy. Odbiorca dzieli całe słowo i niczego nie dopisuje.</translation>
    </message>
    <message>
        <source>Zeros before the word pass through an empty register without a trace.</source>
        <translation>Zera przed słowem nie zmieniają stanu wyzerowanego rejestru.</translation>
    </message>
    <message>
        <source>The register does not start empty, so zeros before the word change it.</source>
        <translation>Rejestr nie jest na początku wyzerowany, więc zera przed słowem zmieniają jego stan.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>If it arrives unchanged, the receiver accepts it.</source>
        <translation>Jeśli słowo dotrze bez zmian, odbiorca je przyjmie.</translation>
    </message>
    <message>
        <source>The error E(x) = %1 is detected, and the word is rejected.</source>
        <translation>Błąd E(x) = %1 zostaje wykryty, a słowo odrzucone.</translation>
    </message>
    <message>
        <source>The error E(x) = %1 goes undetected, and a wrong message is accepted.</source>
        <translation>Błąd E(x) = %1 pozostaje niewykryty i zostaje przyjęta błędna wiadomość.</translation>
    </message>
    <message>
        <source>The received word %1 has an error, and is rejected.</source>
        <translation>Odebrane słowo %1 zawiera błąd i zostaje odrzucone.</translation>
    </message>
    <message>
        <source>No error is detected in the received word %1, so it is accepted.</source>
        <translation>W odebranym słowie %1 nie wykryto błędu, więc zostaje ono przyjęte.</translation>
    </message>
    <message>
        <source>The dots stand for the middle of a value that is too long to print.</source>
        <translation>Kropki zastępują środek wartości zbyt długiej, by ją wydrukować.</translation>
    </message>
    <message>
        <source>The division is long, so it is written in parts. The top line of each part is what is left to divide, as far as that part needs it.</source>
        <translation>Dzielenie jest długie, więc zapisano je w częściach. Każda część zaczyna się od tego, co zostało do podzielenia, w zakresie dla niej potrzebnym.</translation>
    </message>
    <message>
        <source>Subtractions %1 to %2 of %3, from the power %4 down:</source>
        <extracomment>%4 is a power of x, such as x³¹</extracomment>
        <translation>Odejmowania od %1 do %2 z %3, począwszy od potęgi %4:</translation>
    </message>
    <message>
        <source>Subtractions %1 to %2 are left out.</source>
        <translation>Pominięto odejmowania od %1 do %2.</translation>
    </message>
    <message>
        <source>Term of the quotient</source>
        <extracomment>Column heading: the quotient&apos;s term, such as x³</extracomment>
        <translation>Wyraz ilorazu</translation>
    </message>
    <message>
        <source>Subtract</source>
        <extracomment>Column heading: the polynomial that is subtracted</extracomment>
        <translation>Odejmujemy</translation>
    </message>
    <message>
        <source>What is left</source>
        <translation>Zostaje</translation>
    </message>
    <message>
        <source>The shifted copies are too many or too long to print.</source>
        <translation>Przesuniętych kopii jest zbyt wiele lub są zbyt długie, by je wydrukować.</translation>
    </message>
    <message>
        <source>A dividend this long is divided in bits, and not in powers of x.</source>
        <translation>Tak długą dzielną dzieli się na bitach, a nie na potęgach x.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Tekst</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bajty</translation>
    </message>
    <message numerus="yes">
        <source>The message has %n bit(s).</source>
        <translation>
            <numerusform>Wiadomość ma %n bit.</numerusform>
            <numerusform>Wiadomość ma %n bity.</numerusform>
            <numerusform>Wiadomość ma %n bitów.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The received word has %n bit(s).</source>
        <translation>
            <numerusform>Odebrane słowo ma %n bit.</numerusform>
            <numerusform>Odebrane słowo ma %n bity.</numerusform>
            <numerusform>Odebrane słowo ma %n bitów.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The generator has degree %1, so a codeword is %n bit(s) longer than its message.</source>
        <translation>
            <numerusform>Generator ma stopień %1, więc słowo kodowe jest o %n bit dłuższe od wiadomości.</numerusform>
            <numerusform>Generator ma stopień %1, więc słowo kodowe jest o %n bity dłuższe od wiadomości.</numerusform>
            <numerusform>Generator ma stopień %1, więc słowo kodowe jest o %n bitów dłuższe od wiadomości.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each string of bits lists the coefficients of a polynomial, from the lowest power on the left.</source>
        <translation>Każdy ciąg bitów to współczynniki wielomianu, z najniższą potęgą po lewej.</translation>
    </message>
    <message>
        <source>Each string of bits lists the coefficients of a polynomial, from the highest power on the left.</source>
        <translation>Każdy ciąg bitów to współczynniki wielomianu, z najwyższą potęgą po lewej.</translation>
    </message>
    <message>
        <source>Bits, as sent</source>
        <translation>Wysyłane bity</translation>
    </message>
    <message>
        <source>Model</source>
        <extracomment>Noun: a standard CRC, such as CRC-16/MODBUS</extracomment>
        <translation>Model</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parametry</translation>
    </message>
    <message numerus="yes">
        <source>To make room for the check bits, append %n zero(s) to the message.</source>
        <translation>
            <numerusform>Aby zrobić miejsce na bity kontrolne, dopisujemy do wiadomości %n zero.</numerusform>
            <numerusform>Aby zrobić miejsce na bity kontrolne, dopisujemy do wiadomości %n zera.</numerusform>
            <numerusform>Aby zrobić miejsce na bity kontrolne, dopisujemy do wiadomości %n zer.</numerusform>
        </translation>
    </message>
    <message>
        <source>This multiplies M(x) by %1.</source>
        <extracomment>%1 is a power of x, such as x³</extracomment>
        <translation>Odpowiada to pomnożeniu M(x) przez %1.</translation>
    </message>
    <message>
        <source>Dividend</source>
        <translation>Dzielna</translation>
    </message>
    <message>
        <source>With the zeros</source>
        <translation>Z zerami</translation>
    </message>
    <message>
        <source>The register starts at %1, so these bits go before the message.</source>
        <translation>Stan początkowy rejestru to %1, więc te bity poprzedzają wiadomość.</translation>
    </message>
    <message>
        <source>The register starts at %1, so these bits are XORed into the highest powers.</source>
        <translation>Stan początkowy rejestru to %1, więc te bity dodajemy (XOR) na najwyższych potęgach.</translation>
    </message>
    <message>
        <source>Multiply the message by the generator, modulo 2: each 1 of the message gives a shifted copy of the generator, and the copies are XORed.</source>
        <translation>Mnożymy wiadomość przez generator modulo 2: każda jedynka wiadomości daje przesuniętą kopię generatora, a kopie dodajemy (XOR).</translation>
    </message>
    <message>
        <source>Divide by the generator modulo 2, where subtracting is XOR and nothing is borrowed.</source>
        <translation>Dzielimy przez generator modulo 2, gdzie odejmowanie to XOR i nie ma pożyczek.</translation>
    </message>
    <message>
        <source>Each term of the quotient, times G(x), cancels the highest power that is left.</source>
        <translation>Każdy wyraz ilorazu pomnożony przez G(x) znosi najwyższą pozostałą potęgę.</translation>
    </message>
    <message>
        <source>The division runs from right to left.</source>
        <translation>Dzielenie przebiega od prawej do lewej.</translation>
    </message>
    <message>
        <source>The division ends when what is left has a lower degree than G(x). Only this remainder is needed; the quotient is not sent.</source>
        <translation>Dzielenie kończy się, gdy to, co zostało, ma stopień niższy niż G(x). Potrzebna jest tylko ta reszta; ilorazu się nie wysyła.</translation>
    </message>
    <message>
        <source>Quotient</source>
        <translation>Iloraz</translation>
    </message>
    <message>
        <source>The codeword is the product T(x) = M(x)·G(x). It has no separate check bits.</source>
        <translation>Słowem kodowym jest iloczyn T(x) = M(x)·G(x). Nie ma ono osobnych bitów kontrolnych.</translation>
    </message>
    <message>
        <source>The check bits are the CRC, in the order in which its bits are sent. They follow the message.</source>
        <translation>Bity kontrolne to CRC, w kolejności wysyłania jego bitów. Następują po wiadomości.</translation>
    </message>
    <message>
        <source>Modulo 2, adding the remainder is the same as subtracting it, so T(x) = %1 + R(x) is a multiple of G(x).</source>
        <extracomment>%1 is a formula, such as M(x)·x³</extracomment>
        <translation>Modulo 2 dodanie reszty jest tym samym co jej odjęcie, więc T(x) = %1 + R(x) jest wielokrotnością G(x).</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>Słowo kodowe</translation>
    </message>
    <message>
        <source>Whole frame</source>
        <translation>Cała ramka</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etap</translation>
    </message>
    <message numerus="yes">
        <source>The codeword has %n bit(s).</source>
        <translation>
            <numerusform>Słowo kodowe ma %n bit.</numerusform>
            <numerusform>Słowo kodowe ma %n bity.</numerusform>
            <numerusform>Słowo kodowe ma %n bitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>The CRC of the message is %1.</source>
        <translation>CRC wiadomości wynosi %1.</translation>
    </message>
    <message>
        <source>The file has this decoder, its encoder, and a top circuit that joins them through error switches.</source>
        <translation>Plik zawiera ten dekoder, jego koder i układ główny, który łączy je przez przełączniki błędów.</translation>
    </message>
    <message>
        <source>The file has this circuit, built from Logisim’s own parts.</source>
        <translation>Plik zawiera ten układ zbudowany z elementów Logisima.</translation>
    </message>
    <message>
        <source>ODT, for Word or LibreOffice</source>
        <translation>ODT, dla Worda lub LibreOffice</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Strona %1 z %2</translation>
    </message>
    <message>
        <source>Save as circuit</source>
        <translation>Zapisz jako układ</translation>
    </message>
    <message>
        <source>Save as circuit…</source>
        <extracomment>Button: saves the circuit for Logisim, or as Verilog or VHDL</extracomment>
        <translation>Zapisz jako układ…</translation>
    </message>
    <message>
        <source>To save paper, the rows that would subtract only zeros are left out.</source>
        <translation>Dla oszczędności miejsca pominięto wiersze, w których odejmuje się same zera.</translation>
    </message>
    <message>
        <source>Counted from the left, it is at position %1.</source>
        <translation>Licząc od lewej, jest to pozycja %1.</translation>
    </message>
    <message>
        <source>Counted from the left, they are at positions %1.</source>
        <extracomment>%1 is a list of numbers</extracomment>
        <translation>Licząc od lewej, są to pozycje %1.</translation>
    </message>
    <message>
        <source>The error polynomial E(x) has the power of each flipped bit, and is added to the word.</source>
        <translation>Wielomian błędu E(x) zawiera potęgę każdego przekłamanego bitu i dodaje się do słowa.</translation>
    </message>
    <message>
        <source>Sent word</source>
        <extracomment>The word before the channel changed it</extracomment>
        <translation>Wysłane słowo</translation>
    </message>
    <message>
        <source>Division is linear, so an error changes the remainder by E(x) mod G(x), whatever the message. It goes undetected exactly when G(x) divides E(x).</source>
        <translation>Dzielenie jest liniowe, więc błąd zmienia resztę o E(x) mod G(x), niezależnie od wiadomości. Pozostaje niewykryty wtedy i tylko wtedy, gdy G(x) dzieli E(x).</translation>
    </message>
    <message>
        <source>The remainder above is E(x) mod G(x) = %1.</source>
        <translation>Powyższa reszta to E(x) mod G(x) = %1.</translation>
    </message>
    <message>
        <source>Where a row starts with 1, the quotient gets a 1 and the generator is subtracted. Where it starts with 0, the quotient gets a 0. Then the next bit comes down.</source>
        <translation>Gdy wiersz zaczyna się od 1, wpisujemy do ilorazu 1 i odejmujemy generator. Gdy zaczyna się od 0, wpisujemy 0. Potem spisujemy następny bit.</translation>
    </message>
    <message>
        <source>The remainder, with any leading zeros, is the CRC. These check bits take the place of the appended zeros, which gives the codeword: the frame that is sent.</source>
        <translation>Reszta, wraz z ewentualnymi wiodącymi zerami, to CRC. Te bity kontrolne zajmują miejsce dopisanych zer, co daje słowo kodowe, czyli wysyłaną ramkę.</translation>
    </message>
    <message>
        <source>CRC (check bits)</source>
        <translation>CRC (bity kontrolne)</translation>
    </message>
    <message>
        <source>The message %1 is sent as the codeword (frame) %2.</source>
        <translation>Wiadomość %1 zostaje wysłana jako słowo kodowe (ramka) %2.</translation>
    </message>
    <message>
        <source>The CRC (the check bits) is %1.</source>
        <translation>CRC (bity kontrolne) wynosi %1.</translation>
    </message>
    <message numerus="yes">
        <source>The circuit is for %n data bit(s); for another width, type a message of that length.</source>
        <translation>
            <numerusform>Układ jest dla %n bitu danych; aby zmienić szerokość, wpisz wiadomość o takiej długości.</numerusform>
            <numerusform>Układ jest dla %n bitów danych; aby zmienić szerokość, wpisz wiadomość o takiej długości.</numerusform>
            <numerusform>Układ jest dla %n bitów danych; aby zmienić szerokość, wpisz wiadomość o takiej długości.</numerusform>
        </translation>
    </message>
    <message>
        <source>Here E(x) is a single term, and every non-zero multiple of G(x) has at least two, so one flipped bit is always caught.</source>
        <translation>Tutaj E(x) ma jeden wyraz, a każda niezerowa wielokrotność G(x) ma co najmniej dwa, więc jeden przekłamany bit jest zawsze wykrywany.</translation>
    </message>
    <message>
        <source>data</source>
        <extracomment>Label over the bytes of a frame that its CRC covers</extracomment>
        <translation>dane</translation>
    </message>
    <message>
        <source>Shorthand in the letters R and X</source>
        <translation>Zapis literami R i X</translation>
    </message>
</context>
<context>
    <name>Undo</name>
    <message>
        <source>Change the length</source>
        <translation>Zmień długość</translation>
    </message>
    <message>
        <source>Choose a chart</source>
        <translation>Wybierz wykres</translation>
    </message>
    <message>
        <source>Change the comparison</source>
        <translation>Zmień porównanie</translation>
    </message>
    <message>
        <source>Zoom the chart</source>
        <translation>Zmień powiększenie wykresu</translation>
    </message>
    <message>
        <source>Hide or show a curve</source>
        <translation>Ukryj lub pokaż krzywą</translation>
    </message>
    <message>
        <source>Change the error rate</source>
        <translation>Zmień stopę błędów</translation>
    </message>
    <message>
        <source>Change the seed</source>
        <translation>Zmień ziarno</translation>
    </message>
    <message>
        <source>Choose a method</source>
        <translation>Wybierz metodę</translation>
    </message>
    <message>
        <source>Choose a programming language</source>
        <translation>Wybierz język programowania</translation>
    </message>
    <message>
        <source>Switch the parity bit</source>
        <translation>Przełącz bit parzystości</translation>
    </message>
    <message>
        <source>Combine factors</source>
        <translation>Połącz czynniki</translation>
    </message>
    <message>
        <source>Change the text</source>
        <translation>Zmień tekst</translation>
    </message>
    <message>
        <source>Change the encoding</source>
        <translation>Zmień kodowanie</translation>
    </message>
    <message>
        <source>Change the noise</source>
        <translation>Zmień szum</translation>
    </message>
    <message>
        <source>Use this generator</source>
        <translation>Użyj tego generatora</translation>
    </message>
    <message>
        <source>Choose what to inspect</source>
        <translation>Wybierz, co zbadać</translation>
    </message>
    <message>
        <source>Change the value seen</source>
        <translation>Zmień uzyskaną wartość</translation>
    </message>
    <message>
        <source>Change the frames</source>
        <translation>Zmień ramki</translation>
    </message>
    <message>
        <source>Choose the width</source>
        <translation>Wybierz szerokość</translation>
    </message>
    <message>
        <source>Use the model that was found</source>
        <translation>Użyj znalezionego modelu</translation>
    </message>
    <message>
        <source>Choose an exercise</source>
        <translation>Wybierz zadanie</translation>
    </message>
    <message>
        <source>Change the order of the bits</source>
        <translation>Zmień kolejność bitów</translation>
    </message>
    <message>
        <source>Switch between division and multiplication</source>
        <translation>Przełącz między dzieleniem a mnożeniem</translation>
    </message>
    <message>
        <source>Change the register’s start</source>
        <translation>Zmień stan początkowy rejestru</translation>
    </message>
    <message>
        <source>Let the register run free</source>
        <translation>Praca autonomiczna rejestru (zera na wejściu)</translation>
    </message>
    <message>
        <source>Use plain division</source>
        <translation>Użyj zwykłego dzielenia</translation>
    </message>
    <message>
        <source>Change the message</source>
        <translation>Zmień wiadomość</translation>
    </message>
    <message>
        <source>Change the received word</source>
        <translation>Zmień odebrane słowo</translation>
    </message>
    <message>
        <source>Change the generator</source>
        <translation>Zmień generator</translation>
    </message>
    <message>
        <source>Change the error</source>
        <translation>Zmień błąd</translation>
    </message>
    <message>
        <source>Switch a stage</source>
        <translation>Przełącz etap</translation>
    </message>
    <message>
        <source>Switch between message and received word</source>
        <translation>Przełącz między wiadomością a odebranym słowem</translation>
    </message>
    <message>
        <source>Use the exercise’s numbers</source>
        <translation>Użyj danych z zadania</translation>
    </message>
    <message>
        <source>Add the noise</source>
        <translation>Dodaj szum</translation>
    </message>
    <message>
        <source>Change the zeros before the word</source>
        <translation>Zmień zera przed słowem</translation>
    </message>
    <message>
        <source>Fool the CRC</source>
        <translation>Oszukaj CRC</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Usuń błędy</translation>
    </message>
    <message>
        <source>Change the caption</source>
        <translation>Zmień podpis</translation>
    </message>
    <message>
        <source>Change the scene’s steps</source>
        <translation>Zmień kroki sceny</translation>
    </message>
    <message>
        <source>Flip bits</source>
        <translation>Przekłam bity</translation>
    </message>
    <message>
        <source>Look at an example</source>
        <translation>Obejrzyj przykład</translation>
    </message>
    <message>
        <source>Back to my work</source>
        <translation>Wróć do mojej pracy</translation>
    </message>
    <message>
        <source>Replace my work with it</source>
        <translation>Zastąp nim moją pracę</translation>
    </message>
    <message>
        <source>Add a scene</source>
        <translation>Dodaj scenę</translation>
    </message>
    <message>
        <source>Duplicate the scene</source>
        <translation>Powiel scenę</translation>
    </message>
    <message>
        <source>Rename the scene</source>
        <translation>Zmień nazwę sceny</translation>
    </message>
    <message>
        <source>Move the scene</source>
        <translation>Przenieś scenę</translation>
    </message>
    <message>
        <source>Remove the scene</source>
        <translation>Usuń scenę</translation>
    </message>
    <message>
        <source>Put the scene back as it was prepared</source>
        <translation>Przywróć przygotowaną postać sceny</translation>
    </message>
    <message>
        <source>Choose an example</source>
        <translation>Wybierz przykład</translation>
    </message>
    <message>
        <source>New lesson</source>
        <translation>Nowa lekcja</translation>
    </message>
    <message>
        <source>Open the lecture</source>
        <translation>Otwórz wykład</translation>
    </message>
    <message>
        <source>Hide or show the diagnosis</source>
        <translation>Ukryj lub pokaż diagnozę</translation>
    </message>
    <message>
        <source>Open a link</source>
        <translation>Otwórz link</translation>
    </message>
    <message>
        <source>Change how many bits are corrected</source>
        <translation>Zmień liczbę poprawianych bitów</translation>
    </message>
    <message>
        <source>Change the text and goal</source>
        <translation>Zmień tekst i cel</translation>
    </message>
</context>
</TS>
