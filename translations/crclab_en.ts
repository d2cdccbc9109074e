<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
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
            <numerusform>Every burst of up to %n bit is caught.</numerusform>
            <numerusform>Every burst of up to %n bits is caught.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of the bursts of %n bit(s), %1 are missed, and of all longer ones, %2.</source>
        <extracomment>%1 and %2 are fractions, such as 1/128</extracomment>
        <translation>
            <numerusform>Of the bursts of %n bit, %1 are missed, and of all longer ones, %2.</numerusform>
            <numerusform>Of the bursts of %n bits, %1 are missed, and of all longer ones, %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of the bursts of %n bit(s), %1 are missed.</source>
        <extracomment>%1 is a fraction, such as 1/128</extracomment>
        <translation>
            <numerusform>Of the bursts of %n bit, %1 are missed.</numerusform>
            <numerusform>Of the bursts of %n bits, %1 are missed.</numerusform>
        </translation>
    </message>
    <message>
        <source>The experiment stops at frame %1.</source>
        <extracomment>%1 is the number of frames after which it stops</extracomment>
        <translation>The experiment stops at frame %1.</translation>
    </message>
    <message>
        <source>Noisy frames are sent, and the damaged ones that pass are counted.</source>
        <translation>Noisy frames are sent, and the damaged ones that pass are counted.</translation>
    </message>
    <message>
        <source>Frames sent: %1; damaged: %2; damaged but accepted: %3, which is between %4 and %5 of all frames sent, with 95% confidence.</source>
        <extracomment>%1 to %3 are counts; %4 and %5 are fractions, such as 0.002</extracomment>
        <translation>Frames sent: %1; damaged: %2; damaged but accepted: %3, which is between %4 and %5 of all frames sent, with 95% confidence.</translation>
    </message>
    <message>
        <source>The longer the message, the fewer flipped bits can go undetected.</source>
        <translation>The longer the message, the fewer flipped bits can go undetected.</translation>
    </message>
    <message>
        <source>Each point counts the undetected errors with that many flipped bits; no point means that all are caught.</source>
        <translation>Each point counts the undetected errors with that many flipped bits; no point means that all are caught.</translation>
    </message>
    <message>
        <source>When errors are rare, the distance matters most; when they are common, only the number of check bits does.</source>
        <translation>When errors are rare, the distance matters most; when they are common, only the number of check bits does.</translation>
    </message>
    <message>
        <source>distance %1, up to a length of %2</source>
        <extracomment>%1 is a Hamming distance, %2 a message length in bits</extracomment>
        <translation>distance %1, up to a length of %2</translation>
    </message>
    <message>
        <source>distance %1, and the same at any greater length</source>
        <translation>distance %1, and the same at any greater length</translation>
    </message>
    <message>
        <source>distance at least %1</source>
        <translation>distance at least %1</translation>
    </message>
    <message>
        <source>Dashed: the distance is at least this, and may be higher.</source>
        <translation>Dashed: the distance is at least this, and may be higher.</translation>
    </message>
    <message>
        <source>Each number is the longest message with that distance.</source>
        <translation>Each number is the longest message with that distance.</translation>
    </message>
    <message>
        <source>Lines that run side by side have the same distance.</source>
        <translation>Lines that run side by side have the same distance.</translation>
    </message>
    <message numerus="yes">
        <source>Errors of more than %n bit(s) are not shown.</source>
        <translation>
            <numerusform>Errors of more than %n bit are not shown.</numerusform>
            <numerusform>Errors of more than %n bits are not shown.</numerusform>
        </translation>
    </message>
    <message>
        <source>missed: %1</source>
        <extracomment>%1 is the number of undetected error patterns</extracomment>
        <translation>missed: %1</translation>
    </message>
    <message>
        <source>missed: about %1</source>
        <extracomment>%1 is the number of undetected error patterns</extracomment>
        <translation>missed: about %1</translation>
    </message>
    <message>
        <source>Hollow markers are estimates.</source>
        <translation>Hollow markers are estimates.</translation>
    </message>
    <message>
        <source>all are caught</source>
        <comment>errors or bursts</comment>
        <translation>all are caught</translation>
    </message>
    <message>
        <source>none</source>
        <extracomment>Axis tick in place of zero: no bursts or frames are missed</extracomment>
        <translation>none</translation>
    </message>
    <message>
        <source>Dashed curves are estimates.</source>
        <translation>Dashed curves are estimates.</translation>
    </message>
    <message>
        <source>probability %1</source>
        <translation>probability %1</translation>
    </message>
    <message>
        <source>probability about %1</source>
        <translation>probability about %1</translation>
    </message>
    <message>
        <source>Probabilities below 10⁻³⁰⁰ are not shown.</source>
        <translation>Probabilities below 10⁻³⁰⁰ are not shown.</translation>
    </message>
    <message>
        <source>missed: %1; share: %2 (%3 to %4)</source>
        <extracomment>%1 is a count of frames, %2 their fraction, %3 to %4 its confidence interval</extracomment>
        <translation>missed: %1; share: %2 (%3 to %4)</translation>
    </message>
    <message>
        <source>computed: %1</source>
        <extracomment>%1 is a probability</extracomment>
        <translation>computed: %1</translation>
    </message>
    <message>
        <source>estimated: %1</source>
        <extracomment>%1 is a probability</extracomment>
        <translation>estimated: %1</translation>
    </message>
    <message>
        <source>Solid: measured. Dashed: its 95% confidence interval.</source>
        <translation>Solid: measured. Dashed: its 95% confidence interval.</translation>
    </message>
    <message>
        <source>No damaged frame has been accepted. On average, one in %1 frames would be.</source>
        <extracomment>%1 is a number of frames</extracomment>
        <translation>No damaged frame has been accepted. On average, one in %1 frames would be.</translation>
    </message>
    <message>
        <source>data bits</source>
        <extracomment>Axis title: the length of the message</extracomment>
        <translation>data bits</translation>
    </message>
    <message>
        <source>Hamming distance</source>
        <translation>Hamming distance</translation>
    </message>
    <message>
        <source>not known</source>
        <comment>a distance</comment>
        <translation>not known</translation>
    </message>
    <message>
        <source>flipped bits</source>
        <extracomment>Axis title: the number of wrong bits</extracomment>
        <translation>flipped bits</translation>
    </message>
    <message>
        <source>missed errors</source>
        <extracomment>Axis title: the number of undetected error patterns</extracomment>
        <translation>missed errors</translation>
    </message>
    <message>
        <source>burst length in bits</source>
        <translation>burst length in bits</translation>
    </message>
    <message>
        <source>share of such bursts that is missed</source>
        <translation>share of such bursts that is missed</translation>
    </message>
    <message>
        <source>longer than the codeword</source>
        <comment>a burst</comment>
        <translation>longer than the codeword</translation>
    </message>
    <message>
        <source>Bit error rate</source>
        <translation>Bit error rate</translation>
    </message>
    <message>
        <source>probability of a missed error, per frame sent</source>
        <translation>probability of a missed error, per frame sent</translation>
    </message>
    <message>
        <source>frames sent</source>
        <translation>frames sent</translation>
    </message>
    <message>
        <source>missed frames, as a share of all sent</source>
        <translation>missed frames, as a share of all sent</translation>
    </message>
    <message>
        <source>Distance</source>
        <extracomment>Name of a chart: Hamming distance by message length</extracomment>
        <translation>Distance</translation>
    </message>
    <message>
        <source>Weights</source>
        <extracomment>Name of a chart: undetected errors by number of flipped bits</extracomment>
        <translation>Weights</translation>
    </message>
    <message>
        <source>Bursts</source>
        <extracomment>Name of a chart, and a row heading: burst errors</extracomment>
        <translation>Bursts</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probability</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Experiment</translation>
    </message>
    <message numerus="yes">
        <source>for %n data bit(s), at a bit error rate of %1</source>
        <translation>
            <numerusform>for %n data bit, at a bit error rate of %1</numerusform>
            <numerusform>for %n data bits, at a bit error rate of %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>for %n data bit(s)</source>
        <translation>
            <numerusform>for %n data bit</numerusform>
            <numerusform>for %n data bits</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more number(s) when zoomed in</source>
        <comment>labels that do not fit</comment>
        <translation>
            <numerusform>%n more number when zoomed in</numerusform>
            <numerusform>%n more numbers when zoomed in</numerusform>
        </translation>
    </message>
    <message>
        <source>all</source>
        <extracomment>Table cell: all errors of this kind are caught</extracomment>
        <translation>all</translation>
    </message>
    <message>
        <source>not all</source>
        <extracomment>Table cell: not all errors of this kind are caught</extracomment>
        <translation>not all</translation>
    </message>
    <message numerus="yes">
        <source>up to %n bit(s)</source>
        <extracomment>Table cell: the length of the bursts that are always caught</extracomment>
        <translation>
            <numerusform>up to %n bit</numerusform>
            <numerusform>up to %n bits</numerusform>
        </translation>
    </message>
    <message>
        <source>all but %1</source>
        <comment>a share of errors</comment>
        <extracomment>Table cell; %1 is the fraction of errors that is missed, such as 1/256</extracomment>
        <translation>all but %1</translation>
    </message>
    <message>
        <source>Caught</source>
        <extracomment>Heading of the column that lists the kinds of error detected</extracomment>
        <translation>Caught</translation>
    </message>
    <message>
        <source>Single errors</source>
        <translation>Single errors</translation>
    </message>
    <message>
        <source>Double errors</source>
        <translation>Double errors</translation>
    </message>
    <message>
        <source>Any odd number</source>
        <extracomment>Row heading: errors that flip an odd number of bits</extracomment>
        <translation>Any odd number</translation>
    </message>
    <message>
        <source>Heavy noise</source>
        <comment>a row&apos;s heading</comment>
        <translation>Heavy noise</translation>
    </message>
    <message>
        <source>Hamming distance</source>
        <comment>a row&apos;s heading</comment>
        <translation>Hamming distance</translation>
    </message>
    <message>
        <source>%1 takes a list of different numbers from 1 to %2.</source>
        <extracomment>%1 is a key in a lesson file</extracomment>
        <translation>%1 takes a list of different numbers from 1 to %2.</translation>
    </message>
    <message>
        <source>%1 must be a list of at most %2 items.</source>
        <extracomment>%1 is a key in a lesson file, %2 a number of entries</extracomment>
        <translation>%1 must be a list of at most %2 items.</translation>
    </message>
    <message>
        <source>%1 must be above 0.</source>
        <extracomment>%1 is a key in a lesson file</extracomment>
        <translation>%1 must be above 0.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <extracomment>%1 is a key in a lesson file; %2 and %3 are numbers</extracomment>
        <translation>%1 must be from %2 to %3.</translation>
    </message>
    <message>
        <source>Every double error is caught.</source>
        <translation>Every double error is caught.</translation>
    </message>
    <message>
        <source>Two flips are missed only if they are a whole number of periods apart, and the period is longer than the word.</source>
        <translation>Two flips are missed only if they are a whole number of periods apart, and the period is longer than the word.</translation>
    </message>
    <message>
        <source>Two flips are missed only if they are a whole number of periods (%1) apart, which needs a data length above %2.</source>
        <extracomment>%1 is the generator&apos;s period, %2 a length; both in bits</extracomment>
        <translation>Two flips are missed only if they are a whole number of periods (%1) apart, which needs a data length above %2.</translation>
    </message>
    <message>
        <source>Some double errors are missed.</source>
        <translation>Some double errors are missed.</translation>
    </message>
    <message>
        <source>Two flips that are one period (%1) apart make a multiple of G(x), and they fit in this word.</source>
        <translation>Two flips that are one period (%1) apart make a multiple of G(x), and they fit in this word.</translation>
    </message>
    <message>
        <source>The Hamming distance is at least %1.</source>
        <translation>The Hamming distance is at least %1.</translation>
    </message>
    <message numerus="yes">
        <source>That is the fewest flips that can go unnoticed. Every error of up to %n bit(s) is caught; heavier ones have not all been searched.</source>
        <translation>
            <numerusform>That is the fewest flips that can go unnoticed. Every error of up to %n bit is caught; heavier ones have not all been searched.</numerusform>
            <numerusform>That is the fewest flips that can go unnoticed. Every error of up to %n bits is caught; heavier ones have not all been searched.</numerusform>
        </translation>
    </message>
    <message>
        <source>The Hamming distance is %1.</source>
        <translation>The Hamming distance is %1.</translation>
    </message>
    <message>
        <source>Even one flip can turn a codeword into another.</source>
        <translation>Even one flip can turn a codeword into another.</translation>
    </message>
    <message numerus="yes">
        <source>That is the fewest flips that turn one codeword into another, so every error of up to %n bit(s) is caught.</source>
        <translation>
            <numerusform>That is the fewest flips that turn one codeword into another, so every error of up to %n bit is caught.</numerusform>
            <numerusform>That is the fewest flips that turn one codeword into another, so every error of up to %n bits is caught.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is irreducible.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>It is irreducible.</translation>
    </message>
    <message>
        <source>Like a prime number, it is not a product of smaller factors.</source>
        <extracomment>&quot;it&quot; is the generator polynomial</extracomment>
        <translation>Like a prime number, it is not a product of smaller factors.</translation>
    </message>
    <message>
        <source>It is reducible.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>It is reducible.</translation>
    </message>
    <message>
        <source>It is a product of smaller factors, such as %1; an irreducible polynomial has none.</source>
        <extracomment>&quot;It&quot; is the generator polynomial; %1 is one of its factors</extracomment>
        <translation>It is a product of smaller factors, such as %1; an irreducible polynomial has none.</translation>
    </message>
    <message>
        <source>It has no period.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>It has no period.</translation>
    </message>
    <message>
        <source>Without a constant term it divides no xⁿ + 1, and guarantees only what %1 does.</source>
        <extracomment>&quot;it&quot; is the generator; %1 is the generator without its factors x</extracomment>
        <translation>Without a constant term it divides no xⁿ + 1, and guarantees only what %1 does.</translation>
    </message>
    <message>
        <source>Its period is more than %1.</source>
        <extracomment>&quot;Its&quot; is the generator polynomial&apos;s</extracomment>
        <translation>Its period is more than %1.</translation>
    </message>
    <message>
        <source>The period is the smallest n for which it divides xⁿ + 1. The search stops there.</source>
        <extracomment>&quot;it&quot; is the generator polynomial</extracomment>
        <translation>The period is the smallest n for which it divides xⁿ + 1. The search stops there.</translation>
    </message>
    <message>
        <source>Its period is %1.</source>
        <extracomment>&quot;Its&quot; is the generator polynomial&apos;s</extracomment>
        <translation>Its period is %1.</translation>
    </message>
    <message>
        <source>It divides xⁿ + 1 first at n = %1, so two flips that far apart are missed.</source>
        <extracomment>&quot;It&quot; is the generator polynomial; %1 is its period</extracomment>
        <translation>It divides xⁿ + 1 first at n = %1, so two flips that far apart are missed.</translation>
    </message>
    <message>
        <source>It is primitive.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>It is primitive.</translation>
    </message>
    <message>
        <source>Its period is %1, the longest that degree %2 allows.</source>
        <extracomment>&quot;Its&quot; is the generator polynomial&apos;s; %1 is such as 2⁸ − 1</extracomment>
        <translation>Its period is %1, the longest that degree %2 allows.</translation>
    </message>
    <message>
        <source>It is not primitive.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>It is not primitive.</translation>
    </message>
    <message>
        <source>Whether it is primitive is not computed above degree 64.</source>
        <extracomment>&quot;it&quot; is the generator polynomial</extracomment>
        <translation>Whether it is primitive is not computed above degree 64.</translation>
    </message>
    <message>
        <source>A primitive polynomial of degree %2 has the longest possible period, %1.</source>
        <translation>A primitive polynomial of degree %2 has the longest possible period, %1.</translation>
    </message>
    <message>
        <source>Every single error is caught.</source>
        <translation>Every single error is caught.</translation>
    </message>
    <message>
        <source>G(x) has more than one term, so it divides no power of x.</source>
        <translation>G(x) has more than one term, so it divides no power of x.</translation>
    </message>
    <message>
        <source>Some single errors are missed.</source>
        <translation>Some single errors are missed.</translation>
    </message>
    <message>
        <source>G(x) is a single power of x, and divides every higher one.</source>
        <translation>G(x) is a single power of x, and divides every higher one.</translation>
    </message>
    <message>
        <source>Every odd number of errors is caught.</source>
        <translation>Every odd number of errors is caught.</translation>
    </message>
    <message>
        <source>x + 1 divides G(x), so each of its multiples has an even number of terms.</source>
        <translation>x + 1 divides G(x), so each of its multiples has an even number of terms.</translation>
    </message>
    <message>
        <source>Some odd numbers of errors are missed.</source>
        <translation>Some odd numbers of errors are missed.</translation>
    </message>
    <message>
        <source>x + 1 does not divide G(x), which itself has an odd number of terms.</source>
        <translation>x + 1 does not divide G(x), which itself has an odd number of terms.</translation>
    </message>
    <message>
        <source>No multiple of G(x) is that short; G(x) itself is one bit longer, and is missed.</source>
        <translation>No multiple of G(x) is that short; G(x) itself is one bit longer, and is missed.</translation>
    </message>
    <message>
        <source>Bursts of every length can be missed.</source>
        <translation>Bursts of every length can be missed.</translation>
    </message>
    <message numerus="yes">
        <source>What is caught and missed in a message of %n bit(s)</source>
        <translation>
            <numerusform>What is caught and missed in a message of %n bit</numerusform>
            <numerusform>What is caught and missed in a message of %n bits</numerusform>
        </translation>
    </message>
    <message>
        <source>This axis must start above 0, and end at least 1% higher.</source>
        <translation>This axis must start above 0, and end at least 1% higher.</translation>
    </message>
    <message>
        <source>This axis must lie between 0 and %1, and end at least 1 higher than it starts.</source>
        <translation>This axis must lie between 0 and %1, and end at least 1 higher than it starts.</translation>
    </message>
    <message>
        <source>%1 takes two numbers above 0, the second at least 1% larger than the first.</source>
        <extracomment>%1 is a command-line option or a key in a lesson file</extracomment>
        <translation>%1 takes two numbers above 0, the second at least 1% larger than the first.</translation>
    </message>
    <message>
        <source>%1 takes two numbers from 0 to %2, the second larger than the first by at least 1.</source>
        <extracomment>%1 is a command-line option or a key in a lesson file</extracomment>
        <translation>%1 takes two numbers from 0 to %2, the second larger than the first by at least 1.</translation>
    </message>
    <message>
        <source>Data length</source>
        <translation>Data length</translation>
    </message>
    <message>
        <source>Same as message</source>
        <extracomment>Toggle beside &quot;Data length&quot;: use the length of the current message</extracomment>
        <translation>Same as message</translation>
    </message>
    <message>
        <source>Find the best…</source>
        <translation>Find the best…</translation>
    </message>
    <message>
        <source>Compare</source>
        <extracomment>Verb: menu button and dialog title, for comparing generators</extracomment>
        <translation>Compare</translation>
    </message>
    <message>
        <source>Another generator…</source>
        <translation>Another generator…</translation>
    </message>
    <message>
        <source>%1 polynomial</source>
        <extracomment>%1 is the name of a standard CRC, such as CRC-32</extracomment>
        <translation>%1 polynomial</translation>
    </message>
    <message>
        <source>A generator, or the name of a standard CRC:</source>
        <translation>A generator, or the name of a standard CRC:</translation>
    </message>
    <message>
        <source>Analyse</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Guarantees</source>
        <extracomment>Noun: the errors that a generator is certain to catch</extracomment>
        <translation>Guarantees</translation>
    </message>
    <message>
        <source>Start again</source>
        <extracomment>Button: restarts a cancelled analysis</extracomment>
        <translation>Start again</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancel</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Correct the marked field, and the pictures will follow.</translation>
    </message>
    <message>
        <source>Searching… Each generator can take a few seconds.</source>
        <translation>Searching… Each generator can take a few seconds.</translation>
    </message>
    <message>
        <source>Cancelled: the results shown are correct but incomplete.</source>
        <translation>Cancelled: the results shown are correct but incomplete.</translation>
    </message>
    <message>
        <source>Click a line of the chart to see an error that is missed.</source>
        <translation>Click a line of the chart to see an error that is missed.</translation>
    </message>
    <message numerus="yes">
        <source>This error is %1, which needs a message longer than the limit of %n bit(s).</source>
        <extracomment>%1 is an error polynomial</extracomment>
        <translation>
            <numerusform>This error is %1, which needs a message longer than the limit of %n bit.</numerusform>
            <numerusform>This error is %1, which needs a message longer than the limit of %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>The best generator for this length</source>
        <translation>The best generator for this length</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Polynomial</translation>
    </message>
    <message>
        <source>Missed errors of that weight</source>
        <translation>Missed errors of that weight</translation>
    </message>
    <message>
        <source>Check bits</source>
        <extracomment>Noun: label for the number of check bits</extracomment>
        <translation>Check bits</translation>
    </message>
    <message>
        <source>Working…</source>
        <extracomment>Status while a search runs</extracomment>
        <translation>Working…</translation>
    </message>
    <message numerus="yes">
        <source>For %n data bit(s): by distance, then by the fewest missed errors of that weight.</source>
        <translation>
            <numerusform>For %n data bit: by distance, then by the fewest missed errors of that weight.</numerusform>
            <numerusform>For %n data bits: by distance, then by the fewest missed errors of that weight.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show %1</source>
        <comment>a curve</comment>
        <translation>Show %1</translation>
    </message>
    <message>
        <source>Hide %1</source>
        <comment>a curve</comment>
        <translation>Hide %1</translation>
    </message>
    <message numerus="yes">
        <source>What %1 catches and misses in a message of %n bit(s)</source>
        <extracomment>%1 is a generator&apos;s name or polynomial</extracomment>
        <translation>
            <numerusform>What %1 catches and misses in a message of %n bit</numerusform>
            <numerusform>What %1 catches and misses in a message of %n bits</numerusform>
        </translation>
    </message>
    <message>
        <source>Example</source>
        <extracomment>Button: shows an error that the generator misses</extracomment>
        <translation>Example</translation>
    </message>
    <message>
        <source>Show an error that is missed</source>
        <translation>Show an error that is missed</translation>
    </message>
    <message>
        <source>Guide</source>
        <extracomment>Noun: the built-in guide</extracomment>
        <translation>Guide</translation>
    </message>
    <message>
        <source>In bits or bytes, such as 12000 or 1500 B</source>
        <translation>In bits or bytes, such as 12000 or 1500 B</translation>
    </message>
    <message>
        <source>The range of the chart</source>
        <translation>The range of the chart</translation>
    </message>
    <message>
        <source>From</source>
        <comment>the start of an axis</comment>
        <translation>From</translation>
    </message>
    <message>
        <source>To</source>
        <comment>the end of an axis</comment>
        <translation>To</translation>
    </message>
    <message>
        <source>%1, from</source>
        <comment>an axis</comment>
        <extracomment>%1 is an axis title; names the field for the axis&apos;s lower limit</extracomment>
        <translation>%1, from</translation>
    </message>
    <message>
        <source>%1, to</source>
        <comment>an axis</comment>
        <extracomment>%1 is an axis title; names the field for the axis&apos;s upper limit</extracomment>
        <translation>%1, to</translation>
    </message>
    <message>
        <source>Write a number, such as %1 or 1e-4.</source>
        <translation>Write a number, such as %1 or 1e-4.</translation>
    </message>
    <message>
        <source>Shift and the arrows move the chart.</source>
        <extracomment>&quot;Shift&quot; is the key</extracomment>
        <translation>Shift and the arrows move the chart.</translation>
    </message>
    <message>
        <source>← and → read the values; + and − zoom.</source>
        <translation>← and → read the values; + and − zoom.</translation>
    </message>
    <message>
        <source>To move the chart, drag with Shift held.</source>
        <translation>To move the chart, drag with Shift held.</translation>
    </message>
    <message>
        <source>Scroll or drag a box to zoom. Click a name to hide it.</source>
        <translation>Scroll or drag a box to zoom. Click a name to hide it.</translation>
    </message>
    <message>
        <source>To zoom, turn the mouse wheel or drag a box.</source>
        <translation>To zoom, turn the mouse wheel or drag a box.</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>Reset zoom</translation>
    </message>
    <message>
        <source>Range…</source>
        <extracomment>Noun, button: opens a dialog for the ranges of the chart&apos;s axes</extracomment>
        <translation>Range…</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Zoom out</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Zoom in</translation>
    </message>
    <message>
        <source>G(x) has at most two terms, so it divides a double error in any word.</source>
        <translation>G(x) has at most two terms, so it divides a double error in any word.</translation>
    </message>
    <message>
        <source>Every double error is caught up to a data length of %1.</source>
        <extracomment>%1 is a number of bits</extracomment>
        <translation>Every double error is caught up to a data length of %1.</translation>
    </message>
    <message>
        <source>Two flips are missed only if they are a whole number of periods apart.</source>
        <translation>Two flips are missed only if they are a whole number of periods apart.</translation>
    </message>
    <message numerus="yes">
        <source>A decoder can instead correct up to %n bit(s).</source>
        <translation>
            <numerusform>A decoder can instead correct up to %n bit.</numerusform>
            <numerusform>A decoder can instead correct up to %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To correct one error at this length takes at least %n check bit(s).</source>
        <translation>
            <numerusform>To correct one error at this length takes at least %n check bit.</numerusform>
            <numerusform>To correct one error at this length takes at least %n check bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each bit of the word needs a syndrome of its own that is not zero: %1.</source>
        <extracomment>%1 is a formula, such as 16 + 5 ≤ 2⁵ − 1</extracomment>
        <translation>Each bit of the word needs a syndrome of its own that is not zero: %1.</translation>
    </message>
    <message>
        <source>A generator of that degree does it if its period is at least the word’s length, as that of any primitive one is.</source>
        <translation>A generator of that degree does it if its period is at least the word’s length, as that of any primitive one is.</translation>
    </message>
    <message>
        <source>List the generators that do it</source>
        <translation>List the generators that do it</translation>
    </message>
    <message>
        <source>Noise pattern</source>
        <extracomment>Label: the random number generator&apos;s seed, in plain words</extracomment>
        <translation>Noise pattern</translation>
    </message>
    <message>
        <source>The same number gives the same random errors again.</source>
        <translation>The same number gives the same random errors again.</translation>
    </message>
</context>
<context>
    <name>CodeTr</name>
    <message>
        <source>Program</source>
        <extracomment>Noun: title of the panel with the source code</extracomment>
        <translation>Program</translation>
    </message>
    <message>
        <source>Look-up table</source>
        <translation>Look-up table</translation>
    </message>
    <message>
        <source>This turn of the loop</source>
        <translation>This turn of the loop</translation>
    </message>
    <message>
        <source>The eight clocks that this look-up replaces</source>
        <translation>The eight clocks that this look-up replaces</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Circuit</translation>
    </message>
    <message>
        <source>This entry’s division</source>
        <extracomment>Panel title; the entry is one of the look-up table</extracomment>
        <translation>This entry’s division</translation>
    </message>
    <message>
        <source>clock</source>
        <extracomment>Short table heading: the number of the clock cycle</extracomment>
        <translation>clock</translation>
    </message>
    <message>
        <source>in</source>
        <extracomment>Short table heading: the input bit</extracomment>
        <translation>in</translation>
    </message>
    <message>
        <source>register</source>
        <translation>register</translation>
    </message>
    <message>
        <source>the circuit’s gates</source>
        <translation>the circuit’s gates</translation>
    </message>
    <message>
        <source>%1, mirrored</source>
        <extracomment>%1 is a variable&apos;s name, poly or reg; mirrored means bit-reversed</extracomment>
        <translation>%1, mirrored</translation>
    </message>
    <message>
        <source>its register</source>
        <translation>its register</translation>
    </message>
    <message>
        <source>Wrong direction</source>
        <translation>Wrong direction</translation>
    </message>
    <message>
        <source>The polynomial is the wrong way round</source>
        <translation>The polynomial is the wrong way round</translation>
    </message>
    <message>
        <source>Missing mask</source>
        <translation>Missing mask</translation>
    </message>
    <message>
        <source>Sign extension</source>
        <translation>Sign extension</translation>
    </message>
    <message>
        <source>Wrong number of shifts</source>
        <translation>Wrong number of shifts</translation>
    </message>
    <message>
        <source>The bit is tested after the shift</source>
        <translation>The bit is tested after the shift</translation>
    </message>
    <message>
        <source>The bytes are swapped</source>
        <translation>The bytes are swapped</translation>
    </message>
    <message>
        <source>Wrong initial value</source>
        <translation>Wrong initial value</translation>
    </message>
    <message>
        <source>Your program takes each byte high bit first, but this CRC takes it low bit first. Shift right, with the polynomial %1.</source>
        <translation>Your program takes each byte high bit first, but this CRC takes it low bit first. Shift right, with the polynomial %1.</translation>
    </message>
    <message>
        <source>Your program takes each byte low bit first, but this CRC takes it high bit first. Shift left, with the polynomial %1.</source>
        <translation>Your program takes each byte low bit first, but this CRC takes it high bit first. Shift left, with the polynomial %1.</translation>
    </message>
    <message>
        <source>A register that shifts right needs the polynomial reversed: %1, not %2.</source>
        <translation>A register that shifts right needs the polynomial reversed: %1, not %2.</translation>
    </message>
    <message>
        <source>A register that shifts left needs the polynomial unreversed: %1, not %2.</source>
        <translation>A register that shifts left needs the polynomial unreversed: %1, not %2.</translation>
    </message>
    <message>
        <source>Bits that have left the register are still in your variable. After each shift to the left, AND it with %1.</source>
        <extracomment>AND is a verb; %1 is a hex mask</extracomment>
        <translation>Bits that have left the register are still in your variable. After each shift to the left, AND it with %1.</translation>
    </message>
    <message>
        <source>A signed type has copied its top bit into the bits above. Use unsigned types for the register and the bytes. Java has none: keep the register in an int or a long, shift it with &gt;&gt;&gt;, and take each byte &amp; 0xFF.</source>
        <translation>A signed type has copied its top bit into the bits above. Use unsigned types for the register and the bytes. Java has none: keep the register in an int or a long, shift it with &gt;&gt;&gt;, and take each byte &amp; 0xFF.</translation>
    </message>
    <message numerus="yes">
        <source>Your loop shifts %n time(s) for each byte, and a byte has eight bits.</source>
        <translation>
            <numerusform>Your loop shifts %n time for each byte, and a byte has eight bits.</numerusform>
            <numerusform>Your loop shifts %n times for each byte, and a byte has eight bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>The feedback is the bit that leaves the register, so look at it before you shift.</source>
        <translation>The feedback is the bit that leaves the register, so look at it before you shift.</translation>
    </message>
    <message>
        <source>That can be the order on the wire, but as a number the CRC has its high byte first.</source>
        <translation>That can be the order on the wire, but as a number the CRC has its high byte first.</translation>
    </message>
    <message>
        <source>Your register starts at %1 instead of %2.</source>
        <translation>Your register starts at %1 instead of %2.</translation>
    </message>
    <message numerus="yes">
        <source>Line %1 has extra values: there should be only %n in all.</source>
        <extracomment>%n is the number of values expected</extracomment>
        <translation>
            <numerusform>Line %1 has extra values: there should be only %n in all.</numerusform>
            <numerusform>Line %1 has extra values: there should be only %n in all.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your CRC is %1, and it should be %2.</source>
        <translation>Your CRC is %1, and it should be %2.</translation>
    </message>
    <message>
        <source>After bit %1 your register is %2, and it should be %3.</source>
        <translation>After bit %1 your register is %2, and it should be %3.</translation>
    </message>
    <message>
        <source>Your entry %1 is %2, and it should be %3.</source>
        <extracomment>%1 is an index into the table; %2 and %3 are hex values</extracomment>
        <translation>Your entry %1 is %2, and it should be %3.</translation>
    </message>
    <message>
        <source>Your first value is %1, and the register starts at %2.</source>
        <translation>Your first value is %1, and the register starts at %2.</translation>
    </message>
    <message>
        <source>After byte %1 your register is %2, and it should be %3.</source>
        <translation>After byte %1 your register is %2, and it should be %3.</translation>
    </message>
    <message>
        <source>This is the table of the %1-bit polynomial %2, reversed to %3, for a register that shifts right.</source>
        <translation>This is the table of the %1-bit polynomial %2, reversed to %3, for a register that shifts right.</translation>
    </message>
    <message>
        <source>This is the table of the %1-bit polynomial %2, for a register that shifts left.</source>
        <translation>This is the table of the %1-bit polynomial %2, for a register that shifts left.</translation>
    </message>
    <message>
        <source>These entries do not settle the width: a register of another size gives them too.</source>
        <translation>These entries do not settle the width: a register of another size gives them too.</translation>
    </message>
    <message>
        <source>Standard CRCs with this table: %1</source>
        <translation>Standard CRCs with this table: %1</translation>
    </message>
    <message>
        <source>You XOR each byte into the register before its eight shifts, so your values match the circuit’s only at the end of a byte.</source>
        <translation>You XOR each byte into the register before its eight shifts, so your values match the circuit’s only at the end of a byte.</translation>
    </message>
    <message>
        <source>Your program follows the divider, which needs zeros after the message.</source>
        <translation>Your program follows the divider, which needs zeros after the message.</translation>
    </message>
    <message>
        <source>You reverse each byte and shift left, so your values are the mirror images of the usual ones.</source>
        <translation>You reverse each byte and shift left, so your values are the mirror images of the usual ones.</translation>
    </message>
    <message>
        <source>Each value already has the final XOR.</source>
        <translation>Each value already has the final XOR.</translation>
    </message>
    <message>
        <source>A table</source>
        <translation>A table</translation>
    </message>
    <message>
        <source>The finished CRC</source>
        <translation>The finished CRC</translation>
    </message>
    <message>
        <source>The register after each byte</source>
        <translation>The register after each byte</translation>
    </message>
    <message>
        <source>The register after each bit</source>
        <translation>The register after each bit</translation>
    </message>
    <message>
        <source>in binary</source>
        <extracomment>Follows &quot;8 values&quot;, saying how they are written</extracomment>
        <translation>in binary</translation>
    </message>
    <message>
        <source>in decimal</source>
        <extracomment>Follows &quot;8 values&quot;, saying how they are written</extracomment>
        <translation>in decimal</translation>
    </message>
    <message>
        <source>in hex</source>
        <extracomment>Follows &quot;8 values&quot;, saying how they are written</extracomment>
        <translation>in hex</translation>
    </message>
    <message>
        <source>without the first number of each line</source>
        <translation>without the first number of each line</translation>
    </message>
    <message>
        <source>the last number of each line</source>
        <translation>the last number of each line</translation>
    </message>
    <message>
        <source>the first number of each line</source>
        <translation>the first number of each line</translation>
    </message>
    <message numerus="yes">
        <source>%n value(s)</source>
        <translation>
            <numerusform>%n value</numerusform>
            <numerusform>%n values</numerusform>
        </translation>
    </message>
    <message>
        <source>with separators inside the numbers</source>
        <extracomment>Follows &quot;8 values&quot;, for numbers such as 9,842 or 9842,0</extracomment>
        <translation>with separators inside the numbers</translation>
    </message>
    <message>
        <source>Read as: %1</source>
        <extracomment>&quot;Read&quot; is a participle; %1 says how the pasted values were understood</extracomment>
        <translation>Read as: %1</translation>
    </message>
    <message>
        <source>The CRC is right</source>
        <translation>The CRC is right</translation>
    </message>
    <message>
        <source>Right so far</source>
        <translation>Right so far</translation>
    </message>
    <message>
        <source>All the values are right</source>
        <translation>All the values are right</translation>
    </message>
    <message>
        <source>The table of another CRC</source>
        <translation>The table of another CRC</translation>
    </message>
    <message>
        <source>This differs from what it should be</source>
        <translation>This differs from what it should be</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more value(s) to come.</source>
        <translation>
            <numerusform>There are %n more value to come.</numerusform>
            <numerusform>There are %n more values to come.</numerusform>
        </translation>
    </message>
    <message>
        <source>To see where it goes wrong, print the register after each byte, and paste those values.</source>
        <translation>To see where it goes wrong, print the register after each byte, and paste those values.</translation>
    </message>
    <message>
        <source>None of the usual mistakes gives these values. Make sure that your program has the same generator and message, and step through it to this place.</source>
        <translation>None of the usual mistakes gives these values. Make sure that your program has the same generator and message, and step through it to this place.</translation>
    </message>
    <message>
        <source>Each entry is the remainder of one byte. Click any entry to see its division.</source>
        <translation>Each entry is the remainder of one byte. Click any entry to see its division.</translation>
    </message>
    <message>
        <source>One look-up in the table does the work of eight clocks.</source>
        <translation>One look-up in the table does the work of eight clocks.</translation>
    </message>
    <message numerus="yes">
        <source>The register is kept shifted up by %n bit(s), so that its top is a whole byte.</source>
        <translation>
            <numerusform>The register is kept shifted up by %n bit, so that its top is a whole byte.</numerusform>
            <numerusform>The register is kept shifted up by %n bits, so that its top is a whole byte.</numerusform>
        </translation>
    </message>
    <message>
        <source>The loop does what the circuit does: each turn is one clock, and reg is the register.</source>
        <extracomment>&quot;reg&quot; is a variable&apos;s name; a &quot;turn&quot; is one iteration of the loop</extracomment>
        <translation>The loop does what the circuit does: each turn is one clock, and reg is the register.</translation>
    </message>
    <message>
        <source>Each byte enters low bit first, so the register is kept mirrored: it shifts right, and the polynomial %1 becomes %2.</source>
        <translation>Each byte enters low bit first, so the register is kept mirrored: it shifts right, and the polynomial %1 becomes %2.</translation>
    </message>
    <message>
        <source>Clock %1 takes the next bit of the message: %2.</source>
        <extracomment>%2 is 0 or 1</extracomment>
        <translation>Clock %1 takes the next bit of the message: %2.</translation>
    </message>
    <message>
        <source>The bit about to leave the register is %1. XORed with the message’s %2, it gives the feedback: %3.</source>
        <extracomment>%1, %2 and %3 are each 0 or 1</extracomment>
        <translation>The bit about to leave the register is %1. XORed with the message’s %2, it gives the feedback: %3.</translation>
    </message>
    <message>
        <source>The feedback is 1, so the register shifts and the polynomial is XORed in, as by the gates. It becomes %1.</source>
        <translation>The feedback is 1, so the register shifts and the polynomial is XORed in, as by the gates. It becomes %1.</translation>
    </message>
    <message>
        <source>The feedback is 0, so the register only shifts. It becomes %1.</source>
        <translation>The feedback is 0, so the register only shifts. It becomes %1.</translation>
    </message>
    <message>
        <source>Entry %1 holds all the subtractions of the next eight clocks, so one XOR does them at once.</source>
        <translation>Entry %1 holds all the subtractions of the next eight clocks, so one XOR does them at once.</translation>
    </message>
    <message>
        <source>The register’s low byte, %1, XOR the message’s byte, %2, gives the index: %3.</source>
        <translation>The register’s low byte, %1, XOR the message’s byte, %2, gives the index: %3.</translation>
    </message>
    <message>
        <source>The register’s high byte, %1, XOR the message’s byte, %2, gives the index: %3.</source>
        <translation>The register’s high byte, %1, XOR the message’s byte, %2, gives the index: %3.</translation>
    </message>
    <message numerus="yes">
        <source>The byte %1 enters low bit first, as %2. Append %n zero(s), and divide.</source>
        <extracomment>%1 is the byte in hex, %2 its bits reversed</extracomment>
        <translation>
            <numerusform>The byte %1 enters low bit first, as %2. Append %n zero, and divide.</numerusform>
            <numerusform>The byte %1 enters low bit first, as %2. Append %n zeros, and divide.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The byte %1 is %2. Append %n zero(s), and divide.</source>
        <extracomment>%1 is the byte in hex, %2 in binary</extracomment>
        <translation>
            <numerusform>The byte %1 is %2. Append %n zero, and divide.</numerusform>
            <numerusform>The byte %1 is %2. Append %n zeros, and divide.</numerusform>
        </translation>
    </message>
    <message>
        <source>The leading bit is 1, so the generator is subtracted: the program shifts, and XORs in the polynomial.</source>
        <translation>The leading bit is 1, so the generator is subtracted: the program shifts, and XORs in the polynomial.</translation>
    </message>
    <message>
        <source>The leading bit is 0, so nothing is subtracted: the program only shifts.</source>
        <translation>The leading bit is 0, so nothing is subtracted: the program only shifts.</translation>
    </message>
    <message>
        <source>Mirrored, the byte %1 is %2, and its remainder is %3. Mirrored back, that is the entry: %4.</source>
        <translation>Mirrored, the byte %1 is %2, and its remainder is %3. Mirrored back, that is the entry: %4.</translation>
    </message>
    <message>
        <source>Shifted up like the register, the remainder is %1, and that is entry %2.</source>
        <extracomment>%2 is an index into the table</extracomment>
        <translation>Shifted up like the register, the remainder is %1, and that is entry %2.</translation>
    </message>
    <message>
        <source>The remainder is %1, and that is entry %2.</source>
        <extracomment>%2 is an index into the table</extracomment>
        <translation>The remainder is %1, and that is entry %2.</translation>
    </message>
    <message>
        <source>The register starts at %1.</source>
        <extracomment>%1 is a value in hex</extracomment>
        <translation>The register starts at %1.</translation>
    </message>
    <message>
        <source>The message has run out, and the register is the CRC: %1.</source>
        <translation>The message has run out, and the register is the CRC: %1.</translation>
    </message>
    <message>
        <source>The register ends at %1, and the last function turns that into the CRC: %2.</source>
        <translation>The register ends at %1, and the last function turns that into the CRC: %2.</translation>
    </message>
    <message>
        <source>It is sent low byte first: %1.</source>
        <extracomment>&quot;It&quot; is the CRC; %1 is its bytes</extracomment>
        <translation>It is sent low byte first: %1.</translation>
    </message>
    <message>
        <source>Entry %1</source>
        <extracomment>An entry of the look-up table; %1 is its index</extracomment>
        <translation>Entry %1</translation>
    </message>
    <message>
        <source>Clock %1 of %2</source>
        <translation>Clock %1 of %2</translation>
    </message>
    <message>
        <source>Byte %1 of %2</source>
        <translation>Byte %1 of %2</translation>
    </message>
    <message>
        <source>One clock of the circuit for each bit of the data.</source>
        <translation>One clock of the circuit for each bit of the data.</translation>
    </message>
    <message>
        <source>One clock for each element of the data, which is 0 or 1.</source>
        <translation>One clock for each element of the data, which is 0 or 1.</translation>
    </message>
    <message>
        <source>Two look-ups for each byte, of four clocks each.</source>
        <translation>Two look-ups for each byte, of four clocks each.</translation>
    </message>
    <message>
        <source>One look-up does the eight clocks of a byte.</source>
        <translation>One look-up does the eight clocks of a byte.</translation>
    </message>
    <message>
        <source>Eight bytes at once, and then the rest one by one.</source>
        <translation>Eight bytes at once, and then the rest one by one.</translation>
    </message>
    <message>
        <source>Table s has the remainder of each byte when s more bytes of zeros follow it.</source>
        <extracomment>Comment in a generated program; s is a variable</extracomment>
        <translation>Table s has the remainder of each byte when s more bytes of zeros follow it.</translation>
    </message>
    <message>
        <source>The remainder of each group of four bits.</source>
        <translation>The remainder of each group of four bits.</translation>
    </message>
    <message>
        <source>One table entry for each byte value.</source>
        <extracomment>Comment in a generated program, above the look-up table</extracomment>
        <translation>One table entry for each byte value.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>Title of a generated program: %1 is the CRC&apos;s name, %2 the method</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>For data in pieces, call %1 once, %2 for each piece, and then %3.</source>
        <extracomment>Comment in a generated program; %1, %2 and %3 are names of functions</extracomment>
        <translation>For data in pieces, call %1 once, %2 for each piece, and then %3.</translation>
    </message>
    <message>
        <source>The remainder of the byte i, after eight clocks.</source>
        <extracomment>Comment in a generated program; i is a variable</extracomment>
        <translation>The remainder of the byte i, after eight clocks.</translation>
    </message>
    <message>
        <source>The register before any data.</source>
        <translation>The register before any data.</translation>
    </message>
    <message>
        <source>From the register to the CRC.</source>
        <translation>From the register to the CRC.</translation>
    </message>
    <message>
        <source>The CRC of a whole message.</source>
        <translation>The CRC of a whole message.</translation>
    </message>
    <message>
        <source>Prints the CRC of the raw bytes of the standard input. Run it with “&lt; file”, or it waits for the keyboard.</source>
        <translation>Prints the CRC of the raw bytes of the standard input. Run it with “&lt; file”, or it waits for the keyboard.</translation>
    </message>
    <message>
        <source>Bit by bit</source>
        <translation>Bit by bit</translation>
    </message>
    <message>
        <source>A table of 16 entries</source>
        <translation>A table of 16 entries</translation>
    </message>
    <message>
        <source>A table of 256 entries</source>
        <translation>A table of 256 entries</translation>
    </message>
    <message>
        <source>Slicing-by-8</source>
        <translation>Slicing-by-8</translation>
    </message>
    <message>
        <source>Bit by bit, from a list of bits</source>
        <translation>Bit by bit, from a list of bits</translation>
    </message>
    <message>
        <source>Build the table</source>
        <translation>Build the table</translation>
    </message>
    <message>
        <source>A byte at a time</source>
        <translation>A byte at a time</translation>
    </message>
    <message numerus="yes">
        <source>A program holds the register in one variable of at most %1 bits, and this generator needs %n bit(s).</source>
        <translation>
            <numerusform>A program holds the register in one variable of at most %1 bits, and this generator needs %n bit.</numerusform>
            <numerusform>A program holds the register in one variable of at most %1 bits, and this generator needs %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>One look-up stands for exactly eight clocks, so the table needs whole bytes. This message has %n bit(s).</source>
        <translation>
            <numerusform>One look-up stands for exactly eight clocks, so the table needs whole bytes. This message has %n bit.</numerusform>
            <numerusform>One look-up stands for exactly eight clocks, so the table needs whole bytes. This message has %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>These programs compute check bits by division. This scene encodes by multiplication, so it has no check bits to compute.</source>
        <translation>These programs compute check bits by division. This scene encodes by multiplication, so it has no check bits to compute.</translation>
    </message>
    <message>
        <source>Show that step</source>
        <translation>Show that step</translation>
    </message>
    <message>
        <source>Check my values</source>
        <translation>Check my values</translation>
    </message>
    <message>
        <source>Whichever fits best</source>
        <translation>Whichever fits best</translation>
    </message>
    <message>
        <source>My values are</source>
        <extracomment>Label of a drop-down list: a table, the register after each byte, and so on</extracomment>
        <translation>My values are</translation>
    </message>
    <message>
        <source>Read them as</source>
        <extracomment>Label of a drop-down list of number formats; &quot;them&quot; is the pasted values</extracomment>
        <translation>Read them as</translation>
    </message>
    <message>
        <source>Paste what your own program gives</source>
        <translation>Paste what your own program gives</translation>
    </message>
    <message>
        <source>That may be its table, or its register after each bit or byte of the message above, in hex, decimal or binary. The program’s output can stay as it was printed.</source>
        <translation>That may be its table, or its register after each bit or byte of the message above, in hex, decimal or binary. The program’s output can stay as it was printed.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Searching…</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>No verdict</translation>
    </message>
    <message>
        <source>Save code…</source>
        <translation>Save code…</translation>
    </message>
    <message>
        <source>Copy the program</source>
        <translation>Copy the program</translation>
    </message>
    <message>
        <source>Part of the Code page</source>
        <extracomment>Submenu that lists the parts of the Code page</extracomment>
        <translation>Part of the Code page</translation>
    </message>
    <message>
        <source>Check my values…</source>
        <translation>Check my values…</translation>
    </message>
    <message>
        <source>Programming language</source>
        <translation>Programming language</translation>
    </message>
    <message>
        <source>Code</source>
        <comment>the page with a program’s source</comment>
        <translation>Code</translation>
    </message>
    <message>
        <source>Go through it bit by bit</source>
        <translation>Go through it bit by bit</translation>
    </message>
    <message>
        <source>Use the text %1 instead</source>
        <extracomment>%1 is 123456789</extracomment>
        <translation>Use the text %1 instead</translation>
    </message>
    <message>
        <source>Encode by division</source>
        <translation>Encode by division</translation>
    </message>
    <message>
        <source>click a line to run to it</source>
        <translation>click a line to run to it</translation>
    </message>
    <message>
        <source>click an entry to see its division</source>
        <translation>click an entry to see its division</translation>
    </message>
    <message>
        <source>step back to see it worked out</source>
        <translation>step back to see it worked out</translation>
    </message>
    <message>
        <source>reg is this register, mirrored</source>
        <extracomment>Note on the circuit; &quot;reg&quot; is a variable of the program: do not translate it</extracomment>
        <translation>reg is this register, mirrored</translation>
    </message>
    <message>
        <source>Choose a button under the field, and the pictures will follow.</source>
        <translation>Choose a button under the field, and the pictures will follow.</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Correct the marked field, and the pictures will follow.</translation>
    </message>
    <message>
        <source>The next turns of the loop do not reach this line.</source>
        <translation>The next turns of the loop do not reach this line.</translation>
    </message>
    <message>
        <source>With a main program</source>
        <translation>With a main program</translation>
    </message>
    <message>
        <source>With a test bench</source>
        <translation>With a test bench</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copy</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Save…</translation>
    </message>
    <message>
        <source>Save code</source>
        <translation>Save code</translation>
    </message>
    <message>
        <source>Preview</source>
        <extracomment>Noun: the box that shows the code to be saved</extracomment>
        <translation>Preview</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Close</translation>
    </message>
    <message>
        <source>Prints the CRC of the standard input.</source>
        <translation>Prints the CRC of the standard input.</translation>
    </message>
    <message>
        <source>Format</source>
        <extracomment>Noun: label for the programming or hardware description language</extracomment>
        <translation>Format</translation>
    </message>
    <message>
        <source>Method</source>
        <extracomment>Label for the algorithm: bitwise, with a table, and so on</extracomment>
        <translation>Method</translation>
    </message>
    <message>
        <source>Bits each clock</source>
        <translation>Bits each clock</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Saved “%1”.</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, low bit first.</source>
        <translation>Appends the CRC to the data, low bit first.</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, high bit first.</source>
        <translation>Appends the CRC to the data, high bit first.</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, as one byte.</source>
        <translation>Appends the CRC to the data, as one byte.</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, low byte first, as it is usually sent.</source>
        <translation>Appends the CRC to the data, low byte first, as it is usually sent.</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, high byte first, as it is usually sent.</source>
        <translation>Appends the CRC to the data, high byte first, as it is usually sent.</translation>
    </message>
    <message>
        <source>Its unused high bits are zeros; a protocol may place it otherwise.</source>
        <translation>Its unused high bits are zeros; a protocol may place it otherwise.</translation>
    </message>
    <message>
        <source>The array must have room for it. Returns the new length.</source>
        <translation>The array must have room for it. Returns the new length.</translation>
    </message>
    <message>
        <source>On an AVR, as in an Arduino Uno, the table stays in flash: it would not fit in RAM.</source>
        <translation>On an AVR, as in an Arduino Uno, the table stays in flash: it would not fit in RAM.</translation>
    </message>
    <message>
        <source>Whether a received frame ends in the CRC of its data.</source>
        <translation>Whether a received frame ends in the CRC of its data.</translation>
    </message>
</context>
<context>
    <name>CommandTr</name>
    <message>
        <source>Factors</source>
        <translation>Factors</translation>
    </message>
    <message>
        <source>Distance</source>
        <extracomment>Column heading: the Hamming distance</extracomment>
        <translation>Distance</translation>
    </message>
    <message>
        <source>Data bits</source>
        <translation>Data bits</translation>
    </message>
    <message>
        <source>Missed at one bit longer</source>
        <extracomment>Column heading: an undetected error in a message one bit longer than &quot;Data bits&quot;</extracomment>
        <translation>Missed at one bit longer</translation>
    </message>
    <message>
        <source>Missed errors of weight %1: %2</source>
        <extracomment>%1 is the number of flipped bits, %2 how many such errors are undetected</extracomment>
        <translation>Missed errors of weight %1: %2</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Polynomial</translation>
    </message>
    <message>
        <source>Missed errors of that weight</source>
        <translation>Missed errors of that weight</translation>
    </message>
    <message>
        <source>The option --best needs --length, and a generator of degree %1 or less.</source>
        <translation>The option --best needs --length, and a generator of degree %1 or less.</translation>
    </message>
    <message>
        <source>The option %1 needs %2.</source>
        <extracomment>%2 is another option or argument, such as --view chart</extracomment>
        <translation>The option %1 needs %2.</translation>
    </message>
    <message>
        <source>Give only one of %1 and %2.</source>
        <extracomment>%1 and %2 are command-line options</extracomment>
        <translation>Give only one of %1 and %2.</translation>
    </message>
    <message>
        <source>There is no option %1. See crclab --help.</source>
        <translation>There is no option %1. See crclab --help.</translation>
    </message>
    <message>
        <source>The option %1 does not apply to this command.</source>
        <translation>The option %1 does not apply to this command.</translation>
    </message>
    <message>
        <source>The option %1 needs a value.</source>
        <translation>The option %1 needs a value.</translation>
    </message>
    <message>
        <source>The option %1 is given more than once.</source>
        <translation>The option %1 is given more than once.</translation>
    </message>
    <message>
        <source>The option %1 takes no value.</source>
        <translation>The option %1 takes no value.</translation>
    </message>
    <message>
        <source>The option %1 is missing.</source>
        <translation>The option %1 is missing.</translation>
    </message>
    <message>
        <source>The option %1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>The option %1 takes a whole number from %2 to %3, not “%4”.</translation>
    </message>
    <message>
        <source>The option %1 takes one of %2, not “%3”.</source>
        <extracomment>%2 is a list of the allowed words, %3 what was typed</extracomment>
        <translation>The option %1 takes one of %2, not “%3”.</translation>
    </message>
    <message>
        <source>This is a %1 file, which is not one codeword but has CRCs inside it. Check those with crclab inspect.</source>
        <extracomment>%1 is a file format, such as png or zip</extracomment>
        <translation>This is a %1 file, which is not one codeword but has CRCs inside it. Check those with crclab inspect.</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Label before the received word&apos;s bits</extracomment>
        <translation>Received</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Remainder</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>CRC of the data</source>
        <translation>CRC of the data</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Check a received word.</source>
        <translation>Check a received word.</translation>
    </message>
    <message>
        <source>clock</source>
        <extracomment>Column heading: the clock&apos;s number</extracomment>
        <translation>clock</translation>
    </message>
    <message>
        <source>in</source>
        <extracomment>Column heading: the input bit</extracomment>
        <translation>in</translation>
    </message>
    <message>
        <source>register</source>
        <extracomment>Column heading: the register&apos;s contents</extracomment>
        <translation>register</translation>
    </message>
    <message>
        <source>out</source>
        <extracomment>Column heading: the output bit</extracomment>
        <translation>out</translation>
    </message>
    <message numerus="yes">
        <source>%n flip-flop(s)</source>
        <translation>
            <numerusform>%n flip-flop</numerusform>
            <numerusform>%n flip-flops</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n XOR gate(s)</source>
        <translation>
            <numerusform>%n XOR gate</numerusform>
            <numerusform>%n XOR gates</numerusform>
        </translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Circuit</translation>
    </message>
    <message numerus="yes">
        <source>The message has %n bit(s), which do not fill whole clocks of %1.</source>
        <extracomment>%1 is the number of bits that the circuit takes per clock</extracomment>
        <translation>
            <numerusform>The message has %n bit, which do not fill whole clocks of %1.</numerusform>
            <numerusform>The message has %n bits, which do not fill whole clocks of %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The option %1 needs a hardware format.</source>
        <translation>The option %1 needs a hardware format.</translation>
    </message>
    <message>
        <source>This command writes text. For a picture, use crclab export --view circuit.</source>
        <translation>This command writes text. For a picture, use crclab export --view circuit.</translation>
    </message>
    <message>
        <source>Describe a generator’s circuit, and clock a message through it.</source>
        <translation>Describe a generator’s circuit, and clock a message through it.</translation>
    </message>
    <message>
        <source>Choose a language with --format: %1.</source>
        <extracomment>%1 is a list of programming languages</extracomment>
        <translation>Choose a language with --format: %1.</translation>
    </message>
    <message>
        <source>These values are not a CRC table. To check register values, give the generator or model, and the message.</source>
        <translation>These values are not a CRC table. To check register values, give the generator or model, and the message.</translation>
    </message>
    <message>
        <source>Write a program that computes the CRC, or check the values of your own.</source>
        <translation>Write a program that computes the CRC, or check the values of your own.</translation>
    </message>
    <message>
        <source>INPUT is one of --bits, --hex, --decimal, --base64, --text and --file.</source>
        <translation>INPUT is one of --bits, --hex, --decimal, --base64, --text and --file.</translation>
    </message>
    <message>
        <source>CODE is --generator or --model.</source>
        <translation>CODE is --generator or --model.</translation>
    </message>
    <message>
        <source>crclab COMMAND --help lists the options of a command.</source>
        <translation>crclab COMMAND --help lists the options of a command.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 an error was detected and not corrected, 2 bad input or a failed write.</source>
        <translation>Exit status: 0 done, 1 an error was detected and not corrected, 2 bad input or a failed write.</translation>
    </message>
    <message>
        <source>Syndrome</source>
        <translation>Syndrome</translation>
    </message>
    <message>
        <source>Corrected</source>
        <extracomment>Label before the corrected word&apos;s bits</extracomment>
        <translation>Corrected</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is a title or label, %2 its text; change only the punctuation</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>message</source>
        <translation>message</translation>
    </message>
    <message>
        <source>codeword</source>
        <translation>codeword</translation>
    </message>
    <message>
        <source>weight</source>
        <extracomment>Column heading: the number of ones in a codeword</extracomment>
        <translation>weight</translation>
    </message>
    <message>
        <source>Give either --generator with --length, or --word-bits.</source>
        <translation>Give either --generator with --length, or --word-bits.</translation>
    </message>
    <message>
        <source>Show a code’s matrices and codewords, or list the cyclic codes of one length.</source>
        <translation>Show a code’s matrices and codewords, or list the cyclic codes of one length.</translation>
    </message>
    <message>
        <source>The option %1 needs --hex or --decimal.</source>
        <translation>The option %1 needs --hex or --decimal.</translation>
    </message>
    <message>
        <source>It may mean: %1.</source>
        <extracomment>%1 lists the possible readings of the input, each with its options</extracomment>
        <translation>It may mean: %1.</translation>
    </message>
    <message>
        <source>or else %1</source>
        <extracomment>%1 lists other possible readings of the input, each with its options</extracomment>
        <translation>or else %1</translation>
    </message>
    <message>
        <source>hex; if these zeros and ones are bits, use --bits</source>
        <translation>hex; if these zeros and ones are bits, use --bits</translation>
    </message>
    <message>
        <source>Give exactly one of --bits, --hex, --decimal, --base64, --text and --file.</source>
        <translation>Give exactly one of --bits, --hex, --decimal, --base64, --text and --file.</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>Codeword</translation>
    </message>
    <message>
        <source>Non-systematic code</source>
        <translation>Non-systematic code</translation>
    </message>
    <message>
        <source>Quotient</source>
        <translation>Quotient</translation>
    </message>
    <message>
        <source>Compute a message’s remainder and codeword.</source>
        <translation>Compute a message’s remainder and codeword.</translation>
    </message>
    <message>
        <source>The option --size takes WxH, such as 1280x720, with sides from %1 to %2 pixels and at most %3 megapixels.</source>
        <translation>The option --size takes WxH, such as 1280x720, with sides from %1 to %2 pixels and at most %3 megapixels.</translation>
    </message>
    <message>
        <source>The file’s extension picks the format; for the view %1 it must be one of: %2.</source>
        <extracomment>%1 is a view&apos;s keyword, %2 a list of file extensions</extracomment>
        <translation>The file’s extension picks the format; for the view %1 it must be one of: %2.</translation>
    </message>
    <message>
        <source>%1 must not come after %2.</source>
        <extracomment>%1 and %2 are the options --from and --to</extracomment>
        <translation>%1 must not come after %2.</translation>
    </message>
    <message>
        <source>Save a figure or a page; the file’s extension picks the format.</source>
        <translation>Save a figure or a page; the file’s extension picks the format.</translation>
    </message>
    <message>
        <source>Give either --exercise with a code, or your own numbers with --generator.</source>
        <translation>Give either --exercise with a code, or your own numbers with --generator.</translation>
    </message>
    <message>
        <source>The transmission takes --text, in UTF-8 or GB2312.</source>
        <translation>The transmission takes --text, in UTF-8 or GB2312.</translation>
    </message>
    <message>
        <source>%1 must be a list of at most %2 items.</source>
        <extracomment>%1 is an option&apos;s name, %2 the greatest number of entries</extracomment>
        <translation>%1 must be a list of at most %2 items.</translation>
    </message>
    <message>
        <source>The option %1 takes two numbers, such as 100:1e5, not “%2”.</source>
        <translation>The option %1 takes two numbers, such as 100:1e5, not “%2”.</translation>
    </message>
    <message>
        <source>%1 takes a list of different numbers from 1 to %2.</source>
        <extracomment>%1 is an option&apos;s name, %2 a number</extracomment>
        <translation>%1 takes a list of different numbers from 1 to %2.</translation>
    </message>
    <message>
        <source>Value seen</source>
        <extracomment>Label: the CRC that another program or device gave</extracomment>
        <translation>Value seen</translation>
    </message>
    <message>
        <source>No model of the catalogue gives that value, with or without the usual mistakes.</source>
        <translation>No model of the catalogue gives that value, with or without the usual mistakes.</translation>
    </message>
    <message>
        <source>Find the models and mistakes that give a value, likeliest first.</source>
        <translation>Find the models and mistakes that give a value, likeliest first.</translation>
    </message>
    <message>
        <source>the last bit is an end bit</source>
        <translation>the last bit is an end bit</translation>
    </message>
    <message>
        <source>The option --crc-order needs --model and an input in bytes.</source>
        <translation>The option --crc-order needs --model and an input in bytes.</translation>
    </message>
    <message>
        <source>Give exactly one of --generator and --model.</source>
        <translation>Give exactly one of --generator and --model.</translation>
    </message>
    <message>
        <source>This names a standard CRC: give it with --model. For plain division, give --generator the polynomial.</source>
        <translation>This names a standard CRC: give it with --model. For plain division, give --generator the polynomial.</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>Column heading: abbreviation of &quot;number&quot;</extracomment>
        <translation>No.</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Stored</source>
        <extracomment>Column heading: the CRC stored in the file</extracomment>
        <translation>Stored</translation>
    </message>
    <message>
        <source>Computed</source>
        <extracomment>Column heading: the CRC computed from the data</extracomment>
        <translation>Computed</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Flipping bit %1 of the file’s byte %2 makes the CRC right.</source>
        <translation>Flipping bit %1 of the file’s byte %2 makes the CRC right.</translation>
    </message>
    <message>
        <source>This is not a capture, PNG, gzip or ZIP file, so no CRC is looked for inside it. This is the CRC of all its bytes.</source>
        <translation>This is not a capture, PNG, gzip or ZIP file, so no CRC is looked for inside it. This is the CRC of all its bytes.</translation>
    </message>
    <message>
        <source>Name the file to inspect.</source>
        <translation>Name the file to inspect.</translation>
    </message>
    <message>
        <source>Check the CRCs inside a capture, or a PNG, gzip or ZIP file.</source>
        <translation>Check the CRCs inside a capture, or a PNG, gzip or ZIP file.</translation>
    </message>
    <message>
        <source>No font is installed, so no text can be drawn.</source>
        <translation>No font is installed, so no text can be drawn.</translation>
    </message>
    <message>
        <source>No font for Chinese is installed. Install one, or give --lang en.</source>
        <translation>No font for Chinese is installed. Install one, or give --lang en.</translation>
    </message>
    <message>
        <source>There is no command “%1”. See crclab --help.</source>
        <translation>There is no command “%1”. See crclab --help.</translation>
    </message>
    <message>
        <source>“%1” is unexpected here. Put a value that has spaces in quotes.</source>
        <translation>“%1” is unexpected here. Put a value that has spaces in quotes.</translation>
    </message>
    <message>
        <source>An argument is not valid UTF-8. For other bytes use --hex or --file.</source>
        <translation>An argument is not valid UTF-8. For other bytes use --hex or --file.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. See crclab --help for the commands.</source>
        <translation>There is no display to open the window on. See crclab --help for the commands.</translation>
    </message>
    <message>
        <source>List the standard CRCs, or those that match the words.</source>
        <translation>List the standard CRCs, or those that match the words.</translation>
    </message>
    <message>
        <source>bits or a polynomial; @PATH reads them from a text file</source>
        <translation>bits or a polynomial; @PATH reads them from a text file</translation>
    </message>
    <message>
        <source>bytes in hex, a dump, or an array as a program writes it; also @PATH</source>
        <translation>bytes in hex, a dump, or an array as a program writes it; also @PATH</translation>
    </message>
    <message>
        <source>bytes as decimal numbers, with or without signs; also @PATH</source>
        <translation>bytes as decimal numbers, with or without signs; also @PATH</translation>
    </message>
    <message>
        <source>bytes in base64; also @PATH</source>
        <translation>bytes in base64; also @PATH</translation>
    </message>
    <message>
        <source>the order of the bytes in 16-, 32- or 64-bit words</source>
        <translation>the order of the bytes in 16-, 32- or 64-bit words</translation>
    </message>
    <message>
        <source>which of several readings of the bytes is meant; the error lists them</source>
        <translation>which of several readings of the bytes is meant; the error lists them</translation>
    </message>
    <message>
        <source>text, as the bytes of its encoding</source>
        <translation>text, as the bytes of its encoding</translation>
    </message>
    <message>
        <source>the text’s encoding: one of %1; by default UTF-8</source>
        <extracomment>Help for --encoding; %1 is a list of encodings</extracomment>
        <translation>the text’s encoding: one of %1; by default UTF-8</translation>
    </message>
    <message>
        <source>the raw bytes of a file</source>
        <translation>the raw bytes of a file</translation>
    </message>
    <message>
        <source>bits, a polynomial, or hex such as 0x1021</source>
        <translation>bits, a polynomial, or hex such as 0x1021</translation>
    </message>
    <message>
        <source>the generator’s degree: for hex, for bits without the top term, or to recover</source>
        <translation>the generator’s degree: for hex, for bits without the top term, or to recover</translation>
    </message>
    <message>
        <source>a standard CRC by name or alias, or a line of its parameters</source>
        <translation>a standard CRC by name or alias, or a line of its parameters</translation>
    </message>
    <message>
        <source>bytes as sent, such as C5 CD, or a number, such as 0xCDC5 or 52677</source>
        <translation>bytes as sent, such as C5 CD, or a number, such as 0xCDC5 or 52677</translation>
    </message>
    <message>
        <source>the order of the CRC’s bytes; by default little if the model reflects its output</source>
        <translation>the order of the CRC’s bytes; by default little if the model reflects its output</translation>
    </message>
    <message>
        <source>the number of data bits; for an analysis also bytes, such as 1500B</source>
        <translation>the number of data bits; for an analysis also bytes, such as 1500B</translation>
    </message>
    <message>
        <source>rank all generators of the same degree</source>
        <translation>rank all generators of the same degree</translation>
    </message>
    <message>
        <source>distance, weights, bursts, probability or experiment</source>
        <extracomment>These five words are keywords: do not translate them</extracomment>
        <translation>distance, weights, bursts, probability or experiment</translation>
    </message>
    <message>
        <source>the part of the chart’s horizontal axis to show</source>
        <translation>the part of the chart’s horizontal axis to show</translation>
    </message>
    <message>
        <source>the part of the chart’s vertical axis to show</source>
        <translation>the part of the chart’s vertical axis to show</translation>
    </message>
    <message>
        <source>the generators to hide, numbered from 1 as in the legend</source>
        <translation>the generators to hide, numbered from 1 as in the legend</translation>
    </message>
    <message>
        <source>the bits to flip, as bits or a polynomial; x^0 is the last bit</source>
        <translation>the bits to flip, as bits or a polynomial; x^0 is the last bit</translation>
    </message>
    <message>
        <source>the word ends in a bit that makes the number of ones even</source>
        <translation>the word ends in a bit that makes the number of ones even</translation>
    </message>
    <message>
        <source>the bits that a parallel or a wide circuit takes at once</source>
        <translation>the bits that a parallel or a wide circuit takes at once</translation>
    </message>
    <message>
        <source>show the working</source>
        <extracomment>&quot;Working&quot; is the written-out steps of the calculation</extracomment>
        <translation>show the working</translation>
    </message>
    <message>
        <source>the paper layout; by default that of the language</source>
        <translation>the paper layout; by default that of the language</translation>
    </message>
    <message>
        <source>whether rows of zeros are written out</source>
        <translation>whether rows of zeros are written out</translation>
    </message>
    <message>
        <source>write the division in powers of x</source>
        <translation>write the division in powers of x</translation>
    </message>
    <message>
        <source>the circuit’s form: divider or premultiplied; for crclab circuit also parallel, decoder or wide</source>
        <extracomment>Help for --form; divider, premultiplied, parallel, decoder and wide are keywords</extracomment>
        <translation>the circuit’s form: divider or premultiplied; for crclab circuit also parallel, decoder or wide</translation>
    </message>
    <message>
        <source>for a circuit: %1; for a program: %2</source>
        <extracomment>Help for --format; %1 and %2 are lists of keywords</extracomment>
        <translation>for a circuit: %1; for a program: %2</translation>
    </message>
    <message>
        <source>a figure or a page: %1</source>
        <extracomment>%1 is a list of keywords</extracomment>
        <translation>a figure or a page: %1</translation>
    </message>
    <message>
        <source>the state after this clock, or end; by default the scene’s, or end</source>
        <extracomment>&quot;end&quot; is a keyword: do not translate it</extracomment>
        <translation>the state after this clock, or end; by default the scene’s, or end</translation>
    </message>
    <message>
        <source>which scene of the lesson, from 1</source>
        <translation>which scene of the lesson, from 1</translation>
    </message>
    <message>
        <source>the whole lesson, as PDF slides or a web page</source>
        <translation>the whole lesson, as PDF slides or a web page</translation>
    </message>
    <message>
        <source>with --all-scenes, only each scene’s last step</source>
        <translation>with --all-scenes, only each scene’s last step</translation>
    </message>
    <message>
        <source>the size of a step; by default the scene’s, or one that gives a few dozen</source>
        <translation>the size of a step; by default the scene’s, or one that gives a few dozen</translation>
    </message>
    <message>
        <source>the clock that the steps start at</source>
        <translation>the clock that the steps start at</translation>
    </message>
    <message>
        <source>the clock that the steps end at, or end</source>
        <extracomment>The last &quot;end&quot; is a keyword: do not translate it</extracomment>
        <translation>the clock that the steps end at, or end</translation>
    </message>
    <message>
        <source>the colours</source>
        <translation>the colours</translation>
    </message>
    <message>
        <source>leave the background transparent</source>
        <translation>leave the background transparent</translation>
    </message>
    <message>
        <source>a page with all of each figure, instead of the window’s picture</source>
        <translation>a page with all of each figure, instead of the window’s picture</translation>
    </message>
    <message>
        <source>a PDF with one step a page</source>
        <translation>a PDF with one step a page</translation>
    </message>
    <message>
        <source>add a self-checking test bench to the hardware</source>
        <translation>add a self-checking test bench to the hardware</translation>
    </message>
    <message>
        <source>every bit string, in and out, has its lowest power on the left</source>
        <translation>every bit string, in and out, has its lowest power on the left</translation>
    </message>
    <message>
        <source>the codeword is the message times the generator</source>
        <translation>the codeword is the message times the generator</translation>
    </message>
    <message>
        <source>the register before clock 1</source>
        <translation>the register before clock 1</translation>
    </message>
    <message>
        <source>draw the circuit the other way round</source>
        <translation>draw the circuit the other way round</translation>
    </message>
    <message>
        <source>the length of the cyclic codes whose generators are wanted</source>
        <translation>the length of the cyclic codes whose generators are wanted</translation>
    </message>
    <message>
        <source>one of %1; by default table</source>
        <extracomment>%1 is a list of keywords; &quot;table&quot; is one of them</extracomment>
        <translation>one of %1; by default table</translation>
    </message>
    <message>
        <source>the function, class or module’s name; by default crc</source>
        <translation>the function, class or module’s name; by default crc</translation>
    </message>
    <message>
        <source>add a program that prints the CRC of its standard input</source>
        <translation>add a program that prints the CRC of its standard input</translation>
    </message>
    <message>
        <source>your own table, or your register after each bit or byte of INPUT; also @PATH</source>
        <translation>your own table, or your register after each bit or byte of INPUT; also @PATH</translation>
    </message>
    <message>
        <source>what those values are; by default whichever fits best</source>
        <translation>what those values are; by default whichever fits best</translation>
    </message>
    <message>
        <source>list only items with a bad CRC; the counts include all</source>
        <translation>list only items with a bad CRC; the counts include all</translation>
    </message>
    <message>
        <source>one frame on each line, with its check value last; also @PATH</source>
        <translation>one frame on each line, with its check value last; also @PATH</translation>
    </message>
    <message>
        <source>the part of the Code page</source>
        <translation>the part of the Code page</translation>
    </message>
    <message>
        <source>an exercise’s code, such as D2-04821</source>
        <translation>an exercise’s code, such as D2-04821</translation>
    </message>
    <message>
        <source>one of %1; by default division</source>
        <extracomment>%1 is a list of keywords; &quot;division&quot; is one of them</extracomment>
        <translation>one of %1; by default division</translation>
    </message>
    <message>
        <source>the answer to mark</source>
        <translation>the answer to mark</translation>
    </message>
    <message>
        <source>how many exercises each variant has</source>
        <translation>how many exercises each variant has</translation>
    </message>
    <message>
        <source>a number; the same one gives the same exercises</source>
        <translation>a number; the same one gives the same exercises</translation>
    </message>
    <message>
        <source>some of %1; by default the first six</source>
        <extracomment>%1 is a list of keywords for kinds of exercise</extracomment>
        <translation>some of %1; by default the first six</translation>
    </message>
    <message>
        <source>easy (by default), medium or hard</source>
        <translation>easy (by default), medium or hard</translation>
    </message>
    <message>
        <source>how many different sheets</source>
        <translation>how many different sheets</translation>
    </message>
    <message>
        <source>add the answers</source>
        <translation>add the answers</translation>
    </message>
    <message>
        <source>write the answer key without the worksheet</source>
        <translation>write the answer key without the worksheet</translation>
    </message>
    <message>
        <source>print the codes and the seed, which reveal the answers, only in the key</source>
        <translation>print the codes and the seed, which reveal the answers, only in the key</translation>
    </message>
    <message>
        <source>make each exercise equally long in every variant</source>
        <translation>make each exercise equally long in every variant</translation>
    </message>
    <message>
        <source>put only the table of answers in the key, without worked solutions</source>
        <translation>put only the table of answers in the key, without worked solutions</translation>
    </message>
    <message>
        <source>what each of Moodle’s categories holds; by default a variant</source>
        <translation>what each of Moodle’s categories holds; by default a variant</translation>
    </message>
    <message>
        <source>add blank pages, so that each variant starts a sheet of paper</source>
        <translation>add blank pages, so that each variant starts a sheet of paper</translation>
    </message>
    <message>
        <source>the size of the pages; by default A4</source>
        <translation>the size of the pages; by default A4</translation>
    </message>
    <message>
        <source>the picture’s size in pixels</source>
        <translation>the picture’s size in pixels</translation>
    </message>
    <message>
        <source>the file to write</source>
        <translation>the file to write</translation>
    </message>
    <message>
        <source>between the cells of a CSV file; semicolons go with decimal commas</source>
        <translation>between the cells of a CSV file; semicolons go with decimal commas</translation>
    </message>
    <message>
        <source>the language; by default that of the system</source>
        <translation>the language; by default that of the system</translation>
    </message>
    <message>
        <source>print one JSON object, never translated</source>
        <translation>print one JSON object, never translated</translation>
    </message>
    <message>
        <source>show this help</source>
        <translation>show this help</translation>
    </message>
    <message>
        <source>show the version</source>
        <translation>show the version</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>Cannot write to standard output.</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>The student&apos;s answer is correct</extracomment>
        <translation>Right</translation>
    </message>
    <message>
        <source>Set an exercise, or mark an answer and name the mistake behind it.</source>
        <translation>Set an exercise, or mark an answer and name the mistake behind it.</translation>
    </message>
    <message>
        <source>Work out an unknown CRC from frames that end in it.</source>
        <translation>Work out an unknown CRC from frames that end in it.</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generator</translation>
    </message>
    <message>
        <source>Read as</source>
        <extracomment>Label before a note on how the input was interpreted</extracomment>
        <translation>Read as</translation>
    </message>
    <message>
        <source>Name at least one file, or - for standard input.</source>
        <translation>Name at least one file, or - for standard input.</translation>
    </message>
    <message>
        <source>Compute the CRC of files of any size; by default CRC-32/ISO-HDLC.</source>
        <translation>Compute the CRC of files of any size; by default CRC-32/ISO-HDLC.</translation>
    </message>
    <message>
        <source>No font for Chinese is installed, so CRC Lab speaks English.</source>
        <translation>No font for Chinese is installed, so CRC Lab speaks English.</translation>
    </message>
    <message>
        <source>Open the window.</source>
        <translation>Open the window.</translation>
    </message>
    <message>
        <source>The option --kinds takes some of these, each once and with commas between: %1.</source>
        <extracomment>%1 is a list of keywords</extracomment>
        <translation>The option --kinds takes some of these, each once and with commas between: %1.</translation>
    </message>
    <message>
        <source>The file’s extension picks the format: pdf to print, xml for Moodle, or csv for the answers.</source>
        <translation>The file’s extension picks the format: pdf to print, xml for Moodle, or csv for the answers.</translation>
    </message>
    <message numerus="yes">
        <source>A title has at most %n character(s).</source>
        <translation>
            <numerusform>A title has at most %n character.</numerusform>
            <numerusform>A title has at most %n characters.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make exercises for a class: FILE.pdf to print, FILE.xml for Moodle, or FILE.csv of answers.</source>
        <translation>Make exercises for a class: FILE.pdf to print, FILE.xml for Moodle, or FILE.csv of answers.</translation>
    </message>
    <message>
        <source>The comment “%1” could be data, but is left out.</source>
        <translation>The comment “%1” could be data, but is left out.</translation>
    </message>
    <message>
        <source>This is read as %1. It may also mean: %2.</source>
        <extracomment>%1 is bytes in hex; %2 lists the other possible readings of the input, each with its options</extracomment>
        <translation>This is read as %1. It may also mean: %2.</translation>
    </message>
    <message>
        <source>This is read as %1, though the comma may separate two values.</source>
        <extracomment>%1 is bits</extracomment>
        <translation>This is read as %1, though the comma may separate two values.</translation>
    </message>
    <message>
        <source>This is read as %1, though it may list the powers of %2.</source>
        <extracomment>%1 is bits, %2 a polynomial</extracomment>
        <translation>This is read as %1, though it may list the powers of %2.</translation>
    </message>
    <message>
        <source>This is read as %1, though the label before it holds numbers too.</source>
        <extracomment>%1 is bits</extracomment>
        <translation>This is read as %1, though the label before it holds numbers too.</translation>
    </message>
    <message>
        <source>Probably only the stored CRC is damaged.</source>
        <translation>Probably only the stored CRC is damaged.</translation>
    </message>
    <message>
        <source>No frame was corrected, since the gzip file is damaged. To get a corrected capture unpacked, end the copy’s name in .%1.</source>
        <translation>No frame was corrected, since the gzip file is damaged. To get a corrected capture unpacked, end the copy’s name in .%1.</translation>
    </message>
    <message>
        <source>Only the gzip file was corrected. To correct its frames, inspect the copy.</source>
        <translation>Only the gzip file was corrected. To correct its frames, inspect the copy.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing confirms the data of %n item(s). With the computed CRC, any damage there is hidden.</source>
        <translation>
            <numerusform>Nothing confirms the data of %n item. With the computed CRC, any damage there is hidden.</numerusform>
            <numerusform>Nothing confirms the data of %n items. With the computed CRC, any damage there is hidden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing confirms the data of %n item(s), so the stored CRC stays there.</source>
        <translation>
            <numerusform>Nothing confirms the data of %n item, so it keeps its stored CRC.</numerusform>
            <numerusform>Nothing confirms the data of %n items, so they keep their stored CRCs.</numerusform>
        </translation>
    </message>
    <message>
        <source>For a copy with the computed CRC where the data seems intact, use %1.</source>
        <extracomment>%1 is a part of a command line</extracomment>
        <translation>For a copy with the computed CRC where the data seems intact, use %1.</translation>
    </message>
    <message>
        <source>put the computed CRC in the copy: likely where the data seems intact, or in all bad items</source>
        <extracomment>Help for --write-crc; &quot;likely&quot; and &quot;all&quot; are keywords: do not translate them</extracomment>
        <translation>put the computed CRC in the copy: likely where the data seems intact, or in all bad items</translation>
    </message>
    <message>
        <source>It has an unknown option, “%1”.</source>
        <extracomment>&quot;It&quot; is a link</extracomment>
        <translation>It has an unknown option, “%1”.</translation>
    </message>
    <message>
        <source>It asks for a file on this device, which no link may read.</source>
        <extracomment>&quot;It&quot; is a link</extracomment>
        <translation>It asks for a file on this device, which no link may read.</translation>
    </message>
    <message>
        <source>This link cannot be opened.

%1</source>
        <extracomment>%1 is an error message</extracomment>
        <translation>This link cannot be opened.

%1</translation>
    </message>
    <message>
        <source>A link to a lesson opens only in a browser.</source>
        <translation>A link to a lesson opens only in a browser.</translation>
    </message>
    <message>
        <source>It must name a lesson on this same site.</source>
        <extracomment>&quot;It&quot; is a link</extracomment>
        <translation>It must name a lesson on this same site.</translation>
    </message>
    <message>
        <source>the page to open: %1</source>
        <translation>the page to open: %1</translation>
    </message>
    <message>
        <source>This link opened as a preview. Your own work is unchanged.</source>
        <translation>This link opened as a preview. Your own work is unchanged.</translation>
    </message>
    <message>
        <source>Tell what a generator guarantees, or without one how few check bits correct an error; also spelled analyze.</source>
        <translation>Tell what a generator guarantees, or without one how few check bits correct an error; also spelled analyze.</translation>
    </message>
    <message>
        <source>To correct more bits, add %1.</source>
        <extracomment>%1 is an option with its value, such as --up-to 3</extracomment>
        <translation>To correct more bits, add %1.</translation>
    </message>
    <message>
        <source>Correct the errors in a received word.</source>
        <translation>Correct the errors in a received word.</translation>
    </message>
    <message numerus="yes">
        <source>The table of syndromes has at most %1 rows, which for this word is enough for %n bit(s).</source>
        <extracomment>%1 is a number of rows</extracomment>
        <translation>
            <numerusform>The table of syndromes has at most %1 rows, which for this word is enough for %n bit.</numerusform>
            <numerusform>The table of syndromes has at most %1 rows, which for this word is enough for %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>up to three more generators or models</source>
        <translation>up to three more generators or models</translation>
    </message>
    <message>
        <source>the most errors to correct; by default one</source>
        <translation>the most errors to correct; by default one</translation>
    </message>
    <message>
        <source>list the missed errors of this many bits</source>
        <translation>list the missed errors of this many bits</translation>
    </message>
    <message>
        <source>list the missed bursts of exactly this length</source>
        <translation>list the missed bursts of exactly this length</translation>
    </message>
    <message>
        <source>a received word to check: bits, or with a model a frame in hex</source>
        <translation>a received word to check: bits, or with a model a frame in hex</translation>
    </message>
    <message>
        <source>some of %1; by default those that apply</source>
        <extracomment>%1 is a list of keywords</extracomment>
        <translation>some of %1; by default those that apply</translation>
    </message>
    <message>
        <source>the document’s heading</source>
        <translation>the document’s heading</translation>
    </message>
    <message numerus="yes">
        <source>With the parity bit, the word must have %n bit(s).</source>
        <translation>
            <numerusform>With the parity bit, the word must have %n bit.</numerusform>
            <numerusform>With the parity bit, the word must have %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A solution checks at most %n error(s).</source>
        <translation>
            <numerusform>A solution checks at most %n error.</numerusform>
            <numerusform>A solution checks at most %n errors.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file’s extension picks the format; it must be one of: %1.</source>
        <extracomment>%1 is a list of file extensions</extracomment>
        <translation>The file’s extension picks the format; it must be one of: %1.</translation>
    </message>
    <message>
        <source>Write a worked solution as PDF, ODT, HTML or LaTeX.</source>
        <translation>Write a worked solution as PDF, ODT, HTML or LaTeX.</translation>
    </message>
    <message>
        <source>a line under the heading, such as a name and a date</source>
        <translation>a line under the heading, such as a name and a date</translation>
    </message>
    <message>
        <source>open the tour for beginners, where it was left</source>
        <translation>open the tour for beginners, where it was left</translation>
    </message>
</context>
<context>
    <name>CorrectTr</name>
    <message>
        <source>message</source>
        <translation>message</translation>
    </message>
    <message>
        <source>codeword</source>
        <translation>codeword</translation>
    </message>
    <message>
        <source>weight</source>
        <extracomment>Column heading: the number of 1s in a codeword</extracomment>
        <translation>weight</translation>
    </message>
    <message>
        <source>distance</source>
        <extracomment>Column heading: the Hamming distance from the first codeword</extracomment>
        <translation>distance</translation>
    </message>
    <message>
        <source>✓ a codeword</source>
        <translation>✓ a codeword</translation>
    </message>
    <message>
        <source>✗ not a codeword</source>
        <translation>✗ not a codeword</translation>
    </message>
    <message>
        <source>✓ a codeword: the remainder is zero</source>
        <translation>✓ a codeword: the remainder is zero</translation>
    </message>
    <message>
        <source>✗ not a codeword: the remainder is %1</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>✗ not a codeword: the remainder is %1</translation>
    </message>
    <message>
        <source>constant</source>
        <extracomment>Noun. Column heading: the encoder&apos;s constant for one data bit</extracomment>
        <translation>constant</translation>
    </message>
    <message>
        <source>previous, shifted right</source>
        <extracomment>Column heading: the previous constant, shifted by one bit</extracomment>
        <translation>previous, shifted right</translation>
    </message>
    <message>
        <source>previous, shifted left</source>
        <extracomment>Column heading: the previous constant, shifted by one bit</extracomment>
        <translation>previous, shifted left</translation>
    </message>
    <message>
        <source>subtract</source>
        <extracomment>Column heading: what is subtracted (the generator, or nothing)</extracomment>
        <translation>subtract</translation>
    </message>
    <message>
        <source>result</source>
        <translation>result</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Row label: the received word</extracomment>
        <translation>Received</translation>
    </message>
    <message>
        <source>Selectors</source>
        <extracomment>Row label: gates that pass a constant when their input bit is 1</extracomment>
        <translation>Selectors</translation>
    </message>
    <message>
        <source>Wide XOR</source>
        <extracomment>Row label: an XOR gate with many inputs</extracomment>
        <translation>Wide XOR</translation>
    </message>
    <message>
        <source>Syndrome</source>
        <translation>Syndrome</translation>
    </message>
    <message>
        <source>Comparators</source>
        <translation>Comparators</translation>
    </message>
    <message>
        <source>Correcting XOR</source>
        <extracomment>Row label: the XOR gates that flip the wrong bit back</extracomment>
        <translation>Correcting XOR</translation>
    </message>
    <message>
        <source>Corrected</source>
        <extracomment>Row label: the corrected word</extracomment>
        <translation>Corrected</translation>
    </message>
    <message>
        <source>computed: %1, received: %2</source>
        <extracomment>%1 is the check bits recomputed from the data, %2 the received check bits</extracomment>
        <translation>computed: %1, received: %2</translation>
    </message>
    <message>
        <source>overall parity</source>
        <translation>overall parity</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>No error</translation>
    </message>
    <message>
        <source>One error corrected</source>
        <translation>One error corrected</translation>
    </message>
    <message>
        <source>Two errors detected</source>
        <translation>Two errors detected</translation>
    </message>
    <message>
        <source>Uncorrectable</source>
        <extracomment>Label of a lamp: the error cannot be corrected</extracomment>
        <translation>Uncorrectable</translation>
    </message>
    <message>
        <source>Data</source>
        <extracomment>Row label: the data bits</extracomment>
        <translation>Data</translation>
    </message>
    <message>
        <source>Check bits</source>
        <translation>Check bits</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>Codeword</translation>
    </message>
    <message>
        <source>Choose some of the factors, but not all.</source>
        <translation>Choose some of the factors, but not all.</translation>
    </message>
    <message>
        <source>Generator matrix</source>
        <translation>Generator matrix</translation>
    </message>
    <message>
        <source>Encoder’s constants</source>
        <translation>Encoder’s constants</translation>
    </message>
    <message>
        <source>Decoder’s syndromes</source>
        <translation>Decoder’s syndromes</translation>
    </message>
    <message>
        <source>Generator matrix, as shifts of G(x)</source>
        <translation>Generator matrix, as shifts of G(x)</translation>
    </message>
    <message>
        <source>flip in the data</source>
        <translation>flip in the data</translation>
    </message>
    <message>
        <source>flip in the check bits</source>
        <translation>flip in the check bits</translation>
    </message>
    <message>
        <source>Sent text</source>
        <translation>Sent text</translation>
    </message>
    <message>
        <source>Damaged text</source>
        <translation>Damaged text</translation>
    </message>
    <message>
        <source>Repaired text</source>
        <translation>Repaired text</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>Constants</translation>
    </message>
    <message>
        <source>Encoder</source>
        <translation>Encoder</translation>
    </message>
    <message>
        <source>Decoder</source>
        <translation>Decoder</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>Transmission</translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation>Matrices</translation>
    </message>
    <message>
        <source>Codewords</source>
        <translation>Codewords</translation>
    </message>
    <message>
        <source>Generators</source>
        <translation>Generators</translation>
    </message>
    <message>
        <source>%1 must be at least %2.</source>
        <extracomment>%1 is a key in a lesson file, %2 a number</extracomment>
        <translation>%1 must be at least %2.</translation>
    </message>
    <message>
        <source>%1 is bit %2 from the left, and bit %3 from the right.</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>%1 is bit %2 from the left, and bit %3 from the right.</translation>
    </message>
    <message>
        <source>%1 and %2 share the syndrome %3, because the word is longer than the generator’s period, %4.</source>
        <translation>%1 and %2 share the syndrome %3, because the word is longer than the generator’s period, %4.</translation>
    </message>
    <message>
        <source>%1 and %2 share the syndrome %3, so the decoder cannot tell which to correct.</source>
        <extracomment>%1 and %2 are names of bits, such as D3</extracomment>
        <translation>%1 and %2 share the syndrome %3, so the decoder cannot tell which to correct.</translation>
    </message>
    <message>
        <source>No error detected</source>
        <translation>No error detected</translation>
    </message>
    <message>
        <source>Corrupted but undetected</source>
        <translation>Corrupted but undetected</translation>
    </message>
    <message>
        <source>Miscorrected</source>
        <extracomment>Verdict on a received word: the decoder flipped the wrong bit</extracomment>
        <translation>Miscorrected</translation>
    </message>
    <message>
        <source>The syndrome is zero but the parity is odd, so the parity bit itself is corrected.</source>
        <translation>The syndrome is zero but the parity is odd, so the parity bit itself is corrected.</translation>
    </message>
    <message>
        <source>The syndrome %1 belongs to %2 alone, so that bit is flipped back.</source>
        <extracomment>%2 is a bit&apos;s name, such as D3</extracomment>
        <translation>The syndrome %1 belongs to %2 alone, so that bit is flipped back.</translation>
    </message>
    <message>
        <source>No position has the syndrome %1, so more than one bit is wrong.</source>
        <translation>No position has the syndrome %1, so more than one bit is wrong.</translation>
    </message>
    <message>
        <source>From the left, they are bits %1 and %2.</source>
        <extracomment>&quot;they&quot; are two bits that share a syndrome</extracomment>
        <translation>From the left, they are bits %1 and %2.</translation>
    </message>
    <message>
        <source>The syndrome %1 is not zero but the parity is even, so at least two bits are wrong.</source>
        <translation>The syndrome %1 is not zero but the parity is even, so at least two bits are wrong.</translation>
    </message>
    <message>
        <source>The syndrome is zero, so nothing is corrected.</source>
        <translation>The syndrome is zero, so nothing is corrected.</translation>
    </message>
    <message>
        <source>The flips turned one codeword into another, so the decoder sees nothing to correct.</source>
        <translation>The flips turned one codeword into another, so the decoder sees nothing to correct.</translation>
    </message>
    <message numerus="yes">
        <source>The %n flip(s) leave the same syndrome as an error in %1, so the decoder flips that bit and delivers a wrong word.</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>
            <numerusform>The %n flip leaves the same syndrome as an error in %1, so the decoder flips that bit and delivers a wrong word.</numerusform>
            <numerusform>The %n flips leave the same syndrome as an error in %1, so the decoder flips that bit and delivers a wrong word.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every position has a syndrome of its own, so any single error is corrected; a double error may be miscorrected.</source>
        <translation>Every position has a syndrome of its own, so any single error is corrected; a double error may be miscorrected.</translation>
    </message>
    <message>
        <source>Every position has a syndrome of its own: any single error is corrected, and any double error is flagged.</source>
        <translation>Every position has a syndrome of its own: any single error is corrected, and any double error is flagged.</translation>
    </message>
    <message>
        <source>The word is longer than the generator’s period, %1, so some positions share a syndrome and cannot be corrected.</source>
        <translation>The word is longer than the generator’s period, %1, so some positions share a syndrome and cannot be corrected.</translation>
    </message>
    <message>
        <source>With this generator some positions have no syndrome of their own, and cannot be corrected.</source>
        <translation>With this generator some positions have no syndrome of their own, and cannot be corrected.</translation>
    </message>
    <message>
        <source>The register’s start, with any final XOR, amounts to XORing %1 into the check bits.</source>
        <extracomment>%1 is a bit string or a hex number</extracomment>
        <translation>The register’s start, with any final XOR, amounts to XORing %1 into the check bits.</translation>
    </message>
    <message>
        <source>clean: %1</source>
        <extracomment>%1 counts the words that arrived unchanged</extracomment>
        <translation>clean: %1</translation>
    </message>
    <message>
        <source>corrected: %1</source>
        <extracomment>%1 counts the words that the decoder corrected</extracomment>
        <translation>corrected: %1</translation>
    </message>
    <message>
        <source>flagged: %1</source>
        <extracomment>%1 counts the words with an error that was detected but not corrected</extracomment>
        <translation>flagged: %1</translation>
    </message>
    <message>
        <source>wrong: %1</source>
        <extracomment>%1 counts the words that the decoder delivered wrong</extracomment>
        <translation>wrong: %1</translation>
    </message>
    <message>
        <source>Each constant is the remainder of one power of x, and so the syndrome of an error at that position.</source>
        <translation>Each constant is the remainder of one power of x, and so the syndrome of an error at that position.</translation>
    </message>
    <message>
        <source>Each data bit has a constant: the remainder of a message in which only that bit is 1.</source>
        <translation>Each data bit has a constant: the remainder of a message in which only that bit is 1.</translation>
    </message>
    <message>
        <source>R1 is the generator without its top term: %1.</source>
        <extracomment>R1 is the name of a constant, %1 its value</extracomment>
        <translation>R1 is the generator without its top term: %1.</translation>
    </message>
    <message>
        <source>Shifting %1 by one place pushes out a 1, so subtract the generator: %2 is %3.</source>
        <extracomment>%1 and %2 are names of constants, such as R2; %3 is a bit string</extracomment>
        <translation>Shifting %1 by one place pushes out a 1, so subtract the generator: %2 is %3.</translation>
    </message>
    <message>
        <source>Shifting %1 by one place pushes out a 0, so nothing is subtracted: %2 is %3.</source>
        <extracomment>%1 and %2 are names of constants, such as R2; %3 is a bit string</extracomment>
        <translation>Shifting %1 by one place pushes out a 0, so nothing is subtracted: %2 is %3.</translation>
    </message>
    <message>
        <source>All the data bits arrive at once, with no clock.</source>
        <translation>All the data bits arrive at once, with no clock.</translation>
    </message>
    <message>
        <source>Each data bit that is 1 selects the generator, shifted to its place, and each 0 selects zeros.</source>
        <translation>Each data bit that is 1 selects the generator, shifted to its place, and each 0 selects zeros.</translation>
    </message>
    <message>
        <source>Each data bit that is 1 selects its constant, and each 0 selects zeros.</source>
        <translation>Each data bit that is 1 selects its constant, and each 0 selects zeros.</translation>
    </message>
    <message>
        <source>One wide XOR joins the shifted copies of the generator into the product M·G.</source>
        <translation>One wide XOR joins the shifted copies of the generator into the product M·G.</translation>
    </message>
    <message>
        <source>One wide XOR joins the selected constants and %1 (the check bits of an all-zero message) into %2.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>One wide XOR joins the selected constants and %1 (the check bits of an all-zero message) into %2.</translation>
    </message>
    <message>
        <source>One wide XOR joins the selected constants into %1, the remainder of the long division.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>One wide XOR joins the selected constants into %1, the remainder of the long division.</translation>
    </message>
    <message>
        <source>The codeword is the product, and one more bit that makes the number of ones even.</source>
        <translation>The codeword is the product, and one more bit that makes the number of ones even.</translation>
    </message>
    <message>
        <source>The codeword is the product M·G.</source>
        <translation>The codeword is the product M·G.</translation>
    </message>
    <message>
        <source>The codeword is the data, the check bits, and one more bit that makes the number of ones even.</source>
        <translation>The codeword is the data, the check bits, and one more bit that makes the number of ones even.</translation>
    </message>
    <message>
        <source>The codeword is the data together with the check bits.</source>
        <translation>The codeword is the data together with the check bits.</translation>
    </message>
    <message>
        <source>The whole word arrives at once.</source>
        <translation>The whole word arrives at once.</translation>
    </message>
    <message>
        <source>Each 1 selects its constant: the remainder of its power of x.</source>
        <translation>Each 1 selects its constant: the remainder of its power of x.</translation>
    </message>
    <message>
        <source>As in the encoder, each 1 selects its constant; a check bit’s constant is that bit alone.</source>
        <translation>As in the encoder, each 1 selects its constant; a check bit’s constant is that bit alone.</translation>
    </message>
    <message>
        <source>One wide XOR joins the selected constants into the syndrome %1.</source>
        <translation>One wide XOR joins the selected constants into the syndrome %1.</translation>
    </message>
    <message>
        <source>The check bits computed from the data, XOR those that arrived, give the syndrome %1.</source>
        <translation>The check bits computed from the data, XOR those that arrived, give the syndrome %1.</translation>
    </message>
    <message>
        <source>Each comparator checks the syndrome against its own constant, and none matches.</source>
        <translation>Each comparator checks the syndrome against its own constant, and none matches.</translation>
    </message>
    <message>
        <source>Each comparator checks the syndrome against its own constant, and that of %1 matches.</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>Each comparator checks the syndrome against its own constant, and that of %1 matches.</translation>
    </message>
    <message>
        <source>Several comparators match, so none may flip its bit.</source>
        <translation>Several comparators match, so none may flip its bit.</translation>
    </message>
    <message>
        <source>The matching comparator drives one XOR gate, which flips its bit; the others pass unchanged.</source>
        <translation>The matching comparator drives one XOR gate, which flips its bit; the others pass unchanged.</translation>
    </message>
    <message>
        <source>No XOR gate is driven, so the word passes unchanged.</source>
        <translation>No XOR gate is driven, so the word passes unchanged.</translation>
    </message>
    <message>
        <source>Each word goes through the encoder, the noise and the decoder.</source>
        <translation>Each word goes through the encoder, the noise and the decoder.</translation>
    </message>
    <message>
        <source>Every word has been sent.</source>
        <translation>Every word has been sent.</translation>
    </message>
    <message>
        <source>Word %1 arrives with a flip in its check bits only, so its data was never damaged.</source>
        <translation>Word %1 arrives with a flip in its check bits only, so its data was never damaged.</translation>
    </message>
    <message>
        <source>Word %1 arrives unchanged.</source>
        <translation>Word %1 arrives unchanged.</translation>
    </message>
    <message>
        <source>Word %1 arrives with one bit flipped, and the decoder corrects it.</source>
        <translation>Word %1 arrives with one bit flipped, and the decoder corrects it.</translation>
    </message>
    <message>
        <source>Word %1 arrives damaged; the decoder notices, but cannot correct it.</source>
        <translation>Word %1 arrives damaged; the decoder notices, but cannot correct it.</translation>
    </message>
    <message>
        <source>Word %1 arrives damaged, and the decoder delivers a wrong word without knowing.</source>
        <translation>Word %1 arrives damaged, and the decoder delivers a wrong word without knowing.</translation>
    </message>
    <message>
        <source>Click a data bit to change it.</source>
        <translation>Click a data bit to change it.</translation>
    </message>
    <message>
        <source>Click a received bit to flip it.</source>
        <translation>Click a received bit to flip it.</translation>
    </message>
    <message>
        <source>Click a word to open it in the decoder.</source>
        <translation>Click a word to open it in the decoder.</translation>
    </message>
    <message>
        <source>Point at a row or a column.</source>
        <translation>Point at a row or a column.</translation>
    </message>
    <message>
        <source>Click a codeword to rotate that one.</source>
        <translation>Click a codeword to rotate that one.</translation>
    </message>
    <message>
        <source>Click factors to combine them.</source>
        <translation>Click factors to combine them.</translation>
    </message>
    <message>
        <source>Generator matrix %1</source>
        <extracomment>%1 is a formula, such as G = [I P]</extracomment>
        <translation>Generator matrix %1</translation>
    </message>
    <message>
        <source>Check matrix %1</source>
        <extracomment>A noun: the parity-check matrix. %1 is a formula, such as H = [Pᵀ I]</extracomment>
        <translation>Check matrix %1</translation>
    </message>
    <message>
        <source>A cyclic %1 code</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>A cyclic %1 code</translation>
    </message>
    <message>
        <source>A shortened cyclic %1 code</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>A shortened cyclic %1 code</translation>
    </message>
    <message>
        <source>The distance stays, but a rotated codeword may be no codeword.</source>
        <translation>The distance stays, but a rotated codeword may be no codeword.</translation>
    </message>
    <message>
        <source>G(x) divides %1, so every rotation of a codeword is a codeword.</source>
        <extracomment>%1 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>G(x) divides %1, so every rotation of a codeword is a codeword.</translation>
    </message>
    <message>
        <source>G(x) has no constant term, so it does not give a cyclic code at any length.</source>
        <translation>G(x) has no constant term, so it does not give a cyclic code at any length.</translation>
    </message>
    <message>
        <source>G(x) does not divide %1. The code is cut from a far longer cyclic one, as most CRCs are.</source>
        <extracomment>%1 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>G(x) does not divide %1. The code is cut from a far longer cyclic one, as most CRCs are.</translation>
    </message>
    <message>
        <source>G(x) does not divide %1, so the code itself is not cyclic. It is cut from the cyclic %2 code.</source>
        <translation>G(x) does not divide %1, so the code itself is not cyclic. It is cut from the cyclic %2 code.</translation>
    </message>
    <message>
        <source>minimum distance %1</source>
        <translation>minimum distance %1</translation>
    </message>
    <message>
        <source>There is no h(x), as G(x) does not divide %1.</source>
        <extracomment>%1 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>There is no h(x), as G(x) does not divide %1.</translation>
    </message>
    <message>
        <source>Check polynomial %1</source>
        <extracomment>A noun: the parity-check polynomial. %1 is the formula h(x) = …</extracomment>
        <translation>Check polynomial %1</translation>
    </message>
    <message>
        <source>Each row is the generator, shifted by one more place. This matrix encodes by multiplication: it is non-systematic.</source>
        <translation>Each row is the generator, shifted by one more place. This matrix encodes by multiplication: it is non-systematic.</translation>
    </message>
    <message>
        <source>The rows of P are the encoder’s constants, and the columns of H are the decoder’s syndromes, so G·Hᵀ = 0.</source>
        <translation>The rows of P are the encoder’s constants, and the columns of H are the decoder’s syndromes, so G·Hᵀ = 0.</translation>
    </message>
    <message>
        <source>Row %1 has a single 1 among its data bits already.</source>
        <translation>Row %1 has a single 1 among its data bits already.</translation>
    </message>
    <message>
        <source>Add row %2 to row %1, so that a single 1 is left among its data bits.</source>
        <translation>Add row %2 to row %1, so that a single 1 is left among its data bits.</translation>
    </message>
    <message>
        <source>Add the rows %2 to row %1, so that a single 1 is left among its data bits.</source>
        <extracomment>%2 is a list of row numbers</extracomment>
        <translation>Add the rows %2 to row %1, so that a single 1 is left among its data bits.</translation>
    </message>
    <message>
        <source>The message %1 has the codeword %2. Rotate it to see whether it stays a codeword.</source>
        <translation>The message %1 has the codeword %2. Rotate it to see whether it stays a codeword.</translation>
    </message>
    <message numerus="yes">
        <source>After %n rotation(s), the codeword is back where it started.</source>
        <translation>
            <numerusform>After %n rotation, the codeword is back where it started.</numerusform>
            <numerusform>After %n rotations, the codeword is back where it started.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotated by %n place(s), it is %1, which is no codeword.</source>
        <extracomment>%1 is the rotated word, as bits</extracomment>
        <translation>
            <numerusform>Rotated by %n place, it is %1, which is no codeword.</numerusform>
            <numerusform>Rotated by %n places, it is %1, which is no codeword.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotated by %n place(s), it is %1, which leaves the remainder %2 and so is no codeword.</source>
        <extracomment>%1 is the rotated word, as bits</extracomment>
        <translation>
            <numerusform>Rotated by %n place, it is %1, which leaves the remainder %2 and so is no codeword.</numerusform>
            <numerusform>Rotated by %n places, it is %1, which leaves the remainder %2 and so is no codeword.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotated by %n place(s), it is %1: the codeword of the message %2.</source>
        <extracomment>%1 is the rotated word, as bits</extracomment>
        <translation>
            <numerusform>Rotated by %n place, it is %1: the codeword of the message %2.</numerusform>
            <numerusform>Rotated by %n places, it is %1: the codeword of the message %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>All codewords are listed for at most %n data bit(s).</source>
        <translation>
            <numerusform>All codewords are listed for at most %n data bit.</numerusform>
            <numerusform>All codewords are listed for at most %n data bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each distance is counted from the first codeword. The least above 0, marked ★, is %1: the code’s minimum distance.</source>
        <translation>Each distance is counted from the first codeword. The least above 0, marked ★, is %1: the code’s minimum distance.</translation>
    </message>
    <message>
        <source>The least weight above 0, marked ★, is %1: the code’s minimum distance. Codewords of that weight: %2 of %3.</source>
        <extracomment>%2 and %3 are numbers of codewords</extracomment>
        <translation>The least weight above 0, marked ★, is %1: the code’s minimum distance. Codewords of that weight: %2 of %3.</translation>
    </message>
    <message>
        <source>Generators for this length: %1</source>
        <extracomment>%1 is how many generators there are</extracomment>
        <translation>Generators for this length: %1</translation>
    </message>
    <message>
        <source>Generators for this length: %1. The list stops at the smallest %2.</source>
        <extracomment>%1 is how many generators there are, %2 how many are listed</extracomment>
        <translation>Generators for this length: %1. The list stops at the smallest %2.</translation>
    </message>
    <message>
        <source>The generator of a cyclic code of length %1 is a product of some factors of %2, but not of all.</source>
        <extracomment>%2 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>The generator of a cyclic code of length %1 is a product of some factors of %2, but not of all.</translation>
    </message>
    <message>
        <source>These factors generate a cyclic %1 code, but the other pages take a degree of at most %2.</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>These factors generate a cyclic %1 code, but the other pages take a degree of at most %2.</translation>
    </message>
    <message>
        <source>These factors generate a cyclic %1 code, and the others make its h(x).</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>These factors generate a cyclic %1 code, and the others make its h(x).</translation>
    </message>
    <message>
        <source>Part of the Correct page</source>
        <extracomment>Submenu that lists the parts of the Correct page</extracomment>
        <translation>Part of the Correct page</translation>
    </message>
    <message>
        <source>Cyclic code</source>
        <translation>Cyclic code</translation>
    </message>
    <message>
        <source>Overall parity bit</source>
        <translation>Overall parity bit</translation>
    </message>
    <message>
        <source>Clear</source>
        <extracomment>Verb, button: removes the flipped bits</extracomment>
        <translation>Clear</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Clear the errors</translation>
    </message>
    <message>
        <source>Cyclic codes of length %1</source>
        <translation>Cyclic codes of length %1</translation>
    </message>
    <message>
        <source>A generator gives a cyclic code of this length exactly when it divides %1.</source>
        <extracomment>%1 is the polynomial x^n + 1</extracomment>
        <translation>A generator gives a cyclic code of this length exactly when it divides %1.</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>No verdict</translation>
    </message>
    <message>
        <source>A field above needs correcting.</source>
        <translation>A field above needs correcting.</translation>
    </message>
    <message>
        <source>A (%1, %2) code</source>
        <extracomment>%1 is the codeword length n, %2 the number of data bits k</extracomment>
        <translation>A (%1, %2) code</translation>
    </message>
    <message>
        <source>Correct</source>
        <extracomment>Verb (to correct errors): the name of a page, on its tab</extracomment>
        <translation>Correct</translation>
    </message>
    <message>
        <source>Constant %1 of %2</source>
        <translation>Constant %1 of %2</translation>
    </message>
    <message>
        <source>Word %1 of %2</source>
        <translation>Word %1 of %2</translation>
    </message>
    <message>
        <source>Rotation %1 of %2</source>
        <extracomment>A rotation is a cyclic shift of the codeword</extracomment>
        <translation>Rotation %1 of %2</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Step %1 of %2</translation>
    </message>
    <message>
        <source>Stage %1 of %2</source>
        <translation>Stage %1 of %2</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Correct the marked field, and the pictures will follow.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Received word: %1</source>
        <extracomment>%1 is the received word, or an error message about it</extracomment>
        <translation>Received word: %1</translation>
    </message>
    <message>
        <source>Message: %1</source>
        <extracomment>%1 is the message, or an error message about it</extracomment>
        <translation>Message: %1</translation>
    </message>
    <message>
        <source>Length n</source>
        <translation>Length n</translation>
    </message>
    <message>
        <source>Data bits k</source>
        <translation>Data bits k</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <extracomment>Tooltip: %1 and %2 are the smallest and largest numbers allowed</extracomment>
        <translation>From %1 to %2</translation>
    </message>
    <message>
        <source>Rotate the codeword</source>
        <translation>Rotate the codeword</translation>
    </message>
    <message>
        <source>Use this generator</source>
        <translation>Use this generator</translation>
    </message>
    <message>
        <source>No noise</source>
        <translation>No noise</translation>
    </message>
    <message>
        <source>One bit per word</source>
        <extracomment>Kind of noise: one bit is flipped in each codeword</extracomment>
        <translation>One bit per word</translation>
    </message>
    <message>
        <source>Two bits per word</source>
        <extracomment>Kind of noise: two bits are flipped in each codeword</extracomment>
        <translation>Two bits per word</translation>
    </message>
    <message>
        <source>Random, %1% of bits</source>
        <extracomment>Kind of noise; %1 is the percentage of bits that are flipped</extracomment>
        <translation>Random, %1% of bits</translation>
    </message>
    <message>
        <source>Generate new noise</source>
        <translation>Generate new noise</translation>
    </message>
    <message numerus="yes">
        <source>%n word(s)</source>
        <translation>
            <numerusform>%n word</numerusform>
            <numerusform>%n words</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n data bit(s) each</source>
        <extracomment>&quot;Each&quot; refers to the words of the transmission</extracomment>
        <translation>
            <numerusform>%n data bit each</numerusform>
            <numerusform>%n data bits each</numerusform>
        </translation>
    </message>
    <message>
        <source>The %1 code plus a constant</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>The %1 code plus a constant</translation>
    </message>
    <message>
        <source>A non-cyclic %1 code</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>A non-cyclic %1 code</translation>
    </message>
    <message>
        <source>The data bits are D1, D2 and so on, and the codeword’s bits are B1, B2 and so on, each from the lowest power.</source>
        <translation>The data bits are D1, D2 and so on, and the codeword’s bits are B1, B2 and so on, each from the lowest power.</translation>
    </message>
    <message>
        <source>The data bits are D1, D2 and so on, and the check bits are C1, C2 and so on, each from the lowest power.</source>
        <translation>The data bits are D1, D2 and so on, and the check bits are C1, C2 and so on, each from the lowest power.</translation>
    </message>
    <message>
        <source>Encoding is linear, so each data bit that is 1 adds a constant of its own: what a message with only that bit would give.</source>
        <translation>Encoding is linear, so each data bit that is 1 adds a constant of its own: what a message with only that bit would give.</translation>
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
        <translation>Constant</translation>
    </message>
    <message>
        <source>Each column of the constants then gives one bit as an XOR, written + as it is addition modulo 2.</source>
        <translation>Each column of the constants then gives one bit as an XOR, written + as it is addition modulo 2.</translation>
    </message>
    <message>
        <source>One more bit, P, follows the codeword and makes the number of ones even.</source>
        <translation>One more bit, P, follows the codeword and makes the number of ones even.</translation>
    </message>
    <message>
        <source>This is a %1 code.</source>
        <extracomment>%1 is the codeword&apos;s length and the number of data bits, such as (7, 4)</extracomment>
        <translation>This is a %1 code.</translation>
    </message>
    <message>
        <source>The syndrome is the remainder of the error alone, whatever the message. One wrong bit leaves the remainder of its power of x.</source>
        <translation>The syndrome is the remainder of the error alone, whatever the message. One wrong bit leaves the remainder of its power of x.</translation>
    </message>
    <message>
        <source>It is the check bits that arrived, XOR those computed from the data that arrived.</source>
        <translation>It is the check bits that arrived, XOR those computed from the data that arrived.</translation>
    </message>
    <message>
        <source>Several wrong bits leave the XOR of their syndromes.</source>
        <translation>Several wrong bits leave the XOR of their syndromes.</translation>
    </message>
    <message numerus="yes">
        <source>The list of this word’s %n syndrome(s) is left out.</source>
        <translation>
            <numerusform>The list of this word’s %n syndrome is left out.</numerusform>
            <numerusform>The list of this word’s %n syndromes is left out.</numerusform>
        </translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Power</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>Syndrome table</source>
        <extracomment>Row label: a look-up table from syndromes to errors</extracomment>
        <translation>Syndrome table</translation>
    </message>
    <message>
        <source>Errors corrected</source>
        <translation>Errors corrected</translation>
    </message>
    <message numerus="yes">
        <source>%n error(s) corrected</source>
        <translation>
            <numerusform>%n error corrected</numerusform>
            <numerusform>%n errors corrected</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No error of up to %n bit(s) explains the syndrome %1, so more bits are wrong.</source>
        <translation>
            <numerusform>No error of up to %n bit explains the syndrome %1, so more bits are wrong.</numerusform>
            <numerusform>No error of up to %n bits explains the syndrome %1, so more bits are wrong.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %n flip(s) leave the same syndrome as an error in %1, so the decoder flips those bits and delivers a wrong word.</source>
        <extracomment>%1 is a list of bits&apos; names, such as D3, D1 and C2</extracomment>
        <translation>
            <numerusform>The %n flip leaves the same syndrome as an error in %1, so the decoder flips those bits and delivers a wrong word.</numerusform>
            <numerusform>The %n flips leave the same syndrome as an error in %1, so the decoder flips those bits and delivers a wrong word.</numerusform>
        </translation>
    </message>
    <message>
        <source>The minimum distance is 1, so even one error can go undetected.</source>
        <translation>The minimum distance is 1, so even one error can go undetected.</translation>
    </message>
    <message numerus="yes">
        <source>The minimum distance is %1, so the code detects up to %n error(s).</source>
        <translation>
            <numerusform>The minimum distance is %1, so the code detects up to %n error.</numerusform>
            <numerusform>The minimum distance is %1, so the code detects up to %n errors.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The minimum distance is at least %1, so the code detects up to %n error(s), and perhaps more.</source>
        <translation>
            <numerusform>The minimum distance is at least %1, so the code detects up to %n error, and perhaps more.</numerusform>
            <numerusform>The minimum distance is at least %1, so the code detects up to %n errors, and perhaps more.</numerusform>
        </translation>
    </message>
    <message>
        <source>To correct even one takes a distance of 3.</source>
        <translation>To correct even one takes a distance of 3.</translation>
    </message>
    <message numerus="yes">
        <source>A table has the syndrome of every error of up to %n bit(s), and gives the lightest one that fits.</source>
        <translation>
            <numerusform>A table has the syndrome of every error of up to %n bit, and gives the lightest one that fits.</numerusform>
            <numerusform>A table has the syndrome of every error of up to %n bits, and gives the lightest one that fits.</numerusform>
        </translation>
    </message>
    <message>
        <source>That error drives the XOR gates, which flip its bits back; the others pass unchanged.</source>
        <translation>That error drives the XOR gates, which flip its bits back; the others pass unchanged.</translation>
    </message>
    <message numerus="yes">
        <source>Word %1 arrives with %n bit(s) flipped, and the decoder corrects them.</source>
        <translation>
            <numerusform>Word %1 arrives with %n bit flipped, and the decoder corrects them.</numerusform>
            <numerusform>Word %1 arrives with %n bits flipped, and the decoder corrects them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Correct up to %n bit(s)</source>
        <translation>
            <numerusform>Correct up to %n bit</numerusform>
            <numerusform>Correct up to %n bits</numerusform>
        </translation>
    </message>
    <message>
        <source>Click a bit to flip it.</source>
        <translation>Click a bit to flip it.</translation>
    </message>
    <message>
        <source>Equations…</source>
        <extracomment>Button: shows each check bit as an XOR of data bits, and the constants</extracomment>
        <translation>Equations…</translation>
    </message>
    <message>
        <source>(in hex)</source>
        <extracomment>Under a row label: the row&apos;s values are hexadecimal</extracomment>
        <translation>(in hex)</translation>
    </message>
    <message>
        <source>The minimum distance d is the fewest bits in which two codewords differ. Fewer than d errors never give another codeword, and after t errors the sent codeword is still the nearest one if 2t + 1 is at most d.</source>
        <translation>The minimum distance d is the fewest bits in which two codewords differ. Fewer than d errors never give another codeword, and after t errors the sent codeword is still the nearest one if 2t + 1 is at most d.</translation>
    </message>
    <message>
        <source>Syndrome of %1</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>Syndrome of %1</translation>
    </message>
    <message>
        <source>A receiver that corrects errors would repair it, and deliver the message %1.</source>
        <translation>A receiver that corrects errors would repair it, and deliver the message %1.</translation>
    </message>
    <message>
        <source>A receiver that corrects errors could not repair it.</source>
        <translation>A receiver that corrects errors could not repair it.</translation>
    </message>
    <message>
        <source>A receiver that corrects errors would deliver the wrong message %1.</source>
        <translation>A receiver that corrects errors would deliver the wrong message %1.</translation>
    </message>
    <message>
        <source>Error patterns in the table: %1</source>
        <translation>Error patterns in the table: %1</translation>
    </message>
    <message>
        <source>The syndromes of %2 XOR to %1, and no error of fewer bits gives that, so those bits are flipped back.</source>
        <extracomment>%2 is a list of bits&apos; names, such as D3, D1 and C2</extracomment>
        <translation>The syndromes of %2 XOR to %1, and no error of fewer bits gives that, so those bits are flipped back.</translation>
    </message>
    <message>
        <source>The syndrome %1 fits two different errors of the same size, so the decoder cannot tell which to correct.</source>
        <translation>The syndrome %1 fits two different errors of the same size, so the decoder cannot tell which to correct.</translation>
    </message>
    <message numerus="yes">
        <source>Used for correction, it repairs up to t = %n error(s).</source>
        <extracomment>t is the usual letter for this number</extracomment>
        <translation>
            <numerusform>Used for correction, it repairs up to t = %n error.</numerusform>
            <numerusform>Used for correction, it repairs up to t = %n errors.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the decoder that corrects one bit can be saved as a circuit. Choose “Correct up to 1 bit” first.</source>
        <translation>Only the decoder that corrects one bit can be saved as a circuit. Choose “Correct up to 1 bit” first.</translation>
    </message>
    <message>
        <source>Correction</source>
        <extracomment>Label of a group of tabs: the circuits that correct an error</extracomment>
        <translation>Correction</translation>
    </message>
    <message>
        <source>noise pattern %1</source>
        <extracomment>%1 is the random number generator&apos;s seed, named in plain words</extracomment>
        <translation>noise pattern %1</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>A first division</source>
        <translation>A first division</translation>
    </message>
    <message>
        <source>Two check bits</source>
        <translation>Two check bits</translation>
    </message>
    <message>
        <source>A remainder that ends in zero</source>
        <translation>A remainder that ends in zero</translation>
    </message>
    <message>
        <source>A run of zeros in the quotient</source>
        <translation>A run of zeros in the quotient</translation>
    </message>
    <message>
        <source>A circuit with one gate</source>
        <translation>A circuit with one gate</translation>
    </message>
    <message>
        <source>A message with leading zeros</source>
        <translation>A message with leading zeros</translation>
    </message>
    <message>
        <source>One Chinese character in GB2312</source>
        <translation>One Chinese character in GB2312</translation>
    </message>
    <message>
        <source>A message shorter than the generator</source>
        <translation>A message shorter than the generator</translation>
    </message>
    <message>
        <source>60 bits and the CRC-32 polynomial</source>
        <translation>60 bits and the CRC-32 polynomial</translation>
    </message>
    <message>
        <source>An intact word</source>
        <translation>An intact word</translation>
    </message>
    <message>
        <source>An intact word with two check bits</source>
        <translation>An intact word with two check bits</translation>
    </message>
    <message>
        <source>An intact word that ends in zero</source>
        <translation>An intact word that ends in zero</translation>
    </message>
    <message>
        <source>The last bit flipped</source>
        <translation>The last bit flipped</translation>
    </message>
    <message>
        <source>An error that slips through</source>
        <translation>An error that slips through</translation>
    </message>
    <message>
        <source>CRC-32 polynomial, intact</source>
        <translation>CRC-32 polynomial, intact</translation>
    </message>
    <message>
        <source>CRC-32 polynomial, last bit flipped</source>
        <translation>CRC-32 polynomial, last bit flipped</translation>
    </message>
    <message>
        <source>The 16-bit encoder</source>
        <translation>The 16-bit encoder</translation>
    </message>
    <message>
        <source>One error corrected</source>
        <translation>One error corrected</translation>
    </message>
    <message>
        <source>Two errors miscorrected</source>
        <translation>Two errors miscorrected</translation>
    </message>
    <message>
        <source>Two errors flagged by parity</source>
        <translation>Two errors flagged by parity</translation>
    </message>
    <message>
        <source>Chinese text through noise</source>
        <translation>Chinese text through noise</translation>
    </message>
    <message>
        <source>The (7, 4) code’s matrices</source>
        <translation>The (7, 4) code’s matrices</translation>
    </message>
    <message>
        <source>All codewords of a (15, 7) code</source>
        <translation>All codewords of a (15, 7) code</translation>
    </message>
    <message>
        <source>Every generator of length 15</source>
        <translation>Every generator of length 15</translation>
    </message>
    <message>
        <source>Encoding by multiplication</source>
        <translation>Encoding by multiplication</translation>
    </message>
    <message>
        <source>A register running free</source>
        <translation>A register running free</translation>
    </message>
    <message>
        <source>Check bits first</source>
        <translation>Check bits first</translation>
    </message>
    <message>
        <source>Two generators of degree 8</source>
        <translation>Two generators of degree 8</translation>
    </message>
    <message>
        <source>CRC-32 on a full Ethernet frame</source>
        <translation>CRC-32 on a full Ethernet frame</translation>
    </message>
    <message>
        <source>Counting the errors that pass</source>
        <translation>Counting the errors that pass</translation>
    </message>
    <message>
        <source>A capture with damaged frames</source>
        <translation>A capture with damaged frames</translation>
    </message>
    <message>
        <source>A sensor’s unknown CRC</source>
        <translation>A sensor’s unknown CRC</translation>
    </message>
    <message>
        <source>From plain division to Ethernet’s CRC</source>
        <translation>From plain division to Ethernet’s CRC</translation>
    </message>
    <message>
        <source>An Ethernet frame</source>
        <translation>An Ethernet frame</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>destination</translation>
    </message>
    <message>
        <source>source</source>
        <translation>source</translation>
    </message>
    <message>
        <source>type</source>
        <translation>type</translation>
    </message>
    <message>
        <source>IP header</source>
        <translation>IP header</translation>
    </message>
    <message>
        <source>UDP header</source>
        <translation>UDP header</translation>
    </message>
    <message>
        <source>data</source>
        <translation>data</translation>
    </message>
    <message>
        <source>A Modbus RTU request</source>
        <translation>A Modbus RTU request</translation>
    </message>
    <message>
        <source>address</source>
        <translation>address</translation>
    </message>
    <message>
        <source>function</source>
        <translation>function</translation>
    </message>
    <message>
        <source>first register</source>
        <translation>first register</translation>
    </message>
    <message>
        <source>count</source>
        <translation>count</translation>
    </message>
    <message>
        <source>A USB token</source>
        <translation>A USB token</translation>
    </message>
    <message>
        <source>endpoint</source>
        <translation>endpoint</translation>
    </message>
    <message>
        <source>A CAN frame</source>
        <translation>A CAN frame</translation>
    </message>
    <message>
        <source>start</source>
        <translation>start</translation>
    </message>
    <message>
        <source>identifier</source>
        <translation>identifier</translation>
    </message>
    <message>
        <source>flags</source>
        <translation>flags</translation>
    </message>
    <message>
        <source>length</source>
        <translation>length</translation>
    </message>
    <message>
        <source>A 1-Wire address</source>
        <translation>A 1-Wire address</translation>
    </message>
    <message>
        <source>family</source>
        <translation>family</translation>
    </message>
    <message>
        <source>serial number</source>
        <translation>serial number</translation>
    </message>
    <message>
        <source>A PNG chunk</source>
        <translation>A PNG chunk</translation>
    </message>
    <message>
        <source>width</source>
        <translation>width</translation>
    </message>
    <message>
        <source>height</source>
        <translation>height</translation>
    </message>
    <message>
        <source>format</source>
        <translation>format</translation>
    </message>
    <message>
        <source>Leading zeros caught by the initial value</source>
        <translation>Leading zeros caught by the initial value</translation>
    </message>
</context>
<context>
    <name>GuidedTr</name>
    <message>
        <source>Sent</source>
        <extracomment>Row label: the bits that were sent</extracomment>
        <translation>Sent</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Row label: the bits that arrived</extracomment>
        <translation>Received</translation>
    </message>
    <message>
        <source>Only 0 and 1</source>
        <translation>Only 0 and 1</translation>
    </message>
    <message>
        <source>The answer is a row of bits. There is no 2 here: two ones give 0.</source>
        <translation>The answer is a row of bits. There is no 2 here: two ones give 0.</translation>
    </message>
    <message>
        <source>One bit for each column</source>
        <translation>One bit for each column</translation>
    </message>
    <message numerus="yes">
        <source>The rows have %n column(s). Write zeros too, even at the start.</source>
        <translation>
            <numerusform>The rows have %n column. Write zeros too, even at the start.</numerusform>
            <numerusform>The rows have %n columns. Write zeros too, even at the start.</numerusform>
        </translation>
    </message>
    <message>
        <source>In column %1 the two bits differ, so it gives 1.</source>
        <extracomment>%1 is a column&apos;s number, counted from the left</extracomment>
        <translation>In column %1 the two bits differ, so it gives 1.</translation>
    </message>
    <message>
        <source>In column %1 the two bits are equal, so it gives 0.</source>
        <extracomment>%1 is a column&apos;s number, counted from the left</extracomment>
        <translation>In column %1 the two bits are equal, so it gives 0.</translation>
    </message>
    <message>
        <source>That is ordinary subtraction: XOR never borrows</source>
        <translation>That is ordinary subtraction: XOR never borrows</translation>
    </message>
    <message>
        <source>Not quite</source>
        <extracomment>%1 is a polynomial, %2 a term such as x²</extracomment>
        <translation>Not quite</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Your turn</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>Divided by</source>
        <translation>Divided by</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Remainder</translation>
    </message>
    <message>
        <source>What is left over when %1 is divided by %2?</source>
        <translation>What is left over when %1 is divided by %2?</translation>
    </message>
    <message>
        <source>Type a whole number</source>
        <translation>Type a whole number</translation>
    </message>
    <message>
        <source>That is how often it fits</source>
        <translation>That is how often it fits</translation>
    </message>
    <message>
        <source>%1 × %2 is %3. How much of %4 is left?</source>
        <extracomment>All four are numbers</extracomment>
        <translation>%1 × %2 is %3. How much of %4 is left?</translation>
    </message>
    <message>
        <source>Type one bit for each column: 1 where the two bits differ, and 0 where they are equal.</source>
        <translation>Type one bit for each column: 1 where the two bits differ, and 0 where they are equal.</translation>
    </message>
    <message>
        <source>The remainder is %1</source>
        <translation>The remainder is %1</translation>
    </message>
    <message>
        <source>Start with the first bits, %1. What goes under them: %2 or %3?</source>
        <extracomment>All three are bit strings</extracomment>
        <translation>Start with the first bits, %1. What goes under them: %2 or %3?</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 1, so the generator goes under it, even if that is the larger number. Type %2.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>The leading bit of %1 is 1, so the generator goes under it, even if that is the larger number. Type %2.</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 0, so there is nothing to take away. Type %2.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>The leading bit of %1 is 0, so there is nothing to take away. Type %2.</translation>
    </message>
    <message>
        <source>Look only at the leading bit</source>
        <translation>Look only at the leading bit</translation>
    </message>
    <message>
        <source>The register holds the remainder, %1</source>
        <translation>The register holds the remainder, %1</translation>
    </message>
    <message>
        <source>Clock %1 of %2</source>
        <translation>Clock %1 of %2</translation>
    </message>
    <message>
        <source>The bits move along by one box, and a new one comes in. The register is still filling, so no row is done yet.</source>
        <translation>The bits move along by one box, and a new one comes in. The register is still filling, so no row is done yet.</translation>
    </message>
    <message>
        <source>A 0 leaves the register: the leading bit of %1. So the gates change nothing, like a row of zeros. That leaves %2, as on paper.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>A 0 leaves the register: the leading bit of %1. So the gates change nothing, like a row of zeros. That leaves %2, as on paper.</translation>
    </message>
    <message>
        <source>Click or tap a bit in the lower row to flip it.</source>
        <translation>Click or tap a bit in the lower row to flip it.</translation>
    </message>
    <message>
        <source>%1 was sent, %2 arrived, and nobody can tell</source>
        <extracomment>%1 and %2 are numbers</extracomment>
        <translation>%1 was sent, %2 arrived, and nobody can tell</translation>
    </message>
    <message>
        <source>You fooled it</source>
        <translation>You fooled it</translation>
    </message>
    <message>
        <source>The receiver noticed</source>
        <translation>The receiver noticed</translation>
    </message>
    <message>
        <source>The number of ones is now odd, so it knows that something is damaged. Can you make the number even again with another bit?</source>
        <translation>The number of ones is now odd, so it knows that something is damaged. Can you make the number even again with another bit?</translation>
    </message>
    <message>
        <source>the number %1</source>
        <extracomment>Beside a row of bits: its value; %1 is a number</extracomment>
        <translation>the number %1</translation>
    </message>
    <message>
        <source>ones: %1, even, looks fine</source>
        <extracomment>Beside a row of bits; %1 is how many of them are 1</extracomment>
        <translation>ones: %1, even, looks fine</translation>
    </message>
    <message>
        <source>ones: %1, odd, damaged</source>
        <extracomment>Beside a row of bits; %1 is how many of them are 1</extracomment>
        <translation>ones: %1, odd, damaged</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <extracomment>%1 is a polynomial, %2 its bits</extracomment>
        <translation>%1 is %2</translation>
    </message>
    <message>
        <source>%1 has no term %2, so that bit stays 0.</source>
        <translation>%1 has no term %2, so that bit stays 0.</translation>
    </message>
    <message>
        <source>Click or tap the bits until they stand for %1.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>Click or tap the bits until they stand for %1.</translation>
    </message>
    <message>
        <source>Right so far</source>
        <translation>Right so far</translation>
    </message>
    <message>
        <source>Click or tap a byte to flip one of its bits.</source>
        <translation>Click or tap a byte to flip one of its bits.</translation>
    </message>
    <message>
        <source>Nothing is damaged, so the remainder is %1.</source>
        <translation>Nothing is damaged, so the remainder is %1.</translation>
    </message>
    <message>
        <source>You fooled it: the remainder is %1</source>
        <translation>You fooled it: the remainder is %1</translation>
    </message>
    <message>
        <source>This damage slips through</source>
        <translation>This damage slips through</translation>
    </message>
    <message>
        <source>That is rare. Flip one bit more or less, and it is caught.</source>
        <translation>That is rare. Flip one bit more or less, and it is caught.</translation>
    </message>
    <message>
        <source>Caught</source>
        <translation>Caught</translation>
    </message>
    <message>
        <source>Caught: the remainder is %1, not zero</source>
        <translation>Caught: the remainder is %1, not zero</translation>
    </message>
    <message>
        <source>Keep trying. A second click turns a bit back.</source>
        <translation>Keep trying. A second click turns a bit back.</translation>
    </message>
    <message numerus="yes">
        <source>The text is longer than the limit of %n character(s).</source>
        <translation>
            <numerusform>The text is longer than the limit of %n character.</numerusform>
            <numerusform>The text is longer than the limit of %n characters.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only read the text</source>
        <translation>Only read the text</translation>
    </message>
    <message>
        <source>Flip a bit of an unprotected message</source>
        <translation>Flip a bit of an unprotected message</translation>
    </message>
    <message>
        <source>Fool a parity bit</source>
        <translation>Fool a parity bit</translation>
    </message>
    <message>
        <source>Divide as ordinary numbers</source>
        <translation>Divide as ordinary numbers</translation>
    </message>
    <message>
        <source>XOR the message with the generator</source>
        <translation>XOR the message with the generator</translation>
    </message>
    <message>
        <source>Predict each row of the division</source>
        <translation>Predict each row of the division</translation>
    </message>
    <message>
        <source>Make an error that is caught</source>
        <translation>Make an error that is caught</translation>
    </message>
    <message>
        <source>Make an error that is missed</source>
        <translation>Make an error that is missed</translation>
    </message>
    <message>
        <source>Turn the polynomial into bits</source>
        <translation>Turn the polynomial into bits</translation>
    </message>
    <message>
        <source>Clock the circuit to the end</source>
        <translation>Clock the circuit to the end</translation>
    </message>
    <message>
        <source>The scene’s message or generator cannot be read. Correct it on the Send page.</source>
        <translation>The scene’s message or generator cannot be read. Correct it on the Send page.</translation>
    </message>
    <message>
        <source>A goal uses the message to send, but this scene has a typed received word. Switch that on the Receive page.</source>
        <translation>A goal uses the message to send, but this scene has a typed received word. Switch that on the Receive page.</translation>
    </message>
    <message>
        <source>This goal needs plain division: no standard CRC, multiplication or start value. Change that on the Send page.</source>
        <translation>This goal needs plain division: no standard CRC, multiplication or start value. Change that on the Send page.</translation>
    </message>
    <message numerus="yes">
        <source>This goal takes a message and a generator of at most %n bit(s) each. Shorten them on the Send page.</source>
        <translation>
            <numerusform>This goal takes a message and a generator of at most %n bit each. Shorten them on the Send page.</numerusform>
            <numerusform>This goal takes a message and a generator of at most %n bits each. Shorten them on the Send page.</numerusform>
        </translation>
    </message>
    <message>
        <source>Check my answer</source>
        <translation>Check my answer</translation>
    </message>
    <message>
        <source>Next clock</source>
        <translation>Next clock</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Your answer</translation>
    </message>
    <message>
        <source>The figure of this step</source>
        <translation>The figure of this step</translation>
    </message>
    <message>
        <source>The second figure of this step</source>
        <translation>The second figure of this step</translation>
    </message>
    <message>
        <source>Text and goal</source>
        <translation>Text and goal</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Title</translation>
    </message>
    <message>
        <source>A sentence or two above the figure</source>
        <translation>A sentence or two above the figure</translation>
    </message>
    <message>
        <source>What the learner does</source>
        <translation>What the learner does</translation>
    </message>
    <message>
        <source>What to say when that is done</source>
        <translation>What to say when that is done</translation>
    </message>
    <message>
        <source>The goal uses the scene’s message, %1, and its generator, %2. Change them on the Send page.</source>
        <translation>The goal uses the scene’s message, %1, and its generator, %2. Change them on the Send page.</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Show me</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>Button: goes to the previous step</extracomment>
        <translation>Back</translation>
    </message>
    <message>
        <source>Guided scene</source>
        <extracomment>A kind of scene: a text, a figure and one thing to do</extracomment>
        <translation>Guided scene</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Step %1 of %2</translation>
    </message>
    <message>
        <source>Learn CRC in ten minutes</source>
        <translation>Learn CRC in ten minutes</translation>
    </message>
    <message>
        <source>Leave the tour</source>
        <translation>Leave the tour</translation>
    </message>
    <message>
        <source>Practise</source>
        <extracomment>Button: ends the tour, and opens an exercise</extracomment>
        <translation>Practise</translation>
    </message>
    <message>
        <source>Next</source>
        <extracomment>Button: goes to the next step</extracomment>
        <translation>Next</translation>
    </message>
    <message>
        <source>This scene has no text yet. The Lesson menu adds a text and a goal.</source>
        <translation>This scene has no text yet. The Lesson menu adds a text and a goal.</translation>
    </message>
    <message>
        <source>This scene cannot be shown</source>
        <translation>This scene cannot be shown</translation>
    </message>
    <message>
        <source>Right so far: row %1 of %2</source>
        <extracomment>%1 and %2 count the rows of a long division</extracomment>
        <translation>Right so far: row %1 of %2</translation>
    </message>
    <message>
        <source>A 1 leaves the register: the leading bit of %1. It runs back to the gates as the feedback, and they XOR the generator in. That leaves %2, as on paper.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>A 1 leaves the register: the leading bit of %1. It runs back to the gates as the feedback, and they XOR the generator in. That leaves %2, as on paper.</translation>
    </message>
    <message>
        <source>Make the red bits form the generator’s own pattern, %1, anywhere in the row: flip for a 1, and skip for a 0.</source>
        <translation>Make the red bits form the generator’s own pattern, %1, anywhere in the row: flip for a 1, and skip for a 0.</translation>
    </message>
    <message>
        <source>This is the last row. What is %1 ⊕ %2?</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>This is the last row. What is %1 ⊕ %2?</translation>
    </message>
    <message>
        <source>Work out %1 ⊕ %2, drop its leading 0, and bring down the next bit from the top. What is the next row?</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>Work out %1 ⊕ %2, drop its leading 0, and bring down the next bit from the top. What is the next row?</translation>
    </message>
    <message>
        <source>The row is now %1. What goes under it: %2 or %3?</source>
        <extracomment>All three are bit strings</extracomment>
        <translation>The row is now %1. What goes under it: %2 or %3?</translation>
    </message>
    <message>
        <source>The XOR is right</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>The XOR is right</translation>
    </message>
    <message>
        <source>Now drop its leading 0, and bring down the next bit, %1, to its end. Type the whole row.</source>
        <translation>Now drop its leading 0, and bring down the next bit, %1, to its end. Type the whole row.</translation>
    </message>
    <message numerus="yes">
        <source>The answer has %n bit(s)</source>
        <translation>
            <numerusform>The answer has %n bit</numerusform>
            <numerusform>The answer has %n bits</numerusform>
        </translation>
    </message>
    <message>
        <source>The bit that comes down is %1</source>
        <translation>The bit that comes down is %1</translation>
    </message>
    <message>
        <source>Press “Next clock”, and compare the circuit’s green boxes with the green box in the division. A wire turns dark when it carries a 1.</source>
        <translation>Press “Next clock”, and compare the circuit’s green boxes with the green box in the division. A wire turns dark when it carries a 1.</translation>
    </message>
    <message>
        <source>divided by %1, that leaves %2</source>
        <extracomment>Under the received bits, in place of their division; %1 is the generator, %2 the remainder</extracomment>
        <translation>divided by %1, that leaves %2</translation>
    </message>
    <message>
        <source>This is shown only if the learner has something to do.</source>
        <translation>This is shown only if the learner has something to do.</translation>
    </message>
    <message>
        <source>Edit this step…</source>
        <translation>Edit this step…</translation>
    </message>
</context>
<context>
    <name>InspectTr</name>
    <message>
        <source>Stored</source>
        <extracomment>Row label: the CRC stored in the file</extracomment>
        <translation>Stored</translation>
    </message>
    <message>
        <source>Computed</source>
        <extracomment>Row label: the CRC computed from the data</extracomment>
        <translation>Computed</translation>
    </message>
    <message>
        <source>Difference</source>
        <extracomment>Row label: the stored CRC XOR the computed CRC</extracomment>
        <translation>Difference</translation>
    </message>
    <message>
        <source>stored high byte first</source>
        <translation>stored high byte first</translation>
    </message>
    <message>
        <source>stored low byte first</source>
        <translation>stored low byte first</translation>
    </message>
    <message>
        <source>Byte %1</source>
        <extracomment>%1 is the byte&apos;s offset</extracomment>
        <translation>Byte %1</translation>
    </message>
    <message>
        <source>click a bit to flip it</source>
        <translation>click a bit to flip it</translation>
    </message>
    <message>
        <source>“%1” is not an ordinary file.</source>
        <translation>“%1” is not an ordinary file.</translation>
    </message>
    <message>
        <source>The original is never overwritten. Give the copy another name.</source>
        <translation>The original is never overwritten. Give the copy another name.</translation>
    </message>
    <message>
        <source>A file or capture</source>
        <translation>A file or capture</translation>
    </message>
    <message>
        <source>Frames with an unknown CRC</source>
        <translation>Frames with an unknown CRC</translation>
    </message>
    <message>
        <source>My CRC differs</source>
        <translation>My CRC differs</translation>
    </message>
    <message>
        <source>The capture kept only the start of this frame, up to its snapshot length, so the FCS is not there.</source>
        <translation>The capture kept only the start of this frame, up to its snapshot length, so the FCS is not there.</translation>
    </message>
    <message>
        <source>This frame is too short to hold a header and an FCS.</source>
        <translation>This frame is too short to hold a header and an FCS.</translation>
    </message>
    <message>
        <source>This frame is neither Ethernet nor Wi-Fi, so it is not checked.</source>
        <translation>This frame is neither Ethernet nor Wi-Fi, so it is not checked.</translation>
    </message>
    <message>
        <source>This entry is encrypted, and its CRC is that of the plain data.</source>
        <translation>This entry is encrypted, and its CRC is that of the plain data.</translation>
    </message>
    <message>
        <source>This entry is packed by another method than deflate, so it is not checked.</source>
        <translation>This entry is packed by another method than deflate, so it is not checked.</translation>
    </message>
    <message>
        <source>The data cannot be unpacked, so no CRC can be computed.</source>
        <translation>The data cannot be unpacked, so no CRC can be computed.</translation>
    </message>
    <message>
        <source>The file is cut short: reading stopped at byte %1.</source>
        <translation>The file is cut short: reading stopped at byte %1.</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1, where a header is damaged.</source>
        <translation>Reading stopped at byte %1, where a header is damaged.</translation>
    </message>
    <message>
        <source>Reading stopped in the member at byte %1, whose data cannot be unpacked.</source>
        <extracomment>A &quot;member&quot; is one compressed part of a gzip file</extracomment>
        <translation>Reading stopped in the member at byte %1, whose data cannot be unpacked.</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1: the size stated there is not that of the data.</source>
        <translation>Reading stopped at byte %1: the size stated there is not that of the data.</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1: the archive’s directory is missing or damaged.</source>
        <translation>Reading stopped at byte %1: the archive’s directory is missing or damaged.</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1: what follows does not belong to the format.</source>
        <translation>Reading stopped at byte %1: what follows does not belong to the format.</translation>
    </message>
    <message>
        <source>The archive unpacks to more than the limit of %1.</source>
        <extracomment>%1 is a size with its unit, such as 4 GiB</extracomment>
        <translation>The archive unpacks to more than the limit of %1.</translation>
    </message>
    <message>
        <source>The file could not be read to its end. It may have been changed meanwhile.</source>
        <translation>The file could not be read to its end. It may have been changed meanwhile.</translation>
    </message>
    <message>
        <source>Flipping bit %1 of the file’s byte %2 makes the CRC right.</source>
        <translation>Flipping bit %1 of the file’s byte %2 makes the CRC right.</translation>
    </message>
    <message>
        <source>Flipping bit %1 of byte %2 makes the CRC right: %3 becomes %4.</source>
        <extracomment>%3 and %4 are the byte&apos;s old and new values, in hex</extracomment>
        <translation>Flipping bit %1 of byte %2 makes the CRC right: %3 becomes %4.</translation>
    </message>
    <message>
        <source>The chance that heavier damage only looks like one wrong bit is 1 in %1.</source>
        <translation>The chance that heavier damage only looks like one wrong bit is 1 in %1.</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Frame %1</translation>
    </message>
    <message>
        <source>Chunk %1</source>
        <extracomment>A chunk of a PNG file; %1 is its number</extracomment>
        <translation>Chunk %1</translation>
    </message>
    <message>
        <source>File %1</source>
        <extracomment>A file in an archive; %1 is its number</extracomment>
        <translation>File %1</translation>
    </message>
    <message>
        <source>good</source>
        <extracomment>Status of a frame, chunk or file: its CRC is right</extracomment>
        <translation>good</translation>
    </message>
    <message>
        <source>one bit wrong</source>
        <translation>one bit wrong</translation>
    </message>
    <message>
        <source>bad</source>
        <extracomment>Status of a frame, chunk or file: its CRC is wrong</extracomment>
        <translation>bad</translation>
    </message>
    <message>
        <source>cut short</source>
        <extracomment>Status of a frame of which only the start was captured</extracomment>
        <translation>cut short</translation>
    </message>
    <message>
        <source>no FCS</source>
        <translation>no FCS</translation>
    </message>
    <message>
        <source>not checked</source>
        <extracomment>Status of a frame, chunk or file</extracomment>
        <translation>not checked</translation>
    </message>
    <message>
        <source>destination</source>
        <extracomment>Field of a frame: the destination address</extracomment>
        <translation>destination</translation>
    </message>
    <message>
        <source>source</source>
        <extracomment>Field of a frame: the source address</extracomment>
        <translation>source</translation>
    </message>
    <message>
        <source>type</source>
        <extracomment>Noun: a field of an Ethernet frame or a PNG chunk</extracomment>
        <translation>type</translation>
    </message>
    <message>
        <source>the capture’s radio header</source>
        <translation>the capture’s radio header</translation>
    </message>
    <message>
        <source>control</source>
        <extracomment>Field of a Wi-Fi frame: frame control</extracomment>
        <translation>control</translation>
    </message>
    <message>
        <source>duration</source>
        <extracomment>Field of a Wi-Fi frame</extracomment>
        <translation>duration</translation>
    </message>
    <message>
        <source>address</source>
        <extracomment>Noun: a field of a Wi-Fi frame</extracomment>
        <translation>address</translation>
    </message>
    <message>
        <source>sequence</source>
        <extracomment>Field of a Wi-Fi frame: sequence control</extracomment>
        <translation>sequence</translation>
    </message>
    <message>
        <source>header</source>
        <translation>header</translation>
    </message>
    <message>
        <source>padding</source>
        <extracomment>Field of a frame: filler bytes</extracomment>
        <translation>padding</translation>
    </message>
    <message>
        <source>length</source>
        <translation>length</translation>
    </message>
    <message>
        <source>name</source>
        <extracomment>Field of an archive: a file&apos;s name</extracomment>
        <translation>name</translation>
    </message>
    <message>
        <source>data</source>
        <translation>data</translation>
    </message>
    <message>
        <source>packed data</source>
        <extracomment>Field of an archive: the compressed data</extracomment>
        <translation>packed data</translation>
    </message>
    <message>
        <source>size</source>
        <translation>size</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n file</numerusform>
            <numerusform>%n files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n chunk(s)</source>
        <translation>
            <numerusform>%n chunk</numerusform>
            <numerusform>%n chunks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s)</source>
        <translation>
            <numerusform>%n frame</numerusform>
            <numerusform>%n frames</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n good</source>
        <extracomment>Counts frames, chunks or files whose CRC is right</extracomment>
        <translation>
            <numerusform>%n good</numerusform>
            <numerusform>%n good</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bad</source>
        <extracomment>Counts frames, chunks or files whose CRC is wrong</extracomment>
        <translation>
            <numerusform>%n bad</numerusform>
            <numerusform>%n bad</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n with no CRC to check</source>
        <extracomment>Counts frames, chunks or files</extracomment>
        <translation>
            <numerusform>%n with no CRC to check</numerusform>
            <numerusform>%n with no CRC to check</numerusform>
        </translation>
    </message>
    <message>
        <source>This capture has no FCS, like most: the network card checks it and removes it before any program sees the frame.</source>
        <translation>This capture has no FCS, like most: the network card checks it and removes it before any program sees the frame.</translation>
    </message>
    <message numerus="yes">
        <source>%1 over the %n byte(s) of the unpacked data</source>
        <extracomment>%1 is the name of a standard CRC</extracomment>
        <translation>
            <numerusform>%1 over the %n byte of the unpacked data</numerusform>
            <numerusform>%1 over the %n bytes of the unpacked data</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 over bytes %2 to %3</source>
        <extracomment>%1 is the name of a standard CRC</extracomment>
        <translation>%1 over bytes %2 to %3</translation>
    </message>
    <message>
        <source>Damaged: most likely one bit</source>
        <extracomment>Verdict on a frame, chunk or file</extracomment>
        <translation>Damaged: most likely one bit</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Damaged</translation>
    </message>
    <message>
        <source>The CRC is right</source>
        <translation>The CRC is right</translation>
    </message>
    <message>
        <source>No CRC to check</source>
        <translation>No CRC to check</translation>
    </message>
    <message>
        <source>The CRC cannot repair that; get the file again from its source.</source>
        <translation>The CRC cannot repair that; get the file again from its source.</translation>
    </message>
    <message>
        <source>You have flipped the wrong bit back. That repairs this copy: the stored and the computed CRC agree again.</source>
        <translation>You have flipped the wrong bit back. That repairs this copy: the stored and the computed CRC agree again.</translation>
    </message>
    <message>
        <source>With your flips the stored and the computed CRC agree again. The copy is repaired only if those were the damaged bits.</source>
        <translation>With your flips the stored and the computed CRC agree again. The copy is repaired only if those were the damaged bits.</translation>
    </message>
    <message>
        <source>The CRC that was stored equals the one computed from the data.</source>
        <translation>The CRC that was stored equals the one computed from the data.</translation>
    </message>
    <message>
        <source>Your flips go unnoticed: they lie outside what the CRC covers, or cancel each other.</source>
        <translation>Your flips go unnoticed: they lie outside what the CRC covers, or cancel each other.</translation>
    </message>
    <message>
        <source>The stored and the computed CRC differ. A CRC shows that data is damaged, but seldom where.</source>
        <translation>The stored and the computed CRC differ. A CRC shows that data is damaged, but seldom where.</translation>
    </message>
    <message>
        <source>The hex digits were taken as text, not as bytes.</source>
        <translation>The hex digits were taken as text, not as bytes.</translation>
    </message>
    <message>
        <source>The text was taken as bytes in hex.</source>
        <translation>The text was taken as bytes in hex.</translation>
    </message>
    <message>
        <source>The digits 0 and 1 were taken as text, not as bits.</source>
        <translation>The digits 0 and 1 were taken as text, not as bits.</translation>
    </message>
    <message>
        <source>The data had a newline at its end.</source>
        <translation>The data had a newline at its end.</translation>
    </message>
    <message>
        <source>The newline at the end of the data was left out.</source>
        <translation>The newline at the end of the data was left out.</translation>
    </message>
    <message>
        <source>The text was encoded as %1.</source>
        <extracomment>%1 is a text encoding, such as UTF-16</extracomment>
        <translation>The text was encoded as %1.</translation>
    </message>
    <message>
        <source>The data was cut at its first zero byte, as a C string is.</source>
        <translation>The data was cut at its first zero byte, as a C string is.</translation>
    </message>
    <message>
        <source>The zero byte that ends a C string was included, as sizeof counts it.</source>
        <translation>The zero byte that ends a C string was included, as sizeof counts it.</translation>
    </message>
    <message>
        <source>The length was appended to the data, as cksum does.</source>
        <translation>The length was appended to the data, as cksum does.</translation>
    </message>
    <message numerus="yes">
        <source>The value leaves out %n byte(s) at the start of the data.</source>
        <translation>
            <numerusform>The value leaves out %n byte at the start of the data.</numerusform>
            <numerusform>The value leaves out %n bytes at the start of the data.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The value leaves out %n byte(s) at the end of the data.</source>
        <translation>
            <numerusform>The value leaves out %n byte at the end of the data.</numerusform>
            <numerusform>The value leaves out %n bytes at the end of the data.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each byte was widened to a %1-bit word, as a microcontroller’s CRC unit may take it.</source>
        <translation>Each byte was widened to a %1-bit word, as a microcontroller’s CRC unit may take it.</translation>
    </message>
    <message>
        <source>The bytes were read as little-endian %1-bit words, which reverses them in each word.</source>
        <translation>The bytes were read as little-endian %1-bit words, which reverses them in each word.</translation>
    </message>
    <message>
        <source>Its low byte comes first.</source>
        <extracomment>&quot;Its&quot; is the check value&apos;s</extracomment>
        <translation>Its low byte comes first.</translation>
    </message>
    <message>
        <source>The bytes are in the wrong order: this model sends the low byte first.</source>
        <translation>The bytes are in the wrong order: this model sends the low byte first.</translation>
    </message>
    <message>
        <source>The bytes are in the wrong order: this model sends the high byte first.</source>
        <translation>The bytes are in the wrong order: this model sends the high byte first.</translation>
    </message>
    <message>
        <source>As a number, the value has its bytes swapped: they stand in the order of the wire.</source>
        <translation>As a number, the value has its bytes swapped: they stand in the order of the wire.</translation>
    </message>
    <message>
        <source>The bytes of the value are swapped.</source>
        <translation>The bytes of the value are swapped.</translation>
    </message>
    <message>
        <source>It is a different model from the one expected.</source>
        <translation>It is a different model from the one expected.</translation>
    </message>
    <message>
        <source>The initial value was left out.</source>
        <translation>The initial value was left out.</translation>
    </message>
    <message>
        <source>The initial value was loaded into a reflected register without being reflected.</source>
        <translation>The initial value was loaded into a reflected register without being reflected.</translation>
    </message>
    <message>
        <source>The final XOR was left out.</source>
        <translation>The final XOR was left out.</translation>
    </message>
    <message>
        <source>It is the plain division: no initial value, no reflection, no final XOR.</source>
        <translation>It is the plain division: no initial value, no reflection, no final XOR.</translation>
    </message>
    <message>
        <source>The loop shifts right but uses %1; shifting right needs the reversed polynomial, %2.</source>
        <extracomment>%1 and %2 are polynomials in hex</extracomment>
        <translation>The loop shifts right but uses %1; shifting right needs the reversed polynomial, %2.</translation>
    </message>
    <message>
        <source>The loop shifts left but uses the reversed polynomial, %1, which is for shifting right.</source>
        <translation>The loop shifts left but uses the reversed polynomial, %1, which is for shifting right.</translation>
    </message>
    <message>
        <source>The CRC is shifted left and followed by an end bit of 1, as on an SD card.</source>
        <translation>The CRC is shifted left and followed by an end bit of 1, as on an SD card.</translation>
    </message>
    <message>
        <source>The CRC is shifted left, to the top of its bytes.</source>
        <translation>The CRC is shifted left, to the top of its bytes.</translation>
    </message>
    <message>
        <source>The value lost its leading zeros.</source>
        <translation>The value lost its leading zeros.</translation>
    </message>
    <message>
        <source>The value is written in decimal.</source>
        <translation>The value is written in decimal.</translation>
    </message>
    <message>
        <source>The value is written as a signed number.</source>
        <translation>The value is written as a signed number.</translation>
    </message>
    <message>
        <source>The value was kept in a signed type, so its top bit filled a wider number.</source>
        <translation>The value was kept in a signed type, so its top bit filled a wider number.</translation>
    </message>
    <message>
        <source>For the data as given, the CRC is the number %1, sent as the bits %2.</source>
        <translation>For the data as given, the CRC is the number %1, sent as the bits %2.</translation>
    </message>
    <message>
        <source>For the data as given, the CRC is the number %1, sent on the wire as %2.</source>
        <extracomment>%2 is a list of bytes in hex</extracomment>
        <translation>For the data as given, the CRC is the number %1, sent on the wire as %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) in the order of the wire</source>
        <translation>
            <numerusform>%n byte in the order of the wire</numerusform>
            <numerusform>%n bytes in the order of the wire</numerusform>
        </translation>
    </message>
    <message>
        <source>a number in hex</source>
        <translation>a number in hex</translation>
    </message>
    <message>
        <source>a number in decimal</source>
        <translation>a number in decimal</translation>
    </message>
    <message>
        <source>a number in base64</source>
        <translation>a number in base64</translation>
    </message>
    <message>
        <source>a number in binary</source>
        <translation>a number in binary</translation>
    </message>
    <message>
        <source>The value is the XOR of the bytes.</source>
        <translation>The value is the XOR of the bytes.</translation>
    </message>
    <message>
        <source>The value is the XOR of the bytes, inverted.</source>
        <translation>The value is the XOR of the bytes, inverted.</translation>
    </message>
    <message>
        <source>The value is the %1-bit sum of the bytes.</source>
        <translation>The value is the %1-bit sum of the bytes.</translation>
    </message>
    <message>
        <source>The value is the %1-bit sum of the bytes, inverted.</source>
        <translation>The value is the %1-bit sum of the bytes, inverted.</translation>
    </message>
    <message>
        <source>The value is the two’s complement of the %1-bit sum of the bytes.</source>
        <translation>The value is the two’s complement of the %1-bit sum of the bytes.</translation>
    </message>
    <message>
        <source>An XOR, not a CRC</source>
        <translation>An XOR, not a CRC</translation>
    </message>
    <message>
        <source>A sum, not a CRC</source>
        <translation>A sum, not a CRC</translation>
    </message>
    <message>
        <source>These bytes are right, and in the right order.</source>
        <translation>These bytes are right, and in the right order.</translation>
    </message>
    <message>
        <source>This model gives exactly that number.</source>
        <translation>This model gives exactly that number.</translation>
    </message>
    <message>
        <source>With so short a value this may be chance; try a second sample.</source>
        <translation>With so short a value this may be chance; try a second sample.</translation>
    </message>
    <message>
        <source>XOR two frames of one length</source>
        <extracomment>Heading of a step; XOR is a verb</extracomment>
        <translation>XOR two frames of one length</translation>
    </message>
    <message>
        <source>Combine three frames of different lengths</source>
        <translation>Combine three frames of different lengths</translation>
    </message>
    <message>
        <source>Do the same with other frames</source>
        <translation>Do the same with other frames</translation>
    </message>
    <message>
        <source>The initial value and the final XOR are the same in both, and cancel. What is left is a codeword of plain division: a multiple of the generator.</source>
        <translation>The initial value and the final XOR are the same in both, and cancel. What is left is a codeword of plain division: a multiple of the generator.</translation>
    </message>
    <message>
        <source>An XOR of two frames cancels the final XOR, but leaves the initial value at two places. Shifted copies of two such XORs cancel that too, and leave a multiple of the generator.</source>
        <translation>An XOR of two frames cancels the final XOR, but leaves the initial value at two places. Shifted copies of two such XORs cancel that too, and leave a multiple of the generator.</translation>
    </message>
    <message>
        <source>Find their greatest common divisor</source>
        <extracomment>&quot;their&quot; refers to the polynomials of the previous steps</extracomment>
        <translation>Find their greatest common divisor</translation>
    </message>
    <message>
        <source>Read as polynomials, they are all multiples of the generator, so it divides their greatest common divisor. Euclid’s algorithm finds that by repeated long division.</source>
        <translation>Read as polynomials, they are all multiples of the generator, so it divides their greatest common divisor. Euclid’s algorithm finds that by repeated long division.</translation>
    </message>
    <message>
        <source>Here that works only when each byte is read low bit first.</source>
        <translation>Here that works only when each byte is read low bit first.</translation>
    </message>
    <message>
        <source>gcd(%1)</source>
        <extracomment>Greatest common divisor; %1 is a list of names, such as D₁, D₂</extracomment>
        <translation>gcd(%1)</translation>
    </message>
    <message>
        <source>Find the generator</source>
        <translation>Find the generator</translation>
    </message>
    <message>
        <source>These frames are too few to work the generator out, but this known one fits them.</source>
        <translation>These frames are too few to work the generator out, but this known one fits them.</translation>
    </message>
    <message>
        <source>The common divisor has degree %1, as many as the check value has bits. So it is the generator.</source>
        <translation>The common divisor has degree %1, as many as the check value has bits. So it is the generator.</translation>
    </message>
    <message>
        <source>The common divisor has more factors than the generator, whose degree must be %1. Of the products with that degree, this one fits every frame.</source>
        <translation>The common divisor has more factors than the generator, whose degree must be %1. Of the products with that degree, this one fits every frame.</translation>
    </message>
    <message>
        <source>factor</source>
        <extracomment>Noun: labels a factor of a polynomial</extracomment>
        <translation>factor</translation>
    </message>
    <message>
        <source>Try it on every frame</source>
        <extracomment>&quot;it&quot; is the CRC that was found</extracomment>
        <translation>Try it on every frame</translation>
    </message>
    <message>
        <source>Frames that fit: %1 of %2. Each line has the frame’s own check value, and then the computed one.</source>
        <translation>Frames that fit: %1 of %2. Each line has the frame’s own check value, and then the computed one.</translation>
    </message>
    <message>
        <source>Solve for the initial value and the final XOR</source>
        <translation>Solve for the initial value and the final XOR</translation>
    </message>
    <message>
        <source>Dividing a whole frame by the generator leaves only what these two add. Each length of frame gives linear equations for their bits.</source>
        <translation>Dividing a whole frame by the generator leaves only what these two add. Each length of frame gives linear equations for their bits.</translation>
    </message>
    <message>
        <source>Add up the bytes</source>
        <translation>Add up the bytes</translation>
    </message>
    <message>
        <source>Before looking for a CRC, the bytes of each frame are added and XORed. Here one of those always differs from the check value by the same amount, so no division is involved.</source>
        <translation>Before looking for a CRC, the bytes of each frame are added and XORed. Here one of those always differs from the check value by the same amount, so no division is involved.</translation>
    </message>
    <message>
        <source>What these frames leave open</source>
        <translation>What these frames leave open</translation>
    </message>
    <message numerus="yes">
        <source>The evidence is weak: only %n check bit(s) are left over once the parameters are chosen, so this may be chance. Add more frames.</source>
        <translation>
            <numerusform>The evidence is weak: only %n check bit are left over once the parameters are chosen, so this may be chance. Add more frames.</numerusform>
            <numerusform>The evidence is weak: only %n check bits are left over once the parameters are chosen, so this may be chance. Add more frames.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The evidence is strong: at least %n check bit(s) agree beyond those that were needed to choose the parameters.</source>
        <translation>
            <numerusform>The evidence is strong: at least %n check bit agree beyond those that were needed to choose the parameters.</numerusform>
            <numerusform>The evidence is strong: at least %n check bits agree beyond those that were needed to choose the parameters.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It leaves out a header of %n byte(s).</source>
        <extracomment>&quot;It&quot; is the CRC or checksum that was found</extracomment>
        <translation>
            <numerusform>It leaves out a header of %n byte.</numerusform>
            <numerusform>It leaves out a header of %n bytes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Frame %1 does not fit, and is probably damaged.</source>
        <translation>Frame %1 does not fit, and is probably damaged.</translation>
    </message>
    <message>
        <source>These frames do not fit, and are probably damaged: %1.</source>
        <extracomment>%1 is a list of frame numbers</extracomment>
        <translation>These frames do not fit, and are probably damaged: %1.</translation>
    </message>
    <message>
        <source>The frames that fit all have one length, so the initial value, the final XOR and a constant header cannot be told apart. The most usual values are shown. A frame that is one byte longer or shorter would settle them.</source>
        <translation>The frames that fit all have one length, so the initial value, the final XOR and a constant header cannot be told apart. The most usual values are shown. A frame that is one byte longer or shorter would settle them.</translation>
    </message>
    <message>
        <source>These lengths leave some bits of the initial value and the final XOR open. Two frames that differ in length by one byte would settle them.</source>
        <translation>These lengths leave some bits of the initial value and the final XOR open. Two frames that differ in length by one byte would settle them.</translation>
    </message>
    <message>
        <source>The generator has the factor x + 1, so other pairs of initial value and final XOR give the same CRC for every message. No frame can tell them apart, and none needs to.</source>
        <translation>The generator has the factor x + 1, so other pairs of initial value and final XOR give the same CRC for every message. No frame can tell them apart, and none needs to.</translation>
    </message>
    <message numerus="yes">
        <source>All frames share a start of %n byte(s). Leaving that out is the same as another initial value, so only a frame that starts differently can show whether it is covered.</source>
        <translation>
            <numerusform>All frames share a start of %n byte. Leaving that out is the same as another initial value, so only a frame that starts differently can show whether it is covered.</numerusform>
            <numerusform>All frames share a start of %n bytes. Leaving that out is the same as another initial value, so only a frame that starts differently can show whether it is covered.</numerusform>
        </translation>
    </message>
    <message>
        <source>A %1-bit CRC with the polynomial 0x%2</source>
        <translation>A %1-bit CRC with the polynomial 0x%2</translation>
    </message>
    <message>
        <source>The constant %1 is XORed with that.</source>
        <extracomment>%1 is a hex number; &quot;that&quot; is the sum or the XOR of the bytes</extracomment>
        <translation>The constant %1 is XORed with that.</translation>
    </message>
    <message>
        <source>The constant %1 is added to that.</source>
        <extracomment>%1 is a hex number; &quot;that&quot; is the sum of the bytes</extracomment>
        <translation>The constant %1 is added to that.</translation>
    </message>
    <message>
        <source>No known CRC, sum or XOR fits, and there are too few different frames to work out another. Give six or more, some of them of the same length.</source>
        <translation>No known CRC, sum or XOR fits, and there are too few different frames to work out another. Give six or more, some of them of the same length.</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Open a file…</translation>
    </message>
    <message>
        <source>Look at an example capture</source>
        <translation>Look at an example capture</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancel</translation>
    </message>
    <message>
        <source>Nothing with a CRC could be read from this file.</source>
        <translation>Nothing with a CRC could be read from this file.</translation>
    </message>
    <message>
        <source>Ethernet, Wi-Fi, PNG, gzip and ZIP all use CRC-32. Drop a capture from Wireshark, a picture or an archive here, and see the CRCs inside it. Any other file gets the CRC of all its bytes.</source>
        <translation>Ethernet, Wi-Fi, PNG, gzip and ZIP all use CRC-32. Drop a capture from Wireshark, a picture or an archive here, and see the CRCs inside it. Any other file gets the CRC of all its bytes.</translation>
    </message>
    <message>
        <source>The counts are complete, but the list has only the file’s first items and the first bad ones after those.</source>
        <translation>The counts are complete, but the list has only the file’s first items and the first bad ones after those.</translation>
    </message>
    <message>
        <source>Choose a byte and click its bits to do some damage yourself. The file on disk is never changed.</source>
        <translation>Choose a byte and click its bits to do some damage yourself. The file on disk is never changed.</translation>
    </message>
    <message>
        <source>%1-corrected</source>
        <extracomment>Suggested file name; %1 is the original name without its extension</extracomment>
        <translation>%1-corrected</translation>
    </message>
    <message>
        <source>%1-damaged</source>
        <extracomment>Suggested file name; %1 is the original name without its extension</extracomment>
        <translation>%1-damaged</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>Save a copy</translation>
    </message>
    <message numerus="yes">
        <source>Saved “%1”, with %n bit(s) flipped.</source>
        <translation>
            <numerusform>Saved “%1”, with %n bit flipped.</numerusform>
            <numerusform>Saved “%1”, with %n bits flipped.</numerusform>
        </translation>
    </message>
    <message>
        <source>Inspect</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Inspect</translation>
    </message>
    <message>
        <source>Inspect a file or capture…</source>
        <translation>Inspect a file or capture…</translation>
    </message>
    <message>
        <source>The CRC of a file…</source>
        <translation>The CRC of a file…</translation>
    </message>
    <message>
        <source>Whole file</source>
        <extracomment>Toggle button: show the CRC of all the file&apos;s bytes</extracomment>
        <translation>Whole file</translation>
    </message>
    <message>
        <source>This is the CRC of all the file’s bytes.</source>
        <translation>This is the CRC of all the file’s bytes.</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>No verdict</translation>
    </message>
    <message>
        <source>Nothing fits</source>
        <extracomment>Title: no CRC or checksum matches the data</extracomment>
        <translation>Nothing fits</translation>
    </message>
    <message>
        <source>Give the data, and the value that the other program or device shows for it.</source>
        <translation>Give the data, and the value that the other program or device shows for it.</translation>
    </message>
    <message>
        <source>No model of the catalogue gives that value, with or without the usual mistakes.</source>
        <translation>No model of the catalogue gives that value, with or without the usual mistakes.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Value seen</source>
        <translation>Value seen</translation>
    </message>
    <message>
        <source>The stored and the computed CRC</source>
        <translation>The stored and the computed CRC</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>%1, a copy with your flips</source>
        <extracomment>%1 names a frame, chunk or entry of a file; flips are flipped bits</extracomment>
        <translation>%1, a copy with your flips</translation>
    </message>
    <message>
        <source>only bytes %1 to %2 are shown</source>
        <translation>only bytes %1 to %2 are shown</translation>
    </message>
    <message>
        <source>The copy’s CRC is right; the file itself is unchanged</source>
        <extracomment>Verdict after the user&apos;s flips; the list of items still shows the unchanged file</extracomment>
        <translation>The copy’s CRC is right; the file itself is unchanged</translation>
    </message>
    <message>
        <source>Compute the missing FCS</source>
        <extracomment>Button, for a frame that was captured without its FCS</extracomment>
        <translation>Compute the missing FCS</translation>
    </message>
    <message>
        <source>Watch the receiver check it</source>
        <translation>Watch the receiver check it</translation>
    </message>
    <message>
        <source>The Receive page takes 1 byte to 128 KiB of data.</source>
        <translation>The Receive page takes 1 byte to 128 KiB of data.</translation>
    </message>
    <message>
        <source>Save the repaired copy…</source>
        <translation>Save the repaired copy…</translation>
    </message>
    <message>
        <source>Save the damaged copy…</source>
        <translation>Save the damaged copy…</translation>
    </message>
    <message>
        <source>Save a corrected copy…</source>
        <translation>Save a corrected copy…</translation>
    </message>
    <message>
        <source>Undo my flips</source>
        <translation>Undo my flips</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>No.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Only the bad ones</source>
        <extracomment>Filter: the frames, chunks or entries whose CRC is wrong</extracomment>
        <translation>Only the bad ones</translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>Filter: all frames, chunks or entries of the file</extracomment>
        <translation>All</translation>
    </message>
    <message>
        <source>Contents</source>
        <extracomment>Title of the list of a file&apos;s frames, chunks or entries</extracomment>
        <translation>Contents</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>I expected %1</source>
        <extracomment>Check box; %1 is the name of a standard CRC</extracomment>
        <translation>I expected %1</translation>
    </message>
    <message>
        <source>bytes as sent, such as C5 CD, or a number, such as 0xCDC5 or 52677</source>
        <translation>bytes as sent, such as C5 CD, or a number, such as 0xCDC5 or 52677</translation>
    </message>
    <message>
        <source>Read as: %1</source>
        <extracomment>%1 says how the typed value was interpreted</extracomment>
        <translation>Read as: %1</translation>
    </message>
    <message>
        <source>the number %1</source>
        <extracomment>Button after &quot;Or:&quot;; %1 is a hex number</extracomment>
        <translation>the number %1</translation>
    </message>
    <message>
        <source>the bytes %1 on the wire</source>
        <extracomment>Button after &quot;Or:&quot;; %1 is hex bytes, in the order in which they are sent</extracomment>
        <translation>the bytes %1 on the wire</translation>
    </message>
    <message>
        <source>Or:</source>
        <extracomment>Stands before a button that offers another reading of the input</extracomment>
        <translation>Or:</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Searching…</translation>
    </message>
    <message>
        <source>For your program’s table, or its value after each byte, use “Check my values” on the Code page.</source>
        <translation>For your program’s table, or its value after each byte, use “Check my values” on the Code page.</translation>
    </message>
    <message>
        <source>How it was found</source>
        <translation>How it was found</translation>
    </message>
    <message>
        <source>Frames</source>
        <extracomment>Title: data frames of a protocol</extracomment>
        <translation>Frames</translation>
    </message>
    <message>
        <source>Check bits</source>
        <translation>Check bits</translation>
    </message>
    <message>
        <source>unknown</source>
        <extracomment>Choice for the number of check bits</extracomment>
        <translation>unknown</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Try an example</translation>
    </message>
    <message>
        <source>Use this model, and see its code</source>
        <translation>Use this model, and see its code</translation>
    </message>
    <message>
        <source>Explanations that fit</source>
        <translation>Explanations that fit</translation>
    </message>
    <message>
        <source>Which CRC do these frames end in?</source>
        <translation>Which CRC do these frames end in?</translation>
    </message>
    <message>
        <source>Paste frames of a device on the left, one on each line, with the check value last. Six are usually enough; it helps if some have the same length, and one has another.</source>
        <translation>Paste frames of a device on the left, one on each line, with the check value last. Six are usually enough; it helps if some have the same length, and one has another.</translation>
    </message>
    <message>
        <source>This is not a capture, PNG, gzip or ZIP file, so no CRC is looked for inside it. This is the CRC of all its bytes.</source>
        <translation>This is not a capture, PNG, gzip or ZIP file, so no CRC is looked for inside it. This is the CRC of all its bytes.</translation>
    </message>
    <message>
        <source>Standard CRCs</source>
        <translation>Standard CRCs</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copy</translation>
    </message>
    <message>
        <source>The initial value and the final XOR are the same in both, and cancel. With its check value XORed onto the end of its data, what is left is a multiple of the generator.</source>
        <translation>The initial value and the final XOR are the same in both, and cancel. With its check value XORed onto the end of its data, what is left is a multiple of the generator.</translation>
    </message>
    <message>
        <source>This is not certain: another explanation fits these frames about as well. Add frames in which other bytes change.</source>
        <translation>This is not certain: another explanation fits these frames about as well. Add frames in which other bytes change.</translation>
    </message>
    <message>
        <source>The frame is written in hex digits, and the check value covers the bytes that they stand for.</source>
        <translation>The frame is written in hex digits, and the check value covers the bytes that they stand for.</translation>
    </message>
    <message numerus="yes">
        <source>It leaves out the %n character(s) just before the check value.</source>
        <extracomment>&quot;It&quot; is the CRC or checksum that was found</extracomment>
        <translation>
            <numerusform>It leaves out %n character just before the check value.</numerusform>
            <numerusform>It leaves out the %n characters just before the check value.</numerusform>
        </translation>
    </message>
    <message>
        <source>The end mark %1 follows the check value, and was skipped.</source>
        <extracomment>%1 is bytes in hex, such as 0D 0A</extracomment>
        <translation>The end mark %1 follows the check value, and was skipped.</translation>
    </message>
    <message>
        <source>Each line was read as text, and not as bytes in hex.</source>
        <translation>Each line was read as text, and not as bytes in hex.</translation>
    </message>
    <message>
        <source>An %1-bit CRC with the polynomial 0x%2</source>
        <extracomment>The same as the title with &quot;A&quot;, for 8, 11 and 18 bits</extracomment>
        <translation>An %1-bit CRC with the polynomial 0x%2</translation>
    </message>
    <message>
        <source>The data is divided without appended zeros, so an ordinary CRC with these parameters gives other values.</source>
        <translation>The data is divided without appended zeros, so an ordinary CRC with these parameters gives other values.</translation>
    </message>
    <message>
        <source>No CRC, sum or XOR fits these frames better than chance would. Make sure that nothing but a constant end mark follows the check value, and that the bytes are not escaped or scrambled.</source>
        <translation>No CRC, sum or XOR fits these frames better than chance would. Make sure that nothing but a constant end mark follows the check value, and that the bytes are not escaped or scrambled.</translation>
    </message>
    <message>
        <source>The lines were read as text, since they are not bytes. %1</source>
        <extracomment>%1 is an error message</extracomment>
        <translation>The lines were read as text, since they are not bytes. %1</translation>
    </message>
    <message>
        <source>The file’s line ends have been converted, as in a transfer in text mode. Get it again, in binary mode.</source>
        <translation>The file’s line ends have been converted, as in a transfer in text mode. Get it again, in binary mode.</translation>
    </message>
    <message>
        <source>The top bit of the file’s bytes has been cleared, as on a 7-bit channel. Get it again, in binary mode.</source>
        <translation>The top bit of the file’s bytes has been cleared, as on a 7-bit channel. Get it again, in binary mode.</translation>
    </message>
    <message>
        <source>The file has been read as text and saved in another encoding. Get it again, in binary mode.</source>
        <translation>The file has been read as text and saved in another encoding. Get it again, in binary mode.</translation>
    </message>
    <message>
        <source>The file’s signature is damaged at byte %1, so other programs may refuse the file.</source>
        <extracomment>A signature is the fixed bytes by which a file format is recognised</extracomment>
        <translation>The file’s signature is damaged at byte %1, so other programs may refuse the file.</translation>
    </message>
    <message>
        <source>The gzip file around the capture is intact.</source>
        <translation>The gzip file around the capture is intact.</translation>
    </message>
    <message>
        <source>The gzip file around the capture is damaged, which may have changed or lost frames.</source>
        <translation>The gzip file around the capture is damaged, which may have changed or lost frames.</translation>
    </message>
    <message>
        <source>damaged gzip file</source>
        <translation>damaged gzip file</translation>
    </message>
    <message>
        <source>The frames’ offsets refer to the unpacked capture.</source>
        <translation>The frames’ offsets refer to the unpacked capture.</translation>
    </message>
    <message numerus="yes">
        <source>Damage would go unnoticed in the %n frame(s) without an FCS.</source>
        <translation>
            <numerusform>Damage would go unnoticed in the %n frame without an FCS.</numerusform>
            <numerusform>Damage would go unnoticed in the %n frames without an FCS.</numerusform>
        </translation>
    </message>
    <message>
        <source>This frame was captured without its CRC, the frame check sequence (FCS). A network card checks the FCS and removes it, so most captures have none. That is not an error.</source>
        <translation>This frame was captured without its CRC, the frame check sequence (FCS). A network card checks the FCS and removes it, so most captures have none. That is not an error.</translation>
    </message>
    <message>
        <source>This frame’s preamble ends in no known delimiter, so it is not checked.</source>
        <translation>This frame’s preamble ends in no known delimiter, so it is not checked.</translation>
    </message>
    <message>
        <source>This fragment’s CRC also covers an earlier fragment, which the capture lacks.</source>
        <translation>This fragment’s CRC also covers an earlier fragment, which the capture lacks.</translation>
    </message>
    <message>
        <source>The stated size is wrong too, so the data is probably damaged.</source>
        <translation>The stated size is wrong too, so the data is probably damaged.</translation>
    </message>
    <message>
        <source>The unpacked pixels do not match their own checksum, an Adler-32, so the picture’s data is damaged.</source>
        <translation>The unpacked pixels do not match their own checksum, an Adler-32, so the picture’s data is damaged.</translation>
    </message>
    <message>
        <source>The two CRCs agree in at least two bytes. With damaged data, that happens only once in 11,000 cases.</source>
        <translation>The two CRCs agree in at least two bytes. With damaged data, that happens only once in 11,000 cases.</translation>
    </message>
    <message>
        <source>The archive has this CRC in two places, and the other copy fits the data.</source>
        <translation>The archive has this CRC in two places, and the other copy fits the data.</translation>
    </message>
    <message>
        <source>The pixels have a checksum of their own, an Adler-32, and it is right.</source>
        <translation>The pixels have a checksum of their own, an Adler-32, and it is right.</translation>
    </message>
    <message>
        <source>This chunk has no data, so its CRC is the same in every picture.</source>
        <translation>This chunk has no data, so its CRC is the same in every picture.</translation>
    </message>
    <message>
        <source>This is the gzip file around the capture.</source>
        <translation>This is the gzip file around the capture.</translation>
    </message>
    <message>
        <source>The FCS itself was not captured, so the damage cannot be located.</source>
        <translation>The FCS itself was not captured, so the damage cannot be located.</translation>
    </message>
    <message>
        <source>Yet the stored FCS fits the data. It may have been replaced after the frame arrived.</source>
        <translation>Yet the stored FCS fits the data. It may have been replaced after the frame arrived.</translation>
    </message>
    <message>
        <source>This fragment’s CRC also covers the earlier fragments of its frame.</source>
        <translation>This fragment’s CRC also covers the earlier fragments of its frame.</translation>
    </message>
    <message>
        <source>An mCRC is the CRC with its first two bytes inverted.</source>
        <extracomment>mCRC is a name from the Ethernet standard</extracomment>
        <translation>An mCRC is the CRC with its first two bytes inverted.</translation>
    </message>
    <message>
        <source>The capture declares that this frame arrived with a CRC error.</source>
        <translation>The capture declares that this frame arrived with a CRC error.</translation>
    </message>
    <message>
        <source>The gzip file</source>
        <translation>The gzip file</translation>
    </message>
    <message>
        <source>declared bad</source>
        <extracomment>Status of a frame: the capture file says that its CRC was wrong</extracomment>
        <translation>declared bad</translation>
    </message>
    <message>
        <source>preamble</source>
        <extracomment>Field of an Ethernet frame</extracomment>
        <translation>preamble</translation>
    </message>
    <message>
        <source>Is it damaged, and where?</source>
        <extracomment>Title in place of the verdict, which is hidden from a student</extracomment>
        <translation>Is it damaged, and where?</translation>
    </message>
    <message>
        <source>Damaged, according to the capture</source>
        <translation>Damaged, according to the capture</translation>
    </message>
    <message>
        <source>Probably only the stored CRC is damaged</source>
        <translation>Probably only the stored CRC is damaged</translation>
    </message>
    <message>
        <source>The diagnosis is hidden, so that you can work it out from the bytes first.</source>
        <translation>The diagnosis is hidden, so that you can work it out from the bytes first.</translation>
    </message>
    <message>
        <source>%1-new-crc</source>
        <extracomment>Suggested file name; %1 is the original name without its extension</extracomment>
        <translation>%1-new-crc</translation>
    </message>
    <message>
        <source>Hide the diagnosis</source>
        <extracomment>Toggle button, for a class that is to find the damage in a file by itself</extracomment>
        <translation>Hide the diagnosis</translation>
    </message>
    <message>
        <source>Show the diagnosis</source>
        <translation>Show the diagnosis</translation>
    </message>
    <message>
        <source>Save the computed CRC only if you know that the data is intact: it would hide any damage.</source>
        <translation>Save the computed CRC only if you know that the data is intact: it would hide any damage.</translation>
    </message>
    <message>
        <source>The Receive page takes only whole frames.</source>
        <translation>The Receive page takes only whole frames.</translation>
    </message>
    <message>
        <source>Save a copy with the computed CRC…</source>
        <translation>Save a copy with the computed CRC…</translation>
    </message>
    <message numerus="yes">
        <source>The file has %n other byte(s) before the archive, as a self-extracting one does. No CRC covers that part.</source>
        <translation>
            <numerusform>The file has %n other byte before the archive, as a self-extracting one does. No CRC covers that part.</numerusform>
            <numerusform>The file has %n other bytes before the archive, as a self-extracting one does. No CRC covers that part.</numerusform>
        </translation>
    </message>
    <message>
        <source>The data does not fit its CRC. The archive stores that CRC twice and both copies agree, so the damage is probably in the data.</source>
        <translation>The data does not fit its CRC. The archive stores that CRC twice and both copies agree, so the damage is probably in the data.</translation>
    </message>
    <message>
        <source>No single bit explains the difference, so several are wrong. The CRC cannot tell which: they may be anywhere in the data, or in the stored CRC.</source>
        <translation>No single bit explains the difference, so several are wrong. The CRC cannot tell which: they may be anywhere in the data, or in the stored CRC.</translation>
    </message>
    <message>
        <source>Saved “%1” with the computed CRC. If the data is damaged, the copy no longer shows it.</source>
        <translation>Saved “%1” with the computed CRC. If the data is damaged, the copy no longer shows it.</translation>
    </message>
    <message>
        <source>Saved “%1” with the computed CRC. The data is unchanged.</source>
        <translation>Saved “%1” with the computed CRC. The data is unchanged.</translation>
    </message>
    <message>
        <source>The file is damaged</source>
        <translation>The file is damaged</translation>
    </message>
    <message>
        <source>A lesson does not hold the inspected file, so open “%1” again when you need it.</source>
        <extracomment>%1 is the name of a capture, picture or archive</extracomment>
        <translation>A lesson does not hold the inspected file, so open “%1” again when you need it.</translation>
    </message>
    <message numerus="yes">
        <source>The data was divided without the %n zero bit(s) that should be appended to it.</source>
        <translation>
            <numerusform>The data was divided without the %n zero bit that should be appended to it.</numerusform>
            <numerusform>The data was divided without the %n zero bits that should be appended to it.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take the frames apart</source>
        <translation>Take the frames apart</translation>
    </message>
    <message>
        <source>The later steps use only the data that the CRC covers, and the check value as bytes.</source>
        <translation>The later steps use only the data that the CRC covers, and the check value as bytes.</translation>
    </message>
    <message>
        <source>as text</source>
        <extracomment>Labels a frame&apos;s bytes, shown as characters</extracomment>
        <translation>as text</translation>
    </message>
    <message>
        <source>check value</source>
        <translation>check value</translation>
    </message>
    <message>
        <source>Here the equations have several solutions, and this is the most usual one.</source>
        <translation>Here the equations have several solutions, and this is the most usual one.</translation>
    </message>
    <message numerus="yes">
        <source>The check value is sent as text: %n hex digit(s) in ASCII.</source>
        <translation>
            <numerusform>The check value is sent as text: %n hex digit in ASCII.</numerusform>
            <numerusform>The check value is sent as text: %n hex digits in ASCII.</numerusform>
        </translation>
    </message>
    <message>
        <source>The check value’s low byte comes first.</source>
        <translation>The check value’s low byte comes first.</translation>
    </message>
    <message>
        <source>The check value’s high byte comes first.</source>
        <translation>The check value’s high byte comes first.</translation>
    </message>
    <message>
        <source>The message is now the data of frame %1. Undo brings back your own message and generator.</source>
        <extracomment>%1 is a frame&apos;s number</extracomment>
        <translation>The message is now the data of frame %1. Undo brings back your own message and generator.</translation>
    </message>
    <message>
        <source>These pages show the data and its CRC in the usual form, but your device’s frames are laid out differently.</source>
        <translation>These pages show the data and its CRC in the usual form, but your device’s frames are laid out differently.</translation>
    </message>
    <message>
        <source>Is each line a frame? Find their CRC</source>
        <translation>Is each line a frame? Find their CRC</translation>
    </message>
    <message>
        <source>✓ the same value</source>
        <translation>✓ the same value</translation>
    </message>
    <message numerus="yes">
        <source>✗ %n byte(s) differ</source>
        <translation>
            <numerusform>✗ %n byte differs</numerusform>
            <numerusform>✗ %n bytes differ</numerusform>
        </translation>
    </message>
    <message>
        <source>Turn each pair of hex digits into one byte before computing the CRC.</source>
        <translation>Turn each pair of hex digits into one byte before computing the CRC.</translation>
    </message>
    <message>
        <source>Give the program the data as text, not as hex.</source>
        <translation>Give the program the data as text, not as hex.</translation>
    </message>
    <message>
        <source>Pack the bits into bytes before computing the CRC.</source>
        <translation>Pack the bits into bytes before computing the CRC.</translation>
    </message>
    <message>
        <source>Leave the newline out: use printf, for example, and not echo.</source>
        <translation>Leave the newline out: use printf, for example, and not echo.</translation>
    </message>
    <message>
        <source>Keep the newline: do not trim the data.</source>
        <translation>Keep the newline: do not trim the data.</translation>
    </message>
    <message>
        <source>Use the same text encoding on both sides.</source>
        <translation>Use the same text encoding on both sides.</translation>
    </message>
    <message>
        <source>Pass the data’s real length, and not what strlen finds.</source>
        <translation>Pass the data’s real length, and not what strlen finds.</translation>
    </message>
    <message>
        <source>Pass a length that is one byte shorter.</source>
        <translation>Pass a length that is one byte shorter.</translation>
    </message>
    <message>
        <source>Use a tool that takes the data alone, or append the length on both sides.</source>
        <translation>Use a tool that takes the data alone, or append the length on both sides.</translation>
    </message>
    <message>
        <source>Make both sides cover the same bytes.</source>
        <translation>Make both sides cover the same bytes.</translation>
    </message>
    <message>
        <source>Feed the data in one byte at a time, with 8-bit writes.</source>
        <translation>Feed the data in one byte at a time, with 8-bit writes.</translation>
    </message>
    <message>
        <source>Make both sides use the same model.</source>
        <translation>Make both sides use the same model.</translation>
    </message>
    <message>
        <source>Start the register at 0x%1.</source>
        <extracomment>%1 is a number in hex</extracomment>
        <translation>Start the register at 0x%1.</translation>
    </message>
    <message>
        <source>XOR the result with 0x%1.</source>
        <extracomment>%1 is a number in hex</extracomment>
        <translation>XOR the result with 0x%1.</translation>
    </message>
    <message>
        <source>Add the model’s stages around the division. The Code page writes a program that has them.</source>
        <translation>Add the model’s stages around the division. The Code page writes a program that has them.</translation>
    </message>
    <message numerus="yes">
        <source>Shift in %n zero bit(s) after the data.</source>
        <translation>
            <numerusform>Shift in %n zero bit after the data.</numerusform>
            <numerusform>Shift in %n zero bits after the data.</numerusform>
        </translation>
    </message>
    <message>
        <source>Use the constant 0x%1 in that loop.</source>
        <extracomment>%1 is a polynomial in hex</extracomment>
        <translation>Use the constant 0x%1 in that loop.</translation>
    </message>
    <message>
        <source>Put the bytes of the CRC in the opposite order.</source>
        <translation>Put the bytes of the CRC in the opposite order.</translation>
    </message>
    <message>
        <source>Shift the value right before you compare it.</source>
        <translation>Shift the value right before you compare it.</translation>
    </message>
    <message>
        <source>Print the value in hex, with its leading zeros.</source>
        <translation>Print the value in hex, with its leading zeros.</translation>
    </message>
    <message>
        <source>Keep the value in an unsigned type.</source>
        <translation>Keep the value in an unsigned type.</translation>
    </message>
    <message>
        <source>See it worked out</source>
        <translation>See it worked out</translation>
    </message>
    <message>
        <source>What else gives this value, the likeliest first</source>
        <translation>What else gives this value, the likeliest first</translation>
    </message>
    <message>
        <source>The fix</source>
        <translation>The fix</translation>
    </message>
    <message>
        <source>Why does your CRC differ?</source>
        <translation>Why does your CRC differ?</translation>
    </message>
    <message>
        <source>this model’s bytes on the wire</source>
        <translation>this model’s bytes on the wire</translation>
    </message>
    <message>
        <source>this model’s number, in hex</source>
        <translation>this model’s number, in hex</translation>
    </message>
    <message>
        <source>Choose the CRC that I expected…</source>
        <translation>Choose the CRC that I expected…</translation>
    </message>
    <message>
        <source>⚠ The value is right only if you wanted %1. If you wanted %2, it is wrong. %3</source>
        <extracomment>%1 and %2 are names of CRC models; %3 is a sentence that names a mistake</extracomment>
        <translation>⚠ The value is right only if you wanted %1. If you wanted %2, it is wrong. %3</translation>
    </message>
</context>
<context>
    <name>PracticeTr</name>
    <message>
        <source>feedback</source>
        <translation>feedback</translation>
    </message>
    <message>
        <source>input</source>
        <extracomment>Noun. Label of a circuit&apos;s input wire</extracomment>
        <translation>input</translation>
    </message>
    <message>
        <source>register</source>
        <translation>register</translation>
    </message>
    <message>
        <source>next byte</source>
        <translation>next byte</translation>
    </message>
    <message>
        <source>index</source>
        <extracomment>Row label: the index into the look-up table</extracomment>
        <translation>index</translation>
    </message>
    <message>
        <source>shifted register</source>
        <translation>shifted register</translation>
    </message>
    <message>
        <source>entry</source>
        <extracomment>Row label: an entry of the look-up table</extracomment>
        <translation>entry</translation>
    </message>
    <message>
        <source>new register</source>
        <translation>new register</translation>
    </message>
    <message>
        <source>Syndrome of %1</source>
        <extracomment>%1 is a term such as x³: the position of the flipped bit</extracomment>
        <translation>Syndrome of %1</translation>
    </message>
    <message>
        <source>Syndrome of the word</source>
        <translation>Syndrome of the word</translation>
    </message>
    <message>
        <source>%1 does not fit the exercise.</source>
        <extracomment>%1 is a key in the file of saved exercises</extracomment>
        <translation>%1 does not fit the exercise.</translation>
    </message>
    <message>
        <source>Is the word intact?</source>
        <translation>Is the word intact?</translation>
    </message>
    <message>
        <source>Divide the received word by the generator. Does it pass as intact?</source>
        <translation>Divide the received word by the generator. Does it pass as intact?</translation>
    </message>
    <message>
        <source>Received word: %1</source>
        <extracomment>%1 is the word as typed, or an error message about it</extracomment>
        <translation>Received word: %1</translation>
    </message>
    <message>
        <source>Answer with the remainder that decides it, as bits with their leading zeros.</source>
        <translation>Answer with the remainder that decides it, as bits with their leading zeros.</translation>
    </message>
    <message>
        <source>The remainder is %1, so the word passes as intact.</source>
        <translation>The remainder is %1, so the word passes as intact.</translation>
    </message>
    <message>
        <source>The remainder is %1, not zero, so the word is damaged.</source>
        <translation>The remainder is %1, not zero, so the word is damaged.</translation>
    </message>
    <message>
        <source>Taking the remainder away from a word makes it divide exactly. Taking away %1 still leaves %2.</source>
        <extracomment>%1 is the student&apos;s remainder; %1 and %2 are bit strings</extracomment>
        <translation>Taking the remainder away from a word makes it divide exactly. Taking away %1 still leaves %2.</translation>
    </message>
    <message>
        <source>Exercises use plain division. Type the generator’s polynomial instead of a standard CRC.</source>
        <translation>Exercises use plain division. Type the generator’s polynomial instead of a standard CRC.</translation>
    </message>
    <message>
        <source>Exercises use plain division, but this scene encodes by multiplication.</source>
        <translation>Exercises use plain division, but this scene encodes by multiplication.</translation>
    </message>
    <message>
        <source>Exercises use plain division, but in this scene the register does not start empty.</source>
        <translation>Exercises use plain division, but in this scene the register does not start empty.</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Correct the marked field, and the pictures will follow.</translation>
    </message>
    <message>
        <source>Build the circuit</source>
        <translation>Build the circuit</translation>
    </message>
    <message>
        <source>Where does the divider circuit need XOR gates?</source>
        <translation>Where does the divider circuit need XOR gates?</translation>
    </message>
    <message>
        <source>Type one bit for each flip-flop, lowest power first: 1 if a gate feeds it, and 0 if not.</source>
        <translation>Type one bit for each flip-flop, lowest power first: 1 if a gate feeds it, and 0 if not.</translation>
    </message>
    <message>
        <source>Type one bit for each flip-flop, highest power first: 1 if a gate feeds it, and 0 if not.</source>
        <translation>Type one bit for each flip-flop, highest power first: 1 if a gate feeds it, and 0 if not.</translation>
    </message>
    <message>
        <source>Each term below the highest has a gate, which makes the circuit %1 (R: flip-flop, X: gate).</source>
        <translation>Each term below the highest has a gate, which makes the circuit %1 (R: flip-flop, X: gate).</translation>
    </message>
    <message>
        <source>Your circuit divides by %1, not by %2.</source>
        <extracomment>%1 and %2 are polynomials</extracomment>
        <translation>Your circuit divides by %1, not by %2.</translation>
    </message>
    <message>
        <source>Each term of the generator, except the highest, needs one gate.</source>
        <translation>Each term of the generator, except the highest, needs one gate.</translation>
    </message>
    <message>
        <source>Each place now shows its term. Put a gate where the generator has that term.</source>
        <translation>Each place now shows its term. Put a gate where the generator has that term.</translation>
    </message>
    <message>
        <source>The zeros make room for the check bits.</source>
        <translation>The zeros make room for the check bits.</translation>
    </message>
    <message numerus="yes">
        <source>The generator’s degree is %n, and so is the number of zeros.</source>
        <translation>
            <numerusform>The generator’s degree is %n, and so is the number of zeros.</numerusform>
            <numerusform>The generator’s degree is %n, and so is the number of zeros.</numerusform>
        </translation>
    </message>
    <message>
        <source>Look only at the leading bit of the shaded row.</source>
        <translation>Look only at the leading bit of the shaded row.</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 1, so write the generator, %2, under it.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>The leading bit of %1 is 1, so write the generator, %2, under it.</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 0, so write a zero under each bit.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>The leading bit of %1 is 0, so write a zero under each bit.</translation>
    </message>
    <message>
        <source>%1 ⊕ %2 leaves %3, and no bit is left to bring down.</source>
        <translation>%1 ⊕ %2 leaves %3, and no bit is left to bring down.</translation>
    </message>
    <message>
        <source>%1 ⊕ %2 leaves %3. Write that, and bring down what follows in the dividend.</source>
        <translation>%1 ⊕ %2 leaves %3. Write that, and bring down what follows in the dividend.</translation>
    </message>
    <message>
        <source>Go column by column, and write 1 only where the two digits above differ.</source>
        <translation>Go column by column, and write 1 only where the two digits above differ.</translation>
    </message>
    <message>
        <source>Every codeword is a multiple of the generator.</source>
        <translation>Every codeword is a multiple of the generator.</translation>
    </message>
    <message>
        <source>A word passes only if every bit of its remainder is 0.</source>
        <translation>A word passes only if every bit of its remainder is 0.</translation>
    </message>
    <message>
        <source>An earlier row has cleared the marked column, so it holds a 0.</source>
        <translation>An earlier row has cleared the marked column, so it holds a 0.</translation>
    </message>
    <message>
        <source>The marked digit comes down from the dividend, which has a %1 in that column.</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>The marked digit comes down from the dividend, which has a %1 in that column.</translation>
    </message>
    <message>
        <source>In the marked column, %1 ⊕ %2 is %3.</source>
        <translation>In the marked column, %1 ⊕ %2 is %3.</translation>
    </message>
    <message>
        <source>The marked column is still empty.</source>
        <translation>The marked column is still empty.</translation>
    </message>
    <message>
        <source>The line should end before the marked digit.</source>
        <translation>The line should end before the marked digit.</translation>
    </message>
    <message>
        <source>The first wrong digit is marked. Under a row that starts with 1 goes the generator, and under any other, zeros.</source>
        <translation>The first wrong digit is marked. Under a row that starts with 1 goes the generator, and under any other, zeros.</translation>
    </message>
    <message>
        <source>The marked digit is a 1, and only zeros are appended to the message.</source>
        <translation>The marked digit is a 1, and only zeros are appended to the message.</translation>
    </message>
    <message>
        <source>The marked digit stands for the term %1, which the generator has.</source>
        <translation>The marked digit stands for the term %1, which the generator has.</translation>
    </message>
    <message>
        <source>The marked digit stands for the term %1, which the generator lacks.</source>
        <translation>The marked digit stands for the term %1, which the generator lacks.</translation>
    </message>
    <message>
        <source>Too few digits</source>
        <translation>Too few digits</translation>
    </message>
    <message>
        <source>Too many digits</source>
        <translation>Too many digits</translation>
    </message>
    <message>
        <source>Digit %1 is wrong</source>
        <extracomment>%1 is the digit&apos;s position</extracomment>
        <translation>Digit %1 is wrong</translation>
    </message>
    <message>
        <source>Click a place to put a gate there, or use the arrows and Space. Enter checks the circuit.</source>
        <translation>Click a place to put a gate there, or use the arrows and Space. Enter checks the circuit.</translation>
    </message>
    <message>
        <source>Click the places of the ones, or type the bits row by row. Enter checks the matrix.</source>
        <translation>Click the places of the ones, or type the bits row by row. Enter checks the matrix.</translation>
    </message>
    <message>
        <source>Click the flipped bit, or move to it with the arrows and press Enter.</source>
        <translation>Click the flipped bit, or move to it with the arrows and press Enter.</translation>
    </message>
    <message>
        <source>Type the polynomial or its bits, and press Enter.</source>
        <translation>Type the polynomial or its bits, and press Enter.</translation>
    </message>
    <message>
        <source>Type the hex digits, and press Enter.</source>
        <translation>Type the hex digits, and press Enter.</translation>
    </message>
    <message>
        <source>Type the bits, and press Enter.</source>
        <translation>Type the bits, and press Enter.</translation>
    </message>
    <message>
        <source>Type the generator’s bits as the divisor, and press Enter.</source>
        <translation>Type the generator’s bits as the divisor, and press Enter.</translation>
    </message>
    <message>
        <source>Type the zeros that follow the message, and press Enter.</source>
        <translation>Type the zeros that follow the message, and press Enter.</translation>
    </message>
    <message>
        <source>Type what is subtracted from the shaded row, and press Enter.</source>
        <translation>Type what is subtracted from the shaded row, and press Enter.</translation>
    </message>
    <message>
        <source>Type the result and press Enter. This is the last row, and its result is the remainder.</source>
        <translation>Type the result and press Enter. This is the last row, and its result is the remainder.</translation>
    </message>
    <message>
        <source>Type the result and whatever you bring down, and press Enter.</source>
        <translation>Type the result and whatever you bring down, and press Enter.</translation>
    </message>
    <message>
        <source>After the grey 0, type the result and press Enter. This is the last row, and its result is the remainder.</source>
        <translation>After the grey 0, type the result and press Enter. This is the last row, and its result is the remainder.</translation>
    </message>
    <message>
        <source>After the grey 0, type the result and whatever you bring down, and press Enter.</source>
        <translation>After the grey 0, type the result and whatever you bring down, and press Enter.</translation>
    </message>
    <message>
        <source>Not right</source>
        <translation>Not right</translation>
    </message>
    <message>
        <source>With so few bits, another mistake could give the same answer.</source>
        <translation>With so few bits, another mistake could give the same answer.</translation>
    </message>
    <message>
        <source>Another mistake gives it too: “%1”.</source>
        <extracomment>%1 is the name of a mistake; &quot;it&quot; is the student&apos;s answer</extracomment>
        <translation>Another mistake gives it too: “%1”.</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>Heading: the student&apos;s line is correct</extracomment>
        <translation>Right</translation>
    </message>
    <message>
        <source>Right so far</source>
        <translation>Right so far</translation>
    </message>
    <message>
        <source>Rows of zeros are skipped here: bring down bits until a whole row starts with 1, or none are left.</source>
        <translation>Rows of zeros are skipped here: bring down bits until a whole row starts with 1, or none are left.</translation>
    </message>
    <message>
        <source>This line has no room for so many digits.</source>
        <translation>This line has no room for so many digits.</translation>
    </message>
    <message>
        <source>The remainder is %1</source>
        <translation>The remainder is %1</translation>
    </message>
    <message>
        <source>What does that say about the word?</source>
        <translation>What does that say about the word?</translation>
    </message>
    <message>
        <source>That would throw away a word that the generator divides exactly, as it does every codeword.</source>
        <translation>That would throw away a word that the generator divides exactly, as it does every codeword.</translation>
    </message>
    <message>
        <source>That would accept a word that leaves the remainder %1, which no codeword does.</source>
        <translation>That would accept a word that leaves the remainder %1, which no codeword does.</translation>
    </message>
    <message>
        <source>Solved without help</source>
        <translation>Solved without help</translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Solved</translation>
    </message>
    <message>
        <source>The solution</source>
        <translation>The solution</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Your turn</translation>
    </message>
    <message>
        <source>Is the word intact or damaged? Click, or choose with Tab and Enter.</source>
        <translation>Is the word intact or damaged? Click, or choose with Tab and Enter.</translation>
    </message>
    <message>
        <source>Correct the line at the cursor, and press Enter.</source>
        <translation>Correct the line at the cursor, and press Enter.</translation>
    </message>
    <message>
        <source>Typing replaces what is selected. To correct one digit, click it or use the arrows.</source>
        <translation>Typing replaces what is selected. To correct one digit, click it or use the arrows.</translation>
    </message>
    <message>
        <source>Here a line starts on the right, at its highest power, and grows to the left as you type.</source>
        <translation>Here a line starts on the right, at its highest power, and grows to the left as you type.</translation>
    </message>
    <message>
        <source>Each line is marked when you press Enter. If you have worked it on paper, just check your remainder.</source>
        <translation>Each line is marked when you press Enter. If you have worked it on paper, just check your remainder.</translation>
    </message>
    <message>
        <source>If you are stuck, take a hint.</source>
        <translation>If you are stuck, take a hint.</translation>
    </message>
    <message>
        <source>The leading bit is 1, so the generator is subtracted: %1 ⊕ %2 leaves %3.</source>
        <translation>The leading bit is 1, so the generator is subtracted: %1 ⊕ %2 leaves %3.</translation>
    </message>
    <message>
        <source>The leading bit is 0, so nothing is subtracted: %1 leaves %2.</source>
        <translation>The leading bit is 0, so nothing is subtracted: %1 leaves %2.</translation>
    </message>
    <message>
        <source>Do the division</source>
        <translation>Do the division</translation>
    </message>
    <message>
        <source>Find the message’s check bits by long division.</source>
        <translation>Find the message’s check bits by long division.</translation>
    </message>
    <message>
        <source>Message: %1</source>
        <translation>Message: %1</translation>
    </message>
    <message>
        <source>Type the remainder as bits, with its leading zeros.</source>
        <translation>Type the remainder as bits, with its leading zeros.</translation>
    </message>
    <message>
        <source>The check bits are %1, so the codeword is %2.</source>
        <translation>The check bits are %1, so the codeword is %2.</translation>
    </message>
    <message>
        <source>With the check bits %1, the receiver would get the remainder %2 and reject an undamaged word.</source>
        <translation>With the check bits %1, the receiver would get the remainder %2 and reject an undamaged word.</translation>
    </message>
    <message>
        <source>The next table look-up</source>
        <translation>The next table look-up</translation>
    </message>
    <message>
        <source>The register shifts left. What does it hold after the next byte? All values are in hex.</source>
        <translation>The register shifts left. What does it hold after the next byte? All values are in hex.</translation>
    </message>
    <message>
        <source>Register: %1</source>
        <extracomment>A noun; %1 is the register&apos;s contents</extracomment>
        <translation>Register: %1</translation>
    </message>
    <message>
        <source>Next byte: %1</source>
        <translation>Next byte: %1</translation>
    </message>
    <message>
        <source>Type the register in hex, with its leading zeros.</source>
        <translation>Type the register in hex, with its leading zeros.</translation>
    </message>
    <message>
        <source>The index is %1 ⊕ %2 = %3, and the register becomes %4 ⊕ %5 = %6.</source>
        <translation>The index is %1 ⊕ %2 = %3, and the register becomes %4 ⊕ %5 = %6.</translation>
    </message>
    <message>
        <source>%1 is the index. Now look it up in the table.</source>
        <extracomment>%1 is the student&apos;s answer, in hex</extracomment>
        <translation>%1 is the index. Now look it up in the table.</translation>
    </message>
    <message numerus="yes">
        <source>The register has %n hex digit(s).</source>
        <translation>
            <numerusform>The register has %n hex digit.</numerusform>
            <numerusform>The register has %n hex digits.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your answer comes from entry %1, which is not the one for this byte.</source>
        <translation>Your answer comes from entry %1, which is not the one for this byte.</translation>
    </message>
    <message>
        <source>Shifted by a byte, the register is %1. Your answer is that XOR %2, which is none of the entries.</source>
        <extracomment>%1 and %2 are hex numbers; &quot;entries&quot; are those of the table</extracomment>
        <translation>Shifted by a byte, the register is %1. Your answer is that XOR %2, which is none of the entries.</translation>
    </message>
    <message>
        <source>The index is the register’s high byte XOR the next byte.</source>
        <translation>The index is the register’s high byte XOR the next byte.</translation>
    </message>
    <message>
        <source>The index is %1. Shift the register left by two hex digits, and XOR it with that entry.</source>
        <translation>The index is %1. Shift the register left by two hex digits, and XOR it with that entry.</translation>
    </message>
    <message>
        <source>Write the matrix</source>
        <translation>Write the matrix</translation>
    </message>
    <message>
        <source>Write the code’s generator matrix in the systematic form %1.</source>
        <extracomment>%1 is a formula, such as [I P]</extracomment>
        <translation>Write the code’s generator matrix in the systematic form %1.</translation>
    </message>
    <message>
        <source>Type the rows from the top, with one space between them.</source>
        <translation>Type the rows from the top, with one space between them.</translation>
    </message>
    <message>
        <source>Each row is the codeword of a message with a single 1. The rows of P are %1.</source>
        <extracomment>P is a submatrix; %1 is its rows, as bit strings</extracomment>
        <translation>Each row is the codeword of a message with a single 1. The rows of P are %1.</translation>
    </message>
    <message>
        <source>Row %1 is a codeword, but its data bits must be row %1 of the identity matrix.</source>
        <translation>Row %1 is a codeword, but its data bits must be row %1 of the identity matrix.</translation>
    </message>
    <message>
        <source>Row %1 is no codeword: divided by the generator, it leaves %2.</source>
        <extracomment>%2 is the remainder, as bits</extracomment>
        <translation>Row %1 is no codeword: divided by the generator, it leaves %2.</translation>
    </message>
    <message>
        <source>A row’s check bits are the remainder of its data bit’s power.</source>
        <translation>A row’s check bits are the remainder of its data bit’s power.</translation>
    </message>
    <message>
        <source>Row %1 is the generator. Each remainder is the one before times x, modulo G(x).</source>
        <translation>Row %1 is the generator. Each remainder is the one before times x, modulo G(x).</translation>
    </message>
    <message>
        <source>Polynomial to bits</source>
        <translation>Polynomial to bits</translation>
    </message>
    <message>
        <source>Write the generator as bits, lowest power first.</source>
        <translation>Write the generator as bits, lowest power first.</translation>
    </message>
    <message>
        <source>Write the generator as bits, highest power first.</source>
        <translation>Write the generator as bits, highest power first.</translation>
    </message>
    <message>
        <source>Type only the bits, without spaces.</source>
        <translation>Type only the bits, without spaces.</translation>
    </message>
    <message>
        <source>The generator’s bits are %1.</source>
        <translation>The generator’s bits are %1.</translation>
    </message>
    <message>
        <source>Your bits stand for %1.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>Your bits stand for %1.</translation>
    </message>
    <message>
        <source>Easy</source>
        <extracomment>Difficulty of an exercise</extracomment>
        <translation>Easy</translation>
    </message>
    <message>
        <source>Medium</source>
        <extracomment>Difficulty of an exercise</extracomment>
        <translation>Medium</translation>
    </message>
    <message>
        <source>Hard</source>
        <extracomment>Difficulty of an exercise</extracomment>
        <translation>Hard</translation>
    </message>
    <message>
        <source>Lost a leading zero</source>
        <translation>Lost a leading zero</translation>
    </message>
    <message>
        <source>Padded with the wrong number of zeros</source>
        <translation>Padded with the wrong number of zeros</translation>
    </message>
    <message>
        <source>Dropped a missing term from the generator</source>
        <translation>Dropped a missing term from the generator</translation>
    </message>
    <message>
        <source>Subtracted with borrows instead of XOR</source>
        <translation>Subtracted with borrows instead of XOR</translation>
    </message>
    <message>
        <source>Compared sizes instead of looking at the leading bit</source>
        <translation>Compared sizes instead of looking at the leading bit</translation>
    </message>
    <message>
        <source>Stopped early</source>
        <extracomment>Name of a mistake: the student ended the division too soon</extracomment>
        <translation>Stopped early</translation>
    </message>
    <message>
        <source>Forgot to bring down a bit</source>
        <translation>Forgot to bring down a bit</translation>
    </message>
    <message>
        <source>Gave the quotient instead of the remainder</source>
        <translation>Gave the quotient instead of the remainder</translation>
    </message>
    <message>
        <source>Counted from the wrong end</source>
        <translation>Counted from the wrong end</translation>
    </message>
    <message>
        <source>Left out the feedback</source>
        <translation>Left out the feedback</translation>
    </message>
    <message>
        <source>Gates on the wrong side of their flip-flops</source>
        <translation>Gates on the wrong side of their flip-flops</translation>
    </message>
    <message>
        <source>Made the index without the XOR</source>
        <translation>Made the index without the XOR</translation>
    </message>
    <message>
        <source>Took the wrong byte of the register</source>
        <translation>Took the wrong byte of the register</translation>
    </message>
    <message>
        <source>Did not shift the register</source>
        <translation>Did not shift the register</translation>
    </message>
    <message>
        <source>Left out the highest term</source>
        <translation>Left out the highest term</translation>
    </message>
    <message>
        <source>Only shifted the generator</source>
        <translation>Only shifted the generator</translation>
    </message>
    <message numerus="yes">
        <source>Zeros at the highest powers count. A remainder here always has %n bit(s), and a row has one more.</source>
        <translation>
            <numerusform>Zeros at the highest powers count. A remainder here always has %n bit, and a row has one more.</numerusform>
            <numerusform>Zeros at the highest powers count. A remainder here always has %n bits, and a row has one more.</numerusform>
        </translation>
    </message>
    <message>
        <source>The receiver appends nothing: the check bits are already in the word.</source>
        <translation>The receiver appends nothing: the check bits are already in the word.</translation>
    </message>
    <message>
        <source>Append as many zeros as the generator’s degree, which is one less than its number of bits.</source>
        <translation>Append as many zeros as the generator’s degree, which is one less than its number of bits.</translation>
    </message>
    <message>
        <source>Every power from the highest down to x⁰ has a place. Write 0 where a term is missing.</source>
        <translation>Every power from the highest down to x⁰ has a place. Write 0 where a term is missing.</translation>
    </message>
    <message>
        <source>Each column stands alone: equal bits give 0, different bits give 1, and nothing is borrowed.</source>
        <translation>Each column stands alone: equal bits give 0, different bits give 1, and nothing is borrowed.</translation>
    </message>
    <message>
        <source>A row that starts with 1 takes the generator, even if it is the smaller number.</source>
        <translation>A row that starts with 1 takes the generator, even if it is the smaller number.</translation>
    </message>
    <message>
        <source>Go on until the dividend’s last bit has come down and its row is done.</source>
        <translation>Go on until the dividend’s last bit has come down and its row is done.</translation>
    </message>
    <message>
        <source>After each subtraction, the dividend’s next bit joins the result.</source>
        <translation>After each subtraction, the dividend’s next bit joins the result.</translation>
    </message>
    <message>
        <source>A CRC throws the quotient away. The answer is what is left on the last line.</source>
        <translation>A CRC throws the quotient away. The answer is what is left on the last line.</translation>
    </message>
    <message>
        <source>Here x⁰ stands on the left, and the highest power on the right.</source>
        <translation>Here x⁰ stands on the left, and the highest power on the right.</translation>
    </message>
    <message>
        <source>The highest power stands on the left, and x⁰ on the right.</source>
        <translation>The highest power stands on the left, and x⁰ on the right.</translation>
    </message>
    <message>
        <source>The 1 that leaves the register goes to every gate, and flips the bit that passes through.</source>
        <translation>The 1 that leaves the register goes to every gate, and flips the bit that passes through.</translation>
    </message>
    <message>
        <source>A term’s gate feeds the flip-flop of the same power, so the bits pass it just before that flip-flop.</source>
        <translation>A term’s gate feeds the flip-flop of the same power, so the bits pass it just before that flip-flop.</translation>
    </message>
    <message>
        <source>The feedback depends on both the register and the message, and so does the index.</source>
        <translation>The feedback depends on both the register and the message, and so does the index.</translation>
    </message>
    <message>
        <source>In a register that shifts left, the byte that leaves is the high one.</source>
        <translation>In a register that shifts left, the byte that leaves is the high one.</translation>
    </message>
    <message>
        <source>The high byte leaves, and the others shift left before the XOR with the table entry.</source>
        <extracomment>&quot;the entry&quot; is that of the look-up table</extracomment>
        <translation>The high byte leaves, and the others shift left before the XOR with the table entry.</translation>
    </message>
    <message>
        <source>The highest term has no gate: it is the feedback itself, and its power is the number of flip-flops.</source>
        <translation>The highest term has no gate: it is the feedback itself, and its power is the number of flip-flops.</translation>
    </message>
    <message>
        <source>The shifts generate the same code, but not systematically. Add rows to each other until each has a single 1 among its data bits.</source>
        <translation>The shifts generate the same code, but not systematically. Add rows to each other until each has a single 1 among its data bits.</translation>
    </message>
    <message>
        <source>The answer is the power of a bit: a number from 0 to %1.</source>
        <translation>The answer is the power of a bit: a number from 0 to %1.</translation>
    </message>
    <message numerus="yes">
        <source>Your answer has %n bit(s), and the right one has %1.</source>
        <extracomment>%1 is a number of bits</extracomment>
        <translation>
            <numerusform>Your answer has %n bit, and the right one has %1.</numerusform>
            <numerusform>Your answer has %n bits, and the right one has %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Counted from the left, bit %1 is the first that is wrong.</source>
        <translation>Counted from the left, bit %1 is the first that is wrong.</translation>
    </message>
    <message>
        <source>List the powers in order, and check which of them appear in G(x).</source>
        <translation>List the powers in order, and check which of them appear in G(x).</translation>
    </message>
    <message numerus="yes">
        <source>The highest power is %1, so there are %n place(s) to fill.</source>
        <extracomment>%1 is a term, such as x⁴</extracomment>
        <translation>
            <numerusform>The highest power is %1, so there is %n place to fill.</numerusform>
            <numerusform>The highest power is %1, so there are %n places to fill.</numerusform>
        </translation>
    </message>
    <message>
        <source>An exercise takes a generator of degree at most %1.</source>
        <translation>An exercise takes a generator of degree at most %1.</translation>
    </message>
    <message numerus="yes">
        <source>An exercise takes at most %n bit(s).</source>
        <translation>
            <numerusform>An exercise takes at most %n bit.</numerusform>
            <numerusform>An exercise takes at most %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>In a word this long, no bit has a syndrome of its own. Shorten it, or choose a generator with a longer period.</source>
        <translation>In a word this long, no bit has a syndrome of its own. Shorten it, or choose a generator with a longer period.</translation>
    </message>
    <message>
        <source>A look-up takes a message of whole bytes, and a generator of degree 8, 16, 24 or 32.</source>
        <translation>A look-up takes a message of whole bytes, and a generator of degree 8, 16, 24 or 32.</translation>
    </message>
    <message numerus="yes">
        <source>An exercise’s matrix has at most %n bit(s). Shorten the message.</source>
        <translation>
            <numerusform>An exercise’s matrix has at most %n bit. Shorten the message.</numerusform>
            <numerusform>An exercise’s matrix has at most %n bits. Shorten the message.</numerusform>
        </translation>
    </message>
    <message>
        <source>This word’s syndrome does not point to one bit. Clear the errors, or flip just one in a shorter word.</source>
        <translation>This word’s syndrome does not point to one bit. Clear the errors, or flip just one in a shorter word.</translation>
    </message>
    <message numerus="yes">
        <source>At this level, “%1” has only %n different exercise(s). Ask for fewer, add other kinds, or raise the level.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>
            <numerusform>At this level, “%1” has only %n different exercise. Ask for fewer, add other kinds, or raise the level.</numerusform>
            <numerusform>At this level, “%1” has only %n different exercises. Ask for fewer, add other kinds, or raise the level.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not an exercise’s code. A code looks like D2-04821: a letter (%2), a level from 1 to 3, and up to five digits.</source>
        <extracomment>%2 is a list of letters</extracomment>
        <translation>“%1” is not an exercise’s code. A code looks like D2-04821: a letter (%2), a level from 1 to 3, and up to five digits.</translation>
    </message>
    <message>
        <source>Predict the register</source>
        <translation>Predict the register</translation>
    </message>
    <message>
        <source>What does the divider’s register hold after the next clock?</source>
        <translation>What does the divider’s register hold after the next clock?</translation>
    </message>
    <message>
        <source>Next input bit: %1</source>
        <translation>Next input bit: %1</translation>
    </message>
    <message>
        <source>Type the register’s bits, lowest power first. It shifts towards the highest power.</source>
        <translation>Type the register’s bits, lowest power first. It shifts towards the highest power.</translation>
    </message>
    <message>
        <source>Type the register’s bits, highest power first. It shifts towards the highest power.</source>
        <translation>Type the register’s bits, highest power first. It shifts towards the highest power.</translation>
    </message>
    <message>
        <source>A 1 leaves, so the gates flip the bits that pass them: the register becomes %1.</source>
        <translation>A 1 leaves, so the gates flip the bits that pass them: the register becomes %1.</translation>
    </message>
    <message>
        <source>A 0 leaves, so the bits only shift: the register becomes %1.</source>
        <translation>A 0 leaves, so the bits only shift: the register becomes %1.</translation>
    </message>
    <message>
        <source>The first wrong bit is %1. The %2 that comes to it meets the feedback, %3, in a gate, which gives %4.</source>
        <extracomment>%1 is a flip-flop&apos;s name, such as r₂; %2, %3 and %4 are 0 or 1</extracomment>
        <translation>The first wrong bit is %1. The %2 that comes to it meets the feedback, %3, in a gate, which gives %4.</translation>
    </message>
    <message>
        <source>The first wrong bit is %1. The %2 that comes to it passes no gate, and arrives unchanged.</source>
        <extracomment>%1 is a flip-flop&apos;s name, such as r₂; %2 is 0 or 1</extracomment>
        <translation>The first wrong bit is %1. The %2 that comes to it passes no gate, and arrives unchanged.</translation>
    </message>
    <message>
        <source>Every bit moves up one power, and the bit that leaves is the feedback.</source>
        <translation>Every bit moves up one power, and the bit that leaves is the feedback.</translation>
    </message>
    <message>
        <source>The feedback is 1. Write down the shifted bits first, and then invert each one that has passed a gate.</source>
        <translation>The feedback is 1. Write down the shifted bits first, and then invert each one that has passed a gate.</translation>
    </message>
    <message>
        <source>The feedback is 0, so the gates change nothing.</source>
        <translation>The feedback is 0, so the gates change nothing.</translation>
    </message>
    <message>
        <source>Locate the error</source>
        <translation>Locate the error</translation>
    </message>
    <message>
        <source>Syndrome: %1</source>
        <translation>Syndrome: %1</translation>
    </message>
    <message>
        <source>Type the bit’s power as a number: 0 is the first bit, 1 the one after it, and so on.</source>
        <translation>Type the bit’s power as a number: 0 is the first bit, 1 the one after it, and so on.</translation>
    </message>
    <message>
        <source>Type the bit’s power as a number: 0 is the last bit, 1 the one before it, and so on.</source>
        <translation>Type the bit’s power as a number: 0 is the last bit, 1 the one before it, and so on.</translation>
    </message>
    <message>
        <source>%1 leaves the remainder %2, so the flipped bit is the one at power %3.</source>
        <extracomment>%1 is a term, such as x⁴; %3 is its exponent</extracomment>
        <translation>%1 leaves the remainder %2, so the flipped bit is the one at power %3.</translation>
    </message>
    <message>
        <source>A flip at %1 would leave the syndrome %2, but this word’s syndrome is %3.</source>
        <extracomment>%1 is a term, such as x⁴</extracomment>
        <translation>A flip at %1 would leave the syndrome %2, but this word’s syndrome is %3.</translation>
    </message>
    <message>
        <source>The first remainders are now written downwards under their bits. For the next, put a 0 in front, and XOR the generator if it ends in 1.</source>
        <translation>The first remainders are now written downwards under their bits. For the next, put a 0 in front, and XOR the generator if it ends in 1.</translation>
    </message>
    <message>
        <source>The first remainders are now written downwards under their bits. For the next, append a 0, and XOR the generator if it starts with 1.</source>
        <translation>The first remainders are now written downwards under their bits. For the next, append a 0, and XOR the generator if it starts with 1.</translation>
    </message>
    <message>
        <source>Read the circuit</source>
        <translation>Read the circuit</translation>
    </message>
    <message>
        <source>Which generator does this circuit divide by?</source>
        <translation>Which generator does this circuit divide by?</translation>
    </message>
    <message>
        <source>From input to output: %1 (R: flip-flop, X: gate)</source>
        <extracomment>%1 is a circuit as letters, such as RRXRX; keep R and X</extracomment>
        <translation>From input to output: %1 (R: flip-flop, X: gate)</translation>
    </message>
    <message>
        <source>From output to input: %1 (R: flip-flop, X: gate)</source>
        <extracomment>%1 is a circuit as letters, such as RRXRX; keep R and X</extracomment>
        <translation>From output to input: %1 (R: flip-flop, X: gate)</translation>
    </message>
    <message>
        <source>Type the generator’s bits, lowest power first.</source>
        <translation>Type the generator’s bits, lowest power first.</translation>
    </message>
    <message>
        <source>Type the generator’s bits, highest power first.</source>
        <translation>Type the generator’s bits, highest power first.</translation>
    </message>
    <message>
        <source>The number of flip-flops is the highest power, and each gate is a term: %1, or %2.</source>
        <extracomment>%1 is the generator as a polynomial, %2 as bits</extracomment>
        <translation>The number of flip-flops is the highest power, and each gate is a term: %1, or %2.</translation>
    </message>
    <message numerus="yes">
        <source>The circuit has %n flip-flop(s), so that is the generator’s degree.</source>
        <translation>
            <numerusform>The circuit has %n flip-flop, so that is the generator’s degree.</numerusform>
            <numerusform>The circuit has %n flip-flops, so that is the generator’s degree.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 would need the circuit %2, but this one is %3.</source>
        <extracomment>%1 is a polynomial; %2 and %3 are circuits as letters, such as RRXRX</extracomment>
        <translation>%1 would need the circuit %2, but this one is %3.</translation>
    </message>
    <message>
        <source>Count the flip-flops: that is the highest power.</source>
        <translation>Count the flip-flops: that is the highest power.</translation>
    </message>
    <message>
        <source>Each gate is a term, whose power is that of the flip-flop that it feeds.</source>
        <translation>Each gate is a term, whose power is that of the flip-flop that it feeds.</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Hint</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Show me</translation>
    </message>
    <message>
        <source>No exercise yet</source>
        <translation>No exercise yet</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <extracomment>For screen readers: a cell of a matrix; %3 is its bit, 0 or 1</extracomment>
        <translation>Row %1, column %2: %3</translation>
    </message>
    <message>
        <source>A gate before flip-flop %1</source>
        <translation>A gate before flip-flop %1</translation>
    </message>
    <message>
        <source>No gate before flip-flop %1</source>
        <translation>No gate before flip-flop %1</translation>
    </message>
    <message>
        <source>Check my answer</source>
        <translation>Check my answer</translation>
    </message>
    <message>
        <source>Intact</source>
        <extracomment>Button: the student&apos;s verdict on a received word</extracomment>
        <translation>Intact</translation>
    </message>
    <message>
        <source>Damaged</source>
        <extracomment>Button: the student&apos;s verdict on a received word</extracomment>
        <translation>Damaged</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Remainder</translation>
    </message>
    <message>
        <source>Answer</source>
        <extracomment>Noun: label of the field for the student&apos;s answer</extracomment>
        <translation>Answer</translation>
    </message>
    <message>
        <source>Use my own numbers</source>
        <translation>Use my own numbers</translation>
    </message>
    <message>
        <source>Reset the progress…</source>
        <translation>Reset the progress…</translation>
    </message>
    <message>
        <source>Code</source>
        <extracomment>Label: the identifier of an exercise, such as D2-04821</extracomment>
        <translation>Code</translation>
    </message>
    <message>
        <source>The exercise’s code</source>
        <translation>The exercise’s code</translation>
    </message>
    <message>
        <source>A code gives the same exercise on every computer.</source>
        <translation>A code gives the same exercise on every computer.</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Exercise</translation>
    </message>
    <message>
        <source>Only 0 and 1</source>
        <translation>Only 0 and 1</translation>
    </message>
    <message>
        <source>A line of the division is made of bits. Type them, and press Enter.</source>
        <translation>A line of the division is made of bits. Type them, and press Enter.</translation>
    </message>
    <message>
        <source>Make a worksheet or test…</source>
        <translation>Make a worksheet or test…</translation>
    </message>
    <message>
        <source>Practise</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Practise</translation>
    </message>
    <message>
        <source>Use plain division</source>
        <translation>Use plain division</translation>
    </message>
    <message>
        <source>That cannot be read</source>
        <translation>That cannot be read</translation>
    </message>
    <message>
        <source>Choose at least one kind of exercise.</source>
        <translation>Choose at least one kind of exercise.</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Worksheet</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Preview</translation>
    </message>
    <message>
        <source>Answer key</source>
        <translation>Answer key</translation>
    </message>
    <message>
        <source>Save the worksheet…</source>
        <translation>Save the worksheet…</translation>
    </message>
    <message>
        <source>Save the answer key…</source>
        <translation>Save the answer key…</translation>
    </message>
    <message>
        <source>Answers as CSV…</source>
        <translation>Answers as CSV…</translation>
    </message>
    <message>
        <source>Save for Moodle…</source>
        <translation>Save for Moodle…</translation>
    </message>
    <message numerus="yes">
        <source>The first variant takes %n page(s).</source>
        <translation>
            <numerusform>The first variant takes %n page.</numerusform>
            <numerusform>The first variant takes %n pages.</numerusform>
        </translation>
    </message>
    <message>
        <source>crc-key-%1</source>
        <extracomment>Suggested file name of an answer key; %1 is the random seed</extracomment>
        <translation>crc-key-%1</translation>
    </message>
    <message>
        <source>crc-worksheet-%1</source>
        <extracomment>Suggested file name; %1 is the random seed</extracomment>
        <translation>crc-worksheet-%1</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Saved “%1”.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancel</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Close</translation>
    </message>
    <message>
        <source>Make the variants equally hard</source>
        <translation>Make the variants equally hard</translation>
    </message>
    <message>
        <source>For two-sided printing</source>
        <translation>For two-sided printing</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Title</translation>
    </message>
    <message>
        <source>Kinds</source>
        <extracomment>Label: the kinds of exercise to include</extracomment>
        <translation>Kinds</translation>
    </message>
    <message>
        <source>Level</source>
        <extracomment>Label: the difficulty</extracomment>
        <translation>Level</translation>
    </message>
    <message>
        <source>Exercises</source>
        <extracomment>Label: the number of exercises</extracomment>
        <translation>Exercises</translation>
    </message>
    <message>
        <source>Variants</source>
        <extracomment>Label: the number of different versions of the worksheet</extracomment>
        <translation>Variants</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Language</translation>
    </message>
    <message>
        <source>Layout</source>
        <extracomment>Label: how long division is written on paper</extracomment>
        <translation>Layout</translation>
    </message>
    <message>
        <source>Paper</source>
        <extracomment>Label: the paper size, A4 or Letter</extracomment>
        <translation>Paper</translation>
    </message>
    <message>
        <source>As usual in that language</source>
        <extracomment>Choice of long-division layout: the one taught in the worksheet&apos;s language</extracomment>
        <translation>As usual in that language</translation>
    </message>
    <message>
        <source>For a test: omit the codes that open the solutions</source>
        <extracomment>Check box. &quot;Test&quot; is an exam; a code identifies an exercise in CRC Lab</extracomment>
        <translation>For a test: omit the codes that open the solutions</translation>
    </message>
    <message>
        <source>With a code, a student can see the solution in CRC Lab.</source>
        <translation>With a code, a student can see the solution in CRC Lab.</translation>
    </message>
    <message>
        <source>Add worked solutions to the key</source>
        <extracomment>&quot;Key&quot; is the answer key</extracomment>
        <translation>Add worked solutions to the key</translation>
    </message>
    <message>
        <source>A category for each variant</source>
        <extracomment>A category of Moodle&apos;s question bank</extracomment>
        <translation>A category for each variant</translation>
    </message>
    <message>
        <source>A category for each question</source>
        <translation>A category for each question</translation>
    </message>
    <message>
        <source>When Moodle draws a random question from each category, students get different variants.</source>
        <translation>When Moodle draws a random question from each category, students get different variants.</translation>
    </message>
    <message>
        <source>Blank pages are added, so that each variant starts a sheet of paper.</source>
        <translation>Blank pages are added, so that each variant starts a sheet of paper.</translation>
    </message>
    <message>
        <source>intact</source>
        <extracomment>Verdict on a received word: no error was detected</extracomment>
        <translation>intact</translation>
    </message>
    <message>
        <source>damaged</source>
        <extracomment>Verdict on a received word: an error was detected</extracomment>
        <translation>damaged</translation>
    </message>
    <message>
        <source>Variant</source>
        <extracomment>Column heading: the number of one student&apos;s version of the worksheet</extracomment>
        <translation>Variant</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <extracomment>%1 is the number of one student&apos;s version of the worksheet</extracomment>
        <translation>Variant %1</translation>
    </message>
    <message>
        <source>This mistake gives your answer: “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>This mistake gives your answer: “%1”.</translation>
    </message>
    <message>
        <source>Remainder:</source>
        <translation>Remainder:</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Answer:</translation>
    </message>
    <message>
        <source>Intact?</source>
        <extracomment>Before a blank on a worksheet: did the word arrive without errors?</extracomment>
        <translation>Intact?</translation>
    </message>
    <message>
        <source>Name:</source>
        <extracomment>Before the blank for the student&apos;s name</extracomment>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 of %2</translation>
    </message>
    <message>
        <source>Cyclic redundancy checks</source>
        <translation>Cyclic redundancy checks</translation>
    </message>
    <message>
        <source>Level and code</source>
        <translation>Level and code</translation>
    </message>
    <message>
        <source>Choose one of the answers. If several guarantees hold, any of them will do.</source>
        <translation>Choose one of the answers. If several guarantees hold, any of them will do.</translation>
    </message>
    <message>
        <source>Press Enter for the next exercise.</source>
        <translation>Press Enter for the next exercise.</translation>
    </message>
    <message numerus="yes">
        <source>This error flips %n bit(s).</source>
        <translation>
            <numerusform>This error flips %n bit.</numerusform>
            <numerusform>This error flips %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From its first flip to its last, this error spans %n bit(s).</source>
        <translation>
            <numerusform>From its first flip to its last, this error spans %n bit.</numerusform>
            <numerusform>From its first flip to its last, this error spans %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>Is this error caught?</source>
        <translation>Is this error caught?</translation>
    </message>
    <message>
        <source>Noise flips the bits that are 1 in E(x). Is this error caught, and by which guarantee?</source>
        <translation>Noise flips the bits that are 1 in E(x). Is this error caught, and by which guarantee?</translation>
    </message>
    <message>
        <source>Answer with the remainder of E(x) divided by G(x), as bits with their leading zeros.</source>
        <translation>Answer with the remainder of E(x) divided by G(x), as bits with their leading zeros.</translation>
    </message>
    <message>
        <source>E(x) leaves the remainder %1, so the error is missed.</source>
        <translation>E(x) leaves the remainder %1, so the error is missed.</translation>
    </message>
    <message>
        <source>E(x) leaves the remainder %1, so the error is caught.</source>
        <translation>E(x) leaves the remainder %1, so the error is caught.</translation>
    </message>
    <message numerus="yes">
        <source>G(x) has %n term(s), and the degree %1.</source>
        <translation>
            <numerusform>G(x) has %n term, and the degree %1.</numerusform>
            <numerusform>G(x) has %n terms, and the degree %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Caught: a single flip</source>
        <translation>Caught: a single flip</translation>
    </message>
    <message>
        <source>Caught: an odd number of flips</source>
        <translation>Caught: an odd number of flips</translation>
    </message>
    <message>
        <source>Caught: a short burst</source>
        <translation>Caught: a short burst</translation>
    </message>
    <message>
        <source>Caught: two flips within the period</source>
        <translation>Caught: two flips within the period</translation>
    </message>
    <message>
        <source>Caught, but by no guarantee</source>
        <translation>Caught, but by no guarantee</translation>
    </message>
    <message>
        <source>Missed: a multiple of G(x)</source>
        <translation>Missed: a multiple of G(x)</translation>
    </message>
    <message numerus="yes">
        <source>G(x) guarantees only bursts of up to %n bit(s).</source>
        <translation>
            <numerusform>G(x) guarantees only bursts of up to %n bit.</numerusform>
            <numerusform>G(x) guarantees only bursts of up to %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>The number of flips is odd, but x + 1 does not divide this G(x).</source>
        <translation>The number of flips is odd, but x + 1 does not divide this G(x).</translation>
    </message>
    <message>
        <source>E(x) is no multiple of G(x): dividing it leaves a remainder.</source>
        <translation>E(x) is no multiple of G(x): dividing it leaves a remainder.</translation>
    </message>
    <message>
        <source>It is caught, and one of the guarantees shows that without dividing.</source>
        <translation>It is caught, and one of the guarantees shows that without dividing.</translation>
    </message>
    <message>
        <source>The period of G(x) does not cover two flips at distance %1.</source>
        <translation>The period of G(x) does not cover two flips at distance %1.</translation>
    </message>
    <message>
        <source>No guarantee covers it, so only dividing can tell whether it is caught.</source>
        <translation>No guarantee covers it, so only dividing can tell whether it is caught.</translation>
    </message>
    <message>
        <source>Relied on an odd count without the factor x + 1</source>
        <translation>Relied on an odd count without the factor x + 1</translation>
    </message>
    <message>
        <source>Took a long burst for a short one</source>
        <translation>Took a long burst for a short one</translation>
    </message>
    <message>
        <source>Overlooked a multiple of the generator</source>
        <translation>Overlooked a multiple of the generator</translation>
    </message>
    <message>
        <source>Odd counts are always caught only if x + 1 divides G(x), that is, if G(x) has an even number of terms.</source>
        <translation>Odd counts are always caught only if x + 1 divides G(x), that is, if G(x) has an even number of terms.</translation>
    </message>
    <message>
        <source>A burst runs from the first flip to the last, and the bits between them count too.</source>
        <translation>A burst runs from the first flip to the last, and the bits between them count too.</translation>
    </message>
    <message>
        <source>Where no guarantee holds, divide E(x) by G(x). A remainder of zero means that the error is missed.</source>
        <translation>Where no guarantee holds, divide E(x) by G(x). A remainder of zero means that the error is missed.</translation>
    </message>
    <message>
        <source>This exercise needs an error. Flip some bits on the Receive page first.</source>
        <translation>This exercise needs an error. Flip some bits on the Receive page first.</translation>
    </message>
    <message>
        <source>Dividing</source>
        <translation>Dividing</translation>
    </message>
    <message>
        <source>Circuits</source>
        <translation>Circuits</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errors</translation>
    </message>
    <message>
        <source>Further topics</source>
        <translation>Further topics</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>%1 of the last %2 exercises were solved without help</extracomment>
        <translation>%1 of %2</translation>
    </message>
    <message>
        <source>%1 solved</source>
        <extracomment>Very short: the number of exercises of one kind</extracomment>
        <translation>%1 solved</translation>
    </message>
    <message>
        <source>new</source>
        <extracomment>Very short: no exercise of this kind has been tried</extracomment>
        <translation>new</translation>
    </message>
    <message>
        <source>No recent exercises.</source>
        <translation>No recent exercises.</translation>
    </message>
    <message numerus="yes">
        <source>Your usual mistake, made %n time(s): “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>
            <numerusform>Your usual mistake (%n time): “%1”.</numerusform>
            <numerusform>Your usual mistake (%n times): “%1”.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n wrong answer(s), with no known cause.</source>
        <translation>
            <numerusform>%n wrong answer, with no known cause.</numerusform>
            <numerusform>%n wrong answers, with no known cause.</numerusform>
        </translation>
    </message>
    <message>
        <source>Another of this kind</source>
        <translation>Another of this kind</translation>
    </message>
    <message>
        <source>Next</source>
        <extracomment>Button: goes on to the exercise that the program recommends</extracomment>
        <translation>Next</translation>
    </message>
    <message>
        <source>Picks your weakest topic, and an exercise on which your usual mistake would show.</source>
        <translation>Picks your weakest topic, and an exercise on which your usual mistake would show.</translation>
    </message>
    <message>
        <source>Revision sheet…</source>
        <translation>Revision sheet…</translation>
    </message>
    <message>
        <source>My progress…</source>
        <translation>My progress…</translation>
    </message>
    <message>
        <source>“%1” has needed the most help, so it comes next.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>“%1” has needed the most help, so it comes next.</translation>
    </message>
    <message>
        <source>That kind is mastered. Next comes “%1”.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>That kind is mastered. Next comes “%1”.</translation>
    </message>
    <message>
        <source>Forget the solved exercises and your mistakes?</source>
        <translation>Forget the solved exercises and your mistakes?</translation>
    </message>
    <message>
        <source>Ever solved: %1. Without help: %2.</source>
        <extracomment>%1 and %2 are numbers of exercises</extracomment>
        <translation>Ever solved: %1. Without help: %2.</translation>
    </message>
    <message>
        <source>%1: your weakest topic</source>
        <extracomment>%1 is the name of a topic</extracomment>
        <translation>%1: your weakest topic</translation>
    </message>
    <message>
        <source>My progress</source>
        <translation>My progress</translation>
    </message>
    <message>
        <source>✓ is an exercise solved without help. ✗ is one with a mistake, a hint or a step shown.</source>
        <translation>✓ is an exercise solved without help. ✗ is one with a mistake, a hint or a step shown.</translation>
    </message>
    <message>
        <source>For a class: variants, tests and Moodle</source>
        <translation>For a class: variants, tests and Moodle</translation>
    </message>
    <message>
        <source>Sheet number</source>
        <extracomment>Label: the seed of the random number generator, in plain words</extracomment>
        <translation>Sheet number</translation>
    </message>
    <message>
        <source>The same number gives the same exercises again.</source>
        <translation>The same number gives the same exercises again.</translation>
    </message>
    <message>
        <source>Caught? Why?</source>
        <extracomment>Before a blank on a worksheet: is the error caught, and by which guarantee?</extracomment>
        <translation>Caught? Why?</translation>
    </message>
    <message>
        <source>Sheet number %1</source>
        <extracomment>%1 is the random seed from which the worksheet was made</extracomment>
        <translation>Sheet number %1</translation>
    </message>
    <message>
        <source>Always caught are: one flip; a burst no longer than the degree; an odd number of flips, if G(x) has an even number of terms; and two flips closer than the period. If none of these fits, divide E(x) by G(x).</source>
        <translation>Always caught are: one flip; a burst no longer than the degree; an odd number of flips, if G(x) has an even number of terms; and two flips closer than the period. If none of these fits, divide E(x) by G(x).</translation>
    </message>
    <message>
        <source>Mixed up the generator and the row of zeros</source>
        <translation>Mixed up the generator and the row of zeros</translation>
    </message>
    <message>
        <source>Got a column of the XOR wrong</source>
        <translation>Got a column of the XOR wrong</translation>
    </message>
    <message>
        <source>Drew the wrong verdict from the remainder</source>
        <translation>Drew the wrong verdict from the remainder</translation>
    </message>
    <message>
        <source>Each term below the highest has a gate: %1.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>Each term below the highest has a gate: %1.</translation>
    </message>
    <message>
        <source>Your latest mistake: “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>Your latest mistake: “%1”.</translation>
    </message>
    <message>
        <source>One bit of the received word was flipped. Its remainder, the syndrome, tells which. Find the bit.</source>
        <translation>One bit of the received word was flipped. Its remainder, the syndrome, tells which. Find the bit.</translation>
    </message>
    <message>
        <source>Take a word of zeros with a 1 at just one place, and divide it by the generator. The place whose remainder equals the syndrome is the flipped one.</source>
        <translation>Take a word of zeros with a 1 at just one place, and divide it by the generator. The place whose remainder equals the syndrome is the flipped one.</translation>
    </message>
    <message>
        <source>Your generator has the term %1, but no gate feeds the flip-flop %2.</source>
        <extracomment>%1 is a term such as x², %2 a flip-flop&apos;s name such as r₂</extracomment>
        <translation>Your generator has the term %1, but no gate feeds the flip-flop %2.</translation>
    </message>
    <message>
        <source>Your generator lacks the term %1, but a gate feeds the flip-flop %2.</source>
        <extracomment>%1 is a term such as x², %2 a flip-flop&apos;s name such as r₂</extracomment>
        <translation>Your generator lacks the term %1, but a gate feeds the flip-flop %2.</translation>
    </message>
    <message>
        <source>This exercise is chosen for a mistake that you made: “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>This exercise is chosen for a mistake that you made: “%1”.</translation>
    </message>
    <message>
        <source>Lately solved with no mistake and no help: %1 of %2.</source>
        <translation>Lately solved with no mistake and no help: %1 of %2.</translation>
    </message>
    <message>
        <source>Ready for the exam, at the level that you chose.</source>
        <extracomment>%1 and %2 count kinds of exercise</extracomment>
        <translation>Ready for the exam, at the level that you chose.</translation>
    </message>
    <message>
        <source>Not ready for the exam yet: %1 of %2 kinds mastered.</source>
        <translation>Not ready for the exam yet: %1 of %2 kinds mastered.</translation>
    </message>
    <message>
        <source>You master a kind of exercise by solving three in a row with no mistake and no help.</source>
        <translation>You master a kind of exercise by solving three in a row with no mistake and no help.</translation>
    </message>
    <message>
        <source>Practise my weakest</source>
        <translation>Practise my weakest</translation>
    </message>
    <message>
        <source>Weakest: “%1”.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>Weakest: “%1”.</translation>
    </message>
    <message>
        <source>Right first time, lately</source>
        <extracomment>Heading of a column of counts such as &quot;2 of 3&quot;: the recent exercises that were solved without help</extracomment>
        <translation>Right first time, lately</translation>
    </message>
</context>
<context>
    <name>ReceiveTr</name>
    <message>
        <source>Sent</source>
        <extracomment>Row label: the word that was sent</extracomment>
        <translation>Sent</translation>
    </message>
    <message>
        <source>Typed</source>
        <extracomment>Row label: the word that the user typed</extracomment>
        <translation>Typed</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Row label: the received word</extracomment>
        <translation>Received</translation>
    </message>
    <message>
        <source>In a word this short, this is the only error that goes undetected.</source>
        <translation>In a word this short, this is the only error that goes undetected.</translation>
    </message>
    <message>
        <source>The CRC cannot be fooled here</source>
        <translation>The CRC cannot be fooled here</translation>
    </message>
    <message>
        <source>No error that fits in this word and contains all the flipped bits can pass. Clear some of them.</source>
        <translation>No error that fits in this word and contains all the flipped bits can pass. Clear some of them.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Noise</translation>
    </message>
    <message>
        <source>Fool the CRC</source>
        <extracomment>Button: flips more bits, so that the error goes undetected</extracomment>
        <translation>Fool the CRC</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Clear</translation>
    </message>
    <message>
        <source>Received word</source>
        <translation>Received word</translation>
    </message>
    <message>
        <source>E(x) cannot be used</source>
        <translation>E(x) cannot be used</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>No verdict</translation>
    </message>
    <message>
        <source>A field above needs correcting.</source>
        <translation>A field above needs correcting.</translation>
    </message>
    <message>
        <source>Read as hex. Did you mean bits?</source>
        <translation>Read as hex. Did you mean bits?</translation>
    </message>
    <message>
        <source>The receiver accepts the sender’s own codeword. Click a bit to flip it.</source>
        <translation>The receiver accepts the sender’s own codeword. Click a bit to flip it.</translation>
    </message>
    <message>
        <source>To check a word from an exercise, choose “Received word” above.</source>
        <translation>To check a word from an exercise, choose “Received word” above.</translation>
    </message>
    <message>
        <source>The word as typed has an error, but with these flips it passes.</source>
        <translation>The word as typed has an error, but with these flips it passes.</translation>
    </message>
    <message>
        <source>The receiver cannot tell whether they corrected that error or hid it.</source>
        <translation>The receiver cannot tell whether they corrected that error or hid it.</translation>
    </message>
    <message>
        <source>The register does not start empty, so zeros before the word change it.</source>
        <translation>The register does not start empty, so zeros before the word change it.</translation>
    </message>
    <message>
        <source>Zeros before the word pass through an empty register without a trace.</source>
        <translation>Zeros before the word pass through an empty register without a trace.</translation>
    </message>
    <message>
        <source>Click a bit to flip it, drag for a burst, or press F2.</source>
        <translation>Click a bit to flip it, drag for a burst, or press F2.</translation>
    </message>
    <message>
        <source>Look for the wrong bit</source>
        <extracomment>Button: opens the decoder on the Correct page</extracomment>
        <translation>Look for the wrong bit</translation>
    </message>
    <message>
        <source>Bit error rate</source>
        <translation>Bit error rate</translation>
    </message>
    <message>
        <source>Add the noise</source>
        <translation>Add the noise</translation>
    </message>
    <message>
        <source>No extra zeros</source>
        <translation>No extra zeros</translation>
    </message>
    <message numerus="yes">
        <source>%n zero(s) before the word</source>
        <translation>
            <numerusform>%n zero before the word</numerusform>
            <numerusform>%n zeros before the word</numerusform>
        </translation>
    </message>
    <message>
        <source>Receive</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Receive</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Clear the errors</translation>
    </message>
    <message>
        <source>Type a received word</source>
        <translation>Type a received word</translation>
    </message>
    <message>
        <source>The receiver accepts the sender’s own codeword. Tap a bit to flip it.</source>
        <translation>The receiver accepts the sender’s own codeword. Tap a bit to flip it.</translation>
    </message>
    <message>
        <source>Tap a bit to flip it.</source>
        <translation>Tap a bit to flip it.</translation>
    </message>
    <message>
        <source>To type a received word, tap “Message” above.</source>
        <translation>To type a received word, tap “Message” above.</translation>
    </message>
    <message>
        <source>A word of this length has no such error at all.</source>
        <translation>A word of this length has no such error at all.</translation>
    </message>
    <message>
        <source>None is missed: G(x) has more than one term, so it divides no power of x.</source>
        <translation>None is missed: G(x) has more than one term, so it divides no power of x.</translation>
    </message>
    <message>
        <source>None is missed: x + 1 divides G(x), so each of its multiples has an even number of terms.</source>
        <translation>None is missed: x + 1 divides G(x), so each of its multiples has an even number of terms.</translation>
    </message>
    <message numerus="yes">
        <source>None is missed: every multiple of G(x) spans more than %n bit(s).</source>
        <translation>
            <numerusform>None is missed: every multiple of G(x) spans more than %n bit.</numerusform>
            <numerusform>None is missed: every multiple of G(x) spans more than %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>None is missed: these two flips cannot be a whole number of periods of G(x) apart.</source>
        <translation>None is missed: these two flips cannot be a whole number of periods of G(x) apart.</translation>
    </message>
    <message>
        <source>None is missed: no multiple of G(x) that fits in the word is of this kind.</source>
        <translation>None is missed: no multiple of G(x) that fits in the word is of this kind.</translation>
    </message>
    <message>
        <source>Missed errors of this kind: %1.</source>
        <translation>Missed errors of this kind: %1.</translation>
    </message>
    <message>
        <source>There are too many such errors to count those that are missed.</source>
        <translation>There are too many such errors to count those that are missed.</translation>
    </message>
    <message>
        <source>The search stopped before it found one.</source>
        <translation>The search stopped before it found one.</translation>
    </message>
    <message>
        <source>Each missed error is a multiple of G(x).</source>
        <translation>Each missed error is a multiple of G(x).</translation>
    </message>
    <message>
        <source>Choose weight or burst…</source>
        <extracomment>Button: looks for an undetected error with a given number of flips or burst length</extracomment>
        <translation>Choose weight or burst…</translation>
    </message>
    <message>
        <source>Flipped bits</source>
        <translation>Flipped bits</translation>
    </message>
    <message>
        <source>Burst length</source>
        <translation>Burst length</translation>
    </message>
    <message>
        <source>Flip these bits</source>
        <translation>Flip these bits</translation>
    </message>
    <message>
        <source>Find an undetected error</source>
        <translation>Find an undetected error</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Close</translation>
    </message>
    <message>
        <source>Tick the number of flipped bits, the burst length, or both.</source>
        <translation>Tick the number of flipped bits, the burst length, or both.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Searching…</translation>
    </message>
    <message>
        <source>Find an undetected error…</source>
        <translation>Find an undetected error…</translation>
    </message>
    <message>
        <source>Byte %1, hex %2</source>
        <extracomment>%1 is the byte&apos;s number, %2 its value in hex; its bits follow</extracomment>
        <translation>Byte %1, hex %2</translation>
    </message>
    <message>
        <source>Sent backwards</source>
        <extracomment>Row label: the order in which a byte&apos;s bits are sent</extracomment>
        <translation>Sent backwards</translation>
    </message>
    <message>
        <source>Sent in that order</source>
        <extracomment>Row label: the order in which a byte&apos;s bits are sent</extracomment>
        <translation>Sent in that order</translation>
    </message>
    <message>
        <source>One way to check: compute the CRC again</source>
        <translation>One way to check: compute the CRC again</translation>
    </message>
    <message>
        <source>The frame ends in</source>
        <translation>The frame ends in</translation>
    </message>
    <message>
        <source>Its data needs</source>
        <translation>Its data needs</translation>
    </message>
    <message>
        <source>The other way: divide the whole frame</source>
        <translation>The other way: divide the whole frame</translation>
    </message>
    <message>
        <source>As in a plain division, every intact frame leaves zero. That value is called the residue.</source>
        <translation>As in a plain division, every intact frame leaves zero. That value is called the residue.</translation>
    </message>
    <message>
        <source>A plain division would end at zero. But this sender XORs its CRC with %1, so every intact frame leaves one other fixed value: the residue.</source>
        <translation>A plain division would end at zero. But this sender XORs its CRC with %1, so every intact frame leaves one other fixed value: the residue.</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Remainder</translation>
    </message>
    <message>
        <source>Its bits backwards</source>
        <translation>Its bits backwards</translation>
    </message>
    <message>
        <source>The residue</source>
        <translation>The residue</translation>
    </message>
    <message>
        <source>Why backwards?</source>
        <translation>Why backwards?</translation>
    </message>
    <message>
        <source>This standard sends each byte lowest bit first, and divides the bits in that order. So the remainder comes out reversed too.</source>
        <translation>This standard sends each byte lowest bit first, and divides the bits in that order. So the remainder comes out reversed too.</translation>
    </message>
    <message>
        <source>Division and circuit</source>
        <translation>Division and circuit</translation>
    </message>
    <message>
        <source>The frame</source>
        <translation>The frame</translation>
    </message>
    <message>
        <source>Click a byte to damage it</source>
        <translation>Click a byte to damage it</translation>
    </message>
    <message>
        <source>The receiver’s check</source>
        <translation>The receiver’s check</translation>
    </message>
    <message>
        <source>Noise pattern</source>
        <extracomment>Label: the random number generator&apos;s seed, in plain words</extracomment>
        <translation>Noise pattern</translation>
    </message>
    <message>
        <source>The same number gives the same random errors again.</source>
        <translation>The same number gives the same random errors again.</translation>
    </message>
    <message>
        <source>Next pattern</source>
        <translation>Next pattern</translation>
    </message>
    <message>
        <source>The frame in bytes</source>
        <translation>The frame in bytes</translation>
    </message>
    <message>
        <source>A frame in bytes needs a standard CRC, with both the data and the CRC in whole bytes.</source>
        <translation>A frame in bytes needs a standard CRC, with both the data and the CRC in whole bytes.</translation>
    </message>
    <message>
        <source>Extra zeros before the word</source>
        <translation>Extra zeros before the word</translation>
    </message>
    <message>
        <source>⚠ This is not the standard’s CRC</source>
        <translation>⚠ This is not the standard’s CRC</translation>
    </message>
    <message>
        <source>Some of its stages are switched off. Switch them on under Edit → Stages.</source>
        <translation>Some of its stages are switched off. Switch them on under Edit → Stages.</translation>
    </message>
</context>
<context>
    <name>SendTr</name>
    <message>
        <source>Whole frame</source>
        <translation>Whole frame</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>Codeword</translation>
    </message>
    <message>
        <source>States</source>
        <extracomment>Label: the register&apos;s successive contents</extracomment>
        <translation>States</translation>
    </message>
    <message>
        <source>Period</source>
        <extracomment>Label: the number of clocks after which the register repeats</extracomment>
        <translation>Period</translation>
    </message>
    <message>
        <source>Check bits</source>
        <extracomment>A noun: the bits appended to the message</extracomment>
        <translation>Check bits</translation>
    </message>
    <message>
        <source>As a polynomial</source>
        <translation>As a polynomial</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Result</translation>
    </message>
    <message>
        <source>Show the result</source>
        <translation>Show the result</translation>
    </message>
    <message>
        <source>Copy (%1)</source>
        <extracomment>Button; %1 is a keyboard shortcut, such as Ctrl+C</extracomment>
        <translation>Copy (%1)</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copy</translation>
    </message>
    <message>
        <source>Enlarge a panel</source>
        <translation>Enlarge a panel</translation>
    </message>
    <message>
        <source>Copy the result</source>
        <translation>Copy the result</translation>
    </message>
    <message>
        <source>Copy the check bits</source>
        <translation>Copy the check bits</translation>
    </message>
    <message>
        <source>Copy the codeword</source>
        <translation>Copy the codeword</translation>
    </message>
    <message>
        <source>Long division</source>
        <translation>Long division</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Circuit</translation>
    </message>
    <message>
        <source>Clock table</source>
        <translation>Clock table</translation>
    </message>
    <message>
        <source>Show all panels</source>
        <translation>Show all panels</translation>
    </message>
    <message>
        <source>Add a flip-flop</source>
        <translation>Add a flip-flop</translation>
    </message>
    <message>
        <source>Change the start value of %1</source>
        <extracomment>%1 is a flip-flop&apos;s name, such as r₂</extracomment>
        <translation>Change the start value of %1</translation>
    </message>
    <message>
        <source>Remove the term %1 and its gate</source>
        <extracomment>%1 is a term of the generator, such as x³</extracomment>
        <translation>Remove the term %1 and its gate</translation>
    </message>
    <message>
        <source>Add a gate here: the term %1</source>
        <extracomment>%1 is a term of the generator, such as x³</extracomment>
        <translation>Add a gate here: the term %1</translation>
    </message>
    <message>
        <source>Send</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Send</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Stages</translation>
    </message>
    <message>
        <source>The option %1 needs %2.</source>
        <extracomment>%2 is another option or argument, such as --view chart</extracomment>
        <translation>The option %1 needs %2.</translation>
    </message>
    <message>
        <source>Play the steps</source>
        <translation>Play the steps</translation>
    </message>
</context>
<context>
    <name>ShellTr</name>
    <message>
        <source>About CRC Lab</source>
        <translation>About CRC Lab</translation>
    </message>
    <message>
        <source>CRC Lab %1 shows that the long division behind a cyclic redundancy check and its shift register are the same thing.

The translations are model-written.</source>
        <extracomment>%1 is the version number. &quot;Model-written&quot;: written by an AI language model</extracomment>
        <translation>CRC Lab %1 shows that the long division behind a cyclic redundancy check and its shift register are the same thing.

The translations are model-written.</translation>
    </message>
    <message>
        <source>Libraries and their licences (in English)</source>
        <translation>Libraries and their licences (in English)</translation>
    </message>
    <message>
        <source>Licences</source>
        <translation>Licences</translation>
    </message>
    <message>
        <source>Go to the next or previous control</source>
        <translation>Go to the next or previous control</translation>
    </message>
    <message>
        <source>Leave a field or a figure</source>
        <translation>Leave a field or a figure</translation>
    </message>
    <message>
        <source>Scroll a figure, or move a zoomed chart</source>
        <translation>Scroll a figure, or move a zoomed chart</translation>
    </message>
    <message>
        <source>Move among bits, or a chart’s points</source>
        <translation>Move among bits, or a chart’s points</translation>
    </message>
    <message>
        <source>Zoom a chart in or out</source>
        <translation>Zoom a chart in or out</translation>
    </message>
    <message>
        <source>Flip the bit, or place a gate</source>
        <translation>Flip the bit, or place a gate</translation>
    </message>
    <message>
        <source>Flip a burst</source>
        <extracomment>What a key does: inverts a run of neighbouring bits</extracomment>
        <translation>Flip a burst</translation>
    </message>
    <message>
        <source>Submit a line or an answer; open a chart’s point</source>
        <translation>Submit a line or an answer; open a chart’s point</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Keyboard shortcuts</translation>
    </message>
    <message>
        <source>Action</source>
        <extracomment>Column heading: what a shortcut does</extracomment>
        <translation>Action</translation>
    </message>
    <message>
        <source>Keys</source>
        <extracomment>Column heading: keyboard keys</extracomment>
        <translation>Keys</translation>
    </message>
    <message>
        <source>In the window</source>
        <extracomment>Heading of the shortcuts that are in no menu</extracomment>
        <translation>In the window</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Guide</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Chapters</translation>
    </message>
    <message>
        <source>Next chapter</source>
        <translation>Next chapter</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Close</translation>
    </message>
    <message>
        <source>The sender divides</source>
        <translation>The sender divides</translation>
    </message>
    <message>
        <source>Append three zeros and divide by the generator, with XOR in place of subtraction. The remainder is the CRC.</source>
        <translation>Append three zeros and divide by the generator, with XOR in place of subtraction. The remainder is the CRC.</translation>
    </message>
    <message>
        <source>Bits are polynomials</source>
        <translation>Bits are polynomials</translation>
    </message>
    <message>
        <source>The same division in powers of x. Adding the remainder makes the codeword a multiple of G(x).</source>
        <translation>The same division in powers of x. Adding the remainder makes the codeword a multiple of G(x).</translation>
    </message>
    <message>
        <source>The receiver checks</source>
        <translation>The receiver checks</translation>
    </message>
    <message>
        <source>It divides the whole word by the same generator. A codeword leaves no remainder.</source>
        <translation>It divides the whole word by the same generator. A codeword leaves no remainder.</translation>
    </message>
    <message>
        <source>A flipped bit is caught</source>
        <translation>A flipped bit is caught</translation>
    </message>
    <message>
        <source>One bit was damaged on the way. What will the remainder be now?</source>
        <translation>One bit was damaged on the way. What will the remainder be now?</translation>
    </message>
    <message>
        <source>An error that slips through</source>
        <translation>An error that slips through</translation>
    </message>
    <message>
        <source>These three flips are the generator itself, shifted, so the word still divides exactly.</source>
        <translation>These three flips are the generator itself, shifted, so the word still divides exactly.</translation>
    </message>
    <message>
        <source>The circuit</source>
        <translation>The circuit</translation>
    </message>
    <message>
        <source>A flip-flop for each check bit, and an XOR gate for each term of the generator below the highest.</source>
        <translation>A flip-flop for each check bit, and an XOR gate for each term of the generator below the highest.</translation>
    </message>
    <message>
        <source>The circuit does the division</source>
        <translation>The circuit does the division</translation>
    </message>
    <message>
        <source>Each clock is one row. The register always holds the partial remainder.</source>
        <translation>Each clock is one row. The register always holds the partial remainder.</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Bursts</translation>
    </message>
    <message>
        <source>A generator of degree r catches every burst of up to r bits, and almost all longer ones.</source>
        <translation>A generator of degree r catches every burst of up to r bits, and almost all longer ones.</translation>
    </message>
    <message>
        <source>What generators guarantee</source>
        <translation>What generators guarantee</translation>
    </message>
    <message>
        <source>A higher degree catches longer bursts, and the factor x + 1 catches every odd number of errors.</source>
        <translation>A higher degree catches longer bursts, and the factor x + 1 catches every odd number of errors.</translation>
    </message>
    <message>
        <source>The length matters</source>
        <translation>The length matters</translation>
    </message>
    <message>
        <source>The Hamming distance is the fewest flips that can go unnoticed. It falls as messages grow.</source>
        <translation>The Hamming distance is the fewest flips that can go unnoticed. It falls as messages grow.</translation>
    </message>
    <message>
        <source>Correcting one error</source>
        <translation>Correcting one error</translation>
    </message>
    <message>
        <source>In a short word each position leaves a remainder of its own, the syndrome, which points to the flipped bit.</source>
        <translation>In a short word each position leaves a remainder of its own, the syndrome, which points to the flipped bit.</translation>
    </message>
    <message>
        <source>A real CRC</source>
        <translation>A real CRC</translation>
    </message>
    <message>
        <source>A standard puts stages around the same division. This is a Modbus request on its way to the wire.</source>
        <translation>A standard puts stages around the same division. This is a Modbus request on its way to the wire.</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Your turn</translation>
    </message>
    <message>
        <source>Work it out on paper, and then compare your remainder with your neighbour’s.</source>
        <translation>Work it out on paper, and then compare your remainder with your neighbour’s.</translation>
    </message>
    <message>
        <source>The whole lesson</source>
        <translation>The whole lesson</translation>
    </message>
    <message>
        <source>Scene %1 cannot be drawn. %2</source>
        <extracomment>%1 is the scene&apos;s number, %2 a sentence with the reason</extracomment>
        <translation>Scene %1 cannot be drawn. %2</translation>
    </message>
    <message>
        <source>%1 must be one of: %2.</source>
        <extracomment>%1 is a JSON key or a command-line option, %2 a list of allowed values</extracomment>
        <translation>%1 must be one of: %2.</translation>
    </message>
    <message>
        <source>CRC Lab starts afresh, because it cannot read where you left off. That file is kept as “%1”.

%2</source>
        <extracomment>%1 is a file&apos;s path, %2 an error message</extracomment>
        <translation>CRC Lab starts afresh, because it cannot read where you left off. That file is kept as “%1”.

%2</translation>
    </message>
    <message>
        <source>%1

Only the scene that you last had open is shown.</source>
        <extracomment>%1 is an error message about a lesson file</extracomment>
        <translation>%1

Only the scene that you last had open is shown.</translation>
    </message>
    <message>
        <source>The scene’s name:</source>
        <translation>The scene’s name:</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>Scenes</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <extracomment>Menu item. %1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>Undo: %1</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Undo</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <extracomment>Menu item. %1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>Redo: %1</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Redo</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <extracomment>%1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>Undone: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <extracomment>%1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>Redone: %1</translation>
    </message>
    <message>
        <source>Back to my work</source>
        <translation>Back to my work</translation>
    </message>
    <message>
        <source>All standard CRCs, and custom…</source>
        <translation>All standard CRCs, and custom…</translation>
    </message>
    <message>
        <source>Stages</source>
        <extracomment>Submenu: a CRC model&apos;s reflections, initial value and final XOR</extracomment>
        <translation>Stages</translation>
    </message>
    <message>
        <source>Flip bits with the keyboard</source>
        <translation>Flip bits with the keyboard</translation>
    </message>
    <message>
        <source>Real frames</source>
        <extracomment>Submenu of examples: data frames of real protocols</extracomment>
        <translation>Real frames</translation>
    </message>
    <message>
        <source>Cyclic codes</source>
        <translation>Cyclic codes</translation>
    </message>
    <message>
        <source>A complete lecture</source>
        <translation>A complete lecture</translation>
    </message>
    <message>
        <source>Export this figure…</source>
        <translation>Export this figure…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Copy a picture of the window</source>
        <translation>Copy a picture of the window</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quit</translation>
    </message>
    <message>
        <source>Correct the marked field before exporting.</source>
        <translation>Correct the marked field before exporting.</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Saved “%1”.</translation>
    </message>
    <message>
        <source>Pages</source>
        <extracomment>A screen reader&apos;s name for the row of tabs</extracomment>
        <translation>Pages</translation>
    </message>
    <message>
        <source>My CRC differs…</source>
        <translation>My CRC differs…</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>About Qt</translation>
    </message>
    <message>
        <source>Chinese (no font for it is installed)</source>
        <translation>Chinese (no font for it is installed)</translation>
    </message>
    <message>
        <source>Language</source>
        <comment>a translation adds the English word in brackets</comment>
        <translation>Language</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Language</translation>
    </message>
    <message>
        <source>CRC Lab did not close properly last time, and left unsaved work.</source>
        <translation>CRC Lab did not close properly last time, and left unsaved work.</translation>
    </message>
    <message>
        <source>Restore it</source>
        <extracomment>Button. &quot;It&quot; is the unsaved work</extracomment>
        <translation>Restore it</translation>
    </message>
    <message>
        <source>Discard it</source>
        <extracomment>Button. &quot;It&quot; is the unsaved work</extracomment>
        <translation>Discard it</translation>
    </message>
    <message>
        <source>New lesson</source>
        <translation>New lesson</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Open…</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Open a lesson</translation>
    </message>
    <message>
        <source>CRC Lab lesson</source>
        <extracomment>The file type in a file dialog</extracomment>
        <translation>CRC Lab lesson</translation>
    </message>
    <message>
        <source>Open recent</source>
        <translation>Open recent</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Save</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Save as…</translation>
    </message>
    <message>
        <source>The lesson has changes that are not saved.</source>
        <translation>The lesson has changes that are not saved.</translation>
    </message>
    <message>
        <source>Save the lesson</source>
        <translation>Save the lesson</translation>
    </message>
    <message>
        <source>“%1” has been changed by another window or program. If you overwrite it, the changes made there are lost.</source>
        <extracomment>%1 is a file&apos;s name</extracomment>
        <translation>“%1” has been changed by another window or program. If you overwrite it, the changes made there are lost.</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <extracomment>Button: save the lesson under another name</extracomment>
        <translation>Save a copy…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <extracomment>Button: replace the file</extracomment>
        <translation>Overwrite</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <extracomment>Suggested file name; %1 is the name of the original</extracomment>
        <translation>%1 (copy)</translation>
    </message>
    <message>
        <source>lesson</source>
        <extracomment>Suggested file name</extracomment>
        <translation>lesson</translation>
    </message>
    <message>
        <source>Your own work is saved. To save this example too, keep it as a new scene.</source>
        <translation>Your own work is saved. To save this example too, keep it as a new scene.</translation>
    </message>
    <message>
        <source>Scene %1 of %2</source>
        <translation>Scene %1 of %2</translation>
    </message>
    <message numerus="yes">
        <source>A lesson holds a list of 1 to %n scene(s).</source>
        <translation>
            <numerusform>A lesson holds a list of 1 to %n scene.</numerusform>
            <numerusform>A lesson holds a list of 1 to %n scenes.</numerusform>
        </translation>
    </message>
    <message>
        <source>A sentence of your own, shown above the scene:</source>
        <translation>A sentence of your own, shown above the scene:</translation>
    </message>
    <message>
        <source>Hand out as slides or a web page…</source>
        <translation>Hand out as slides or a web page…</translation>
    </message>
    <message>
        <source>Add a scene with these inputs</source>
        <translation>Add a scene with these inputs</translation>
    </message>
    <message>
        <source>Duplicate the scene</source>
        <translation>Duplicate the scene</translation>
    </message>
    <message>
        <source>Rename the scene…</source>
        <translation>Rename the scene…</translation>
    </message>
    <message>
        <source>The scene’s caption…</source>
        <translation>The scene’s caption…</translation>
    </message>
    <message>
        <source>The scene’s steps</source>
        <translation>The scene’s steps</translation>
    </message>
    <message>
        <source>Remove the scene</source>
        <translation>Remove the scene</translation>
    </message>
    <message>
        <source>“%1” is removed. Undo brings it back.</source>
        <extracomment>%1 is a scene&apos;s title</extracomment>
        <translation>“%1” is removed. Undo brings it back.</translation>
    </message>
    <message>
        <source>Previous scene</source>
        <translation>Previous scene</translation>
    </message>
    <message>
        <source>Next scene</source>
        <translation>Next scene</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <extracomment>Menu item: moves the scene up in the lesson</extracomment>
        <translation>Move earlier</translation>
    </message>
    <message>
        <source>Move later</source>
        <extracomment>Menu item: moves the scene down in the lesson</extracomment>
        <translation>Move later</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <extracomment>Menu title</extracomment>
        <translation>&amp;Edit</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <extracomment>Menu title</extracomment>
        <translation>&amp;View</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;xamples</translation>
    </message>
    <message>
        <source>Le&amp;sson</source>
        <translation>Le&amp;sson</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Help</translation>
    </message>
    <message>
        <source>“%1” now shows this page. To keep it as it was, turn back to %2.</source>
        <extracomment>%1 is a scene&apos;s title, %2 a page&apos;s name</extracomment>
        <translation>“%1” now shows this page. To keep it as it was, turn back to %2.</translation>
    </message>
    <message>
        <source>Switch back</source>
        <translation>Switch back</translation>
    </message>
    <message>
        <source>Divisions run from right to left. Hex and programs keep their order.</source>
        <translation>Divisions run from right to left. Hex and programs keep their order.</translation>
    </message>
    <message>
        <source>← Back</source>
        <translation>← Back</translation>
    </message>
    <message>
        <source>← Back to my work</source>
        <translation>← Back to my work</translation>
    </message>
    <message>
        <source>This is a preview. Your own work is unchanged.</source>
        <translation>This is a preview. Your own work is unchanged.</translation>
    </message>
    <message>
        <source>Keep as a new scene</source>
        <translation>Keep as a new scene</translation>
    </message>
    <message>
        <source>Replace this scene with it</source>
        <extracomment>Button. &quot;It&quot; is the preview being shown</extracomment>
        <translation>Replace this scene with it</translation>
    </message>
    <message>
        <source>Replace my work with it</source>
        <extracomment>Button. &quot;It&quot; is the preview being shown</extracomment>
        <translation>Replace my work with it</translation>
    </message>
    <message>
        <source>Present in full screen</source>
        <translation>Present in full screen</translation>
    </message>
    <message>
        <source>Presentation</source>
        <translation>Presentation</translation>
    </message>
    <message>
        <source>Display</source>
        <extracomment>Noun. Submenu: the monitor to present on</extracomment>
        <translation>Display</translation>
    </message>
    <message>
        <source>Pause to predict</source>
        <extracomment>Menu option: pause before a result, so that students can predict it</extracomment>
        <translation>Pause to predict</translation>
    </message>
    <message>
        <source>Next step or scene</source>
        <translation>Next step or scene</translation>
    </message>
    <message>
        <source>Previous step or scene</source>
        <translation>Previous step or scene</translation>
    </message>
    <message>
        <source>Division and circuit</source>
        <translation>Division and circuit</translation>
    </message>
    <message>
        <source>The division alone</source>
        <translation>The division alone</translation>
    </message>
    <message>
        <source>The circuit alone</source>
        <translation>The circuit alone</translation>
    </message>
    <message>
        <source>The clock table alone</source>
        <translation>The clock table alone</translation>
    </message>
    <message>
        <source>The guarantees in place of the chart</source>
        <translation>The guarantees in place of the chart</translation>
    </message>
    <message>
        <source>The program alone</source>
        <translation>The program alone</translation>
    </message>
    <message>
        <source>Blank the screen</source>
        <extracomment>Menu item: hides the picture during a presentation</extracomment>
        <translation>Blank the screen</translation>
    </message>
    <message>
        <source>Leave the presentation</source>
        <translation>Leave the presentation</translation>
    </message>
    <message>
        <source>Automatic: a second display, if there is one</source>
        <translation>Automatic: a second display, if there is one</translation>
    </message>
    <message>
        <source>Page Down: next step. B: blank screen. Esc: leave. Right click: menu.</source>
        <extracomment>Page Down, B and Esc are keys</extracomment>
        <translation>Page Down: next step. B: blank screen. Esc: leave. Right click: menu.</translation>
    </message>
    <message>
        <source>That was the last step. Esc leaves the presentation.</source>
        <translation>That was the last step. Esc leaves the presentation.</translation>
    </message>
    <message>
        <source>What the audience sees</source>
        <translation>What the audience sees</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <extracomment>%1 is the next scene&apos;s title</extracomment>
        <translation>Next: %1</translation>
    </message>
    <message>
        <source>This is the last scene.</source>
        <translation>This is the last scene.</translation>
    </message>
    <message>
        <source>Add a scene</source>
        <translation>Add a scene</translation>
    </message>
    <message>
        <source>Hand out…</source>
        <extracomment>Button, verb: export the lesson as slides or a web page</extracomment>
        <translation>Hand out…</translation>
    </message>
    <message>
        <source>Present</source>
        <extracomment>Button, verb: start the full-screen presentation</extracomment>
        <translation>Present</translation>
    </message>
    <message>
        <source>Start the scene at this step</source>
        <translation>Start the scene at this step</translation>
    </message>
    <message>
        <source>End the scene at this step</source>
        <translation>End the scene at this step</translation>
    </message>
    <message>
        <source>Include all the scene’s steps</source>
        <translation>Include all the scene’s steps</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Timeline</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <translation>Go to the start</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Step back</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Play or pause</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Step forward</translation>
    </message>
    <message>
        <source>Go to the result</source>
        <translation>Go to the result</translation>
    </message>
    <message>
        <source>Marked steps only</source>
        <translation>Marked steps only</translation>
    </message>
    <message>
        <source>Steps</source>
        <extracomment>Noun. Button that opens a menu about the animation&apos;s steps</extracomment>
        <translation>Steps</translation>
    </message>
    <message>
        <source>Step: several bytes</source>
        <extracomment>The size of one step of the animation</extracomment>
        <translation>Step: several bytes</translation>
    </message>
    <message>
        <source>Presentations and exports show only the marked steps.</source>
        <translation>Presentations and exports show only the marked steps.</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Zoom in</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Zoom out</translation>
    </message>
    <message>
        <source>Fit to the panel</source>
        <translation>Fit to the panel</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Theme</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Text size</translation>
    </message>
    <message>
        <source>Long division</source>
        <translation>Long division</translation>
    </message>
    <message>
        <source>Circuit</source>
        <extracomment>Submenu of options for the shift-register circuit</extracomment>
        <translation>Circuit</translation>
    </message>
    <message>
        <source>Playback</source>
        <extracomment>Submenu: the animation&apos;s controls</extracomment>
        <translation>Playback</translation>
    </message>
    <message>
        <source>This browser does not keep your work. Save it before you leave the page.</source>
        <translation>This browser does not keep your work. Save it before you leave the page.</translation>
    </message>
    <message>
        <source>Some Chinese characters cannot be shown, because their font could not be loaded.</source>
        <translation>Some Chinese characters cannot be shown, because their font could not be loaded.</translation>
    </message>
    <message>
        <source>Finish it</source>
        <translation>Finish it</translation>
    </message>
    <message>
        <source>This needs more than a moment, and this browser cannot work in the background. The page will stand still until it is finished.</source>
        <translation>This needs more than a moment, and this browser cannot work in the background. The page will stand still until it is finished.</translation>
    </message>
    <message>
        <source>It is damaged or cut short. Ask for the link again.</source>
        <translation>It is damaged or cut short. Ask for the link again.</translation>
    </message>
    <message numerus="yes">
        <source>It is longer than the limit of %n character(s).</source>
        <translation>
            <numerusform>It is longer than the limit of %n character.</numerusform>
            <numerusform>It is longer than the limit of %n characters.</numerusform>
        </translation>
    </message>
    <message>
        <source>This scene holds too much for a link. Save it as a lesson, and share that file.</source>
        <translation>This scene holds too much for a link. Save it as a lesson, and share that file.</translation>
    </message>
    <message>
        <source>Menu</source>
        <extracomment>A screen reader&apos;s name for the button that opens all the menus</extracomment>
        <translation>Menu</translation>
    </message>
    <message>
        <source>The file’s name:</source>
        <translation>The file’s name:</translation>
    </message>
    <message>
        <source>That is not a web address. Type one that starts with https://.</source>
        <translation>That is not a web address. Type one that starts with https://.</translation>
    </message>
    <message>
        <source>A link opens this scene in a browser. At which address does your course publish CRC Lab?</source>
        <translation>A link opens this scene in a browser. At which address does your course publish CRC Lab?</translation>
    </message>
    <message>
        <source>A link to this scene is copied. Paste it into a message.</source>
        <translation>A link to this scene is copied. Paste it into a message.</translation>
    </message>
    <message>
        <source>Copy this link:</source>
        <translation>Copy this link:</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copy link</translation>
    </message>
    <message>
        <source>The site that links lead to…</source>
        <translation>The site that links lead to…</translation>
    </message>
    <message>
        <source>Share</source>
        <extracomment>Button, verb: copies a link to what is on the screen</extracomment>
        <translation>Share</translation>
    </message>
    <message>
        <source>Keep this</source>
        <extracomment>Short button. &quot;This&quot; is the preview being shown, which then replaces the user&apos;s work</extracomment>
        <translation>Keep this</translation>
    </message>
    <message>
        <source>This link opens a lesson in place of your own work. Save your work as a file first?</source>
        <translation>This link opens a lesson in place of your own work. Save your work as a file first?</translation>
    </message>
    <message>
        <source>The solution has been sent to the printer.</source>
        <translation>The solution has been sent to the printer.</translation>
    </message>
    <message>
        <source>The printer did not take the document.</source>
        <translation>The printer did not take the document.</translation>
    </message>
    <message>
        <source>Copied. Paste it into Word or LibreOffice.</source>
        <translation>Copied. Paste it into Word or LibreOffice.</translation>
    </message>
    <message>
        <source>The browser does not allow copying here. Save it as ODT instead.</source>
        <translation>The browser does not allow copying here. Save it as ODT instead.</translation>
    </message>
    <message>
        <source>The stages before the division</source>
        <translation>The stages before the division</translation>
    </message>
    <message>
        <source>The multiplication</source>
        <translation>The multiplication</translation>
    </message>
    <message>
        <source>The stages after the division</source>
        <translation>The stages after the division</translation>
    </message>
    <message>
        <source>The codeword</source>
        <translation>The codeword</translation>
    </message>
    <message>
        <source>Checking the received word</source>
        <translation>Checking the received word</translation>
    </message>
    <message>
        <source>This needs a message, and only a received word is given.</source>
        <translation>This needs a message, and only a received word is given.</translation>
    </message>
    <message>
        <source>Only a standard CRC has stages.</source>
        <translation>Only a standard CRC has stages.</translation>
    </message>
    <message>
        <source>Encoding by multiplication appends no zeros.</source>
        <translation>Encoding by multiplication appends no zeros.</translation>
    </message>
    <message>
        <source>No error is given.</source>
        <translation>No error is given.</translation>
    </message>
    <message>
        <source>The data</source>
        <translation>The data</translation>
    </message>
    <message>
        <source>Appending the zeros</source>
        <translation>Appending the zeros</translation>
    </message>
    <message>
        <source>The division</source>
        <translation>The division</translation>
    </message>
    <message>
        <source>The clock table</source>
        <translation>The clock table</translation>
    </message>
    <message>
        <source>The check bits as XORs</source>
        <translation>The check bits as XORs</translation>
    </message>
    <message>
        <source>Checking the intact word</source>
        <translation>Checking the intact word</translation>
    </message>
    <message>
        <source>Checking each error</source>
        <translation>Checking each error</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Correction</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusion</translation>
    </message>
    <message>
        <source>CRC: a worked solution</source>
        <translation>CRC: a worked solution</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Preview</translation>
    </message>
    <message>
        <source>Worked solution</source>
        <translation>Worked solution</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copy</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Print…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Save…</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n page</numerusform>
            <numerusform>%n pages</numerusform>
        </translation>
    </message>
    <message>
        <source>the preview ends at page %1</source>
        <translation>the preview ends at page %1</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Saving…</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Title</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Paper</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>A solution checks at most %n error(s).</source>
        <translation>
            <numerusform>A solution checks at most %n error.</numerusform>
            <numerusform>A solution checks at most %n errors.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick at least one section.</source>
        <translation>Tick at least one section.</translation>
    </message>
    <message>
        <source>Save as circuit…</source>
        <translation>Save as circuit…</translation>
    </message>
    <message>
        <source>Worked solution…</source>
        <translation>Worked solution…</translation>
    </message>
    <message>
        <source>Checking the error E(x) = %1</source>
        <translation>Checking the error E(x) = %1</translation>
    </message>
    <message>
        <source>A standard CRC’s stages</source>
        <translation>A standard CRC’s stages</translation>
    </message>
    <message>
        <source>The CRC and the codeword</source>
        <translation>The CRC and the codeword</translation>
    </message>
    <message>
        <source>The circuit: a shift register</source>
        <translation>The circuit: a shift register</translation>
    </message>
    <message>
        <source>Author</source>
        <extracomment>Label of a field for a line under the title, such as a name and a date</extracomment>
        <translation>Author</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>The error on the screen, %1, is included already.</source>
        <translation>The error on the screen, %1, is included already.</translation>
    </message>
    <message>
        <source>The leftmost bit is %1, and the rightmost is %2. Put a semicolon between two errors.</source>
        <extracomment>%1 and %2 are powers of x, such as x^8 and x^0</extracomment>
        <translation>The leftmost bit is %1, and the rightmost is %2. Put a semicolon between two errors.</translation>
    </message>
    <message>
        <source>for example, %1</source>
        <extracomment>An empty field&apos;s hint; %1 is a sample of its input</extracomment>
        <translation>for example, %1</translation>
    </message>
    <message>
        <source>More errors</source>
        <extracomment>Label of a field: error polynomials, with semicolons between them</extracomment>
        <translation>More errors</translation>
    </message>
    <message>
        <source>The tour, as a lesson to edit</source>
        <translation>The tour, as a lesson to edit</translation>
    </message>
    <message>
        <source>Learn CRC in ten minutes</source>
        <translation>Learn CRC in ten minutes</translation>
    </message>
    <message>
        <source>The scene’s text and goal…</source>
        <translation>The scene’s text and goal…</translation>
    </message>
    <message>
        <source>← Back to the text and goal</source>
        <translation>← Back to the text and goal</translation>
    </message>
    <message>
        <source>Remove them</source>
        <extracomment>Button. &quot;Them&quot; is the scene&apos;s text and goal</extracomment>
        <translation>Remove them</translation>
    </message>
    <message>
        <source>You have begun the tour.</source>
        <translation>You have begun the tour.</translation>
    </message>
    <message>
        <source>New to CRCs?</source>
        <translation>New to CRCs?</translation>
    </message>
    <message>
        <source>Continue the tour</source>
        <translation>Continue the tour</translation>
    </message>
    <message>
        <source>Hide this line. The tour stays in the Help menu.</source>
        <translation>Hide this line. The tour stays in the Help menu.</translation>
    </message>
    <message>
        <source>Page</source>
        <extracomment>Submenu that lists the window&apos;s tabs</extracomment>
        <translation>Page</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>input in clock %1: %2</source>
        <extracomment>%1 is the clock&apos;s number, %2 a bit (0 or 1)</extracomment>
        <translation>input in clock %1: %2</translation>
    </message>
    <message>
        <source>feedback in clock %1: %2</source>
        <extracomment>%1 is the clock&apos;s number, %2 a bit (0 or 1)</extracomment>
        <translation>feedback in clock %1: %2</translation>
    </message>
    <message>
        <source>product</source>
        <extracomment>Label of a circuit&apos;s output: the result of a multiplication</extracomment>
        <translation>product</translation>
    </message>
    <message>
        <source>quotient</source>
        <translation>quotient</translation>
    </message>
    <message>
        <source>next in</source>
        <extracomment>Short label under the queue of bits about to enter the circuit</extracomment>
        <translation>next in</translation>
    </message>
    <message>
        <source>codeword</source>
        <translation>codeword</translation>
    </message>
    <message>
        <source>quotient = message</source>
        <translation>quotient = message</translation>
    </message>
    <message>
        <source>message</source>
        <translation>message</translation>
    </message>
    <message>
        <source>register</source>
        <translation>register</translation>
    </message>
    <message>
        <source>in the register</source>
        <translation>in the register</translation>
    </message>
    <message>
        <source>register ⊕ marked bits</source>
        <extracomment>Caption: the partial remainder equals the register XOR the boxed dividend bits</extracomment>
        <translation>register ⊕ marked bits</translation>
    </message>
    <message>
        <source>remainder</source>
        <translation>remainder</translation>
    </message>
    <message numerus="yes">
        <source>%n zero(s) appended</source>
        <translation>
            <numerusform>%n zero appended</numerusform>
            <numerusform>%n zeros appended</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n zero(s) for the residue</source>
        <extracomment>Caption under the zeros that a receiver appends to obtain the residue</extracomment>
        <translation>
            <numerusform>%n zero for the residue</numerusform>
            <numerusform>%n zeros for the residue</numerusform>
        </translation>
    </message>
    <message>
        <source>divisor</source>
        <translation>divisor</translation>
    </message>
    <message>
        <source>the last line, repeated</source>
        <translation>the last line, repeated</translation>
    </message>
    <message numerus="yes">
        <source>%n earlier line(s)</source>
        <translation>
            <numerusform>%n earlier line</numerusform>
            <numerusform>%n earlier lines</numerusform>
        </translation>
    </message>
    <message>
        <source>generator</source>
        <translation>generator</translation>
    </message>
    <message>
        <source>out</source>
        <extracomment>Short table heading: the output bit</extracomment>
        <translation>out</translation>
    </message>
    <message>
        <source>clock</source>
        <translation>clock</translation>
    </message>
    <message>
        <source>in</source>
        <translation>in</translation>
    </message>
    <message>
        <source>register, hex</source>
        <translation>register, hex</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is a way to read the data, %2 the first bytes that it gives</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Circuit</translation>
    </message>
    <message>
        <source>Clock table</source>
        <translation>Clock table</translation>
    </message>
    <message>
        <source>Stages</source>
        <extracomment>Title: the steps that a standard CRC adds around the division</extracomment>
        <translation>Stages</translation>
    </message>
    <message>
        <source>Long division</source>
        <translation>Long division</translation>
    </message>
    <message numerus="yes">
        <source>LaTeX takes a dividend of at most %n bit(s). Export a longer one as PDF or plain text.</source>
        <translation>
            <numerusform>LaTeX takes a dividend of at most %n bit. Export a longer one as PDF or plain text.</numerusform>
            <numerusform>LaTeX takes a dividend of at most %n bits. Export a longer one as PDF or plain text.</numerusform>
        </translation>
    </message>
    <message>
        <source>before</source>
        <extracomment>Row label: the bits before this stage</extracomment>
        <translation>before</translation>
    </message>
    <message>
        <source>after</source>
        <extracomment>Row label: the bits after this stage</extracomment>
        <translation>after</translation>
    </message>
    <message>
        <source>CRC 0x%1, as sent</source>
        <extracomment>%1 is the CRC in hex. Label above the CRC in the order in which it is sent</extracomment>
        <translation>CRC 0x%1, as sent</translation>
    </message>
    <message>
        <source>There is no file “%1”.</source>
        <translation>There is no file “%1”.</translation>
    </message>
    <message>
        <source>“%1” is a folder, not a file.</source>
        <translation>“%1” is a folder, not a file.</translation>
    </message>
    <message>
        <source>The file “%1” cannot be read. Check its permissions.</source>
        <translation>The file “%1” cannot be read. Check its permissions.</translation>
    </message>
    <message numerus="yes">
        <source>The file “%1” is larger than the limit of %n byte(s).</source>
        <translation>
            <numerusform>The file “%1” is larger than the limit of %n byte.</numerusform>
            <numerusform>The file “%1” is larger than the limit of %n bytes.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file “%1” is not text in UTF-8 or UTF-16. Save it as UTF-8.</source>
        <translation>The file “%1” is not text in UTF-8 or UTF-16. Save it as UTF-8.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>The file is empty.</translation>
    </message>
    <message>
        <source>Its brackets are nested too deeply.</source>
        <extracomment>&quot;Its&quot; refers to a JSON file</extracomment>
        <translation>Its brackets are nested too deeply.</translation>
    </message>
    <message>
        <source>It is not valid JSON: it is damaged or cut short at line %1.</source>
        <extracomment>&quot;It&quot; is a file</extracomment>
        <translation>It is not valid JSON: it is damaged or cut short at line %1.</translation>
    </message>
    <message>
        <source>%1 must be an object in braces.</source>
        <extracomment>%1 is a key in a JSON file, such as scenes[2].message</extracomment>
        <translation>%1 must be an object in braces.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 is missing.</translation>
    </message>
    <message>
        <source>%1 must be a text in quotes.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 must be a text in quotes.</translation>
    </message>
    <message>
        <source>%1 must be one of: %2.</source>
        <extracomment>%1 is a JSON key or a command-line option, %2 a list of allowed values</extracomment>
        <translation>%1 must be one of: %2.</translation>
    </message>
    <message>
        <source>%1 must be a number from 0 to %2.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 must be a number from 0 to %2.</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 must be a whole number.</translation>
    </message>
    <message>
        <source>%1 must be a list of at most %2 items.</source>
        <extracomment>%1 is a JSON key or a command-line option, %2 a number of items</extracomment>
        <translation>%1 must be a list of at most %2 items.</translation>
    </message>
    <message>
        <source>%1 is not a key of this format.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 is not a key of this format.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: its folder does not exist.</source>
        <translation>Cannot write “%1”: its folder does not exist.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: it is not an ordinary file.</source>
        <translation>Cannot write “%1”: it is not an ordinary file.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2</source>
        <extracomment>%1 is a file&apos;s path, %2 the system&apos;s error message</extracomment>
        <translation>Cannot write “%1”: %2</translation>
    </message>
    <message>
        <source>Write a percentage from %1 to %2.</source>
        <extracomment>%1 and %2 have their per cent signs</extracomment>
        <translation>Write a percentage from %1 to %2.</translation>
    </message>
    <message>
        <source>This number must be from %1 to %2.</source>
        <translation>This number must be from %1 to %2.</translation>
    </message>
    <message>
        <source>Write a whole number from %1 to %2, in digits only.</source>
        <translation>Write a whole number from %1 to %2, in digits only.</translation>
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
            <numerusform>The register has %n flip-flop. Give one bit for each.</numerusform>
            <numerusform>The register has %n flip-flops. Give one bit for each.</numerusform>
        </translation>
    </message>
    <message>
        <source>It was saved by a newer CRC Lab, in version %1 of the format; this one reads up to version %2.</source>
        <extracomment>&quot;It&quot; is a lesson file</extracomment>
        <translation>It was saved by a newer CRC Lab, in version %1 of the format; this one reads up to version %2.</translation>
    </message>
    <message>
        <source>It is not a CRC Lab lesson.</source>
        <extracomment>&quot;It&quot; is a file</extracomment>
        <translation>It is not a CRC Lab lesson.</translation>
    </message>
    <message numerus="yes">
        <source>A lesson holds a list of 1 to %n scene(s).</source>
        <translation>
            <numerusform>A lesson holds a list of 1 to %n scene.</numerusform>
            <numerusform>A lesson holds a list of 1 to %n scenes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2</source>
        <extracomment>%1 is a file&apos;s path, %2 a sentence with the reason</extracomment>
        <translation>Cannot open “%1”: %2</translation>
    </message>
    <message numerus="yes">
        <source>The lesson is larger than the limit of %n byte(s). Remove some scenes.</source>
        <translation>
            <numerusform>The lesson is larger than the limit of %n byte. Remove some scenes.</numerusform>
            <numerusform>The lesson is larger than the limit of %n bytes. Remove some scenes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The text is longer than the limit of %n character(s).</source>
        <translation>
            <numerusform>The text is longer than the limit of %n character.</numerusform>
            <numerusform>The text is longer than the limit of %n characters.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 must not come after %2.</source>
        <extracomment>%1 and %2 are the JSON keys of a scene&apos;s first and last step</extracomment>
        <translation>%1 must not come after %2.</translation>
    </message>
    <message>
        <source>Read as text</source>
        <extracomment>Button; &quot;Read&quot; is an imperative</extracomment>
        <translation>Read as text</translation>
    </message>
    <message>
        <source>Read as bytes</source>
        <extracomment>Button; &quot;Read&quot; is an imperative</extracomment>
        <translation>Read as bytes</translation>
    </message>
    <message>
        <source>These zeros and ones may be bits.</source>
        <translation>These zeros and ones may be bits.</translation>
    </message>
    <message numerus="yes">
        <source>Read as %n bit(s)</source>
        <extracomment>Button; &quot;Read&quot; is an imperative</extracomment>
        <translation>
            <numerusform>Read as %n bit</numerusform>
            <numerusform>Read as %n bits</numerusform>
        </translation>
    </message>
    <message>
        <source>Or:</source>
        <extracomment>Precedes buttons that offer other ways to read the data</extracomment>
        <translation>Or:</translation>
    </message>
    <message>
        <source>No standard CRC is called “%1”. Search for it in the list.</source>
        <translation>No standard CRC is called “%1”. Search for it in the list.</translation>
    </message>
    <message>
        <source>No standard CRC is called “%1”. See crclab models.</source>
        <extracomment>&quot;crclab models&quot; is a command: keep it</extracomment>
        <translation>No standard CRC is called “%1”. See crclab models.</translation>
    </message>
    <message>
        <source>“%1” names several models. Choose one.</source>
        <translation>“%1” names several models. Choose one.</translation>
    </message>
    <message>
        <source>“%1” names several models: %2.</source>
        <extracomment>%2 is a list of names</extracomment>
        <translation>“%1” names several models: %2.</translation>
    </message>
    <message>
        <source>“%1” is out of place. A model gives width=, poly=, init=, refin=, refout= and xorout=, each once.</source>
        <translation>“%1” is out of place. A model gives width=, poly=, init=, refin=, refout= and xorout=, each once.</translation>
    </message>
    <message>
        <source>The width must be a whole number from 1 to %1.</source>
        <translation>The width must be a whole number from 1 to %1.</translation>
    </message>
    <message>
        <source>“%1” must be true or false.</source>
        <extracomment>Keep &quot;true&quot; and &quot;false&quot;: they are typed as they are</extracomment>
        <translation>“%1” must be true or false.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” must be hex, with 0x, of at most %n bit(s).</source>
        <translation>
            <numerusform>“%1” must be hex, with 0x, of at most %n bit.</numerusform>
            <numerusform>“%1” must be hex, with 0x, of at most %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>A model’s poly is odd, as it is written with the constant term last. This one may be reversed.</source>
        <extracomment>&quot;poly&quot; is a parameter&apos;s name: keep it</extracomment>
        <translation>A model’s poly is odd, as it is written with the constant term last. This one may be reversed.</translation>
    </message>
    <message>
        <source>“%1” is not what the other parameters give.</source>
        <translation>“%1” is not what the other parameters give.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1” is not a number.</translation>
    </message>
    <message>
        <source>“%1” has a fraction or is rounded. Print each value as a whole number, with all its digits.</source>
        <translation>“%1” has a fraction or is rounded. Print each value as a whole number, with all its digits.</translation>
    </message>
    <message>
        <source>There is no number in this text.</source>
        <translation>There is no number in this text.</translation>
    </message>
    <message>
        <source>There are no frames. Give one on each line, with its check value last.</source>
        <translation>There are no frames. Give one on each line, with its check value last.</translation>
    </message>
    <message numerus="yes">
        <source>There are more frames than the limit of %n.</source>
        <translation>
            <numerusform>There are more frames than the limit of %n.</numerusform>
            <numerusform>There are more frames than the limit of %n.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A frame has from 2 to %n byte(s).</source>
        <translation>
            <numerusform>A frame has from 2 to %n byte.</numerusform>
            <numerusform>A frame has from 2 to %n bytes.</numerusform>
        </translation>
    </message>
    <message>
        <source>An SD card’s command ends in an end bit of 1, but here the last bit is 0.</source>
        <translation>An SD card’s command ends in an end bit of 1, but here the last bit is 0.</translation>
    </message>
    <message numerus="yes">
        <source>The last bytes hold more than a CRC of %n bit(s). Give the word as bits instead.</source>
        <translation>
            <numerusform>The last bytes hold more than a CRC of %n bit. Give the word as bits instead.</numerusform>
            <numerusform>The last bytes hold more than a CRC of %n bits. Give the word as bits instead.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not bits, a polynomial, or the name of a standard CRC.</source>
        <translation>“%1” is not bits, a polynomial, or the name of a standard CRC.</translation>
    </message>
    <message>
        <source>“%1” is not a hex digit.</source>
        <translation>“%1” is not a hex digit.</translation>
    </message>
    <message>
        <source>“%1” does not belong in a list of decimal numbers.</source>
        <translation>“%1” does not belong in a list of decimal numbers.</translation>
    </message>
    <message>
        <source>“%1” is not a byte.</source>
        <translation>“%1” is not a byte.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” does not fit in a word of %n bit(s).</source>
        <translation>
            <numerusform>“%1” does not fit in a word of %n bit.</numerusform>
            <numerusform>“%1” does not fit in a word of %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” does not belong here in base64.</source>
        <translation>“%1” does not belong here in base64.</translation>
    </message>
    <message>
        <source>“%1” is not the escape of a byte, such as \x0A or \n.</source>
        <translation>“%1” is not the escape of a byte, such as \x0A or \n.</translation>
    </message>
    <message>
        <source>The bytes of “%1” depend on the encoding. Give the string as text instead.</source>
        <translation>The bytes of “%1” depend on the encoding. Give the string as text instead.</translation>
    </message>
    <message>
        <source>The data seems to be cut short at “%1”. Copy all of it.</source>
        <translation>The data seems to be cut short at “%1”. Copy all of it.</translation>
    </message>
    <message>
        <source>This can be read in several ways. Choose one.</source>
        <translation>This can be read in several ways. Choose one.</translation>
    </message>
    <message>
        <source>This can be read in several ways.</source>
        <translation>This can be read in several ways.</translation>
    </message>
    <message>
        <source>The length “%1” does not agree with the data, whose length is %2.</source>
        <translation>The length “%1” does not agree with the data, whose length is %2.</translation>
    </message>
    <message>
        <source>“%1” is the size of an array. Give the values that it holds.</source>
        <translation>“%1” is the size of an array. Give the values that it holds.</translation>
    </message>
    <message>
        <source>Index %2 was expected, not “%1”. Is a value missing?</source>
        <translation>Index %2 was expected, not “%1”. Is a value missing?</translation>
    </message>
    <message numerus="yes">
        <source>“%1” is not the offset that follows the %n byte(s) before it. Is a line missing?</source>
        <translation>
            <numerusform>“%1” is not the offset that follows the %n byte before it. Is a line missing?</numerusform>
            <numerusform>“%1” is not the offset that follows the %n bytes before it. Is a line missing?</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is neither bytes nor the text of the bytes on its line.</source>
        <translation>“%1” is neither bytes nor the text of the bytes on its line.</translation>
    </message>
    <message>
        <source>A second dump starts here. Give one at a time.</source>
        <translation>A second dump starts here. Give one at a time.</translation>
    </message>
    <message>
        <source>“%1” is not closed.</source>
        <extracomment>%1 is an opening bracket or quotation mark</extracomment>
        <translation>“%1” is not closed.</translation>
    </message>
    <message numerus="yes">
        <source>The note “%1” does not agree with the value, which has %n bit(s).</source>
        <extracomment>%1 is a remark that was typed beside the value</extracomment>
        <translation>
            <numerusform>The note “%1” does not agree with the value, which has %n bit.</numerusform>
            <numerusform>The note “%1” does not agree with the value, which has %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>The note “%1” does not agree with the value, whose degree is %2.</source>
        <extracomment>%1 is a remark that was typed beside the value</extracomment>
        <translation>The note “%1” does not agree with the value, whose degree is %2.</translation>
    </message>
    <message>
        <source>“%1” is not the same value as the one before it.</source>
        <translation>“%1” is not the same value as the one before it.</translation>
    </message>
    <message>
        <source>“%1” seems to be a second value. Give one value here, or leave out the comma.</source>
        <translation>“%1” seems to be a second value. Give one value here, or leave out the comma.</translation>
    </message>
    <message>
        <source>These numbers could be powers or bits. Write %1 or %2.</source>
        <extracomment>%1 and %2 are two unambiguous ways to type the input</extracomment>
        <translation>These numbers could be powers or bits. Write %1 or %2.</translation>
    </message>
    <message>
        <source>These powers may leave out the constant term. Write %1 or %2.</source>
        <extracomment>%1 and %2 are two unambiguous ways to type the input</extracomment>
        <translation>These powers may leave out the constant term. Write %1 or %2.</translation>
    </message>
    <message>
        <source>A length is a whole number of bits or bytes, such as 12000 or 1500 B.</source>
        <translation>A length is a whole number of bits or bytes, such as 12000 or 1500 B.</translation>
    </message>
    <message>
        <source>“%1” is not a unit that can be used here. Write bits, bytes, B or KiB.</source>
        <translation>“%1” is not a unit that can be used here. Write bits, bytes, B or KiB.</translation>
    </message>
    <message numerus="yes">
        <source>A length is from 1 to %n bit(s).</source>
        <translation>
            <numerusform>A length is from 1 to %n bit.</numerusform>
            <numerusform>A length is from 1 to %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not an octal digit.</source>
        <translation>“%1” is not an octal digit.</translation>
    </message>
    <message>
        <source>The degree of this product is above the limit of %1.</source>
        <translation>The degree of this product is above the limit of %1.</translation>
    </message>
    <message>
        <source>This is empty: at least one bit is needed.</source>
        <translation>This is empty: at least one bit is needed.</translation>
    </message>
    <message>
        <source>The text is not valid UTF-8.</source>
        <translation>The text is not valid UTF-8.</translation>
    </message>
    <message numerus="yes">
        <source>The text is longer than the limit of %n byte(s).</source>
        <translation>
            <numerusform>The text is longer than the limit of %n byte.</numerusform>
            <numerusform>The text is longer than the limit of %n bytes.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” does not belong in a polynomial such as x^4 + x + 1.</source>
        <translation>“%1” does not belong in a polynomial such as x^4 + x + 1.</translation>
    </message>
    <message>
        <source>“%1” is not a bit. Use only 0 and 1.</source>
        <translation>“%1” is not a bit. Use only 0 and 1.</translation>
    </message>
    <message>
        <source>“%1” looks like hex. Choose Hex for bytes; start a generator with 0x.</source>
        <extracomment>&quot;Hex&quot; is the name of an input format</extracomment>
        <translation>“%1” looks like hex. Choose Hex for bytes; start a generator with 0x.</translation>
    </message>
    <message>
        <source>“%1” looks like hex. Use --hex for bytes; start a generator with 0x.</source>
        <translation>“%1” looks like hex. Use --hex for bytes; start a generator with 0x.</translation>
    </message>
    <message>
        <source>“%1” could be hex or a power. Write a power with ^, and hex with 0x.</source>
        <translation>“%1” could be hex or a power. Write a power with ^, and hex with 0x.</translation>
    </message>
    <message>
        <source>“%1” could be labelled bits or a power. Put = after a label, or ^ before an exponent.</source>
        <translation>“%1” could be labelled bits or a power. Put = after a label, or ^ before an exponent.</translation>
    </message>
    <message>
        <source>“%1” is not bits or a polynomial. For a message in words, choose Text.</source>
        <extracomment>&quot;Text&quot; is the name of an input format</extracomment>
        <translation>“%1” is not bits or a polynomial. For a message in words, choose Text.</translation>
    </message>
    <message>
        <source>“%1” is not bits or a polynomial. For a message in words, use --text.</source>
        <translation>“%1” is not bits or a polynomial. For a message in words, use --text.</translation>
    </message>
    <message>
        <source>A term is missing.</source>
        <translation>A term is missing.</translation>
    </message>
    <message>
        <source>A + is missing before “%1”.</source>
        <translation>A + is missing before “%1”.</translation>
    </message>
    <message>
        <source>The exponent must be a whole number, 0 or more.</source>
        <translation>The exponent must be a whole number, 0 or more.</translation>
    </message>
    <message>
        <source>The exponent’s bracket is not closed.</source>
        <translation>The exponent’s bracket is not closed.</translation>
    </message>
    <message>
        <source>“%1” is a second variable. Use one letter throughout.</source>
        <translation>“%1” is a second variable. Use one letter throughout.</translation>
    </message>
    <message>
        <source>The term “%1” is repeated.</source>
        <translation>The term “%1” is repeated.</translation>
    </message>
    <message>
        <source>The power is above the limit of %1.</source>
        <translation>The power is above the limit of %1.</translation>
    </message>
    <message numerus="yes">
        <source>This is longer than the limit of %n bit(s).</source>
        <translation>
            <numerusform>This is longer than the limit of %n bit.</numerusform>
            <numerusform>This is longer than the limit of %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>A generator needs a degree of at least 1, as in 11 or x + 1.</source>
        <translation>A generator needs a degree of at least 1, as in 11 or x + 1.</translation>
    </message>
    <message>
        <source>The degree is above the limit of %1.</source>
        <translation>The degree is above the limit of %1.</translation>
    </message>
    <message>
        <source>With the lowest power on the left, a generator ends in 1, its highest term. Add that 1, or drop the last zeros.</source>
        <translation>With the lowest power on the left, a generator ends in 1, its highest term. Add that 1, or drop the last zeros.</translation>
    </message>
    <message>
        <source>A generator starts with 1, its highest term. Add that 1, or drop the leading zeros.</source>
        <translation>A generator starts with 1, its highest term. Add that 1, or drop the leading zeros.</translation>
    </message>
    <message>
        <source>This number can be read in several ways. Choose one.</source>
        <translation>This number can be read in several ways. Choose one.</translation>
    </message>
    <message>
        <source>This number can be read in several ways. Give the degree with --width.</source>
        <translation>This number can be read in several ways. Give the degree with --width.</translation>
    </message>
    <message>
        <source>This is not a generator of degree %1, which --width asks for.</source>
        <translation>This is not a generator of degree %1, which --width asks for.</translation>
    </message>
    <message numerus="yes">
        <source>The parallel circuits take at most %n data bit(s).</source>
        <translation>
            <numerusform>The parallel circuits take at most %n data bit.</numerusform>
            <numerusform>The parallel circuits take at most %n data bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>The chosen encoding has no character “%1”.</source>
        <translation>The chosen encoding has no character “%1”.</translation>
    </message>
    <message>
        <source>This system has no converter for %1.</source>
        <extracomment>%1 is a text encoding, such as GB2312</extracomment>
        <translation>This system has no converter for %1.</translation>
    </message>
    <message numerus="yes">
        <source>With this generator a received word has at least %n bit(s).</source>
        <translation>
            <numerusform>With this generator a received word has at least %n bit.</numerusform>
            <numerusform>With this generator a received word has at least %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The error pattern is longer than the word, which has %n bit(s).</source>
        <translation>
            <numerusform>The error pattern is longer than the word, which has %n bit.</numerusform>
            <numerusform>The error pattern is longer than the word, which has %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>Line %1, position %2: %3</source>
        <extracomment>%3 is an error message</extracomment>
        <translation>Line %1, position %2: %3</translation>
    </message>
    <message>
        <source>Position %1: %2</source>
        <extracomment>%2 is an error message</extracomment>
        <translation>Position %1: %2</translation>
    </message>
    <message>
        <source>The name “%1” is taken, by the language or by the file itself.</source>
        <translation>The name “%1” is taken, by the language or by the file itself.</translation>
    </message>
    <message>
        <source>“%1” is not an identifier. Start with a letter, and use English letters and digits, with single underscores between them.</source>
        <translation>“%1” is not an identifier. Start with a letter, and use English letters and digits, with single underscores between them.</translation>
    </message>
    <message>
        <source>Each byte is sent low bit first, so its bits are reversed before the division.</source>
        <translation>Each byte is sent low bit first, so its bits are reversed before the division.</translation>
    </message>
    <message numerus="yes">
        <source>The initial value %1 is XORed into the first %n bit(s), which is the same as starting the premultiplied register there.</source>
        <translation>
            <numerusform>The initial value %1 is XORed into the first %n bit, which is the same as starting the premultiplied register there.</numerusform>
            <numerusform>The initial value %1 is XORed into the first %n bits, which is the same as starting the premultiplied register there.</numerusform>
        </translation>
    </message>
    <message>
        <source>The remainder is reflected, which gives %1.</source>
        <translation>The remainder is reflected, which gives %1.</translation>
    </message>
    <message>
        <source>The final XOR with %1 gives the CRC, %2.</source>
        <translation>The final XOR with %1 gives the CRC, %2.</translation>
    </message>
    <message>
        <source>A standard CRC is the same long division, with stages before and after it; the message starts as bytes.</source>
        <translation>A standard CRC is the same long division, with stages before and after it; the message starts as bytes.</translation>
    </message>
    <message>
        <source>A standard CRC is the same long division, with stages before and after it; these bits are in the order sent.</source>
        <translation>A standard CRC is the same long division, with stages before and after it; these bits are in the order sent.</translation>
    </message>
    <message>
        <source>The CRC %1 follows the message on the wire as the bits %2.</source>
        <translation>The CRC %1 follows the message on the wire as the bits %2.</translation>
    </message>
    <message>
        <source>The CRC %1 follows the message on the wire, low byte first: %2.</source>
        <translation>The CRC %1 follows the message on the wire, low byte first: %2.</translation>
    </message>
    <message>
        <source>The CRC %1 follows the message on the wire, high byte first: %2.</source>
        <translation>The CRC %1 follows the message on the wire, high byte first: %2.</translation>
    </message>
    <message>
        <source>An SD card sends the CRC %1 with an end bit of 1 after it, as the byte %2.</source>
        <translation>An SD card sends the CRC %1 with an end bit of 1 after it, as the byte %2.</translation>
    </message>
    <message>
        <source>Custom model</source>
        <translation>Custom model</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>Reflect input</source>
        <extracomment>Name of a stage of a standard CRC: the bits of each byte are reversed</extracomment>
        <translation>Reflect input</translation>
    </message>
    <message>
        <source>Initial value</source>
        <translation>Initial value</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Remainder</translation>
    </message>
    <message>
        <source>Reflect output</source>
        <extracomment>Name of a stage of a standard CRC: the remainder&apos;s bits are reversed</extracomment>
        <translation>Reflect output</translation>
    </message>
    <message>
        <source>Final XOR</source>
        <translation>Final XOR</translation>
    </message>
    <message>
        <source>On the wire</source>
        <extracomment>Name of the last stage of a standard CRC: the CRC as it is transmitted</extracomment>
        <translation>On the wire</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Polynomial</translation>
    </message>
    <message>
        <source>Normal</source>
        <extracomment>Name of a hex notation for polynomials</extracomment>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Reversed</source>
        <extracomment>Name of a hex notation for polynomials</extracomment>
        <translation>Reversed</translation>
    </message>
    <message>
        <source>Bits are typed in the order in which they are sent, so they are not reflected again.</source>
        <translation>Bits are typed in the order in which they are sent, so they are not reflected again.</translation>
    </message>
    <message>
        <source>The stage “%1” is switched off, so nothing changes.</source>
        <translation>The stage “%1” is switched off, so nothing changes.</translation>
    </message>
    <message>
        <source>This model does not use the stage “%1”, so nothing changes.</source>
        <translation>This model does not use the stage “%1”, so nothing changes.</translation>
    </message>
    <message>
        <source>Bracket layout</source>
        <extracomment>A way to lay out long division on paper</extracomment>
        <translation>Bracket layout</translation>
    </message>
    <message>
        <source>Spanish layout</source>
        <translation>Spanish layout</translation>
    </message>
    <message>
        <source>Polish layout</source>
        <translation>Polish layout</translation>
    </message>
    <message>
        <source>Sliding layout</source>
        <extracomment>A way to lay out long division on paper</extracomment>
        <translation>Sliding layout</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <extracomment>A circuit that multiplies by the generator</extracomment>
        <translation>Multiplier</translation>
    </message>
    <message>
        <source>Divider</source>
        <extracomment>A circuit that divides by the generator; not the divisor</extracomment>
        <translation>Divider</translation>
    </message>
    <message>
        <source>Premultiplied</source>
        <extracomment>A form of the dividing circuit that needs no appended zeros</extracomment>
        <translation>Premultiplied</translation>
    </message>
    <message>
        <source>hex with every term</source>
        <translation>hex with every term</translation>
    </message>
    <message>
        <source>hex without the top term</source>
        <translation>hex without the top term</translation>
    </message>
    <message>
        <source>reversed hex</source>
        <translation>reversed hex</translation>
    </message>
    <message>
        <source>Koopman’s hex</source>
        <translation>Koopman’s hex</translation>
    </message>
    <message>
        <source>Step: automatic</source>
        <translation>Step: automatic</translation>
    </message>
    <message>
        <source>Step: a clock</source>
        <extracomment>How far one step of the animation goes: one clock cycle</extracomment>
        <translation>Step: a clock</translation>
    </message>
    <message>
        <source>Step: a subtraction</source>
        <translation>Step: a subtraction</translation>
    </message>
    <message>
        <source>Step: a byte</source>
        <translation>Step: a byte</translation>
    </message>
    <message>
        <source>Step: a stage</source>
        <translation>Step: a stage</translation>
    </message>
    <message>
        <source>Step: a line</source>
        <extracomment>How far one step of the animation goes: one line of a program</extracomment>
        <translation>Step: a line</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>High contrast</translation>
    </message>
    <message>
        <source>Dark</source>
        <extracomment>A colour theme</extracomment>
        <translation>Dark</translation>
    </message>
    <message>
        <source>Light</source>
        <extracomment>A colour theme</extracomment>
        <translation>Light</translation>
    </message>
    <message>
        <source>Lowest power on the left</source>
        <translation>Lowest power on the left</translation>
    </message>
    <message>
        <source>Highest power on the left</source>
        <translation>Highest power on the left</translation>
    </message>
    <message>
        <source>Scene %1</source>
        <translation>Scene %1</translation>
    </message>
    <message>
        <source>Long multiplication</source>
        <translation>Long multiplication</translation>
    </message>
    <message numerus="yes">
        <source>%n bit(s)</source>
        <translation>
            <numerusform>%n bit</numerusform>
            <numerusform>%n bits</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n byte</numerusform>
            <numerusform>%n bytes</numerusform>
        </translation>
    </message>
    <message>
        <source>look-alike characters replaced</source>
        <translation>look-alike characters replaced</translation>
    </message>
    <message>
        <source>multiplied out</source>
        <extracomment>Note on a typed polynomial: it was a product, and has been expanded</extracomment>
        <translation>multiplied out</translation>
    </message>
    <message>
        <source>list of powers</source>
        <translation>list of powers</translation>
    </message>
    <message>
        <source>octal</source>
        <translation>octal</translation>
    </message>
    <message>
        <source>bits without the top term</source>
        <translation>bits without the top term</translation>
    </message>
    <message>
        <source>flip-flops (R) and gates (X)</source>
        <translation>flip-flops (R) and gates (X)</translation>
    </message>
    <message>
        <source>degree %1</source>
        <translation>degree %1</translation>
    </message>
    <message>
        <source>%1 polynomial</source>
        <extracomment>%1 is the name of a standard, such as CRC-32</extracomment>
        <translation>%1 polynomial</translation>
    </message>
    <message>
        <source>Bit %1 of %2: %3, flipped</source>
        <extracomment>For screen readers: %1 is a position, %2 the word&apos;s length, %3 is 0 or 1</extracomment>
        <translation>Bit %1 of %2: %3, flipped</translation>
    </message>
    <message>
        <source>Bit %1 of %2: %3</source>
        <extracomment>For screen readers: %1 is a position, %2 the word&apos;s length, %3 is 0 or 1</extracomment>
        <translation>Bit %1 of %2: %3</translation>
    </message>
    <message>
        <source>To multiply, add the generator once for each 1 of the message. The circuit has no feedback: the input goes to every gate.</source>
        <translation>To multiply, add the generator once for each 1 of the message. The circuit has no feedback: the input goes to every gate.</translation>
    </message>
    <message>
        <source>The product %1 is the codeword. The code is non-systematic: the receiver must divide to get the message back.</source>
        <translation>The product %1 is the codeword. The code is non-systematic: the receiver must divide to get the message back.</translation>
    </message>
    <message>
        <source>The message is over, and zeros push out what the register still holds: a %1 leaves.</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>The message is over, and zeros push out what the register still holds: a %1 leaves.</translation>
    </message>
    <message>
        <source>The message bit is 1, so the generator is added. A %1 leaves for the product, and the register keeps %2.</source>
        <extracomment>%1 is 0 or 1, %2 a bit string</extracomment>
        <translation>The message bit is 1, so the generator is added. A %1 leaves for the product, and the register keeps %2.</translation>
    </message>
    <message>
        <source>The message bit is 0, so nothing is added. A %1 leaves for the product, and the register keeps %2.</source>
        <extracomment>%1 is 0 or 1, %2 a bit string</extracomment>
        <translation>The message bit is 0, so nothing is added. A %1 leaves for the product, and the register keeps %2.</translation>
    </message>
    <message>
        <source>The register starts at %1 and only zeros enter, so it runs free: each clock multiplies it by x modulo the generator.</source>
        <translation>The register starts at %1 and only zeros enter, so it runs free: each clock multiplies it by x modulo the generator.</translation>
    </message>
    <message>
        <source>The register starts at %1, as if those bits had entered before the word.</source>
        <translation>The register starts at %1, as if those bits had entered before the word.</translation>
    </message>
    <message>
        <source>The register starts at %1, which on paper is XORed into the word’s highest bits.</source>
        <translation>The register starts at %1, which on paper is XORed into the word’s highest bits.</translation>
    </message>
    <message numerus="yes">
        <source>A real receiver appends nothing, as its register is premultiplied; this divider needs %n zero(s) after the word to end at the same residue.</source>
        <translation>
            <numerusform>A real receiver appends nothing, as its register is premultiplied; this divider needs %n zero after the word to end at the same residue.</numerusform>
            <numerusform>A real receiver appends nothing, as its register is premultiplied; this divider needs %n zeros after the word to end at the same residue.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The receiver clocks in the word and appends nothing; only the division on paper needs %n zero(s) to end at the same residue.</source>
        <translation>
            <numerusform>The receiver clocks in the word and appends nothing; only the division on paper needs %n zero to end at the same residue.</numerusform>
            <numerusform>The receiver clocks in the word and appends nothing; only the division on paper needs %n zeros to end at the same residue.</numerusform>
        </translation>
    </message>
    <message>
        <source>The receiver divides the word just as it arrived, with no zeros appended.</source>
        <translation>The receiver divides the word just as it arrived, with no zeros appended.</translation>
    </message>
    <message>
        <source>The receiver clocks in the message part, and then compares its register with the check bits that arrived.</source>
        <translation>The receiver clocks in the message part, and then compares its register with the check bits that arrived.</translation>
    </message>
    <message numerus="yes">
        <source>Append %n zero(s) to the message, as many as the generator’s degree, and start with an empty register.</source>
        <translation>
            <numerusform>Append %n zero to the message, as many as the generator’s degree, and start with an empty register.</numerusform>
            <numerusform>Append %n zeros to the message, as many as the generator’s degree, and start with an empty register.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>On paper, append %n zero(s); this circuit needs none, because the message enters at the top of the register.</source>
        <translation>
            <numerusform>On paper, append %n zero; this circuit needs none, because the message enters at the top of the register.</numerusform>
            <numerusform>On paper, append %n zeros; this circuit needs none, because the message enters at the top of the register.</numerusform>
        </translation>
    </message>
    <message>
        <source>A %1 shifts in and the register is full, so the next clock starts the division.</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>A %1 shifts in and the register is full, so the next clock starts the division.</translation>
    </message>
    <message numerus="yes">
        <source>A %1 shifts in; nothing is subtracted yet, as the register still has room for %n bit(s).</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>
            <numerusform>A %1 shifts in; nothing is subtracted yet, as the register still has room for %n bit.</numerusform>
            <numerusform>A %1 shifts in; nothing is subtracted yet, as the register still has room for %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>The leading bit is 1, so subtract the generator; in the circuit, the feedback flips the same bits.</source>
        <translation>The leading bit is 1, so subtract the generator; in the circuit, the feedback flips the same bits.</translation>
    </message>
    <message>
        <source>The leading bit is 0, so nothing is subtracted and the register only shifts.</source>
        <translation>The leading bit is 0, so nothing is subtracted and the register only shifts.</translation>
    </message>
    <message>
        <source>The input differs from the bit shifted out, so the feedback is 1 and the generator is subtracted.</source>
        <translation>The input differs from the bit shifted out, so the feedback is 1 and the generator is subtracted.</translation>
    </message>
    <message>
        <source>The input equals the bit shifted out, so the feedback is 0 and the register only shifts.</source>
        <translation>The input equals the bit shifted out, so the feedback is 0 and the register only shifts.</translation>
    </message>
    <message>
        <source>The input differs from the bit shifted out, so the feedback is 1, and on paper %1 ⊕ %2 leaves %3.</source>
        <translation>The input differs from the bit shifted out, so the feedback is 1, and on paper %1 ⊕ %2 leaves %3.</translation>
    </message>
    <message>
        <source>The input equals the bit shifted out, so the feedback is 0, and on paper %1 becomes %2.</source>
        <translation>The input equals the bit shifted out, so the feedback is 0, and on paper %1 becomes %2.</translation>
    </message>
    <message>
        <source>The leading bit is 1, so subtract the generator: %1 ⊕ %2 leaves %3, just what the register now holds.</source>
        <translation>The leading bit is 1, so subtract the generator: %1 ⊕ %2 leaves %3, just what the register now holds.</translation>
    </message>
    <message>
        <source>The leading bit is 0, so subtract zeros: %1 ⊕ %2 leaves %3, and the register only shifts.</source>
        <translation>The leading bit is 0, so subtract zeros: %1 ⊕ %2 leaves %3, and the register only shifts.</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 0, so nothing is subtracted and the register only shifts to %2.</source>
        <translation>The leading bit of %1 is 0, so nothing is subtracted and the register only shifts to %2.</translation>
    </message>
    <message>
        <source>The appended zeros are going in, and the register now holds %1.</source>
        <translation>The appended zeros are going in, and the register now holds %1.</translation>
    </message>
    <message numerus="yes">
        <source>After %n byte(s), the register holds %1.</source>
        <translation>
            <numerusform>After %n byte, the register holds %1.</numerusform>
            <numerusform>After %n bytes, the register holds %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The division leaves the remainder %1, in hex.</source>
        <translation>The division leaves the remainder %1, in hex.</translation>
    </message>
    <message>
        <source>The remainder is zero, so the receiver accepts the word, and the quotient %1 is the message.</source>
        <translation>The remainder is zero, so the receiver accepts the word, and the quotient %1 is the message.</translation>
    </message>
    <message>
        <source>The register equals the check bits that arrived, so the remainder is zero and the receiver accepts the word.</source>
        <translation>The register equals the check bits that arrived, so the remainder is zero and the receiver accepts the word.</translation>
    </message>
    <message>
        <source>The register XOR the check bits that arrived is %1, not zero, so the receiver rejects the word.</source>
        <translation>The register XOR the check bits that arrived is %1, not zero, so the receiver rejects the word.</translation>
    </message>
    <message>
        <source>The remainder is zero, so the receiver accepts the word and drops the check bits.</source>
        <translation>The remainder is zero, so the receiver accepts the word and drops the check bits.</translation>
    </message>
    <message>
        <source>The remainder %1 is not zero, so the receiver rejects the word.</source>
        <translation>The remainder %1 is not zero, so the receiver rejects the word.</translation>
    </message>
    <message>
        <source>The remainder %1 is the CRC (FCS). With it in place of the zeros, the codeword is ready to send.</source>
        <translation>The remainder %1 is the CRC (FCS). With it in place of the zeros, the codeword is ready to send.</translation>
    </message>
    <message>
        <source>The remainder %1 is the CRC (FCS). With it in place of the zeros, the codeword %2 is ready to send.</source>
        <translation>The remainder %1 is the CRC (FCS). With it in place of the zeros, the codeword %2 is ready to send.</translation>
    </message>
    <message>
        <source>The period is too long to be found.</source>
        <translation>The period is too long to be found.</translation>
    </message>
    <message numerus="yes">
        <source>The register never comes back to its start. After %n clock(s) it enters a cycle with the period %1.</source>
        <translation>
            <numerusform>The register never comes back to its start. After %n clock it enters a cycle with the period %1.</numerusform>
            <numerusform>The register never comes back to its start. After %n clocks it enters a cycle with the period %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The period is %1: the register passes through every value but zero before it is back at its start.</source>
        <translation>The period is %1: the register passes through every value but zero before it is back at its start.</translation>
    </message>
    <message>
        <source>The period is %1: after that many clocks, the register is back at its start.</source>
        <translation>The period is %1: after that many clocks, the register is back at its start.</translation>
    </message>
    <message>
        <source>every number is data</source>
        <translation>every number is data</translation>
    </message>
    <message>
        <source>without the offset or time</source>
        <extracomment>How pasted data is read: each line&apos;s address or timestamp is skipped</extracomment>
        <translation>without the offset or time</translation>
    </message>
    <message>
        <source>without the text column</source>
        <extracomment>How a pasted hex dump is read</extracomment>
        <translation>without the text column</translation>
    </message>
    <message>
        <source>the last column is data</source>
        <translation>the last column is data</translation>
    </message>
    <message>
        <source>hex offsets</source>
        <translation>hex offsets</translation>
    </message>
    <message>
        <source>octal offsets</source>
        <translation>octal offsets</translation>
    </message>
    <message>
        <source>decimal offsets</source>
        <translation>decimal offsets</translation>
    </message>
    <message>
        <source>hex</source>
        <translation>hex</translation>
    </message>
    <message>
        <source>decimal</source>
        <translation>decimal</translation>
    </message>
    <message>
        <source>binary</source>
        <translation>binary</translation>
    </message>
    <message>
        <source>characters</source>
        <translation>characters</translation>
    </message>
    <message>
        <source>padded with a leading 0</source>
        <extracomment>How hex with an odd number of digits is padded to whole bytes</extracomment>
        <translation>padded with a leading 0</translation>
    </message>
    <message>
        <source>padded with a trailing 0</source>
        <extracomment>How hex with an odd number of digits is padded to whole bytes</extracomment>
        <translation>padded with a trailing 0</translation>
    </message>
    <message>
        <source>one byte each</source>
        <extracomment>How pasted numbers are read: each is one byte</extracomment>
        <translation>one byte each</translation>
    </message>
    <message>
        <source>%1-bit words, big-endian</source>
        <translation>%1-bit words, big-endian</translation>
    </message>
    <message>
        <source>%1-bit words, little-endian</source>
        <translation>%1-bit words, little-endian</translation>
    </message>
    <message>
        <source>only the listed values</source>
        <translation>only the listed values</translation>
    </message>
    <message>
        <source>the whole array</source>
        <translation>the whole array</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>Decimal</translation>
    </message>
    <message>
        <source>Text in %1</source>
        <extracomment>%1 is a text encoding, such as UTF-8</extracomment>
        <translation>Text in %1</translation>
    </message>
    <message>
        <source>from a dump</source>
        <extracomment>The bytes were read from a pasted hex dump</extracomment>
        <translation>from a dump</translation>
    </message>
    <message>
        <source>Just encoded, no bit flipped yet</source>
        <translation>Just encoded, no bit flipped yet</translation>
    </message>
    <message>
        <source>No error detected</source>
        <translation>No error detected</translation>
    </message>
    <message>
        <source>Error detected</source>
        <translation>Error detected</translation>
    </message>
    <message>
        <source>Corrupted but undetected</source>
        <translation>Corrupted but undetected</translation>
    </message>
    <message>
        <source>The reflected register ends at %1, not at the model’s residue, %2.</source>
        <translation>The reflected register ends at %1, not at the model’s residue, %2.</translation>
    </message>
    <message>
        <source>The register ends at %1, not at the model’s residue, %2.</source>
        <translation>The register ends at %1, not at the model’s residue, %2.</translation>
    </message>
    <message>
        <source>The reflected register ends at %1: the residue that every good word leaves.</source>
        <translation>The reflected register ends at %1: the residue that every good word leaves.</translation>
    </message>
    <message>
        <source>The register ends at %1: the residue that every good word leaves.</source>
        <translation>The register ends at %1: the residue that every good word leaves.</translation>
    </message>
    <message>
        <source>The word carries the CRC 0x%1, which is that of its data.</source>
        <translation>The word carries the CRC 0x%1, which is that of its data.</translation>
    </message>
    <message>
        <source>The word carries the CRC 0x%1, but its data gives 0x%2.</source>
        <translation>The word carries the CRC 0x%1, but its data gives 0x%2.</translation>
    </message>
    <message>
        <source>The frame ends in %1, which is the CRC of its data.</source>
        <extracomment>%1 is a list of bytes in hex</extracomment>
        <translation>The frame ends in %1, which is the CRC of its data.</translation>
    </message>
    <message>
        <source>The CRC’s bytes are swapped: %1 should be %2.</source>
        <translation>The CRC’s bytes are swapped: %1 should be %2.</translation>
    </message>
    <message>
        <source>The frame ends in %1, but its data needs %2.</source>
        <extracomment>%1 and %2 are lists of bytes in hex</extracomment>
        <translation>The frame ends in %1, but its data needs %2.</translation>
    </message>
    <message>
        <source>The remainder %1 is not zero.</source>
        <translation>The remainder %1 is not zero.</translation>
    </message>
    <message>
        <source>The remainder is zero, so the wrong message %1 is accepted.</source>
        <translation>The remainder is zero, so the wrong message %1 is accepted.</translation>
    </message>
    <message>
        <source>The remainder is zero. The message is %1.</source>
        <translation>The remainder is zero. The message is %1.</translation>
    </message>
    <message>
        <source>The sender’s own codeword always leaves the remainder zero, until a bit is flipped.</source>
        <translation>The sender’s own codeword always leaves the remainder zero, until a bit is flipped.</translation>
    </message>
    <message>
        <source>The sender’s own codeword always leaves the model’s residue, %1, in the reflected register.</source>
        <translation>The sender’s own codeword always leaves the model’s residue, %1, in the reflected register.</translation>
    </message>
    <message>
        <source>The sender’s own codeword always leaves the model’s residue: %1.</source>
        <translation>The sender’s own codeword always leaves the model’s residue: %1.</translation>
    </message>
    <message>
        <source>A single flipped bit is always caught, as G(x) has more than one term.</source>
        <translation>A single flipped bit is always caught, as G(x) has more than one term.</translation>
    </message>
    <message>
        <source>An odd number of flips (%1) is always caught, as x + 1 divides G(x).</source>
        <translation>An odd number of flips (%1) is always caught, as x + 1 divides G(x).</translation>
    </message>
    <message numerus="yes">
        <source>This burst spans %n bit(s), and G(x) catches every burst of up to %1.</source>
        <extracomment>%1 is a number of bits</extracomment>
        <translation>
            <numerusform>This burst spans %n bit, and G(x) catches every burst of up to %1.</numerusform>
            <numerusform>This burst spans %n bits, and G(x) catches every burst of up to %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Two flips at distance %1 are always caught, as the period of G(x) is %2.</source>
        <translation>Two flips at distance %1 are always caught, as the period of G(x) is %2.</translation>
    </message>
    <message>
        <source>Two flips at distance %1 are always caught, as the period of G(x) is longer.</source>
        <translation>Two flips at distance %1 are always caught, as the period of G(x) is longer.</translation>
    </message>
    <message>
        <source>E(x) = G(x) · (%1), so it does not change the remainder, whatever the message.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>E(x) = G(x) · (%1), so it does not change the remainder, whatever the message.</translation>
    </message>
    <message>
        <source>This error is caught merely because E(x) is not a multiple of G(x).</source>
        <translation>This error is caught merely because E(x) is not a multiple of G(x).</translation>
    </message>
    <message>
        <source>The register ends at the model’s residue, as for a good word, so the wrong message is accepted.</source>
        <translation>The register ends at the model’s residue, as for a good word, so the wrong message is accepted.</translation>
    </message>
    <message>
        <source>The wrong message %1 is accepted.</source>
        <translation>The wrong message %1 is accepted.</translation>
    </message>
    <message>
        <source>The remainder is E(x) mod G(x) = %1, whatever the message.</source>
        <translation>The remainder is E(x) mod G(x) = %1, whatever the message.</translation>
    </message>
    <message>
        <source>GIF animation</source>
        <translation>GIF animation</translation>
    </message>
    <message>
        <source>PDF slides, one step a page</source>
        <translation>PDF slides, one step a page</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Web page</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Plain text</translation>
    </message>
    <message>
        <source>Received word: %1</source>
        <extracomment>%1 is the word as typed, or an error message about it</extracomment>
        <translation>Received word: %1</translation>
    </message>
    <message>
        <source>Message: %1</source>
        <extracomment>%1 is the message as typed, or an error message about it</extracomment>
        <translation>Message: %1</translation>
    </message>
    <message>
        <source>Generator: %1</source>
        <extracomment>%1 is a polynomial, or an error message about it</extracomment>
        <translation>Generator: %1</translation>
    </message>
    <message>
        <source>encoding by multiplication</source>
        <extracomment>In a list of facts about the generator: the codeword is the product M·G</extracomment>
        <translation>encoding by multiplication</translation>
    </message>
    <message>
        <source>the register starts at %1</source>
        <extracomment>In a list of facts about the generator; %1 is a bit string</extracomment>
        <translation>the register starts at %1</translation>
    </message>
    <message numerus="yes">
        <source>There are more steps than the limit of %n. Choose a larger step, fewer steps or a shorter message.</source>
        <translation>
            <numerusform>There are more steps than the limit of %n. Choose a larger step, fewer steps or a shorter message.</numerusform>
            <numerusform>There are more steps than the limit of %n. Choose a larger step, fewer steps or a shorter message.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The figure would take more than the limit of %n page(s). Choose a size, for the part around one clock, or export it as text.</source>
        <translation>
            <numerusform>The figure would take more than the limit of %n page. Choose a size, for the part around one clock, or export it as text.</numerusform>
            <numerusform>The figure would take more than the limit of %n pages. Choose a size, for the part around one clock, or export it as text.</numerusform>
        </translation>
    </message>
    <message>
        <source>The size is above the limit of %1 megapixels. Choose a smaller one.</source>
        <translation>The size is above the limit of %1 megapixels. Choose a smaller one.</translation>
    </message>
    <message numerus="yes">
        <source>The file will have %n page(s).</source>
        <translation>
            <numerusform>The file will have %n page.</numerusform>
            <numerusform>The file will have %n pages.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>One file with %n step(s), which opens in any browser and needs no network.</source>
        <translation>
            <numerusform>One file with %n step, which opens in any browser and needs no network.</numerusform>
            <numerusform>One file with %n steps, which opens in any browser and needs no network.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The animation will have %n frame(s).</source>
        <translation>
            <numerusform>The animation will have %n frame.</numerusform>
            <numerusform>The animation will have %n frames.</numerusform>
        </translation>
    </message>
    <message>
        <source>The whole figure is too large for one picture, so this shows the part around the chosen step.</source>
        <translation>The whole figure is too large for one picture, so this shows the part around the chosen step.</translation>
    </message>
    <message>
        <source>There is not enough memory to make the picture.</source>
        <translation>There is not enough memory to make the picture.</translation>
    </message>
    <message>
        <source>Only circuits that divide can be exported as hardware. Here the codeword is the message times the generator.</source>
        <translation>Only circuits that divide can be exported as hardware. Here the codeword is the message times the generator.</translation>
    </message>
    <message>
        <source>The whole figure is beyond the limit of %1 pixels a side and %2 megapixels. Choose a size, for the part around one clock, or export the division as PDF, which breaks into pages.</source>
        <translation>The whole figure is beyond the limit of %1 pixels a side and %2 megapixels. Choose a size, for the part around one clock, or export the division as PDF, which breaks into pages.</translation>
    </message>
    <message>
        <source>The figure is too wide for LaTeX. Use fewer data bits or a shorter generator.</source>
        <translation>The figure is too wide for LaTeX. Use fewer data bits or a shorter generator.</translation>
    </message>
    <message>
        <source>The whole page</source>
        <translation>The whole page</translation>
    </message>
    <message>
        <source>Scene</source>
        <extracomment>Noun: one slide of a lesson</extracomment>
        <translation>Scene</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Step back</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Play or pause</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Step forward</translation>
    </message>
    <message>
        <source>Timeline</source>
        <extracomment>Name of the slider that moves through the steps</extracomment>
        <translation>Timeline</translation>
    </message>
    <message>
        <source>This page needs JavaScript to show its steps.</source>
        <translation>This page needs JavaScript to show its steps.</translation>
    </message>
    <message numerus="yes">
        <source>Copied %n line(s).</source>
        <translation>
            <numerusform>Copied %n line.</numerusform>
            <numerusform>Copied %n lines.</numerusform>
        </translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <extracomment>%1 is the text that was put on the clipboard</extracomment>
        <translation>Copied: %1</translation>
    </message>
    <message>
        <source>Too long to edit here. Paste to replace it, or press Delete to clear it.</source>
        <translation>Too long to edit here. Paste to replace it, or press Delete to clear it.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <extracomment>Button: opens a menu of suggestions</extracomment>
        <translation>Choose…</translation>
    </message>
    <message>
        <source>Show all panels</source>
        <translation>Show all panels</translation>
    </message>
    <message>
        <source>Enlarge to the whole page</source>
        <translation>Enlarge to the whole page</translation>
    </message>
    <message>
        <source>The verdict appears at the last step.</source>
        <translation>The verdict appears at the last step.</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translation>Transparent background</translation>
    </message>
    <message>
        <source>With a test bench</source>
        <translation>With a test bench</translation>
    </message>
    <message>
        <source>Only each scene’s last step</source>
        <translation>Only each scene’s last step</translation>
    </message>
    <message>
        <source>Export</source>
        <extracomment>Dialog title</extracomment>
        <translation>Export</translation>
    </message>
    <message>
        <source>As it is now</source>
        <extracomment>Choice of the moment to export: the current step of the animation</extracomment>
        <translation>As it is now</translation>
    </message>
    <message>
        <source>Finished</source>
        <extracomment>Choice of the moment to export: the last step of the animation</extracomment>
        <translation>Finished</translation>
    </message>
    <message>
        <source>Automatic</source>
        <extracomment>Choice of picture size</extracomment>
        <translation>Automatic</translation>
    </message>
    <message>
        <source>Another size</source>
        <translation>Another size</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Width</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Height</translation>
    </message>
    <message>
        <source>What</source>
        <extracomment>Label of the list of things that can be exported</extracomment>
        <translation>What</translation>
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
        <translation>Size</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Theme</translation>
    </message>
    <message>
        <source>Name</source>
        <extracomment>Label: the name of the exported hardware module</extracomment>
        <translation>Name</translation>
    </message>
    <message>
        <source>Bits each clock</source>
        <extracomment>Label: how many input bits the circuit takes in one clock cycle</extracomment>
        <translation>Bits each clock</translation>
    </message>
    <message>
        <source>Save…</source>
        <extracomment>Button</extracomment>
        <translation>Save…</translation>
    </message>
    <message>
        <source>Copy</source>
        <extracomment>Button: copy to the clipboard</extracomment>
        <translation>Copy</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Searching…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancel</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Close</translation>
    </message>
    <message>
        <source>Preview</source>
        <extracomment>Noun: a screen reader&apos;s name for the preview area</extracomment>
        <translation>Preview</translation>
    </message>
    <message>
        <source>Use the bytes of a file…</source>
        <translation>Use the bytes of a file…</translation>
    </message>
    <message>
        <source>Read from a text file…</source>
        <translation>Read from a text file…</translation>
    </message>
    <message>
        <source>this page uses the model’s polynomial alone</source>
        <translation>this page uses the model’s polynomial alone</translation>
    </message>
    <message>
        <source>only its polynomial counts here: %1</source>
        <extracomment>&quot;Its&quot; is the CRC model&apos;s; %1 is the polynomial&apos;s name</extracomment>
        <translation>only its polynomial counts here: %1</translation>
    </message>
    <message>
        <source>one of several called CCITT</source>
        <extracomment>Follows a CRC model&apos;s name, in a list of facts</extracomment>
        <translation>one of several called CCITT</translation>
    </message>
    <message>
        <source>with stages switched off</source>
        <extracomment>Follows a CRC model&apos;s name. Stages: reflection, initial value, final XOR</extracomment>
        <translation>with stages switched off</translation>
    </message>
    <message>
        <source>All standard CRCs, and custom…</source>
        <translation>All standard CRCs, and custom…</translation>
    </message>
    <message>
        <source>Plain division by a well-known polynomial</source>
        <translation>Plain division by a well-known polynomial</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generator</translation>
    </message>
    <message>
        <source>Standard CRCs</source>
        <translation>Standard CRCs</translation>
    </message>
    <message numerus="yes">
        <source>%n check bit(s)</source>
        <translation>
            <numerusform>%n check bit</numerusform>
            <numerusform>%n check bits</numerusform>
        </translation>
    </message>
    <message>
        <source>More…</source>
        <extracomment>Button: shows more CRC models</extracomment>
        <translation>More…</translation>
    </message>
    <message>
        <source>Choose among the CCITT models…</source>
        <translation>Choose among the CCITT models…</translation>
    </message>
    <message>
        <source>Check the word %1 with the generator %2</source>
        <extracomment>Button. %1 is a bit string, %2 a bit string or a polynomial</extracomment>
        <translation>Check the word %1 with the generator %2</translation>
    </message>
    <message>
        <source>Encode %1 with the generator %2</source>
        <extracomment>Button. %1 is a bit string, %2 a bit string or a polynomial</extracomment>
        <translation>Encode %1 with the generator %2</translation>
    </message>
    <message>
        <source>Message to send</source>
        <translation>Message to send</translation>
    </message>
    <message>
        <source>Received word</source>
        <translation>Received word</translation>
    </message>
    <message>
        <source>The check bits are appended first.</source>
        <translation>The check bits are appended first.</translation>
    </message>
    <message>
        <source>The word has its check bits, and is checked as it stands.</source>
        <translation>The word has its check bits, and is checked as it stands.</translation>
    </message>
    <message>
        <source>This looks like a whole exercise. Use the numbers in it?</source>
        <translation>This looks like a whole exercise. Use the numbers in it?</translation>
    </message>
    <message>
        <source>This is plain division. The frame is valid under:</source>
        <extracomment>Followed by buttons with the names of CRC models</extracomment>
        <translation>This is plain division. The frame is valid under:</translation>
    </message>
    <message>
        <source>Keep them as typed</source>
        <extracomment>Button. &quot;Them&quot; is the bits that were reversed</extracomment>
        <translation>Keep them as typed</translation>
    </message>
    <message>
        <source>The bits were reversed to keep their meaning.</source>
        <translation>The bits were reversed to keep their meaning.</translation>
    </message>
    <message>
        <source>Are your bits also lowest power first?</source>
        <extracomment>Rising order: the lowest power first, as in the polynomial just typed</extracomment>
        <translation>Are your bits also lowest power first?</translation>
    </message>
    <message>
        <source>Start empty</source>
        <extracomment>Button: start with all zeros in the shift register</extracomment>
        <translation>Start empty</translation>
    </message>
    <message>
        <source>Encode by division</source>
        <translation>Encode by division</translation>
    </message>
    <message>
        <source>The codeword is the product M·G.</source>
        <translation>The codeword is the product M·G.</translation>
    </message>
    <message>
        <source>Feed it only zeros</source>
        <extracomment>Button: feed only zeros into the shift register</extracomment>
        <translation>Feed it only zeros</translation>
    </message>
    <message>
        <source>The register starts at %1.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>The register starts at %1.</translation>
    </message>
    <message>
        <source>As on the Send page, the register starts at %1.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>As on the Send page, the register starts at %1.</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Clear the errors</translation>
    </message>
    <message>
        <source>Your earlier errors still apply.</source>
        <translation>Your earlier errors still apply.</translation>
    </message>
    <message>
        <source>the last bit is an end bit</source>
        <extracomment>In a list of facts about a received frame; the end bit follows the CRC</extracomment>
        <translation>the last bit is an end bit</translation>
    </message>
    <message>
        <source>Check it as a received word</source>
        <translation>Check it as a received word</translation>
    </message>
    <message>
        <source>Does it have its check bits already?</source>
        <extracomment>&quot;It&quot; is the message just typed</extracomment>
        <translation>Does it have its check bits already?</translation>
    </message>
    <message>
        <source>CRC of 123456789</source>
        <translation>CRC of 123456789</translation>
    </message>
    <message>
        <source>Residue</source>
        <extracomment>Label: the constant left in the register after an error-free codeword</extracomment>
        <translation>Residue</translation>
    </message>
    <message>
        <source>Use this model</source>
        <translation>Use this model</translation>
    </message>
    <message>
        <source>Plain division by its polynomial</source>
        <extracomment>Button. &quot;Its&quot; is the selected CRC model&apos;s</extracomment>
        <translation>Plain division by its polynomial</translation>
    </message>
    <message>
        <source>Search by name, alias, polynomial or use</source>
        <translation>Search by name, alias, polynomial or use</translation>
    </message>
    <message>
        <source>Uses and aliases</source>
        <extracomment>Column heading. &quot;Uses&quot; is a noun: where the CRC is used</extracomment>
        <translation>Uses and aliases</translation>
    </message>
    <message>
        <source>Check bits</source>
        <extracomment>Label: the number of check bits, which is the CRC&apos;s width</extracomment>
        <translation>Check bits</translation>
    </message>
    <message>
        <source>No model matches. Its parameters can still be set on the right.</source>
        <translation>No model matches. Its parameters can still be set on the right.</translation>
    </message>
    <message>
        <source>The best known come first. Change any parameter for a custom model.</source>
        <translation>The best known come first. Change any parameter for a custom model.</translation>
    </message>
    <message>
        <source>“CCITT” names several models with one polynomial. Tell them apart by the CRC of 123456789.</source>
        <translation>“CCITT” names several models with one polynomial. Tell them apart by the CRC of 123456789.</translation>
    </message>
    <message>
        <source>Non-systematic code</source>
        <translation>Non-systematic code</translation>
    </message>
    <message>
        <source>Click a wire, a gate or a flip-flop to change it</source>
        <translation>Click a wire, a gate or a flip-flop to change it</translation>
    </message>
    <message>
        <source>Shorthand (R = flip-flop, X = gate): %1</source>
        <extracomment>%1 is a string of the letters R and X, which are not translated</extracomment>
        <translation>Shorthand (R = flip-flop, X = gate): %1</translation>
    </message>
    <message>
        <source>Go to the state after clock %1</source>
        <translation>Go to the state after clock %1</translation>
    </message>
    <message numerus="yes">
        <source>Done in %n clock(s)</source>
        <translation>
            <numerusform>Done in %n clock</numerusform>
            <numerusform>Done in %n clocks</numerusform>
        </translation>
    </message>
    <message>
        <source>Clock %1 of %2</source>
        <translation>Clock %1 of %2</translation>
    </message>
    <message>
        <source>Choose a button under the field, and the pictures will follow.</source>
        <translation>Choose a button under the field, and the pictures will follow.</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Correct the marked field, and the pictures will follow.</translation>
    </message>
    <message>
        <source>What is the next quotient bit?</source>
        <translation>What is the next quotient bit?</translation>
    </message>
    <message>
        <source>What will the register hold after this clock?</source>
        <translation>What will the register hold after this clock?</translation>
    </message>
    <message>
        <source>Encode by multiplication (non-systematic code)</source>
        <translation>Encode by multiplication (non-systematic code)</translation>
    </message>
    <message numerus="yes">
        <source>The register’s %n bit(s) before the first clock. You can also click its flip-flops.</source>
        <translation>
            <numerusform>The register’s %n bit before the first clock. You can also click its flip-flops.</numerusform>
            <numerusform>The register’s %n bits before the first clock. You can also click its flip-flops.</numerusform>
        </translation>
    </message>
    <message>
        <source>Write out rows of zeros</source>
        <translation>Write out rows of zeros</translation>
    </message>
    <message>
        <source>Powers of x</source>
        <translation>Powers of x</translation>
    </message>
    <message>
        <source>Add a flip-flop</source>
        <translation>Add a flip-flop</translation>
    </message>
    <message>
        <source>Remove a flip-flop</source>
        <translation>Remove a flip-flop</translation>
    </message>
    <message>
        <source>Start the register at…</source>
        <translation>Start the register at…</translation>
    </message>
    <message>
        <source>Let the register run free</source>
        <extracomment>Menu command: clock the register with only zeros as input</extracomment>
        <translation>Let the register run free</translation>
    </message>
    <message>
        <source>Mirror the circuit</source>
        <translation>Mirror the circuit</translation>
    </message>
    <message>
        <source>Smooth motion</source>
        <translation>Smooth motion</translation>
    </message>
    <message>
        <source>Speed %1×</source>
        <extracomment>%1 is the playback speed factor, such as 0.5 or 2</extracomment>
        <translation>Speed %1×</translation>
    </message>
    <message>
        <source>Another row of data starts at “%1”. Give one row at a time.</source>
        <extracomment>%1 is a number of bits in braces, such as {24}</extracomment>
        <translation>Another row of data starts at “%1”. Give one row at a time.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” counts %n bit(s), which is not a whole number of bytes. Choose Bits.</source>
        <extracomment>&quot;Bits&quot; is the name of an input format</extracomment>
        <translation>
            <numerusform>“%1” counts %n bit, which is not a whole number of bytes. Choose Bits.</numerusform>
            <numerusform>“%1” counts %n bits, which is not a whole number of bytes. Choose Bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” counts %n bit(s), which is not a whole number of bytes. Use --bits.</source>
        <translation>
            <numerusform>“%1” counts %n bit, which is not a whole number of bytes. Use --bits.</numerusform>
            <numerusform>“%1” counts %n bits, which is not a whole number of bytes. Use --bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>without the comment</source>
        <extracomment>How pasted data is read: a comment in it is skipped</extracomment>
        <translation>without the comment</translation>
    </message>
    <message>
        <source>comment “%1” left out</source>
        <extracomment>Note on pasted data; %1 is the start of a comment in it</extracomment>
        <translation>comment “%1” left out</translation>
    </message>
    <message>
        <source>This site cannot make a GIF. The desktop program can.</source>
        <translation>This site cannot make a GIF. The desktop program can.</translation>
    </message>
    <message>
        <source>“%1” is larger than %2 MB, the limit in a browser. The desktop program takes larger files.</source>
        <translation>“%1” is larger than %2 MB, the limit in a browser. The desktop program takes larger files.</translation>
    </message>
    <message>
        <source>The browser could not get “%1”: %2</source>
        <extracomment>%1 is a file&apos;s name, %2 the browser&apos;s error message</extracomment>
        <translation>The browser could not get “%1”: %2</translation>
    </message>
    <message>
        <source>Use the device’s keyboard</source>
        <translation>Use the device’s keyboard</translation>
    </message>
    <message>
        <source>Erase</source>
        <extracomment>A key of the keypad, like Backspace</extracomment>
        <translation>Erase</translation>
    </message>
    <message>
        <source>Done</source>
        <extracomment>A short key that closes the keypad</extracomment>
        <translation>Done</translation>
    </message>
    <message>
        <source>Empty</source>
        <extracomment>A short key of the keypad, which empties the field</extracomment>
        <translation>Empty</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Short label of a field that holds a received word</extracomment>
        <translation>Received</translation>
    </message>
    <message>
        <source>The dividend enters one bit a clock. The bit that leaves the register is the quotient bit: it goes back to a gate for each lower term of G(x), and so subtracts the generator when it is 1.</source>
        <translation>The dividend enters one bit a clock. The bit that leaves the register is the quotient bit: it goes back to a gate for each lower term of G(x), and so subtracts the generator when it is 1.</translation>
    </message>
    <message>
        <source>In this premultiplied form, each bit of the message is XORed with the bit that leaves the register, and the result goes back to the gates. No zeros need to be clocked in.</source>
        <translation>In this premultiplied form, each bit of the message is XORed with the bit that leaves the register, and the result goes back to the gates. No zeros need to be clocked in.</translation>
    </message>
    <message>
        <source>There is no feedback. Each bit of the message goes to every gate, and the product comes out one bit a clock.</source>
        <translation>There is no feedback. Each bit of the message goes to every gate, and the product comes out one bit a clock.</translation>
    </message>
    <message numerus="yes">
        <source>The circuit is a shift register of %n flip-flop(s).</source>
        <translation>
            <numerusform>The circuit is a shift register of %n flip-flop.</numerusform>
            <numerusform>The circuit is a shift register of %n flip-flops.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has %n XOR gate(s).</source>
        <translation>
            <numerusform>It has %n XOR gate.</numerusform>
            <numerusform>It has %n XOR gates.</numerusform>
        </translation>
    </message>
    <message>
        <source>The picture shows it before the first clock.</source>
        <translation>The picture shows it before the first clock.</translation>
    </message>
    <message>
        <source>It is too long to draw on one page.</source>
        <translation>It is too long to draw on one page.</translation>
    </message>
    <message>
        <source>Each row has the bit that enters, the register after that clock, and the bit that comes out.</source>
        <translation>Each row has the bit that enters, the register after that clock, and the bit that comes out.</translation>
    </message>
    <message numerus="yes">
        <source>It takes %n clock(s) to fill the register; after that, each clock is one row of the division.</source>
        <translation>
            <numerusform>It takes %n clock to fill the register; after that, each clock is one row of the division.</numerusform>
            <numerusform>It takes %n clocks to fill the register; after that, each clock is one row of the division.</numerusform>
        </translation>
    </message>
    <message>
        <source>Clock</source>
        <extracomment>Column headings: the clock&apos;s number, and the input bit</extracomment>
        <translation>Clock</translation>
    </message>
    <message>
        <source>In</source>
        <translation>In</translation>
    </message>
    <message>
        <source>Register</source>
        <extracomment>Column heading: the output bit</extracomment>
        <translation>Register</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Out</translation>
    </message>
    <message>
        <source>Clocks %1 to %2 are left out.</source>
        <translation>Clocks %1 to %2 are left out.</translation>
    </message>
    <message>
        <source>The bits that come out are the codeword, from its highest power down.</source>
        <translation>The bits that come out are the codeword, from its highest power down.</translation>
    </message>
    <message>
        <source>After the last clock the register holds the remainder of the long division.</source>
        <translation>After the last clock the register holds the remainder of the long division.</translation>
    </message>
    <message>
        <source>The register XOR the received check bits is the remainder of the long division.</source>
        <translation>The register XOR the received check bits is the remainder of the long division.</translation>
    </message>
    <message numerus="yes">
        <source>The channel puts %n zero(s) before the word.</source>
        <translation>
            <numerusform>The channel puts %n zero before the word.</numerusform>
            <numerusform>The channel puts %n zeros before the word.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The channel flips %n bit(s).</source>
        <translation>
            <numerusform>The channel flips %n bit.</numerusform>
            <numerusform>The channel flips %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Before</translation>
    </message>
    <message>
        <source>The receiver treats the whole word as the sender treated the message: it appends the zeros, applies the initial value, and divides.</source>
        <translation>The receiver treats the whole word as the sender treated the message: it appends the zeros, applies the initial value, and divides.</translation>
    </message>
    <message>
        <source>The receiver divides the whole word by the same generator, and appends nothing.</source>
        <translation>The receiver divides the whole word by the same generator, and appends nothing.</translation>
    </message>
    <message>
        <source>The receiver’s register starts like the sender’s. It divides the whole word, and appends nothing.</source>
        <translation>The receiver’s register starts like the sender’s. It divides the whole word, and appends nothing.</translation>
    </message>
    <message>
        <source>Zeros before the word pass through an empty register without a trace.</source>
        <translation>Zeros before the word pass through an empty register without a trace.</translation>
    </message>
    <message>
        <source>The register does not start empty, so zeros before the word change it.</source>
        <translation>The register does not start empty, so zeros before the word change it.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>If it arrives unchanged, the receiver accepts it.</source>
        <translation>If it arrives unchanged, the receiver accepts it.</translation>
    </message>
    <message>
        <source>The error E(x) = %1 is detected, and the word is rejected.</source>
        <translation>The error E(x) = %1 is detected, and the word is rejected.</translation>
    </message>
    <message>
        <source>The error E(x) = %1 goes undetected, and a wrong message is accepted.</source>
        <translation>The error E(x) = %1 goes undetected, and a wrong message is accepted.</translation>
    </message>
    <message>
        <source>The received word %1 has an error, and is rejected.</source>
        <translation>The received word %1 has an error, and is rejected.</translation>
    </message>
    <message>
        <source>No error is detected in the received word %1, so it is accepted.</source>
        <translation>No error is detected in the received word %1, so it is accepted.</translation>
    </message>
    <message>
        <source>The dots stand for the middle of a value that is too long to print.</source>
        <translation>The dots stand for the middle of a value that is too long to print.</translation>
    </message>
    <message>
        <source>The division is long, so it is written in parts. The top line of each part is what is left to divide, as far as that part needs it.</source>
        <translation>The division is long, so it is written in parts. The top line of each part is what is left to divide, as far as that part needs it.</translation>
    </message>
    <message>
        <source>Subtractions %1 to %2 of %3, from the power %4 down:</source>
        <extracomment>%4 is a power of x, such as x³¹</extracomment>
        <translation>Subtractions %1 to %2 of %3, from the power %4 down:</translation>
    </message>
    <message>
        <source>Subtractions %1 to %2 are left out.</source>
        <translation>Subtractions %1 to %2 are left out.</translation>
    </message>
    <message>
        <source>Term of the quotient</source>
        <extracomment>Column heading: the quotient&apos;s term, such as x³</extracomment>
        <translation>Term of the quotient</translation>
    </message>
    <message>
        <source>Subtract</source>
        <extracomment>Column heading: the polynomial that is subtracted</extracomment>
        <translation>Subtract</translation>
    </message>
    <message>
        <source>What is left</source>
        <translation>What is left</translation>
    </message>
    <message>
        <source>The shifted copies are too many or too long to print.</source>
        <translation>The shifted copies are too many or too long to print.</translation>
    </message>
    <message>
        <source>A dividend this long is divided in bits, and not in powers of x.</source>
        <translation>A dividend this long is divided in bits, and not in powers of x.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message numerus="yes">
        <source>The message has %n bit(s).</source>
        <translation>
            <numerusform>The message has %n bit.</numerusform>
            <numerusform>The message has %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The received word has %n bit(s).</source>
        <translation>
            <numerusform>The received word has %n bit.</numerusform>
            <numerusform>The received word has %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The generator has degree %1, so a codeword is %n bit(s) longer than its message.</source>
        <translation>
            <numerusform>The generator has degree %1, so a codeword is %n bit longer than its message.</numerusform>
            <numerusform>The generator has degree %1, so a codeword is %n bits longer than its message.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each string of bits lists the coefficients of a polynomial, from the lowest power on the left.</source>
        <translation>Each string of bits lists the coefficients of a polynomial, from the lowest power on the left.</translation>
    </message>
    <message>
        <source>Each string of bits lists the coefficients of a polynomial, from the highest power on the left.</source>
        <translation>Each string of bits lists the coefficients of a polynomial, from the highest power on the left.</translation>
    </message>
    <message>
        <source>Bits, as sent</source>
        <translation>Bits, as sent</translation>
    </message>
    <message>
        <source>Model</source>
        <extracomment>Noun: a standard CRC, such as CRC-16/MODBUS</extracomment>
        <translation>Model</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameters</translation>
    </message>
    <message numerus="yes">
        <source>To make room for the check bits, append %n zero(s) to the message.</source>
        <translation>
            <numerusform>To make room for the check bits, append %n zero to the message.</numerusform>
            <numerusform>To make room for the check bits, append %n zeros to the message.</numerusform>
        </translation>
    </message>
    <message>
        <source>This multiplies M(x) by %1.</source>
        <extracomment>%1 is a power of x, such as x³</extracomment>
        <translation>This multiplies M(x) by %1.</translation>
    </message>
    <message>
        <source>Dividend</source>
        <translation>Dividend</translation>
    </message>
    <message>
        <source>With the zeros</source>
        <translation>With the zeros</translation>
    </message>
    <message>
        <source>The register starts at %1, so these bits go before the message.</source>
        <translation>The register starts at %1, so these bits go before the message.</translation>
    </message>
    <message>
        <source>The register starts at %1, so these bits are XORed into the highest powers.</source>
        <translation>The register starts at %1, so these bits are XORed into the highest powers.</translation>
    </message>
    <message>
        <source>Multiply the message by the generator, modulo 2: each 1 of the message gives a shifted copy of the generator, and the copies are XORed.</source>
        <translation>Multiply the message by the generator, modulo 2: each 1 of the message gives a shifted copy of the generator, and the copies are XORed.</translation>
    </message>
    <message>
        <source>Divide by the generator modulo 2, where subtracting is XOR and nothing is borrowed.</source>
        <translation>Divide by the generator modulo 2, where subtracting is XOR and nothing is borrowed.</translation>
    </message>
    <message>
        <source>Each term of the quotient, times G(x), cancels the highest power that is left.</source>
        <translation>Each term of the quotient, times G(x), cancels the highest power that is left.</translation>
    </message>
    <message>
        <source>The division runs from right to left.</source>
        <translation>The division runs from right to left.</translation>
    </message>
    <message>
        <source>The division ends when what is left has a lower degree than G(x). Only this remainder is needed; the quotient is not sent.</source>
        <translation>The division ends when what is left has a lower degree than G(x). Only this remainder is needed; the quotient is not sent.</translation>
    </message>
    <message>
        <source>Quotient</source>
        <translation>Quotient</translation>
    </message>
    <message>
        <source>The codeword is the product T(x) = M(x)·G(x). It has no separate check bits.</source>
        <translation>The codeword is the product T(x) = M(x)·G(x). It has no separate check bits.</translation>
    </message>
    <message>
        <source>The check bits are the CRC, in the order in which its bits are sent. They follow the message.</source>
        <translation>The check bits are the CRC, in the order in which its bits are sent. They follow the message.</translation>
    </message>
    <message>
        <source>Modulo 2, adding the remainder is the same as subtracting it, so T(x) = %1 + R(x) is a multiple of G(x).</source>
        <extracomment>%1 is a formula, such as M(x)·x³</extracomment>
        <translation>Modulo 2, adding the remainder is the same as subtracting it, so T(x) = %1 + R(x) is a multiple of G(x).</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>Codeword</translation>
    </message>
    <message>
        <source>Whole frame</source>
        <translation>Whole frame</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Stage</translation>
    </message>
    <message numerus="yes">
        <source>The codeword has %n bit(s).</source>
        <translation>
            <numerusform>The codeword has %n bit.</numerusform>
            <numerusform>The codeword has %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>The CRC of the message is %1.</source>
        <translation>The CRC of the message is %1.</translation>
    </message>
    <message>
        <source>The file has this decoder, its encoder, and a top circuit that joins them through error switches.</source>
        <translation>The file has this decoder, its encoder, and a top circuit that joins them through error switches.</translation>
    </message>
    <message>
        <source>The file has this circuit, built from Logisim’s own parts.</source>
        <translation>The file has this circuit, built from Logisim’s own parts.</translation>
    </message>
    <message>
        <source>ODT, for Word or LibreOffice</source>
        <translation>ODT, for Word or LibreOffice</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 of %2</translation>
    </message>
    <message>
        <source>Save as circuit</source>
        <translation>Save as circuit</translation>
    </message>
    <message>
        <source>Save as circuit…</source>
        <extracomment>Button: saves the circuit for Logisim, or as Verilog or VHDL</extracomment>
        <translation>Save as circuit…</translation>
    </message>
    <message>
        <source>To save paper, the rows that would subtract only zeros are left out.</source>
        <translation>To save paper, the rows that would subtract only zeros are left out.</translation>
    </message>
    <message>
        <source>Counted from the left, it is at position %1.</source>
        <translation>Counted from the left, it is at position %1.</translation>
    </message>
    <message>
        <source>Counted from the left, they are at positions %1.</source>
        <extracomment>%1 is a list of numbers</extracomment>
        <translation>Counted from the left, they are at positions %1.</translation>
    </message>
    <message>
        <source>The error polynomial E(x) has the power of each flipped bit, and is added to the word.</source>
        <translation>The error polynomial E(x) has the power of each flipped bit, and is added to the word.</translation>
    </message>
    <message>
        <source>Sent word</source>
        <extracomment>The word before the channel changed it</extracomment>
        <translation>Sent word</translation>
    </message>
    <message>
        <source>Division is linear, so an error changes the remainder by E(x) mod G(x), whatever the message. It goes undetected exactly when G(x) divides E(x).</source>
        <translation>Division is linear, so an error changes the remainder by E(x) mod G(x), whatever the message. It goes undetected exactly when G(x) divides E(x).</translation>
    </message>
    <message>
        <source>The remainder above is E(x) mod G(x) = %1.</source>
        <translation>The remainder above is E(x) mod G(x) = %1.</translation>
    </message>
    <message>
        <source>Where a row starts with 1, the quotient gets a 1 and the generator is subtracted. Where it starts with 0, the quotient gets a 0. Then the next bit comes down.</source>
        <translation>Where a row starts with 1, the quotient gets a 1 and the generator is subtracted. Where it starts with 0, the quotient gets a 0. Then the next bit comes down.</translation>
    </message>
    <message>
        <source>The remainder, with any leading zeros, is the CRC. These check bits take the place of the appended zeros, which gives the codeword: the frame that is sent.</source>
        <translation>The remainder, with any leading zeros, is the CRC. These check bits take the place of the appended zeros, which gives the codeword: the frame that is sent.</translation>
    </message>
    <message>
        <source>CRC (check bits)</source>
        <translation>CRC (check bits)</translation>
    </message>
    <message>
        <source>The message %1 is sent as the codeword (frame) %2.</source>
        <translation>The message %1 is sent as the codeword (frame) %2.</translation>
    </message>
    <message>
        <source>The CRC (the check bits) is %1.</source>
        <translation>The CRC (the check bits) is %1.</translation>
    </message>
    <message numerus="yes">
        <source>The circuit is for %n data bit(s); for another width, type a message of that length.</source>
        <translation>
            <numerusform>The circuit is for %n data bit; for another width, type a message of that length.</numerusform>
            <numerusform>The circuit is for %n data bits; for another width, type a message of that length.</numerusform>
        </translation>
    </message>
    <message>
        <source>Here E(x) is a single term, and every non-zero multiple of G(x) has at least two, so one flipped bit is always caught.</source>
        <translation>Here E(x) is a single term, and every non-zero multiple of G(x) has at least two, so one flipped bit is always caught.</translation>
    </message>
    <message>
        <source>data</source>
        <extracomment>Label over the bytes of a frame that its CRC covers</extracomment>
        <translation>data</translation>
    </message>
    <message>
        <source>Shorthand in the letters R and X</source>
        <translation>Shorthand in the letters R and X</translation>
    </message>
</context>
<context>
    <name>Undo</name>
    <message>
        <source>Change the length</source>
        <translation>Change the length</translation>
    </message>
    <message>
        <source>Choose a chart</source>
        <translation>Choose a chart</translation>
    </message>
    <message>
        <source>Change the comparison</source>
        <translation>Change the comparison</translation>
    </message>
    <message>
        <source>Zoom the chart</source>
        <translation>Zoom the chart</translation>
    </message>
    <message>
        <source>Hide or show a curve</source>
        <translation>Hide or show a curve</translation>
    </message>
    <message>
        <source>Change the error rate</source>
        <translation>Change the error rate</translation>
    </message>
    <message>
        <source>Change the seed</source>
        <translation>Change the seed</translation>
    </message>
    <message>
        <source>Choose a method</source>
        <translation>Choose a method</translation>
    </message>
    <message>
        <source>Choose a programming language</source>
        <translation>Choose a programming language</translation>
    </message>
    <message>
        <source>Switch the parity bit</source>
        <translation>Switch the parity bit</translation>
    </message>
    <message>
        <source>Combine factors</source>
        <translation>Combine factors</translation>
    </message>
    <message>
        <source>Change the text</source>
        <translation>Change the text</translation>
    </message>
    <message>
        <source>Change the encoding</source>
        <translation>Change the encoding</translation>
    </message>
    <message>
        <source>Change the noise</source>
        <translation>Change the noise</translation>
    </message>
    <message>
        <source>Use this generator</source>
        <translation>Use this generator</translation>
    </message>
    <message>
        <source>Choose what to inspect</source>
        <translation>Choose what to inspect</translation>
    </message>
    <message>
        <source>Change the value seen</source>
        <translation>Change the value seen</translation>
    </message>
    <message>
        <source>Change the frames</source>
        <translation>Change the frames</translation>
    </message>
    <message>
        <source>Choose the width</source>
        <translation>Choose the width</translation>
    </message>
    <message>
        <source>Use the model that was found</source>
        <translation>Use the model that was found</translation>
    </message>
    <message>
        <source>Choose an exercise</source>
        <translation>Choose an exercise</translation>
    </message>
    <message>
        <source>Change the order of the bits</source>
        <translation>Change the order of the bits</translation>
    </message>
    <message>
        <source>Switch between division and multiplication</source>
        <translation>Switch between division and multiplication</translation>
    </message>
    <message>
        <source>Change the register’s start</source>
        <translation>Change the register’s start</translation>
    </message>
    <message>
        <source>Let the register run free</source>
        <translation>Let the register run free</translation>
    </message>
    <message>
        <source>Use plain division</source>
        <translation>Use plain division</translation>
    </message>
    <message>
        <source>Change the message</source>
        <translation>Change the message</translation>
    </message>
    <message>
        <source>Change the received word</source>
        <translation>Change the received word</translation>
    </message>
    <message>
        <source>Change the generator</source>
        <translation>Change the generator</translation>
    </message>
    <message>
        <source>Change the error</source>
        <translation>Change the error</translation>
    </message>
    <message>
        <source>Switch a stage</source>
        <translation>Switch a stage</translation>
    </message>
    <message>
        <source>Switch between message and received word</source>
        <translation>Switch between message and received word</translation>
    </message>
    <message>
        <source>Use the exercise’s numbers</source>
        <translation>Use the exercise’s numbers</translation>
    </message>
    <message>
        <source>Add the noise</source>
        <translation>Add the noise</translation>
    </message>
    <message>
        <source>Change the zeros before the word</source>
        <translation>Change the zeros before the word</translation>
    </message>
    <message>
        <source>Fool the CRC</source>
        <translation>Fool the CRC</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Clear the errors</translation>
    </message>
    <message>
        <source>Change the caption</source>
        <translation>Change the caption</translation>
    </message>
    <message>
        <source>Change the scene’s steps</source>
        <translation>Change the scene’s steps</translation>
    </message>
    <message>
        <source>Flip bits</source>
        <translation>Flip bits</translation>
    </message>
    <message>
        <source>Look at an example</source>
        <translation>Look at an example</translation>
    </message>
    <message>
        <source>Back to my work</source>
        <translation>Back to my work</translation>
    </message>
    <message>
        <source>Replace my work with it</source>
        <translation>Replace my work with it</translation>
    </message>
    <message>
        <source>Add a scene</source>
        <translation>Add a scene</translation>
    </message>
    <message>
        <source>Duplicate the scene</source>
        <translation>Duplicate the scene</translation>
    </message>
    <message>
        <source>Rename the scene</source>
        <translation>Rename the scene</translation>
    </message>
    <message>
        <source>Move the scene</source>
        <translation>Move the scene</translation>
    </message>
    <message>
        <source>Remove the scene</source>
        <translation>Remove the scene</translation>
    </message>
    <message>
        <source>Put the scene back as it was prepared</source>
        <translation>Put the scene back as it was prepared</translation>
    </message>
    <message>
        <source>Choose an example</source>
        <translation>Choose an example</translation>
    </message>
    <message>
        <source>New lesson</source>
        <translation>New lesson</translation>
    </message>
    <message>
        <source>Open the lecture</source>
        <translation>Open the lecture</translation>
    </message>
    <message>
        <source>Hide or show the diagnosis</source>
        <translation>Hide or show the diagnosis</translation>
    </message>
    <message>
        <source>Open a link</source>
        <translation>Open a link</translation>
    </message>
    <message>
        <source>Change how many bits are corrected</source>
        <translation>Change how many bits are corrected</translation>
    </message>
    <message>
        <source>Change the text and goal</source>
        <translation>Change the text and goal</translation>
    </message>
</context>
</TS>
