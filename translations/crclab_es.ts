<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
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
            <numerusform>Se detecta toda ráfaga de hasta %n bit.</numerusform>
            <numerusform>Se detecta toda ráfaga de hasta %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of the bursts of %n bit(s), %1 are missed, and of all longer ones, %2.</source>
        <extracomment>%1 and %2 are fractions, such as 1/128</extracomment>
        <translation>
            <numerusform>Pasa inadvertida una fracción %1 de las ráfagas de %n bit, y %2 de las más largas.</numerusform>
            <numerusform>Pasa inadvertida una fracción %1 de las ráfagas de %n bits, y %2 de las más largas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of the bursts of %n bit(s), %1 are missed.</source>
        <extracomment>%1 is a fraction, such as 1/128</extracomment>
        <translation>
            <numerusform>No se detecta una fracción %1 de las ráfagas de %n bit.</numerusform>
            <numerusform>No se detecta una fracción %1 de las ráfagas de %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>The experiment stops at frame %1.</source>
        <extracomment>%1 is the number of frames after which it stops</extracomment>
        <translation>El experimento termina en la trama %1.</translation>
    </message>
    <message>
        <source>Noisy frames are sent, and the damaged ones that pass are counted.</source>
        <translation>Se envían tramas con ruido y se cuentan las dañadas que no se detectan.</translation>
    </message>
    <message>
        <source>Frames sent: %1; damaged: %2; damaged but accepted: %3, which is between %4 and %5 of all frames sent, with 95% confidence.</source>
        <extracomment>%1 to %3 are counts; %4 and %5 are fractions, such as 0.002</extracomment>
        <translation>Tramas enviadas: %1; dañadas: %2; dañadas pero aceptadas: %3, entre %4 y %5 del total enviado, con una confianza del 95&#xa0;%.</translation>
    </message>
    <message>
        <source>The longer the message, the fewer flipped bits can go undetected.</source>
        <translation>A mayor longitud, menos bits erróneos bastan para que un error no se detecte.</translation>
    </message>
    <message>
        <source>Each point counts the undetected errors with that many flipped bits; no point means that all are caught.</source>
        <translation>Cada punto cuenta los errores de ese peso que no se detectan; si un generador no tiene punto, los detecta todos.</translation>
    </message>
    <message>
        <source>When errors are rare, the distance matters most; when they are common, only the number of check bits does.</source>
        <translation>Si los errores son escasos, lo que más importa es la distancia; si son frecuentes, solo el número de bits de comprobación.</translation>
    </message>
    <message>
        <source>distance %1, up to a length of %2</source>
        <extracomment>%1 is a Hamming distance, %2 a message length in bits</extracomment>
        <translation>distancia %1, hasta una longitud de %2</translation>
    </message>
    <message>
        <source>distance %1, and the same at any greater length</source>
        <translation>distancia %1, igual para toda longitud mayor</translation>
    </message>
    <message>
        <source>distance at least %1</source>
        <translation>distancia de al menos %1</translation>
    </message>
    <message>
        <source>Dashed: the distance is at least this, and may be higher.</source>
        <translation>Línea discontinua: la distancia es al menos esa, y puede ser mayor.</translation>
    </message>
    <message>
        <source>Each number is the longest message with that distance.</source>
        <translation>Cada número es el mensaje más largo con esa distancia.</translation>
    </message>
    <message>
        <source>Lines that run side by side have the same distance.</source>
        <translation>Las líneas que van juntas tienen la misma distancia.</translation>
    </message>
    <message numerus="yes">
        <source>Errors of more than %n bit(s) are not shown.</source>
        <translation>
            <numerusform>No se muestran los errores de más de %n bit.</numerusform>
            <numerusform>No se muestran los errores de más de %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>missed: %1</source>
        <extracomment>%1 is the number of undetected error patterns</extracomment>
        <translation>sin detectar: %1</translation>
    </message>
    <message>
        <source>missed: about %1</source>
        <extracomment>%1 is the number of undetected error patterns</extracomment>
        <translation>sin detectar: aprox. %1</translation>
    </message>
    <message>
        <source>Hollow markers are estimates.</source>
        <translation>Los marcadores huecos son estimaciones.</translation>
    </message>
    <message>
        <source>all are caught</source>
        <comment>errors or bursts</comment>
        <translation>se detectan siempre</translation>
    </message>
    <message>
        <source>none</source>
        <extracomment>Axis tick in place of zero: no bursts or frames are missed</extracomment>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>Dashed curves are estimates.</source>
        <translation>Las curvas discontinuas son estimaciones.</translation>
    </message>
    <message>
        <source>probability %1</source>
        <translation>probabilidad %1</translation>
    </message>
    <message>
        <source>probability about %1</source>
        <translation>probabilidad de aprox. %1</translation>
    </message>
    <message>
        <source>Probabilities below 10⁻³⁰⁰ are not shown.</source>
        <translation>No se muestran las probabilidades menores que 10⁻³⁰⁰.</translation>
    </message>
    <message>
        <source>missed: %1; share: %2 (%3 to %4)</source>
        <extracomment>%1 is a count of frames, %2 their fraction, %3 to %4 its confidence interval</extracomment>
        <translation>sin detectar: %1; proporción: %2 (de %3 a %4)</translation>
    </message>
    <message>
        <source>computed: %1</source>
        <extracomment>%1 is a probability</extracomment>
        <translation>calculado: %1</translation>
    </message>
    <message>
        <source>estimated: %1</source>
        <extracomment>%1 is a probability</extracomment>
        <translation>estimado: %1</translation>
    </message>
    <message>
        <source>Solid: measured. Dashed: its 95% confidence interval.</source>
        <translation>Línea continua: lo medido. Discontinuas: su intervalo de confianza del 95&#xa0;%.</translation>
    </message>
    <message>
        <source>No damaged frame has been accepted. On average, one in %1 frames would be.</source>
        <extracomment>%1 is a number of frames</extracomment>
        <translation>No se ha aceptado ninguna trama dañada. De media, ocurriría en una de cada %1 tramas.</translation>
    </message>
    <message>
        <source>data bits</source>
        <extracomment>Axis title: the length of the message</extracomment>
        <translation>bits de datos</translation>
    </message>
    <message>
        <source>Hamming distance</source>
        <translation>distancia de Hamming</translation>
    </message>
    <message>
        <source>not known</source>
        <comment>a distance</comment>
        <translation>distancia desconocida</translation>
    </message>
    <message>
        <source>flipped bits</source>
        <extracomment>Axis title: the number of wrong bits</extracomment>
        <translation>bits invertidos</translation>
    </message>
    <message>
        <source>missed errors</source>
        <extracomment>Axis title: the number of undetected error patterns</extracomment>
        <translation>errores no detectados</translation>
    </message>
    <message>
        <source>burst length in bits</source>
        <translation>longitud de la ráfaga en bits</translation>
    </message>
    <message>
        <source>share of such bursts that is missed</source>
        <translation>proporción de ráfagas no detectadas</translation>
    </message>
    <message>
        <source>longer than the codeword</source>
        <comment>a burst</comment>
        <translation>más larga que la palabra código</translation>
    </message>
    <message>
        <source>Bit error rate</source>
        <translation>Tasa de error de bit</translation>
    </message>
    <message>
        <source>probability of a missed error, per frame sent</source>
        <translation>probabilidad de error no detectado, por trama enviada</translation>
    </message>
    <message>
        <source>frames sent</source>
        <translation>tramas enviadas</translation>
    </message>
    <message>
        <source>missed frames, as a share of all sent</source>
        <translation>tramas no detectadas / enviadas</translation>
    </message>
    <message>
        <source>Distance</source>
        <extracomment>Name of a chart: Hamming distance by message length</extracomment>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Weights</source>
        <extracomment>Name of a chart: undetected errors by number of flipped bits</extracomment>
        <translation>Pesos</translation>
    </message>
    <message>
        <source>Bursts</source>
        <extracomment>Name of a chart, and a row heading: burst errors</extracomment>
        <translation>Ráfagas</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probabilidad</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Experimento</translation>
    </message>
    <message numerus="yes">
        <source>for %n data bit(s), at a bit error rate of %1</source>
        <translation>
            <numerusform>para %n bit de datos, con tasa de error de %1</numerusform>
            <numerusform>para %n bits de datos, con tasa de error de %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>for %n data bit(s)</source>
        <translation>
            <numerusform>para %n bit de datos</numerusform>
            <numerusform>para %n bits de datos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more number(s) when zoomed in</source>
        <comment>labels that do not fit</comment>
        <translation>
            <numerusform>%n número más al ampliar</numerusform>
            <numerusform>%n números más al ampliar</numerusform>
        </translation>
    </message>
    <message>
        <source>all</source>
        <extracomment>Table cell: all errors of this kind are caught</extracomment>
        <translation>todos</translation>
    </message>
    <message>
        <source>not all</source>
        <extracomment>Table cell: not all errors of this kind are caught</extracomment>
        <translation>no todos</translation>
    </message>
    <message numerus="yes">
        <source>up to %n bit(s)</source>
        <extracomment>Table cell: the length of the bursts that are always caught</extracomment>
        <translation>
            <numerusform>hasta %n bit</numerusform>
            <numerusform>hasta %n bits</numerusform>
        </translation>
    </message>
    <message>
        <source>all but %1</source>
        <comment>a share of errors</comment>
        <extracomment>Table cell; %1 is the fraction of errors that is missed, such as 1/256</extracomment>
        <translation>se escapa %1</translation>
    </message>
    <message>
        <source>Caught</source>
        <extracomment>Heading of the column that lists the kinds of error detected</extracomment>
        <translation>Se detectan</translation>
    </message>
    <message>
        <source>Single errors</source>
        <translation>Errores simples</translation>
    </message>
    <message>
        <source>Double errors</source>
        <translation>Errores dobles</translation>
    </message>
    <message>
        <source>Any odd number</source>
        <extracomment>Row heading: errors that flip an odd number of bits</extracomment>
        <translation>Errores impares</translation>
    </message>
    <message>
        <source>Heavy noise</source>
        <comment>a row&apos;s heading</comment>
        <translation>Ruido intenso</translation>
    </message>
    <message>
        <source>Hamming distance</source>
        <comment>a row&apos;s heading</comment>
        <translation>Distancia de Hamming</translation>
    </message>
    <message>
        <source>%1 takes a list of different numbers from 1 to %2.</source>
        <extracomment>%1 is a key in a lesson file</extracomment>
        <translation>%1 admite una lista de números de 1 a %2, sin repetir.</translation>
    </message>
    <message>
        <source>%1 must be a list of at most %2 items.</source>
        <extracomment>%1 is a key in a lesson file, %2 a number of entries</extracomment>
        <translation>%1 debe ser una lista de %2 elementos como máximo.</translation>
    </message>
    <message>
        <source>%1 must be above 0.</source>
        <extracomment>%1 is a key in a lesson file</extracomment>
        <translation>%1 debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <extracomment>%1 is a key in a lesson file; %2 and %3 are numbers</extracomment>
        <translation>%1 debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>Every double error is caught.</source>
        <translation>Se detectan todos los errores dobles.</translation>
    </message>
    <message>
        <source>Two flips are missed only if they are a whole number of periods apart, and the period is longer than the word.</source>
        <translation>Un error doble solo pasa inadvertido si sus bits distan un periodo, y este es mayor que la palabra.</translation>
    </message>
    <message>
        <source>Two flips are missed only if they are a whole number of periods (%1) apart, which needs a data length above %2.</source>
        <extracomment>%1 is the generator&apos;s period, %2 a length; both in bits</extracomment>
        <translation>Dos errores solo pasan inadvertidos si distan un múltiplo del periodo (%1), lo que exige una longitud de datos mayor que %2.</translation>
    </message>
    <message>
        <source>Some double errors are missed.</source>
        <translation>Algunos errores dobles no se detectan.</translation>
    </message>
    <message>
        <source>Two flips that are one period (%1) apart make a multiple of G(x), and they fit in this word.</source>
        <translation>Dos errores separados por un periodo (%1) forman un múltiplo de G(x) y caben en esta palabra.</translation>
    </message>
    <message>
        <source>The Hamming distance is at least %1.</source>
        <translation>La distancia de Hamming es al menos %1.</translation>
    </message>
    <message numerus="yes">
        <source>That is the fewest flips that can go unnoticed. Every error of up to %n bit(s) is caught; heavier ones have not all been searched.</source>
        <translation>
            <numerusform>Es el mínimo de bits erróneos que puede pasar inadvertido. Se detecta todo error de %n bit; no se han examinado todos los de mayor peso.</numerusform>
            <numerusform>Es el mínimo de bits erróneos que puede pasar inadvertido. Se detecta todo error de hasta %n bits; no se han examinado todos los de mayor peso.</numerusform>
        </translation>
    </message>
    <message>
        <source>The Hamming distance is %1.</source>
        <translation>La distancia de Hamming es %1.</translation>
    </message>
    <message>
        <source>Even one flip can turn a codeword into another.</source>
        <translation>Un solo bit erróneo puede convertir una palabra código en otra.</translation>
    </message>
    <message numerus="yes">
        <source>That is the fewest flips that turn one codeword into another, so every error of up to %n bit(s) is caught.</source>
        <translation>
            <numerusform>Es el mínimo de bits en que difieren dos palabras código, así que se detecta todo error de %n bit.</numerusform>
            <numerusform>Es el mínimo de bits en que difieren dos palabras código, así que se detecta todo error de hasta %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is irreducible.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>Es irreducible.</translation>
    </message>
    <message>
        <source>Like a prime number, it is not a product of smaller factors.</source>
        <extracomment>&quot;it&quot; is the generator polynomial</extracomment>
        <translation>Como un número primo, no se descompone en factores menores.</translation>
    </message>
    <message>
        <source>It is reducible.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>Es reducible.</translation>
    </message>
    <message>
        <source>It is a product of smaller factors, such as %1; an irreducible polynomial has none.</source>
        <extracomment>&quot;It&quot; is the generator polynomial; %1 is one of its factors</extracomment>
        <translation>Se descompone en factores de menor grado, como %1; un polinomio irreducible no los tiene.</translation>
    </message>
    <message>
        <source>It has no period.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>No tiene periodo.</translation>
    </message>
    <message>
        <source>Without a constant term it divides no xⁿ + 1, and guarantees only what %1 does.</source>
        <extracomment>&quot;it&quot; is the generator; %1 is the generator without its factors x</extracomment>
        <translation>Sin término independiente no divide a ningún xⁿ + 1, y solo ofrece las garantías de %1.</translation>
    </message>
    <message>
        <source>Its period is more than %1.</source>
        <extracomment>&quot;Its&quot; is the generator polynomial&apos;s</extracomment>
        <translation>Su periodo es mayor que %1.</translation>
    </message>
    <message>
        <source>The period is the smallest n for which it divides xⁿ + 1. The search stops there.</source>
        <extracomment>&quot;it&quot; is the generator polynomial</extracomment>
        <translation>El periodo es el menor n tal que G(x) divide a xⁿ + 1. La búsqueda no pasa de ese límite.</translation>
    </message>
    <message>
        <source>Its period is %1.</source>
        <extracomment>&quot;Its&quot; is the generator polynomial&apos;s</extracomment>
        <translation>Su periodo es %1.</translation>
    </message>
    <message>
        <source>It divides xⁿ + 1 first at n = %1, so two flips that far apart are missed.</source>
        <extracomment>&quot;It&quot; is the generator polynomial; %1 is its period</extracomment>
        <translation>Divide a xⁿ + 1 por primera vez con n = %1, así que dos errores a esa distancia no se detectan.</translation>
    </message>
    <message>
        <source>It is primitive.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>Es primitivo.</translation>
    </message>
    <message>
        <source>Its period is %1, the longest that degree %2 allows.</source>
        <extracomment>&quot;Its&quot; is the generator polynomial&apos;s; %1 is such as 2⁸ − 1</extracomment>
        <translation>Su periodo es %1, el máximo posible para el grado %2.</translation>
    </message>
    <message>
        <source>It is not primitive.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>No es primitivo.</translation>
    </message>
    <message>
        <source>Whether it is primitive is not computed above degree 64.</source>
        <extracomment>&quot;it&quot; is the generator polynomial</extracomment>
        <translation>Para grados mayores que 64 no se calcula si es primitivo.</translation>
    </message>
    <message>
        <source>A primitive polynomial of degree %2 has the longest possible period, %1.</source>
        <translation>Un polinomio primitivo de grado %2 tiene el máximo periodo posible, %1.</translation>
    </message>
    <message>
        <source>Every single error is caught.</source>
        <translation>Se detectan todos los errores simples.</translation>
    </message>
    <message>
        <source>G(x) has more than one term, so it divides no power of x.</source>
        <translation>G(x) tiene más de un término, así que no divide a ninguna potencia de x.</translation>
    </message>
    <message>
        <source>Some single errors are missed.</source>
        <translation>Algunos errores simples no se detectan.</translation>
    </message>
    <message>
        <source>G(x) is a single power of x, and divides every higher one.</source>
        <translation>G(x) es una potencia de x y divide a todas las potencias superiores.</translation>
    </message>
    <message>
        <source>Every odd number of errors is caught.</source>
        <translation>Se detecta todo número impar de errores.</translation>
    </message>
    <message>
        <source>x + 1 divides G(x), so each of its multiples has an even number of terms.</source>
        <translation>x + 1 divide a G(x), así que todos sus múltiplos tienen un número par de términos.</translation>
    </message>
    <message>
        <source>Some odd numbers of errors are missed.</source>
        <translation>Un número impar de errores no siempre se detecta.</translation>
    </message>
    <message>
        <source>x + 1 does not divide G(x), which itself has an odd number of terms.</source>
        <translation>x + 1 no divide a G(x), que tiene un número impar de términos.</translation>
    </message>
    <message>
        <source>No multiple of G(x) is that short; G(x) itself is one bit longer, and is missed.</source>
        <translation>Ningún múltiplo de G(x) es tan corto; la ráfaga igual a G(x) tiene un bit más y no se detecta.</translation>
    </message>
    <message>
        <source>Bursts of every length can be missed.</source>
        <translation>Hay ráfagas no detectables de toda longitud.</translation>
    </message>
    <message numerus="yes">
        <source>What is caught and missed in a message of %n bit(s)</source>
        <translation>
            <numerusform>Qué se detecta y qué no en un mensaje de %n bit</numerusform>
            <numerusform>Qué se detecta y qué no en un mensaje de %n bits</numerusform>
        </translation>
    </message>
    <message>
        <source>This axis must start above 0, and end at least 1% higher.</source>
        <translation>Este eje debe empezar por encima de 0 y acabar en un valor al menos un 1&#xa0;% mayor.</translation>
    </message>
    <message>
        <source>This axis must lie between 0 and %1, and end at least 1 higher than it starts.</source>
        <translation>Este eje debe estar entre 0 y %1, y su final debe superar al inicio al menos en 1.</translation>
    </message>
    <message>
        <source>%1 takes two numbers above 0, the second at least 1% larger than the first.</source>
        <extracomment>%1 is a command-line option or a key in a lesson file</extracomment>
        <translation>%1 admite dos números mayores que 0, el segundo al menos un 1&#xa0;% mayor que el primero.</translation>
    </message>
    <message>
        <source>%1 takes two numbers from 0 to %2, the second larger than the first by at least 1.</source>
        <extracomment>%1 is a command-line option or a key in a lesson file</extracomment>
        <translation>%1 admite dos números de 0 a %2, y el segundo debe superar al primero en al menos 1.</translation>
    </message>
    <message>
        <source>Data length</source>
        <translation>Longitud de datos</translation>
    </message>
    <message>
        <source>Same as message</source>
        <extracomment>Toggle beside &quot;Data length&quot;: use the length of the current message</extracomment>
        <translation>Según el mensaje</translation>
    </message>
    <message>
        <source>Find the best…</source>
        <translation>Buscar el mejor…</translation>
    </message>
    <message>
        <source>Compare</source>
        <extracomment>Verb: menu button and dialog title, for comparing generators</extracomment>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Another generator…</source>
        <translation>Otro generador…</translation>
    </message>
    <message>
        <source>%1 polynomial</source>
        <extracomment>%1 is the name of a standard CRC, such as CRC-32</extracomment>
        <translation>polinomio %1</translation>
    </message>
    <message>
        <source>A generator, or the name of a standard CRC:</source>
        <translation>Un generador o el nombre de un CRC estándar:</translation>
    </message>
    <message>
        <source>Analyse</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Analizar</translation>
    </message>
    <message>
        <source>Guarantees</source>
        <extracomment>Noun: the errors that a generator is certain to catch</extracomment>
        <translation>Garantías</translation>
    </message>
    <message>
        <source>Start again</source>
        <extracomment>Button: restarts a cancelled analysis</extracomment>
        <translation>Reiniciar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Corrige el campo marcado y las figuras se actualizarán.</translation>
    </message>
    <message>
        <source>Searching… Each generator can take a few seconds.</source>
        <translation>Buscando… Cada generador puede tardar unos segundos.</translation>
    </message>
    <message>
        <source>Cancelled: the results shown are correct but incomplete.</source>
        <translation>Cancelado: los resultados son válidos, pero incompletos.</translation>
    </message>
    <message>
        <source>Click a line of the chart to see an error that is missed.</source>
        <translation>Haz clic en una línea del gráfico para ver un error que no se detecta.</translation>
    </message>
    <message numerus="yes">
        <source>This error is %1, which needs a message longer than the limit of %n bit(s).</source>
        <extracomment>%1 is an error polynomial</extracomment>
        <translation>
            <numerusform>El error %1 requiere un mensaje que supera el límite de %n bit.</numerusform>
            <numerusform>El error %1 requiere un mensaje que supera el límite de %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>The best generator for this length</source>
        <translation>El mejor generador para esta longitud</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Polinomio</translation>
    </message>
    <message>
        <source>Missed errors of that weight</source>
        <translation>Errores de ese peso no detectados</translation>
    </message>
    <message>
        <source>Check bits</source>
        <extracomment>Noun: label for the number of check bits</extracomment>
        <translation>Bits de comprobación</translation>
    </message>
    <message>
        <source>Working…</source>
        <extracomment>Status while a search runs</extracomment>
        <translation>Calculando…</translation>
    </message>
    <message numerus="yes">
        <source>For %n data bit(s): by distance, then by the fewest missed errors of that weight.</source>
        <translation>
            <numerusform>Para %n bit de datos: por distancia y luego por el menor número de errores no detectados de ese peso.</numerusform>
            <numerusform>Para %n bits de datos: por distancia y luego por el menor número de errores no detectados de ese peso.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show %1</source>
        <comment>a curve</comment>
        <translation>Mostrar %1</translation>
    </message>
    <message>
        <source>Hide %1</source>
        <comment>a curve</comment>
        <translation>Ocultar %1</translation>
    </message>
    <message numerus="yes">
        <source>What %1 catches and misses in a message of %n bit(s)</source>
        <extracomment>%1 is a generator&apos;s name or polynomial</extracomment>
        <translation>
            <numerusform>Qué detecta %1 y qué no en un mensaje de %n bit</numerusform>
            <numerusform>Qué detecta %1 y qué no en un mensaje de %n bits</numerusform>
        </translation>
    </message>
    <message>
        <source>Example</source>
        <extracomment>Button: shows an error that the generator misses</extracomment>
        <translation>Ejemplo</translation>
    </message>
    <message>
        <source>Show an error that is missed</source>
        <translation>Mostrar un error que no se detecta</translation>
    </message>
    <message>
        <source>Guide</source>
        <extracomment>Noun: the built-in guide</extracomment>
        <translation>Guía</translation>
    </message>
    <message>
        <source>In bits or bytes, such as 12000 or 1500 B</source>
        <translation>En bits o en bytes, como 12000 o 1500 B</translation>
    </message>
    <message>
        <source>The range of the chart</source>
        <translation>Rango del gráfico</translation>
    </message>
    <message>
        <source>From</source>
        <comment>the start of an axis</comment>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <comment>the end of an axis</comment>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>%1, from</source>
        <comment>an axis</comment>
        <extracomment>%1 is an axis title; names the field for the axis&apos;s lower limit</extracomment>
        <translation>%1, desde</translation>
    </message>
    <message>
        <source>%1, to</source>
        <comment>an axis</comment>
        <extracomment>%1 is an axis title; names the field for the axis&apos;s upper limit</extracomment>
        <translation>%1, hasta</translation>
    </message>
    <message>
        <source>Write a number, such as %1 or 1e-4.</source>
        <translation>Escribe un número, como %1 o 1e-4.</translation>
    </message>
    <message>
        <source>Shift and the arrows move the chart.</source>
        <extracomment>&quot;Shift&quot; is the key</extracomment>
        <translation>Mayús y las flechas mueven el gráfico.</translation>
    </message>
    <message>
        <source>← and → read the values; + and − zoom.</source>
        <translation>← y → leen los valores; + y − cambian el zoom.</translation>
    </message>
    <message>
        <source>To move the chart, drag with Shift held.</source>
        <translation>Para moverlo, arrastra con Mayús.</translation>
    </message>
    <message>
        <source>Scroll or drag a box to zoom. Click a name to hide it.</source>
        <translation>Amplía con la rueda o un recuadro. Pulsa un nombre para ocultarlo.</translation>
    </message>
    <message>
        <source>To zoom, turn the mouse wheel or drag a box.</source>
        <translation>Para ampliar, usa la rueda del ratón o traza un recuadro.</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>Quitar el zoom</translation>
    </message>
    <message>
        <source>Range…</source>
        <extracomment>Noun, button: opens a dialog for the ranges of the chart&apos;s axes</extracomment>
        <translation>Rango…</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Reducir</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>G(x) has at most two terms, so it divides a double error in any word.</source>
        <translation>G(x) tiene como mucho dos términos, así que divide a algún error doble en cualquier palabra.</translation>
    </message>
    <message>
        <source>Every double error is caught up to a data length of %1.</source>
        <extracomment>%1 is a number of bits</extracomment>
        <translation>Se detectan todos los errores dobles hasta una longitud de datos de %1.</translation>
    </message>
    <message>
        <source>Two flips are missed only if they are a whole number of periods apart.</source>
        <translation>Dos errores solo pasan inadvertidos si distan un número entero de periodos.</translation>
    </message>
    <message numerus="yes">
        <source>A decoder can instead correct up to %n bit(s).</source>
        <translation>
            <numerusform>En su lugar, un decodificador puede corregir hasta %n bit.</numerusform>
            <numerusform>En su lugar, un decodificador puede corregir hasta %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To correct one error at this length takes at least %n check bit(s).</source>
        <translation>
            <numerusform>Corregir un error con esta longitud requiere al menos %n bit de comprobación.</numerusform>
            <numerusform>Corregir un error con esta longitud requiere al menos %n bits de comprobación.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each bit of the word needs a syndrome of its own that is not zero: %1.</source>
        <extracomment>%1 is a formula, such as 16 + 5 ≤ 2⁵ − 1</extracomment>
        <translation>Cada bit de la palabra necesita un síndrome propio y distinto de cero: %1.</translation>
    </message>
    <message>
        <source>A generator of that degree does it if its period is at least the word’s length, as that of any primitive one is.</source>
        <translation>Sirve un generador de ese grado cuyo periodo sea al menos la longitud de la palabra, como el de cualquier primitivo.</translation>
    </message>
    <message>
        <source>List the generators that do it</source>
        <translation>Mostrar los generadores que sirven</translation>
    </message>
    <message>
        <source>Noise pattern</source>
        <extracomment>Label: the random number generator&apos;s seed, in plain words</extracomment>
        <translation>Patrón de ruido</translation>
    </message>
    <message>
        <source>The same number gives the same random errors again.</source>
        <translation>El mismo número repite los mismos errores al azar.</translation>
    </message>
</context>
<context>
    <name>CodeTr</name>
    <message>
        <source>Program</source>
        <extracomment>Noun: title of the panel with the source code</extracomment>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Look-up table</source>
        <translation>Tabla de consulta</translation>
    </message>
    <message>
        <source>This turn of the loop</source>
        <translation>Esta iteración</translation>
    </message>
    <message>
        <source>The eight clocks that this look-up replaces</source>
        <translation>Los ocho ciclos que ahorra esta consulta</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Circuito</translation>
    </message>
    <message>
        <source>This entry’s division</source>
        <extracomment>Panel title; the entry is one of the look-up table</extracomment>
        <translation>La división de esta entrada</translation>
    </message>
    <message>
        <source>clock</source>
        <extracomment>Short table heading: the number of the clock cycle</extracomment>
        <translation>ciclo</translation>
    </message>
    <message>
        <source>in</source>
        <extracomment>Short table heading: the input bit</extracomment>
        <translation>ent.</translation>
    </message>
    <message>
        <source>register</source>
        <translation>registro</translation>
    </message>
    <message>
        <source>the circuit’s gates</source>
        <translation>puertas del circuito</translation>
    </message>
    <message>
        <source>%1, mirrored</source>
        <extracomment>%1 is a variable&apos;s name, poly or reg; mirrored means bit-reversed</extracomment>
        <translation>%1, reflejado</translation>
    </message>
    <message>
        <source>its register</source>
        <translation>su registro</translation>
    </message>
    <message>
        <source>Wrong direction</source>
        <translation>Sentido equivocado</translation>
    </message>
    <message>
        <source>The polynomial is the wrong way round</source>
        <translation>El polinomio está al revés</translation>
    </message>
    <message>
        <source>Missing mask</source>
        <translation>Falta la máscara</translation>
    </message>
    <message>
        <source>Sign extension</source>
        <translation>Extensión de signo</translation>
    </message>
    <message>
        <source>Wrong number of shifts</source>
        <translation>Número de desplazamientos equivocado</translation>
    </message>
    <message>
        <source>The bit is tested after the shift</source>
        <translation>El bit se evalúa tras desplazar</translation>
    </message>
    <message>
        <source>The bytes are swapped</source>
        <translation>Los bytes están intercambiados</translation>
    </message>
    <message>
        <source>Wrong initial value</source>
        <translation>Valor inicial equivocado</translation>
    </message>
    <message>
        <source>Your program takes each byte high bit first, but this CRC takes it low bit first. Shift right, with the polynomial %1.</source>
        <translation>Tu programa toma cada byte desde el bit más significativo, y este CRC, desde el menos significativo. Desplaza a la derecha, con el polinomio %1.</translation>
    </message>
    <message>
        <source>Your program takes each byte low bit first, but this CRC takes it high bit first. Shift left, with the polynomial %1.</source>
        <translation>Tu programa toma cada byte desde el bit menos significativo, y este CRC, desde el más significativo. Desplaza a la izquierda, con el polinomio %1.</translation>
    </message>
    <message>
        <source>A register that shifts right needs the polynomial reversed: %1, not %2.</source>
        <translation>Un registro que se desplaza a la derecha necesita el polinomio reflejado: %1, no %2.</translation>
    </message>
    <message>
        <source>A register that shifts left needs the polynomial unreversed: %1, not %2.</source>
        <translation>Un registro que se desplaza a la izquierda necesita el polinomio sin reflejar: %1, no %2.</translation>
    </message>
    <message>
        <source>Bits that have left the register are still in your variable. After each shift to the left, AND it with %1.</source>
        <extracomment>AND is a verb; %1 is a hex mask</extracomment>
        <translation>Los bits que han salido del registro siguen en tu variable. Tras cada desplazamiento a la izquierda, haz un AND con %1.</translation>
    </message>
    <message>
        <source>A signed type has copied its top bit into the bits above. Use unsigned types for the register and the bytes. Java has none: keep the register in an int or a long, shift it with &gt;&gt;&gt;, and take each byte &amp; 0xFF.</source>
        <translation>Un tipo con signo ha copiado su bit más alto en los superiores. Usa tipos sin signo para el registro y los bytes. Java no los tiene: guarda el registro en un int o un long, desplázalo con &gt;&gt;&gt; y toma cada byte con &amp; 0xFF.</translation>
    </message>
    <message numerus="yes">
        <source>Your loop shifts %n time(s) for each byte, and a byte has eight bits.</source>
        <translation>
            <numerusform>Tu bucle desplaza %n vez por byte, y un byte tiene ocho bits.</numerusform>
            <numerusform>Tu bucle desplaza %n veces por byte, y un byte tiene ocho bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>The feedback is the bit that leaves the register, so look at it before you shift.</source>
        <translation>La realimentación es el bit que sale del registro, así que evalúalo antes de desplazar.</translation>
    </message>
    <message>
        <source>That can be the order on the wire, but as a number the CRC has its high byte first.</source>
        <translation>Ese puede ser el orden de transmisión, pero como número el CRC empieza por su byte alto.</translation>
    </message>
    <message>
        <source>Your register starts at %1 instead of %2.</source>
        <translation>Tu registro empieza en %1 en vez de en %2.</translation>
    </message>
    <message numerus="yes">
        <source>Line %1 has extra values: there should be only %n in all.</source>
        <extracomment>%n is the number of values expected</extracomment>
        <translation>
            <numerusform>La línea %1 sigue tras el último valor: solo debería haber %n.</numerusform>
            <numerusform>La línea %1 sigue tras el último valor: solo debería haber %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your CRC is %1, and it should be %2.</source>
        <translation>Tu CRC es %1, y debería ser %2.</translation>
    </message>
    <message>
        <source>After bit %1 your register is %2, and it should be %3.</source>
        <translation>Tras el bit %1 tu registro es %2, y debería ser %3.</translation>
    </message>
    <message>
        <source>Your entry %1 is %2, and it should be %3.</source>
        <extracomment>%1 is an index into the table; %2 and %3 are hex values</extracomment>
        <translation>Tu entrada %1 es %2, y debería ser %3.</translation>
    </message>
    <message>
        <source>Your first value is %1, and the register starts at %2.</source>
        <translation>Tu primer valor es %1, y el registro empieza en %2.</translation>
    </message>
    <message>
        <source>After byte %1 your register is %2, and it should be %3.</source>
        <translation>Tras el byte %1 tu registro es %2, y debería ser %3.</translation>
    </message>
    <message>
        <source>This is the table of the %1-bit polynomial %2, reversed to %3, for a register that shifts right.</source>
        <translation>Es la tabla del polinomio de %1 bits %2, reflejado como %3, para un registro que se desplaza a la derecha.</translation>
    </message>
    <message>
        <source>This is the table of the %1-bit polynomial %2, for a register that shifts left.</source>
        <translation>Es la tabla del polinomio de %1 bits %2, para un registro que se desplaza a la izquierda.</translation>
    </message>
    <message>
        <source>These entries do not settle the width: a register of another size gives them too.</source>
        <translation>Estas entradas no determinan el ancho: un registro de otro tamaño da las mismas.</translation>
    </message>
    <message>
        <source>Standard CRCs with this table: %1</source>
        <translation>CRC estándar con esta tabla: %1</translation>
    </message>
    <message>
        <source>You XOR each byte into the register before its eight shifts, so your values match the circuit’s only at the end of a byte.</source>
        <translation>Haces la XOR de cada byte con el registro antes de sus ocho desplazamientos, así que tus valores solo coinciden con los del circuito al final de cada byte.</translation>
    </message>
    <message>
        <source>Your program follows the divider, which needs zeros after the message.</source>
        <translation>Tu programa sigue al circuito divisor, que necesita ceros tras el mensaje.</translation>
    </message>
    <message>
        <source>You reverse each byte and shift left, so your values are the mirror images of the usual ones.</source>
        <translation>Reflejas cada byte y desplazas a la izquierda, así que tus valores son el reflejo de los habituales.</translation>
    </message>
    <message>
        <source>Each value already has the final XOR.</source>
        <translation>Cada valor ya lleva la XOR final.</translation>
    </message>
    <message>
        <source>A table</source>
        <translation>Una tabla</translation>
    </message>
    <message>
        <source>The finished CRC</source>
        <translation>El CRC final</translation>
    </message>
    <message>
        <source>The register after each byte</source>
        <translation>El registro tras cada byte</translation>
    </message>
    <message>
        <source>The register after each bit</source>
        <translation>El registro tras cada bit</translation>
    </message>
    <message>
        <source>in binary</source>
        <extracomment>Follows &quot;8 values&quot;, saying how they are written</extracomment>
        <translation>en binario</translation>
    </message>
    <message>
        <source>in decimal</source>
        <extracomment>Follows &quot;8 values&quot;, saying how they are written</extracomment>
        <translation>en decimal</translation>
    </message>
    <message>
        <source>in hex</source>
        <extracomment>Follows &quot;8 values&quot;, saying how they are written</extracomment>
        <translation>en hexadecimal</translation>
    </message>
    <message>
        <source>without the first number of each line</source>
        <translation>sin el primer número de cada línea</translation>
    </message>
    <message>
        <source>the last number of each line</source>
        <translation>el último número de cada línea</translation>
    </message>
    <message>
        <source>the first number of each line</source>
        <translation>el primer número de cada línea</translation>
    </message>
    <message numerus="yes">
        <source>%n value(s)</source>
        <translation>
            <numerusform>%n valor</numerusform>
            <numerusform>%n valores</numerusform>
        </translation>
    </message>
    <message>
        <source>with separators inside the numbers</source>
        <extracomment>Follows &quot;8 values&quot;, for numbers such as 9,842 or 9842,0</extracomment>
        <translation>con separadores dentro de los números</translation>
    </message>
    <message>
        <source>Read as: %1</source>
        <extracomment>&quot;Read&quot; is a participle; %1 says how the pasted values were understood</extracomment>
        <translation>Leído como: %1</translation>
    </message>
    <message>
        <source>The CRC is right</source>
        <translation>El CRC es correcto</translation>
    </message>
    <message>
        <source>Right so far</source>
        <translation>Correcto hasta aquí</translation>
    </message>
    <message>
        <source>All the values are right</source>
        <translation>Todos los valores son correctos</translation>
    </message>
    <message>
        <source>The table of another CRC</source>
        <translation>La tabla de otro CRC</translation>
    </message>
    <message>
        <source>This differs from what it should be</source>
        <translation>No coincide con lo esperado</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more value(s) to come.</source>
        <translation>
            <numerusform>Queda %n valor más.</numerusform>
            <numerusform>Quedan %n valores más.</numerusform>
        </translation>
    </message>
    <message>
        <source>To see where it goes wrong, print the register after each byte, and paste those values.</source>
        <translation>Para ver dónde falla, imprime el registro tras cada byte y pega esos valores.</translation>
    </message>
    <message>
        <source>None of the usual mistakes gives these values. Make sure that your program has the same generator and message, and step through it to this place.</source>
        <translation>Ninguno de los fallos habituales da estos valores. Comprueba que tu programa tiene el mismo generador y el mismo mensaje, y ejecútalo paso a paso hasta aquí.</translation>
    </message>
    <message>
        <source>Each entry is the remainder of one byte. Click any entry to see its division.</source>
        <translation>Cada entrada es el resto de un byte. Haz clic en cualquiera para ver su división.</translation>
    </message>
    <message>
        <source>One look-up in the table does the work of eight clocks.</source>
        <translation>Una consulta a la tabla hace el trabajo de ocho ciclos.</translation>
    </message>
    <message numerus="yes">
        <source>The register is kept shifted up by %n bit(s), so that its top is a whole byte.</source>
        <translation>
            <numerusform>El registro se guarda desplazado %n bit a la izquierda, para que su parte alta sea un byte completo.</numerusform>
            <numerusform>El registro se guarda desplazado %n bits a la izquierda, para que su parte alta sea un byte completo.</numerusform>
        </translation>
    </message>
    <message>
        <source>The loop does what the circuit does: each turn is one clock, and reg is the register.</source>
        <extracomment>&quot;reg&quot; is a variable&apos;s name; a &quot;turn&quot; is one iteration of the loop</extracomment>
        <translation>El bucle hace lo mismo que el circuito: cada iteración es un ciclo, y reg es el registro.</translation>
    </message>
    <message>
        <source>Each byte enters low bit first, so the register is kept mirrored: it shifts right, and the polynomial %1 becomes %2.</source>
        <translation>Cada byte entra desde su bit menos significativo, así que el registro se guarda reflejado: se desplaza a la derecha, y el polinomio %1 pasa a ser %2.</translation>
    </message>
    <message>
        <source>Clock %1 takes the next bit of the message: %2.</source>
        <extracomment>%2 is 0 or 1</extracomment>
        <translation>El ciclo %1 toma el siguiente bit del mensaje: %2.</translation>
    </message>
    <message>
        <source>The bit about to leave the register is %1. XORed with the message’s %2, it gives the feedback: %3.</source>
        <extracomment>%1, %2 and %3 are each 0 or 1</extracomment>
        <translation>El bit que va a salir del registro es %1. Su XOR con el %2 del mensaje da la realimentación: %3.</translation>
    </message>
    <message>
        <source>The feedback is 1, so the register shifts and the polynomial is XORed in, as by the gates. It becomes %1.</source>
        <translation>La realimentación es 1: el registro se desplaza y se hace la XOR con el polinomio, como en las puertas. Queda en %1.</translation>
    </message>
    <message>
        <source>The feedback is 0, so the register only shifts. It becomes %1.</source>
        <translation>La realimentación es 0, así que el registro solo se desplaza. Queda en %1.</translation>
    </message>
    <message>
        <source>Entry %1 holds all the subtractions of the next eight clocks, so one XOR does them at once.</source>
        <translation>La entrada %1 reúne todas las restas de los ocho ciclos siguientes, así que una sola XOR las hace a la vez.</translation>
    </message>
    <message>
        <source>The register’s low byte, %1, XOR the message’s byte, %2, gives the index: %3.</source>
        <translation>La XOR del byte bajo del registro, %1, y el byte del mensaje, %2, da el índice: %3.</translation>
    </message>
    <message>
        <source>The register’s high byte, %1, XOR the message’s byte, %2, gives the index: %3.</source>
        <translation>La XOR del byte alto del registro, %1, y el byte del mensaje, %2, da el índice: %3.</translation>
    </message>
    <message numerus="yes">
        <source>The byte %1 enters low bit first, as %2. Append %n zero(s), and divide.</source>
        <extracomment>%1 is the byte in hex, %2 its bits reversed</extracomment>
        <translation>
            <numerusform>El byte %1 entra desde su bit menos significativo, como %2. Añade %n cero y divide.</numerusform>
            <numerusform>El byte %1 entra desde su bit menos significativo, como %2. Añade %n ceros y divide.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The byte %1 is %2. Append %n zero(s), and divide.</source>
        <extracomment>%1 is the byte in hex, %2 in binary</extracomment>
        <translation>
            <numerusform>El byte %1 es %2. Añade %n cero y divide.</numerusform>
            <numerusform>El byte %1 es %2. Añade %n ceros y divide.</numerusform>
        </translation>
    </message>
    <message>
        <source>The leading bit is 1, so the generator is subtracted: the program shifts, and XORs in the polynomial.</source>
        <translation>El primer bit es 1, así que se resta el generador: el programa desplaza y hace la XOR con el polinomio.</translation>
    </message>
    <message>
        <source>The leading bit is 0, so nothing is subtracted: the program only shifts.</source>
        <translation>El primer bit es 0, así que no se resta nada: el programa solo desplaza.</translation>
    </message>
    <message>
        <source>Mirrored, the byte %1 is %2, and its remainder is %3. Mirrored back, that is the entry: %4.</source>
        <translation>Reflejado, el byte %1 es %2, y su resto es %3. Reflejado de nuevo, da la entrada: %4.</translation>
    </message>
    <message>
        <source>Shifted up like the register, the remainder is %1, and that is entry %2.</source>
        <extracomment>%2 is an index into the table</extracomment>
        <translation>Desplazado como el registro, el resto es %1, y esa es la entrada %2.</translation>
    </message>
    <message>
        <source>The remainder is %1, and that is entry %2.</source>
        <extracomment>%2 is an index into the table</extracomment>
        <translation>El resto es %1, y esa es la entrada %2.</translation>
    </message>
    <message>
        <source>The register starts at %1.</source>
        <extracomment>%1 is a value in hex</extracomment>
        <translation>El registro empieza en %1.</translation>
    </message>
    <message>
        <source>The message has run out, and the register is the CRC: %1.</source>
        <translation>El mensaje se ha acabado, y el registro es el CRC: %1.</translation>
    </message>
    <message>
        <source>The register ends at %1, and the last function turns that into the CRC: %2.</source>
        <translation>El registro termina en %1, y la última función lo convierte en el CRC: %2.</translation>
    </message>
    <message>
        <source>It is sent low byte first: %1.</source>
        <extracomment>&quot;It&quot; is the CRC; %1 is its bytes</extracomment>
        <translation>Se envía con el byte bajo primero: %1.</translation>
    </message>
    <message>
        <source>Entry %1</source>
        <extracomment>An entry of the look-up table; %1 is its index</extracomment>
        <translation>Entrada %1</translation>
    </message>
    <message>
        <source>Clock %1 of %2</source>
        <translation>Ciclo %1 de %2</translation>
    </message>
    <message>
        <source>Byte %1 of %2</source>
        <translation>Byte %1 de %2</translation>
    </message>
    <message>
        <source>One clock of the circuit for each bit of the data.</source>
        <translation>Un ciclo del circuito por cada bit de los datos.</translation>
    </message>
    <message>
        <source>One clock for each element of the data, which is 0 or 1.</source>
        <translation>Un ciclo por cada elemento de los datos, que es 0 o 1.</translation>
    </message>
    <message>
        <source>Two look-ups for each byte, of four clocks each.</source>
        <translation>Dos consultas por byte, de cuatro ciclos cada una.</translation>
    </message>
    <message>
        <source>One look-up does the eight clocks of a byte.</source>
        <translation>Una consulta hace los ocho ciclos de un byte.</translation>
    </message>
    <message>
        <source>Eight bytes at once, and then the rest one by one.</source>
        <translation>Ocho bytes a la vez, y luego los demás uno a uno.</translation>
    </message>
    <message>
        <source>Table s has the remainder of each byte when s more bytes of zeros follow it.</source>
        <extracomment>Comment in a generated program; s is a variable</extracomment>
        <translation>La tabla s tiene el resto de cada byte seguido de s bytes más de ceros.</translation>
    </message>
    <message>
        <source>The remainder of each group of four bits.</source>
        <translation>El resto de cada grupo de cuatro bits.</translation>
    </message>
    <message>
        <source>One table entry for each byte value.</source>
        <extracomment>Comment in a generated program, above the look-up table</extracomment>
        <translation>La entrada de cada byte.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>Title of a generated program: %1 is the CRC&apos;s name, %2 the method</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>For data in pieces, call %1 once, %2 for each piece, and then %3.</source>
        <extracomment>Comment in a generated program; %1, %2 and %3 are names of functions</extracomment>
        <translation>Con datos por partes, llama una vez a %1, a %2 con cada parte y, al final, a %3.</translation>
    </message>
    <message>
        <source>The remainder of the byte i, after eight clocks.</source>
        <extracomment>Comment in a generated program; i is a variable</extracomment>
        <translation>Lo que queda del byte i tras ocho ciclos: su resto.</translation>
    </message>
    <message>
        <source>The register before any data.</source>
        <translation>El registro antes de los datos.</translation>
    </message>
    <message>
        <source>From the register to the CRC.</source>
        <translation>Del registro al CRC.</translation>
    </message>
    <message>
        <source>The CRC of a whole message.</source>
        <translation>El CRC de un mensaje completo.</translation>
    </message>
    <message>
        <source>Prints the CRC of the raw bytes of the standard input. Run it with “&lt; file”, or it waits for the keyboard.</source>
        <translation>Muestra el CRC de los bytes de la entrada estándar, tal cual. Ejecútalo con «&lt; archivo», o esperará al teclado.</translation>
    </message>
    <message>
        <source>Bit by bit</source>
        <translation>Bit a bit</translation>
    </message>
    <message>
        <source>A table of 16 entries</source>
        <translation>Tabla de 16 entradas</translation>
    </message>
    <message>
        <source>A table of 256 entries</source>
        <translation>Tabla de 256 entradas</translation>
    </message>
    <message>
        <source>Slicing-by-8</source>
        <translation>Slicing-by-8</translation>
    </message>
    <message>
        <source>Bit by bit, from a list of bits</source>
        <translation>Bit a bit, de una lista de bits</translation>
    </message>
    <message>
        <source>Build the table</source>
        <translation>Construir la tabla</translation>
    </message>
    <message>
        <source>A byte at a time</source>
        <translation>Byte a byte</translation>
    </message>
    <message numerus="yes">
        <source>A program holds the register in one variable of at most %1 bits, and this generator needs %n bit(s).</source>
        <translation>
            <numerusform>Un programa guarda el registro en una variable de %1 bits como máximo, y este generador necesita %n bit.</numerusform>
            <numerusform>Un programa guarda el registro en una variable de %1 bits como máximo, y este generador necesita %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>One look-up stands for exactly eight clocks, so the table needs whole bytes. This message has %n bit(s).</source>
        <translation>
            <numerusform>Una consulta equivale a ocho ciclos exactos, así que la tabla necesita bytes completos. Este mensaje tiene %n bit.</numerusform>
            <numerusform>Una consulta equivale a ocho ciclos exactos, así que la tabla necesita bytes completos. Este mensaje tiene %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>These programs compute check bits by division. This scene encodes by multiplication, so it has no check bits to compute.</source>
        <translation>Estos programas calculan los bits de comprobación por división. Esta escena codifica por multiplicación, así que no hay bits de comprobación que calcular.</translation>
    </message>
    <message>
        <source>Show that step</source>
        <translation>Mostrar ese paso</translation>
    </message>
    <message>
        <source>Check my values</source>
        <translation>Comprobar mis valores</translation>
    </message>
    <message>
        <source>Whichever fits best</source>
        <translation>Lo que mejor encaje</translation>
    </message>
    <message>
        <source>My values are</source>
        <extracomment>Label of a drop-down list: a table, the register after each byte, and so on</extracomment>
        <translation>Mis valores son</translation>
    </message>
    <message>
        <source>Read them as</source>
        <extracomment>Label of a drop-down list of number formats; &quot;them&quot; is the pasted values</extracomment>
        <translation>Leerlos como</translation>
    </message>
    <message>
        <source>Paste what your own program gives</source>
        <translation>Pega lo que da tu programa</translation>
    </message>
    <message>
        <source>That may be its table, or its register after each bit or byte of the message above, in hex, decimal or binary. The program’s output can stay as it was printed.</source>
        <translation>Puede ser su tabla, o su registro tras cada bit o byte del mensaje de arriba, en hexadecimal, decimal o binario. No hace falta retocar la salida del programa.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>Sin veredicto</translation>
    </message>
    <message>
        <source>Save code…</source>
        <translation>Guardar código…</translation>
    </message>
    <message>
        <source>Copy the program</source>
        <translation>Copiar el programa</translation>
    </message>
    <message>
        <source>Part of the Code page</source>
        <extracomment>Submenu that lists the parts of the Code page</extracomment>
        <translation>Vista de Código</translation>
    </message>
    <message>
        <source>Check my values…</source>
        <translation>Comprobar mis valores…</translation>
    </message>
    <message>
        <source>Programming language</source>
        <translation>Lenguaje de programación</translation>
    </message>
    <message>
        <source>Code</source>
        <comment>the page with a program’s source</comment>
        <translation>Código</translation>
    </message>
    <message>
        <source>Go through it bit by bit</source>
        <translation>Recorrerlo bit a bit</translation>
    </message>
    <message>
        <source>Use the text %1 instead</source>
        <extracomment>%1 is 123456789</extracomment>
        <translation>Usar el texto %1</translation>
    </message>
    <message>
        <source>Encode by division</source>
        <translation>Codificar por división</translation>
    </message>
    <message>
        <source>click a line to run to it</source>
        <translation>haz clic en una línea para llegar a ella</translation>
    </message>
    <message>
        <source>click an entry to see its division</source>
        <translation>haz clic en una entrada para ver su división</translation>
    </message>
    <message>
        <source>step back to see it worked out</source>
        <translation>retrocede para ver cómo se hace</translation>
    </message>
    <message>
        <source>reg is this register, mirrored</source>
        <extracomment>Note on the circuit; &quot;reg&quot; is a variable of the program: do not translate it</extracomment>
        <translation>reg es este registro, reflejado</translation>
    </message>
    <message>
        <source>Choose a button under the field, and the pictures will follow.</source>
        <translation>Elige un botón bajo el campo y las figuras se actualizarán.</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Corrige el campo marcado y las figuras se actualizarán.</translation>
    </message>
    <message>
        <source>The next turns of the loop do not reach this line.</source>
        <translation>Las próximas iteraciones no pasan por esta línea.</translation>
    </message>
    <message>
        <source>With a main program</source>
        <translation>Con programa principal</translation>
    </message>
    <message>
        <source>With a test bench</source>
        <translation>Con banco de pruebas</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Save code</source>
        <translation>Guardar código</translation>
    </message>
    <message>
        <source>Preview</source>
        <extracomment>Noun: the box that shows the code to be saved</extracomment>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Prints the CRC of the standard input.</source>
        <translation>Muestra el CRC de la entrada estándar.</translation>
    </message>
    <message>
        <source>Format</source>
        <extracomment>Noun: label for the programming or hardware description language</extracomment>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Method</source>
        <extracomment>Label for the algorithm: bitwise, with a table, and so on</extracomment>
        <translation>Método</translation>
    </message>
    <message>
        <source>Bits each clock</source>
        <translation>Bits por ciclo</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Se ha guardado «%1».</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, low bit first.</source>
        <translation>Añade el CRC a los datos, empezando por el bit bajo.</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, high bit first.</source>
        <translation>Añade el CRC a los datos, empezando por el bit alto.</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, as one byte.</source>
        <translation>Añade el CRC a los datos, como un byte.</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, low byte first, as it is usually sent.</source>
        <translation>Añade el CRC a los datos, con el byte bajo primero, como suele enviarse.</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, high byte first, as it is usually sent.</source>
        <translation>Añade el CRC a los datos, con el byte alto primero, como suele enviarse.</translation>
    </message>
    <message>
        <source>Its unused high bits are zeros; a protocol may place it otherwise.</source>
        <translation>Los bits altos que sobran son ceros; un protocolo puede colocarlo de otro modo.</translation>
    </message>
    <message>
        <source>The array must have room for it. Returns the new length.</source>
        <translation>El array debe tener sitio para él. Devuelve la nueva longitud.</translation>
    </message>
    <message>
        <source>On an AVR, as in an Arduino Uno, the table stays in flash: it would not fit in RAM.</source>
        <translation>En un AVR, como el del Arduino Uno, la tabla se queda en la flash: no cabría en la RAM.</translation>
    </message>
    <message>
        <source>Whether a received frame ends in the CRC of its data.</source>
        <translation>Indica si una trama recibida termina en el CRC de sus datos.</translation>
    </message>
</context>
<context>
    <name>CommandTr</name>
    <message>
        <source>Factors</source>
        <translation>Factores</translation>
    </message>
    <message>
        <source>Distance</source>
        <extracomment>Column heading: the Hamming distance</extracomment>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Data bits</source>
        <translation>Bits de datos</translation>
    </message>
    <message>
        <source>Missed at one bit longer</source>
        <extracomment>Column heading: an undetected error in a message one bit longer than &quot;Data bits&quot;</extracomment>
        <translation>No detectado con un bit más</translation>
    </message>
    <message>
        <source>Missed errors of weight %1: %2</source>
        <extracomment>%1 is the number of flipped bits, %2 how many such errors are undetected</extracomment>
        <translation>Errores de peso %1 no detectados: %2</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Polinomio</translation>
    </message>
    <message>
        <source>Missed errors of that weight</source>
        <translation>Errores de ese peso no detectados</translation>
    </message>
    <message>
        <source>The option --best needs --length, and a generator of degree %1 or less.</source>
        <translation>La opción --best necesita --length y un generador de grado %1 o menor.</translation>
    </message>
    <message>
        <source>The option %1 needs %2.</source>
        <extracomment>%2 is another option or argument, such as --view chart</extracomment>
        <translation>La opción %1 necesita %2.</translation>
    </message>
    <message>
        <source>Give only one of %1 and %2.</source>
        <extracomment>%1 and %2 are command-line options</extracomment>
        <translation>Indica solo una de las opciones %1 y %2.</translation>
    </message>
    <message>
        <source>There is no option %1. See crclab --help.</source>
        <translation>No existe la opción %1. Consulta crclab --help.</translation>
    </message>
    <message>
        <source>The option %1 does not apply to this command.</source>
        <translation>La opción %1 no se aplica a este comando.</translation>
    </message>
    <message>
        <source>The option %1 needs a value.</source>
        <translation>La opción %1 necesita un valor.</translation>
    </message>
    <message>
        <source>The option %1 is given more than once.</source>
        <translation>La opción %1 aparece más de una vez.</translation>
    </message>
    <message>
        <source>The option %1 takes no value.</source>
        <translation>La opción %1 no admite ningún valor.</translation>
    </message>
    <message>
        <source>The option %1 is missing.</source>
        <translation>Falta la opción %1.</translation>
    </message>
    <message>
        <source>The option %1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>La opción %1 admite un número entero de %2 a %3, no «%4».</translation>
    </message>
    <message>
        <source>The option %1 takes one of %2, not “%3”.</source>
        <extracomment>%2 is a list of the allowed words, %3 what was typed</extracomment>
        <translation>La opción %1 admite uno de los valores %2, no «%3».</translation>
    </message>
    <message>
        <source>This is a %1 file, which is not one codeword but has CRCs inside it. Check those with crclab inspect.</source>
        <extracomment>%1 is a file format, such as png or zip</extracomment>
        <translation>Es un archivo %1: no es una sola palabra código, sino que lleva sus CRC dentro. Compruébalos con crclab inspect.</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Label before the received word&apos;s bits</extracomment>
        <translation>Recibida</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Resto</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
    <message>
        <source>CRC of the data</source>
        <translation>CRC de los datos</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>Check a received word.</source>
        <translation>Comprueba una palabra recibida.</translation>
    </message>
    <message>
        <source>clock</source>
        <extracomment>Column heading: the clock&apos;s number</extracomment>
        <translation>ciclo</translation>
    </message>
    <message>
        <source>in</source>
        <extracomment>Column heading: the input bit</extracomment>
        <translation>ent.</translation>
    </message>
    <message>
        <source>register</source>
        <extracomment>Column heading: the register&apos;s contents</extracomment>
        <translation>registro</translation>
    </message>
    <message>
        <source>out</source>
        <extracomment>Column heading: the output bit</extracomment>
        <translation>sal.</translation>
    </message>
    <message numerus="yes">
        <source>%n flip-flop(s)</source>
        <translation>
            <numerusform>%n biestable</numerusform>
            <numerusform>%n biestables</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n XOR gate(s)</source>
        <translation>
            <numerusform>%n puerta XOR</numerusform>
            <numerusform>%n puertas XOR</numerusform>
        </translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Circuito</translation>
    </message>
    <message numerus="yes">
        <source>The message has %n bit(s), which do not fill whole clocks of %1.</source>
        <extracomment>%1 is the number of bits that the circuit takes per clock</extracomment>
        <translation>
            <numerusform>El mensaje tiene %n bit, que no se reparte en ciclos de %1.</numerusform>
            <numerusform>El mensaje tiene %n bits, que no se reparten en ciclos de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The option %1 needs a hardware format.</source>
        <translation>La opción %1 necesita un formato de hardware.</translation>
    </message>
    <message>
        <source>This command writes text. For a picture, use crclab export --view circuit.</source>
        <translation>Este comando escribe texto. Para una imagen, usa crclab export --view circuit.</translation>
    </message>
    <message>
        <source>Describe a generator’s circuit, and clock a message through it.</source>
        <translation>Describe el circuito de un generador y lo simula ciclo a ciclo con un mensaje.</translation>
    </message>
    <message>
        <source>Choose a language with --format: %1.</source>
        <extracomment>%1 is a list of programming languages</extracomment>
        <translation>Elige un lenguaje con --format: %1.</translation>
    </message>
    <message>
        <source>These values are not a CRC table. To check register values, give the generator or model, and the message.</source>
        <translation>Estos valores no son la tabla de ningún CRC. Para comprobar el registro, indica el generador o el modelo, y el mensaje.</translation>
    </message>
    <message>
        <source>Write a program that computes the CRC, or check the values of your own.</source>
        <translation>Genera un programa que calcula el CRC, o comprueba los valores del tuyo.</translation>
    </message>
    <message>
        <source>INPUT is one of --bits, --hex, --decimal, --base64, --text and --file.</source>
        <translation>INPUT es una de las opciones --bits, --hex, --decimal, --base64, --text y --file.</translation>
    </message>
    <message>
        <source>CODE is --generator or --model.</source>
        <translation>CODE es --generator o --model.</translation>
    </message>
    <message>
        <source>crclab COMMAND --help lists the options of a command.</source>
        <translation>crclab COMANDO --help muestra las opciones de un comando.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 an error was detected and not corrected, 2 bad input or a failed write.</source>
        <translation>Código de salida: 0 éxito, 1 se detectó un error y no se corrigió, 2 entrada incorrecta o fallo de escritura.</translation>
    </message>
    <message>
        <source>Syndrome</source>
        <translation>Síndrome</translation>
    </message>
    <message>
        <source>Corrected</source>
        <extracomment>Label before the corrected word&apos;s bits</extracomment>
        <translation>Corregida</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is a title or label, %2 its text; change only the punctuation</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>message</source>
        <translation>mensaje</translation>
    </message>
    <message>
        <source>codeword</source>
        <translation>palabra código</translation>
    </message>
    <message>
        <source>weight</source>
        <extracomment>Column heading: the number of ones in a codeword</extracomment>
        <translation>peso</translation>
    </message>
    <message>
        <source>Give either --generator with --length, or --word-bits.</source>
        <translation>Indica --generator con --length, o bien --word-bits.</translation>
    </message>
    <message>
        <source>Show a code’s matrices and codewords, or list the cyclic codes of one length.</source>
        <translation>Muestra las matrices y las palabras de un código, o enumera los códigos cíclicos de una longitud.</translation>
    </message>
    <message>
        <source>The option %1 needs --hex or --decimal.</source>
        <translation>La opción %1 necesita --hex o --decimal.</translation>
    </message>
    <message>
        <source>It may mean: %1.</source>
        <extracomment>%1 lists the possible readings of the input, each with its options</extracomment>
        <translation>Puede significar: %1.</translation>
    </message>
    <message>
        <source>or else %1</source>
        <extracomment>%1 lists other possible readings of the input, each with its options</extracomment>
        <translation>o bien %1</translation>
    </message>
    <message>
        <source>hex; if these zeros and ones are bits, use --bits</source>
        <translation>hex; si estos ceros y unos son bits, usa --bits</translation>
    </message>
    <message>
        <source>Give exactly one of --bits, --hex, --decimal, --base64, --text and --file.</source>
        <translation>Indica exactamente una de las opciones --bits, --hex, --decimal, --base64, --text y --file.</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>Palabra código</translation>
    </message>
    <message>
        <source>Non-systematic code</source>
        <translation>Código no sistemático</translation>
    </message>
    <message>
        <source>Quotient</source>
        <translation>Cociente</translation>
    </message>
    <message>
        <source>Compute a message’s remainder and codeword.</source>
        <translation>Calcula el resto y la palabra código de un mensaje.</translation>
    </message>
    <message>
        <source>The option --size takes WxH, such as 1280x720, with sides from %1 to %2 pixels and at most %3 megapixels.</source>
        <translation>La opción --size admite WxH, como 1280x720, con lados de %1 a %2 píxeles y como máximo %3 megapíxeles.</translation>
    </message>
    <message>
        <source>The file’s extension picks the format; for the view %1 it must be one of: %2.</source>
        <extracomment>%1 is a view&apos;s keyword, %2 a list of file extensions</extracomment>
        <translation>La extensión del archivo determina el formato; para la vista %1 debe ser una de estas: %2.</translation>
    </message>
    <message>
        <source>%1 must not come after %2.</source>
        <extracomment>%1 and %2 are the options --from and --to</extracomment>
        <translation>%1 no puede ser posterior a %2.</translation>
    </message>
    <message>
        <source>Save a figure or a page; the file’s extension picks the format.</source>
        <translation>Guarda una figura o una página; la extensión del archivo determina el formato.</translation>
    </message>
    <message>
        <source>Give either --exercise with a code, or your own numbers with --generator.</source>
        <translation>Indica --exercise con un código, o bien tus propios datos con --generator.</translation>
    </message>
    <message>
        <source>The transmission takes --text, in UTF-8 or GB2312.</source>
        <translation>La transmisión admite --text, en UTF-8 o GB2312.</translation>
    </message>
    <message>
        <source>%1 must be a list of at most %2 items.</source>
        <extracomment>%1 is an option&apos;s name, %2 the greatest number of entries</extracomment>
        <translation>%1 debe ser una lista de %2 elementos como máximo.</translation>
    </message>
    <message>
        <source>The option %1 takes two numbers, such as 100:1e5, not “%2”.</source>
        <translation>La opción %1 admite dos números, como 100:1e5, no «%2».</translation>
    </message>
    <message>
        <source>%1 takes a list of different numbers from 1 to %2.</source>
        <extracomment>%1 is an option&apos;s name, %2 a number</extracomment>
        <translation>%1 admite una lista de números de 1 a %2, sin repetir.</translation>
    </message>
    <message>
        <source>Value seen</source>
        <extracomment>Label: the CRC that another program or device gave</extracomment>
        <translation>Valor obtenido</translation>
    </message>
    <message>
        <source>No model of the catalogue gives that value, with or without the usual mistakes.</source>
        <translation>Ningún modelo del catálogo da ese valor, ni siquiera con los fallos habituales.</translation>
    </message>
    <message>
        <source>Find the models and mistakes that give a value, likeliest first.</source>
        <translation>Busca los modelos y fallos que dan un valor, de más a menos probable.</translation>
    </message>
    <message>
        <source>the last bit is an end bit</source>
        <translation>el último bit es un bit de fin</translation>
    </message>
    <message>
        <source>The option --crc-order needs --model and an input in bytes.</source>
        <translation>La opción --crc-order necesita --model y una entrada en bytes.</translation>
    </message>
    <message>
        <source>Give exactly one of --generator and --model.</source>
        <translation>Indica exactamente una de las opciones --generator y --model.</translation>
    </message>
    <message>
        <source>This names a standard CRC: give it with --model. For plain division, give --generator the polynomial.</source>
        <translation>Es el nombre de un CRC estándar: indícalo con --model. Para la división simple, indica el polinomio con --generator.</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>Column heading: abbreviation of &quot;number&quot;</extracomment>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Stored</source>
        <extracomment>Column heading: the CRC stored in the file</extracomment>
        <translation>Guardado</translation>
    </message>
    <message>
        <source>Computed</source>
        <extracomment>Column heading: the CRC computed from the data</extracomment>
        <translation>Calculado</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Flipping bit %1 of the file’s byte %2 makes the CRC right.</source>
        <translation>Al invertir el bit %1 del byte %2 del archivo, el CRC es correcto.</translation>
    </message>
    <message>
        <source>This is not a capture, PNG, gzip or ZIP file, so no CRC is looked for inside it. This is the CRC of all its bytes.</source>
        <translation>No es una captura ni un archivo PNG, gzip o ZIP, así que no se busca ningún CRC dentro. Este es el CRC de todos sus bytes.</translation>
    </message>
    <message>
        <source>Name the file to inspect.</source>
        <translation>Indica el archivo que quieres inspeccionar.</translation>
    </message>
    <message>
        <source>Check the CRCs inside a capture, or a PNG, gzip or ZIP file.</source>
        <translation>Comprueba los CRC de una captura o de un archivo PNG, gzip o ZIP.</translation>
    </message>
    <message>
        <source>No font is installed, so no text can be drawn.</source>
        <translation>No hay ninguna fuente instalada, así que no se puede dibujar texto.</translation>
    </message>
    <message>
        <source>No font for Chinese is installed. Install one, or give --lang en.</source>
        <translation>No hay ninguna fuente para chino instalada. Instala una o usa --lang en.</translation>
    </message>
    <message>
        <source>There is no command “%1”. See crclab --help.</source>
        <translation>No existe el comando «%1». Consulta crclab --help.</translation>
    </message>
    <message>
        <source>“%1” is unexpected here. Put a value that has spaces in quotes.</source>
        <translation>No se esperaba «%1». Escribe entre comillas los valores que tengan espacios.</translation>
    </message>
    <message>
        <source>An argument is not valid UTF-8. For other bytes use --hex or --file.</source>
        <translation>Un argumento no es UTF-8 válido. Para otros bytes usa --hex o --file.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. See crclab --help for the commands.</source>
        <translation>No hay ninguna pantalla en la que abrir la ventana. Consulta los comandos con crclab --help.</translation>
    </message>
    <message>
        <source>List the standard CRCs, or those that match the words.</source>
        <translation>Muestra los CRC estándar, o los que coinciden con la búsqueda.</translation>
    </message>
    <message>
        <source>bits or a polynomial; @PATH reads them from a text file</source>
        <translation>bits o un polinomio; @PATH los lee de un archivo de texto</translation>
    </message>
    <message>
        <source>bytes in hex, a dump, or an array as a program writes it; also @PATH</source>
        <translation>bytes en hex, un volcado o un array de un programa; también @PATH</translation>
    </message>
    <message>
        <source>bytes as decimal numbers, with or without signs; also @PATH</source>
        <translation>bytes como números decimales, con o sin signo; también @PATH</translation>
    </message>
    <message>
        <source>bytes in base64; also @PATH</source>
        <translation>bytes en base64; también @PATH</translation>
    </message>
    <message>
        <source>the order of the bytes in 16-, 32- or 64-bit words</source>
        <translation>el orden de los bytes en palabras de 16, 32 o 64 bits</translation>
    </message>
    <message>
        <source>which of several readings of the bytes is meant; the error lists them</source>
        <translation>la lectura de los bytes, si hay varias posibles; el mensaje de error las enumera</translation>
    </message>
    <message>
        <source>text, as the bytes of its encoding</source>
        <translation>texto, como los bytes de su codificación</translation>
    </message>
    <message>
        <source>the text’s encoding: one of %1; by default UTF-8</source>
        <extracomment>Help for --encoding; %1 is a list of encodings</extracomment>
        <translation>codificación del texto: una de %1; por defecto UTF-8</translation>
    </message>
    <message>
        <source>the raw bytes of a file</source>
        <translation>los bytes de un archivo, sin interpretar</translation>
    </message>
    <message>
        <source>bits, a polynomial, or hex such as 0x1021</source>
        <translation>bits, un polinomio o un hexadecimal como 0x1021</translation>
    </message>
    <message>
        <source>the generator’s degree: for hex, for bits without the top term, or to recover</source>
        <translation>el grado del generador: para hexadecimal, para bits sin el término más alto, o el que se busca</translation>
    </message>
    <message>
        <source>a standard CRC by name or alias, or a line of its parameters</source>
        <translation>un CRC estándar por nombre o alias, o una línea con sus parámetros</translation>
    </message>
    <message>
        <source>bytes as sent, such as C5 CD, or a number, such as 0xCDC5 or 52677</source>
        <translation>bytes tal como se envían, como C5 CD, o un número, como 0xCDC5 o 52677</translation>
    </message>
    <message>
        <source>the order of the CRC’s bytes; by default little if the model reflects its output</source>
        <translation>el orden de los bytes del CRC; por defecto little si el modelo refleja la salida</translation>
    </message>
    <message>
        <source>the number of data bits; for an analysis also bytes, such as 1500B</source>
        <translation>el número de bits de datos; en un análisis, también de bytes, como 1500B</translation>
    </message>
    <message>
        <source>rank all generators of the same degree</source>
        <translation>clasifica todos los generadores del mismo grado</translation>
    </message>
    <message>
        <source>distance, weights, bursts, probability or experiment</source>
        <extracomment>These five words are keywords: do not translate them</extracomment>
        <translation>distance, weights, bursts, probability o experiment</translation>
    </message>
    <message>
        <source>the part of the chart’s horizontal axis to show</source>
        <translation>el tramo del eje horizontal del gráfico que se muestra</translation>
    </message>
    <message>
        <source>the part of the chart’s vertical axis to show</source>
        <translation>el tramo del eje vertical del gráfico que se muestra</translation>
    </message>
    <message>
        <source>the generators to hide, numbered from 1 as in the legend</source>
        <translation>los generadores que se ocultan, numerados desde 1 según la leyenda</translation>
    </message>
    <message>
        <source>the bits to flip, as bits or a polynomial; x^0 is the last bit</source>
        <translation>los bits que se invierten, como bits o polinomio; x^0 es el último bit</translation>
    </message>
    <message>
        <source>the word ends in a bit that makes the number of ones even</source>
        <translation>la palabra acaba en un bit de paridad par</translation>
    </message>
    <message>
        <source>the bits that a parallel or a wide circuit takes at once</source>
        <translation>los bits que un circuito paralelo o ancho toma a la vez</translation>
    </message>
    <message>
        <source>show the working</source>
        <extracomment>&quot;Working&quot; is the written-out steps of the calculation</extracomment>
        <translation>muestra el desarrollo</translation>
    </message>
    <message>
        <source>the paper layout; by default that of the language</source>
        <translation>la disposición de la división; por defecto, la del idioma</translation>
    </message>
    <message>
        <source>whether rows of zeros are written out</source>
        <translation>si se escriben las filas de ceros</translation>
    </message>
    <message>
        <source>write the division in powers of x</source>
        <translation>escribe la división con potencias de x</translation>
    </message>
    <message>
        <source>the circuit’s form: divider or premultiplied; for crclab circuit also parallel, decoder or wide</source>
        <extracomment>Help for --form; divider, premultiplied, parallel, decoder and wide are keywords</extracomment>
        <translation>la forma del circuito: divider o premultiplied; para crclab circuit, también parallel, decoder o wide</translation>
    </message>
    <message>
        <source>for a circuit: %1; for a program: %2</source>
        <extracomment>Help for --format; %1 and %2 are lists of keywords</extracomment>
        <translation>de un circuito: %1; de un programa: %2</translation>
    </message>
    <message>
        <source>a figure or a page: %1</source>
        <extracomment>%1 is a list of keywords</extracomment>
        <translation>una figura o una página: %1</translation>
    </message>
    <message>
        <source>the state after this clock, or end; by default the scene’s, or end</source>
        <extracomment>&quot;end&quot; is a keyword: do not translate it</extracomment>
        <translation>el estado tras este ciclo, o end; por defecto, el de la escena o end</translation>
    </message>
    <message>
        <source>which scene of the lesson, from 1</source>
        <translation>el número de escena de la lección, desde 1</translation>
    </message>
    <message>
        <source>the whole lesson, as PDF slides or a web page</source>
        <translation>toda la lección, como diapositivas PDF o página web</translation>
    </message>
    <message>
        <source>with --all-scenes, only each scene’s last step</source>
        <translation>de toda la lección, solo el último paso de cada escena</translation>
    </message>
    <message>
        <source>the size of a step; by default the scene’s, or one that gives a few dozen</source>
        <translation>el tamaño de un paso; por defecto, el de la escena o uno que dé unas decenas</translation>
    </message>
    <message>
        <source>the clock that the steps start at</source>
        <translation>el ciclo en que empiezan los pasos</translation>
    </message>
    <message>
        <source>the clock that the steps end at, or end</source>
        <extracomment>The last &quot;end&quot; is a keyword: do not translate it</extracomment>
        <translation>el ciclo en que terminan los pasos, o end</translation>
    </message>
    <message>
        <source>the colours</source>
        <translation>los colores</translation>
    </message>
    <message>
        <source>leave the background transparent</source>
        <translation>deja el fondo transparente</translation>
    </message>
    <message>
        <source>a page with all of each figure, instead of the window’s picture</source>
        <translation>una página con cada figura completa, en vez de la imagen de la ventana</translation>
    </message>
    <message>
        <source>a PDF with one step a page</source>
        <translation>un PDF con un paso por página</translation>
    </message>
    <message>
        <source>add a self-checking test bench to the hardware</source>
        <translation>añade al hardware un banco de pruebas autoverificable</translation>
    </message>
    <message>
        <source>every bit string, in and out, has its lowest power on the left</source>
        <translation>toda cadena de bits, de entrada o de salida, lleva la potencia más baja a la izquierda</translation>
    </message>
    <message>
        <source>the codeword is the message times the generator</source>
        <translation>la palabra código es el mensaje por el generador</translation>
    </message>
    <message>
        <source>the register before clock 1</source>
        <translation>el registro antes del ciclo 1</translation>
    </message>
    <message>
        <source>draw the circuit the other way round</source>
        <translation>dibuja el circuito en sentido contrario</translation>
    </message>
    <message>
        <source>the length of the cyclic codes whose generators are wanted</source>
        <translation>la longitud de los códigos cíclicos cuyos generadores se buscan</translation>
    </message>
    <message>
        <source>one of %1; by default table</source>
        <extracomment>%1 is a list of keywords; &quot;table&quot; is one of them</extracomment>
        <translation>uno de %1; por defecto, table</translation>
    </message>
    <message>
        <source>the function, class or module’s name; by default crc</source>
        <translation>de la función, la clase o el módulo; por defecto, crc</translation>
    </message>
    <message>
        <source>add a program that prints the CRC of its standard input</source>
        <translation>añade un programa que muestra el CRC de su entrada estándar</translation>
    </message>
    <message>
        <source>your own table, or your register after each bit or byte of INPUT; also @PATH</source>
        <translation>tu tabla, o tu registro tras cada bit o byte de INPUT; también @PATH</translation>
    </message>
    <message>
        <source>what those values are; by default whichever fits best</source>
        <translation>qué son esos valores; por defecto, lo que mejor encaje</translation>
    </message>
    <message>
        <source>list only items with a bad CRC; the counts include all</source>
        <translation>muestra solo lo que tiene un CRC erróneo; los recuentos siguen completos</translation>
    </message>
    <message>
        <source>one frame on each line, with its check value last; also @PATH</source>
        <translation>una trama por línea, con su valor de comprobación al final; también @PATH</translation>
    </message>
    <message>
        <source>the part of the Code page</source>
        <translation>la vista de la página Código</translation>
    </message>
    <message>
        <source>an exercise’s code, such as D2-04821</source>
        <translation>el código de un ejercicio, como D2-04821</translation>
    </message>
    <message>
        <source>one of %1; by default division</source>
        <extracomment>%1 is a list of keywords; &quot;division&quot; is one of them</extracomment>
        <translation>uno de %1; por defecto, division</translation>
    </message>
    <message>
        <source>the answer to mark</source>
        <translation>la respuesta que se corrige</translation>
    </message>
    <message>
        <source>how many exercises each variant has</source>
        <translation>cuántos ejercicios tiene cada versión</translation>
    </message>
    <message>
        <source>a number; the same one gives the same exercises</source>
        <translation>un número; con el mismo número se repiten los ejercicios</translation>
    </message>
    <message>
        <source>some of %1; by default the first six</source>
        <extracomment>%1 is a list of keywords for kinds of exercise</extracomment>
        <translation>algunos de %1; por defecto, los seis primeros</translation>
    </message>
    <message>
        <source>easy (by default), medium or hard</source>
        <translation>1 fácil (por defecto), 2 medio o 3 difícil</translation>
    </message>
    <message>
        <source>how many different sheets</source>
        <translation>cuántas hojas distintas</translation>
    </message>
    <message>
        <source>add the answers</source>
        <translation>añade las respuestas</translation>
    </message>
    <message>
        <source>write the answer key without the worksheet</source>
        <translation>escribe el solucionario sin la hoja de ejercicios</translation>
    </message>
    <message>
        <source>print the codes and the seed, which reveal the answers, only in the key</source>
        <translation>deja solo en el solucionario los códigos y la semilla, que revelan las respuestas</translation>
    </message>
    <message>
        <source>make each exercise equally long in every variant</source>
        <translation>da a cada ejercicio la misma longitud en todas las versiones</translation>
    </message>
    <message>
        <source>put only the table of answers in the key, without worked solutions</source>
        <translation>solucionario solo con la tabla de respuestas, sin desarrollos</translation>
    </message>
    <message>
        <source>what each of Moodle’s categories holds; by default a variant</source>
        <translation>qué contiene cada categoría de Moodle; por defecto, una versión</translation>
    </message>
    <message>
        <source>add blank pages, so that each variant starts a sheet of paper</source>
        <translation>añade páginas en blanco para que cada versión empiece en una hoja nueva</translation>
    </message>
    <message>
        <source>the size of the pages; by default A4</source>
        <translation>el tamaño de las páginas; por defecto, A4</translation>
    </message>
    <message>
        <source>the picture’s size in pixels</source>
        <translation>el tamaño de la imagen en píxeles</translation>
    </message>
    <message>
        <source>the file to write</source>
        <translation>el archivo que se escribe</translation>
    </message>
    <message>
        <source>between the cells of a CSV file; semicolons go with decimal commas</source>
        <translation>entre las celdas de un archivo CSV; con punto y coma se usa la coma decimal</translation>
    </message>
    <message>
        <source>the language; by default that of the system</source>
        <translation>el idioma; por defecto, el del sistema</translation>
    </message>
    <message>
        <source>print one JSON object, never translated</source>
        <translation>imprime un objeto JSON, sin traducir</translation>
    </message>
    <message>
        <source>show this help</source>
        <translation>muestra esta ayuda</translation>
    </message>
    <message>
        <source>show the version</source>
        <translation>muestra la versión</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>No se puede escribir en la salida estándar.</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>The student&apos;s answer is correct</extracomment>
        <translation>Correcto</translation>
    </message>
    <message>
        <source>Set an exercise, or mark an answer and name the mistake behind it.</source>
        <translation>Plantea un ejercicio, o corrige una respuesta e indica el fallo que la causa.</translation>
    </message>
    <message>
        <source>Work out an unknown CRC from frames that end in it.</source>
        <translation>Deduce un CRC desconocido a partir de tramas que terminan en él.</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generador</translation>
    </message>
    <message>
        <source>Read as</source>
        <extracomment>Label before a note on how the input was interpreted</extracomment>
        <translation>Leído como</translation>
    </message>
    <message>
        <source>Name at least one file, or - for standard input.</source>
        <translation>Indica al menos un archivo, o - para la entrada estándar.</translation>
    </message>
    <message>
        <source>Compute the CRC of files of any size; by default CRC-32/ISO-HDLC.</source>
        <translation>Calcula el CRC de archivos de cualquier tamaño; por defecto, CRC-32/ISO-HDLC.</translation>
    </message>
    <message>
        <source>No font for Chinese is installed, so CRC Lab speaks English.</source>
        <translation>No hay ninguna fuente para chino instalada, así que CRC Lab usa el inglés.</translation>
    </message>
    <message>
        <source>Open the window.</source>
        <translation>Abre la ventana.</translation>
    </message>
    <message>
        <source>The option --kinds takes some of these, each once and with commas between: %1.</source>
        <extracomment>%1 is a list of keywords</extracomment>
        <translation>La opción --kinds admite uno o varios de estos valores, sin repetir y separados por comas: %1.</translation>
    </message>
    <message>
        <source>The file’s extension picks the format: pdf to print, xml for Moodle, or csv for the answers.</source>
        <translation>La extensión del archivo determina el formato: pdf para imprimir, xml para Moodle o csv para las respuestas.</translation>
    </message>
    <message numerus="yes">
        <source>A title has at most %n character(s).</source>
        <translation>
            <numerusform>Un título tiene como máximo %n carácter.</numerusform>
            <numerusform>Un título tiene como máximo %n caracteres.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make exercises for a class: FILE.pdf to print, FILE.xml for Moodle, or FILE.csv of answers.</source>
        <translation>Crea ejercicios para una clase: FILE.pdf para imprimir, FILE.xml para Moodle o FILE.csv con las respuestas.</translation>
    </message>
    <message>
        <source>The comment “%1” could be data, but is left out.</source>
        <translation>El comentario «%1» podría contener datos, pero se omite.</translation>
    </message>
    <message>
        <source>This is read as %1. It may also mean: %2.</source>
        <extracomment>%1 is bytes in hex; %2 lists the other possible readings of the input, each with its options</extracomment>
        <translation>Se lee como %1. También puede significar: %2.</translation>
    </message>
    <message>
        <source>This is read as %1, though the comma may separate two values.</source>
        <extracomment>%1 is bits</extracomment>
        <translation>Se lee como %1, aunque la coma podría separar dos valores.</translation>
    </message>
    <message>
        <source>This is read as %1, though it may list the powers of %2.</source>
        <extracomment>%1 is bits, %2 a polynomial</extracomment>
        <translation>Se lee como %1, aunque podría ser la lista de potencias de %2.</translation>
    </message>
    <message>
        <source>This is read as %1, though the label before it holds numbers too.</source>
        <extracomment>%1 is bits</extracomment>
        <translation>Se lee como %1, aunque la etiqueta anterior también contiene números.</translation>
    </message>
    <message>
        <source>Probably only the stored CRC is damaged.</source>
        <translation>Probablemente solo está dañado el CRC guardado.</translation>
    </message>
    <message>
        <source>No frame was corrected, since the gzip file is damaged. To get a corrected capture unpacked, end the copy’s name in .%1.</source>
        <translation>No se corrigió ninguna trama, porque el archivo gzip está dañado. Para obtener la captura corregida y descomprimida, ponle a la copia la extensión .%1.</translation>
    </message>
    <message>
        <source>Only the gzip file was corrected. To correct its frames, inspect the copy.</source>
        <translation>Solo se corrigió el archivo gzip. Para corregir sus tramas, inspecciona la copia.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing confirms the data of %n item(s). With the computed CRC, any damage there is hidden.</source>
        <translation>
            <numerusform>Nada confirma que los datos de %n elemento estén intactos. El CRC calculado oculta cualquier error que tengan.</numerusform>
            <numerusform>Nada confirma que los datos de %n elementos estén intactos. El CRC calculado oculta cualquier error que tengan.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing confirms the data of %n item(s), so the stored CRC stays there.</source>
        <translation>
            <numerusform>Nada confirma que los datos de %n elemento estén intactos, así que se conserva su CRC guardado.</numerusform>
            <numerusform>Nada confirma que los datos de %n elementos estén intactos, así que se conserva su CRC guardado.</numerusform>
        </translation>
    </message>
    <message>
        <source>For a copy with the computed CRC where the data seems intact, use %1.</source>
        <extracomment>%1 is a part of a command line</extracomment>
        <translation>Para obtener una copia con el CRC calculado donde los datos parecen intactos, usa %1.</translation>
    </message>
    <message>
        <source>put the computed CRC in the copy: likely where the data seems intact, or in all bad items</source>
        <extracomment>Help for --write-crc; &quot;likely&quot; and &quot;all&quot; are keywords: do not translate them</extracomment>
        <translation>pone el CRC calculado en la copia: con likely, donde los datos parecen intactos; con all, en todo lo erróneo</translation>
    </message>
    <message>
        <source>It has an unknown option, “%1”.</source>
        <extracomment>&quot;It&quot; is a link</extracomment>
        <translation>Tiene una opción desconocida: «%1».</translation>
    </message>
    <message>
        <source>It asks for a file on this device, which no link may read.</source>
        <extracomment>&quot;It&quot; is a link</extracomment>
        <translation>Pide un archivo de este dispositivo, y ningún enlace puede leerlo.</translation>
    </message>
    <message>
        <source>This link cannot be opened.

%1</source>
        <extracomment>%1 is an error message</extracomment>
        <translation>No se puede abrir este enlace.

%1</translation>
    </message>
    <message>
        <source>A link to a lesson opens only in a browser.</source>
        <translation>Un enlace a una lección solo se abre en un navegador.</translation>
    </message>
    <message>
        <source>It must name a lesson on this same site.</source>
        <extracomment>&quot;It&quot; is a link</extracomment>
        <translation>Debe indicar una lección de este mismo sitio.</translation>
    </message>
    <message>
        <source>the page to open: %1</source>
        <translation>la página que se abre: %1</translation>
    </message>
    <message>
        <source>This link opened as a preview. Your own work is unchanged.</source>
        <translation>El enlace se ha abierto como vista previa. Tu trabajo no ha cambiado.</translation>
    </message>
    <message>
        <source>Tell what a generator guarantees, or without one how few check bits correct an error; also spelled analyze.</source>
        <translation>Indica qué garantiza un generador o, sin él, cuántos bits de comprobación corrigen un error; también se escribe analyze.</translation>
    </message>
    <message>
        <source>To correct more bits, add %1.</source>
        <extracomment>%1 is an option with its value, such as --up-to 3</extracomment>
        <translation>Para corregir más bits, añade %1.</translation>
    </message>
    <message>
        <source>Correct the errors in a received word.</source>
        <translation>Corrige los errores de una palabra recibida.</translation>
    </message>
    <message numerus="yes">
        <source>The table of syndromes has at most %1 rows, which for this word is enough for %n bit(s).</source>
        <extracomment>%1 is a number of rows</extracomment>
        <translation>
            <numerusform>La tabla de síndromes tiene como máximo %1 filas, que para esta palabra bastan para %n bit.</numerusform>
            <numerusform>La tabla de síndromes tiene como máximo %1 filas, que para esta palabra bastan para %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>up to three more generators or models</source>
        <translation>hasta tres generadores o modelos más</translation>
    </message>
    <message>
        <source>the most errors to correct; by default one</source>
        <translation>el máximo de errores que corregir; por defecto, uno</translation>
    </message>
    <message>
        <source>list the missed errors of this many bits</source>
        <translation>mostrar los errores no detectados de este número de bits</translation>
    </message>
    <message>
        <source>list the missed bursts of exactly this length</source>
        <translation>mostrar las ráfagas no detectadas de exactamente esta longitud</translation>
    </message>
    <message>
        <source>a received word to check: bits, or with a model a frame in hex</source>
        <translation>una palabra recibida que comprobar: bits o, con un modelo, una trama en hexadecimal</translation>
    </message>
    <message>
        <source>some of %1; by default those that apply</source>
        <extracomment>%1 is a list of keywords</extracomment>
        <translation>algunas de %1; por defecto, las que procedan</translation>
    </message>
    <message>
        <source>the document’s heading</source>
        <translation>el título del documento</translation>
    </message>
    <message numerus="yes">
        <source>With the parity bit, the word must have %n bit(s).</source>
        <translation>
            <numerusform>Con el bit de paridad, la palabra debe tener %n bit.</numerusform>
            <numerusform>Con el bit de paridad, la palabra debe tener %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A solution checks at most %n error(s).</source>
        <translation>
            <numerusform>Una solución comprueba como máximo %n error.</numerusform>
            <numerusform>Una solución comprueba como máximo %n errores.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file’s extension picks the format; it must be one of: %1.</source>
        <extracomment>%1 is a list of file extensions</extracomment>
        <translation>La extensión del archivo determina el formato; debe ser una de estas: %1.</translation>
    </message>
    <message>
        <source>Write a worked solution as PDF, ODT, HTML or LaTeX.</source>
        <translation>Escribe una solución detallada en PDF, ODT, HTML o LaTeX.</translation>
    </message>
    <message>
        <source>a line under the heading, such as a name and a date</source>
        <translation>una línea bajo el título, como un nombre y una fecha</translation>
    </message>
    <message>
        <source>open the tour for beginners, where it was left</source>
        <translation>abrir el tutorial para principiantes, donde se dejó</translation>
    </message>
</context>
<context>
    <name>CorrectTr</name>
    <message>
        <source>message</source>
        <translation>mensaje</translation>
    </message>
    <message>
        <source>codeword</source>
        <translation>palabra código</translation>
    </message>
    <message>
        <source>weight</source>
        <extracomment>Column heading: the number of 1s in a codeword</extracomment>
        <translation>peso</translation>
    </message>
    <message>
        <source>distance</source>
        <extracomment>Column heading: the Hamming distance from the first codeword</extracomment>
        <translation>distancia</translation>
    </message>
    <message>
        <source>✓ a codeword</source>
        <translation>✓ es palabra código</translation>
    </message>
    <message>
        <source>✗ not a codeword</source>
        <translation>✗ no es palabra código</translation>
    </message>
    <message>
        <source>✓ a codeword: the remainder is zero</source>
        <translation>✓ es palabra código: el resto es cero</translation>
    </message>
    <message>
        <source>✗ not a codeword: the remainder is %1</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>✗ no es palabra código: el resto es %1</translation>
    </message>
    <message>
        <source>constant</source>
        <extracomment>Noun. Column heading: the encoder&apos;s constant for one data bit</extracomment>
        <translation>constante</translation>
    </message>
    <message>
        <source>previous, shifted right</source>
        <extracomment>Column heading: the previous constant, shifted by one bit</extracomment>
        <translation>anterior, desplazada a la derecha</translation>
    </message>
    <message>
        <source>previous, shifted left</source>
        <extracomment>Column heading: the previous constant, shifted by one bit</extracomment>
        <translation>anterior, desplazada a la izquierda</translation>
    </message>
    <message>
        <source>subtract</source>
        <extracomment>Column heading: what is subtracted (the generator, or nothing)</extracomment>
        <translation>se resta</translation>
    </message>
    <message>
        <source>result</source>
        <translation>resultado</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Row label: the received word</extracomment>
        <translation>Recibida</translation>
    </message>
    <message>
        <source>Selectors</source>
        <extracomment>Row label: gates that pass a constant when their input bit is 1</extracomment>
        <translation>Selectores</translation>
    </message>
    <message>
        <source>Wide XOR</source>
        <extracomment>Row label: an XOR gate with many inputs</extracomment>
        <translation>XOR múltiple</translation>
    </message>
    <message>
        <source>Syndrome</source>
        <translation>Síndrome</translation>
    </message>
    <message>
        <source>Comparators</source>
        <translation>Comparadores</translation>
    </message>
    <message>
        <source>Correcting XOR</source>
        <extracomment>Row label: the XOR gates that flip the wrong bit back</extracomment>
        <translation>XOR correctora</translation>
    </message>
    <message>
        <source>Corrected</source>
        <extracomment>Row label: the corrected word</extracomment>
        <translation>Corregida</translation>
    </message>
    <message>
        <source>computed: %1, received: %2</source>
        <extracomment>%1 is the check bits recomputed from the data, %2 the received check bits</extracomment>
        <translation>calculados: %1; recibidos: %2</translation>
    </message>
    <message>
        <source>overall parity</source>
        <translation>paridad global</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Sin errores</translation>
    </message>
    <message>
        <source>One error corrected</source>
        <translation>Un error corregido</translation>
    </message>
    <message>
        <source>Two errors detected</source>
        <translation>Dos errores detectados</translation>
    </message>
    <message>
        <source>Uncorrectable</source>
        <extracomment>Label of a lamp: the error cannot be corrected</extracomment>
        <translation>No corregible</translation>
    </message>
    <message>
        <source>Data</source>
        <extracomment>Row label: the data bits</extracomment>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Check bits</source>
        <translation>Bits de comprobación</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>Palabra código</translation>
    </message>
    <message>
        <source>Choose some of the factors, but not all.</source>
        <translation>Elige algunos factores, pero no todos.</translation>
    </message>
    <message>
        <source>Generator matrix</source>
        <translation>Matriz generadora</translation>
    </message>
    <message>
        <source>Encoder’s constants</source>
        <translation>Constantes del codificador</translation>
    </message>
    <message>
        <source>Decoder’s syndromes</source>
        <translation>Síndromes del decodificador</translation>
    </message>
    <message>
        <source>Generator matrix, as shifts of G(x)</source>
        <translation>Matriz generadora: G(x) desplazado</translation>
    </message>
    <message>
        <source>flip in the data</source>
        <translation>error en los datos</translation>
    </message>
    <message>
        <source>flip in the check bits</source>
        <translation>error en bits de comprobación</translation>
    </message>
    <message>
        <source>Sent text</source>
        <translation>Texto enviado</translation>
    </message>
    <message>
        <source>Damaged text</source>
        <translation>Texto dañado</translation>
    </message>
    <message>
        <source>Repaired text</source>
        <translation>Texto corregido</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>Constantes</translation>
    </message>
    <message>
        <source>Encoder</source>
        <translation>Codificador</translation>
    </message>
    <message>
        <source>Decoder</source>
        <translation>Decodificador</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>Transmisión</translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation>Matrices</translation>
    </message>
    <message>
        <source>Codewords</source>
        <translation>Palabras código</translation>
    </message>
    <message>
        <source>Generators</source>
        <translation>Generadores</translation>
    </message>
    <message>
        <source>%1 must be at least %2.</source>
        <extracomment>%1 is a key in a lesson file, %2 a number</extracomment>
        <translation>%1 debe ser al menos %2.</translation>
    </message>
    <message>
        <source>%1 is bit %2 from the left, and bit %3 from the right.</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>%1 es el bit %2 desde la izquierda y el %3 desde la derecha.</translation>
    </message>
    <message>
        <source>%1 and %2 share the syndrome %3, because the word is longer than the generator’s period, %4.</source>
        <translation>%1 y %2 comparten el síndrome %3, porque la palabra es más larga que el periodo del generador, %4.</translation>
    </message>
    <message>
        <source>%1 and %2 share the syndrome %3, so the decoder cannot tell which to correct.</source>
        <extracomment>%1 and %2 are names of bits, such as D3</extracomment>
        <translation>%1 y %2 comparten el síndrome %3, así que el decodificador no puede distinguirlos.</translation>
    </message>
    <message>
        <source>No error detected</source>
        <translation>No se detecta ningún error</translation>
    </message>
    <message>
        <source>Corrupted but undetected</source>
        <translation>Hay errores, pero no se detectan</translation>
    </message>
    <message>
        <source>Miscorrected</source>
        <extracomment>Verdict on a received word: the decoder flipped the wrong bit</extracomment>
        <translation>Mal corregida</translation>
    </message>
    <message>
        <source>The syndrome is zero but the parity is odd, so the parity bit itself is corrected.</source>
        <translation>El síndrome es cero, pero la paridad es impar, así que se corrige el propio bit de paridad.</translation>
    </message>
    <message>
        <source>The syndrome %1 belongs to %2 alone, so that bit is flipped back.</source>
        <extracomment>%2 is a bit&apos;s name, such as D3</extracomment>
        <translation>El síndrome %1 solo corresponde a %2, así que ese bit se vuelve a invertir.</translation>
    </message>
    <message>
        <source>No position has the syndrome %1, so more than one bit is wrong.</source>
        <translation>Ninguna posición tiene el síndrome %1, así que hay más de un bit erróneo.</translation>
    </message>
    <message>
        <source>From the left, they are bits %1 and %2.</source>
        <extracomment>&quot;they&quot; are two bits that share a syndrome</extracomment>
        <translation>Desde la izquierda, son los bits %1 y %2.</translation>
    </message>
    <message>
        <source>The syndrome %1 is not zero but the parity is even, so at least two bits are wrong.</source>
        <translation>El síndrome %1 no es cero, pero la paridad es par, así que hay al menos dos bits erróneos.</translation>
    </message>
    <message>
        <source>The syndrome is zero, so nothing is corrected.</source>
        <translation>El síndrome es cero, así que no se corrige nada.</translation>
    </message>
    <message>
        <source>The flips turned one codeword into another, so the decoder sees nothing to correct.</source>
        <translation>Los errores han convertido una palabra código en otra, así que el decodificador no corrige nada.</translation>
    </message>
    <message numerus="yes">
        <source>The %n flip(s) leave the same syndrome as an error in %1, so the decoder flips that bit and delivers a wrong word.</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>
            <numerusform>%n error da el mismo síndrome que un error en %1, así que el decodificador invierte ese bit y entrega una palabra errónea.</numerusform>
            <numerusform>Los %n errores dan el mismo síndrome que un error en %1, así que el decodificador invierte ese bit y entrega una palabra errónea.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every position has a syndrome of its own, so any single error is corrected; a double error may be miscorrected.</source>
        <translation>Cada posición tiene su propio síndrome: todo error simple se corrige, pero un error doble puede corregirse mal.</translation>
    </message>
    <message>
        <source>Every position has a syndrome of its own: any single error is corrected, and any double error is flagged.</source>
        <translation>Cada posición tiene su propio síndrome: todo error simple se corrige y todo error doble se detecta.</translation>
    </message>
    <message>
        <source>The word is longer than the generator’s period, %1, so some positions share a syndrome and cannot be corrected.</source>
        <translation>La palabra es más larga que el periodo del generador, %1, así que algunas posiciones comparten síndrome y no se pueden corregir.</translation>
    </message>
    <message>
        <source>With this generator some positions have no syndrome of their own, and cannot be corrected.</source>
        <translation>Con este generador algunas posiciones no tienen un síndrome propio y no se pueden corregir.</translation>
    </message>
    <message>
        <source>The register’s start, with any final XOR, amounts to XORing %1 into the check bits.</source>
        <extracomment>%1 is a bit string or a hex number</extracomment>
        <translation>El valor inicial del registro, con la XOR final si la hay, equivale a sumar %1 con XOR a los bits de comprobación.</translation>
    </message>
    <message>
        <source>clean: %1</source>
        <extracomment>%1 counts the words that arrived unchanged</extracomment>
        <translation>intactas: %1</translation>
    </message>
    <message>
        <source>corrected: %1</source>
        <extracomment>%1 counts the words that the decoder corrected</extracomment>
        <translation>corregidas: %1</translation>
    </message>
    <message>
        <source>flagged: %1</source>
        <extracomment>%1 counts the words with an error that was detected but not corrected</extracomment>
        <translation>detectadas: %1</translation>
    </message>
    <message>
        <source>wrong: %1</source>
        <extracomment>%1 counts the words that the decoder delivered wrong</extracomment>
        <translation>erróneas: %1</translation>
    </message>
    <message>
        <source>Each constant is the remainder of one power of x, and so the syndrome of an error at that position.</source>
        <translation>Cada constante es el resto de una potencia de x y, por tanto, el síndrome de un error en esa posición.</translation>
    </message>
    <message>
        <source>Each data bit has a constant: the remainder of a message in which only that bit is 1.</source>
        <translation>A cada bit de datos le corresponde una constante: el resto del mensaje en el que solo ese bit vale 1.</translation>
    </message>
    <message>
        <source>R1 is the generator without its top term: %1.</source>
        <extracomment>R1 is the name of a constant, %1 its value</extracomment>
        <translation>R1 es el generador sin su término más alto: %1.</translation>
    </message>
    <message>
        <source>Shifting %1 by one place pushes out a 1, so subtract the generator: %2 is %3.</source>
        <extracomment>%1 and %2 are names of constants, such as R2; %3 is a bit string</extracomment>
        <translation>Al desplazar %1 una posición sale un 1, así que se resta el generador: %2 vale %3.</translation>
    </message>
    <message>
        <source>Shifting %1 by one place pushes out a 0, so nothing is subtracted: %2 is %3.</source>
        <extracomment>%1 and %2 are names of constants, such as R2; %3 is a bit string</extracomment>
        <translation>Al desplazar %1 una posición sale un 0, así que no se resta nada: %2 vale %3.</translation>
    </message>
    <message>
        <source>All the data bits arrive at once, with no clock.</source>
        <translation>Todos los bits de datos llegan a la vez, sin reloj.</translation>
    </message>
    <message>
        <source>Each data bit that is 1 selects the generator, shifted to its place, and each 0 selects zeros.</source>
        <translation>Cada bit de datos que vale 1 selecciona el generador desplazado a su posición, y cada 0 selecciona ceros.</translation>
    </message>
    <message>
        <source>Each data bit that is 1 selects its constant, and each 0 selects zeros.</source>
        <translation>Cada bit de datos que vale 1 selecciona su constante, y cada 0 selecciona ceros.</translation>
    </message>
    <message>
        <source>One wide XOR joins the shifted copies of the generator into the product M·G.</source>
        <translation>Una XOR múltiple suma los desplazamientos seleccionados y da el producto M·G.</translation>
    </message>
    <message>
        <source>One wide XOR joins the selected constants and %1 (the check bits of an all-zero message) into %2.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>Una XOR múltiple suma las constantes seleccionadas y %1, los bits de comprobación de un mensaje de solo ceros, y da %2.</translation>
    </message>
    <message>
        <source>One wide XOR joins the selected constants into %1, the remainder of the long division.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>Una XOR múltiple suma las constantes seleccionadas y da %1, el resto de la división.</translation>
    </message>
    <message>
        <source>The codeword is the product, and one more bit that makes the number of ones even.</source>
        <translation>La palabra código consta del producto y un bit más de paridad par.</translation>
    </message>
    <message>
        <source>The codeword is the product M·G.</source>
        <translation>La palabra código es el producto M·G.</translation>
    </message>
    <message>
        <source>The codeword is the data, the check bits, and one more bit that makes the number of ones even.</source>
        <translation>La palabra código consta de los datos, los bits de comprobación y un bit más de paridad par.</translation>
    </message>
    <message>
        <source>The codeword is the data together with the check bits.</source>
        <translation>La palabra código consta de los datos y los bits de comprobación.</translation>
    </message>
    <message>
        <source>The whole word arrives at once.</source>
        <translation>La palabra entera llega a la vez.</translation>
    </message>
    <message>
        <source>Each 1 selects its constant: the remainder of its power of x.</source>
        <translation>Cada 1 selecciona su constante: el resto de su potencia de x.</translation>
    </message>
    <message>
        <source>As in the encoder, each 1 selects its constant; a check bit’s constant is that bit alone.</source>
        <translation>Como al codificar, cada 1 selecciona su constante; en los bits de comprobación, esta tiene un único 1, en su posición.</translation>
    </message>
    <message>
        <source>One wide XOR joins the selected constants into the syndrome %1.</source>
        <translation>Una XOR múltiple suma las constantes seleccionadas y da el síndrome %1.</translation>
    </message>
    <message>
        <source>The check bits computed from the data, XOR those that arrived, give the syndrome %1.</source>
        <translation>La XOR de los bits de comprobación calculados y los recibidos da el síndrome %1.</translation>
    </message>
    <message>
        <source>Each comparator checks the syndrome against its own constant, and none matches.</source>
        <translation>Cada comparador coteja el síndrome con su constante; ninguna coincide.</translation>
    </message>
    <message>
        <source>Each comparator checks the syndrome against its own constant, and that of %1 matches.</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>Cada comparador coteja el síndrome con su constante; coincide la constante de %1.</translation>
    </message>
    <message>
        <source>Several comparators match, so none may flip its bit.</source>
        <translation>Coinciden varios comparadores, así que ninguno invierte su bit.</translation>
    </message>
    <message>
        <source>The matching comparator drives one XOR gate, which flips its bit; the others pass unchanged.</source>
        <translation>El comparador que coincide activa una puerta XOR, que invierte su bit; los demás bits no cambian.</translation>
    </message>
    <message>
        <source>No XOR gate is driven, so the word passes unchanged.</source>
        <translation>Ninguna puerta XOR se activa y la palabra no cambia.</translation>
    </message>
    <message>
        <source>Each word goes through the encoder, the noise and the decoder.</source>
        <translation>Cada palabra pasa por el codificador, el canal con ruido y el decodificador.</translation>
    </message>
    <message>
        <source>Every word has been sent.</source>
        <translation>Se han enviado todas las palabras.</translation>
    </message>
    <message>
        <source>Word %1 arrives with a flip in its check bits only, so its data was never damaged.</source>
        <translation>La palabra %1 llega con un error solo en los bits de comprobación; sus datos están intactos.</translation>
    </message>
    <message>
        <source>Word %1 arrives unchanged.</source>
        <translation>La palabra %1 llega intacta.</translation>
    </message>
    <message>
        <source>Word %1 arrives with one bit flipped, and the decoder corrects it.</source>
        <translation>La palabra %1 llega con un bit invertido y el decodificador la corrige.</translation>
    </message>
    <message>
        <source>Word %1 arrives damaged; the decoder notices, but cannot correct it.</source>
        <translation>La palabra %1 llega dañada; el decodificador detecta el error, pero no puede corregirlo.</translation>
    </message>
    <message>
        <source>Word %1 arrives damaged, and the decoder delivers a wrong word without knowing.</source>
        <translation>La palabra %1 llega dañada y el decodificador entrega una palabra errónea sin detectarlo.</translation>
    </message>
    <message>
        <source>Click a data bit to change it.</source>
        <translation>Haz clic en un bit de datos para cambiarlo.</translation>
    </message>
    <message>
        <source>Click a received bit to flip it.</source>
        <translation>Haz clic en un bit recibido para invertirlo.</translation>
    </message>
    <message>
        <source>Click a word to open it in the decoder.</source>
        <translation>Haz clic en una palabra para abrirla en el decodificador.</translation>
    </message>
    <message>
        <source>Point at a row or a column.</source>
        <translation>Señala una fila o una columna.</translation>
    </message>
    <message>
        <source>Click a codeword to rotate that one.</source>
        <translation>Haz clic en otra palabra código para rotarla.</translation>
    </message>
    <message>
        <source>Click factors to combine them.</source>
        <translation>Haz clic en los factores para combinarlos.</translation>
    </message>
    <message>
        <source>Generator matrix %1</source>
        <extracomment>%1 is a formula, such as G = [I P]</extracomment>
        <translation>Matriz generadora %1</translation>
    </message>
    <message>
        <source>Check matrix %1</source>
        <extracomment>A noun: the parity-check matrix. %1 is a formula, such as H = [Pᵀ I]</extracomment>
        <translation>Matriz de comprobación %1</translation>
    </message>
    <message>
        <source>A cyclic %1 code</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>Un código cíclico %1</translation>
    </message>
    <message>
        <source>A shortened cyclic %1 code</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>Un código cíclico acortado %1</translation>
    </message>
    <message>
        <source>The distance stays, but a rotated codeword may be no codeword.</source>
        <translation>La distancia no cambia, pero una palabra código rotada puede dejar de serlo.</translation>
    </message>
    <message>
        <source>G(x) divides %1, so every rotation of a codeword is a codeword.</source>
        <extracomment>%1 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>G(x) divide a %1, así que toda rotación de una palabra código es una palabra código.</translation>
    </message>
    <message>
        <source>G(x) has no constant term, so it does not give a cyclic code at any length.</source>
        <translation>G(x) no tiene término independiente, así que no da un código cíclico con ninguna longitud.</translation>
    </message>
    <message>
        <source>G(x) does not divide %1. The code is cut from a far longer cyclic one, as most CRCs are.</source>
        <extracomment>%1 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>G(x) no divide a %1. Como casi todo CRC, el código resulta de acortar uno cíclico mucho más largo.</translation>
    </message>
    <message>
        <source>G(x) does not divide %1, so the code itself is not cyclic. It is cut from the cyclic %2 code.</source>
        <translation>G(x) no divide a %1, así que el código en sí no es cíclico. Resulta de acortar el código cíclico %2.</translation>
    </message>
    <message>
        <source>minimum distance %1</source>
        <translation>distancia mínima %1</translation>
    </message>
    <message>
        <source>There is no h(x), as G(x) does not divide %1.</source>
        <extracomment>%1 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>No existe h(x), porque G(x) no divide a %1.</translation>
    </message>
    <message>
        <source>Check polynomial %1</source>
        <extracomment>A noun: the parity-check polynomial. %1 is the formula h(x) = …</extracomment>
        <translation>Polinomio de comprobación %1</translation>
    </message>
    <message>
        <source>Each row is the generator, shifted by one more place. This matrix encodes by multiplication: it is non-systematic.</source>
        <translation>Cada fila es el generador desplazado una posición más. Esta matriz codifica por multiplicación: no es sistemática.</translation>
    </message>
    <message>
        <source>The rows of P are the encoder’s constants, and the columns of H are the decoder’s syndromes, so G·Hᵀ = 0.</source>
        <translation>Las filas de P son las constantes del codificador, y las columnas de H, los síndromes del decodificador, así que G·Hᵀ = 0.</translation>
    </message>
    <message>
        <source>Row %1 has a single 1 among its data bits already.</source>
        <translation>La fila %1 ya tiene un solo 1 entre sus bits de datos.</translation>
    </message>
    <message>
        <source>Add row %2 to row %1, so that a single 1 is left among its data bits.</source>
        <translation>Suma la fila %2 a la fila %1 para que quede un solo 1 entre sus bits de datos.</translation>
    </message>
    <message>
        <source>Add the rows %2 to row %1, so that a single 1 is left among its data bits.</source>
        <extracomment>%2 is a list of row numbers</extracomment>
        <translation>Suma las filas %2 a la fila %1 para que quede un solo 1 entre sus bits de datos.</translation>
    </message>
    <message>
        <source>The message %1 has the codeword %2. Rotate it to see whether it stays a codeword.</source>
        <translation>Al mensaje %1 le corresponde la palabra código %2. Rótala para ver si sigue siendo una palabra código.</translation>
    </message>
    <message numerus="yes">
        <source>After %n rotation(s), the codeword is back where it started.</source>
        <translation>
            <numerusform>Tras %n rotación, la palabra código vuelve a ser la inicial.</numerusform>
            <numerusform>Tras %n rotaciones, la palabra código vuelve a ser la inicial.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotated by %n place(s), it is %1, which is no codeword.</source>
        <extracomment>%1 is the rotated word, as bits</extracomment>
        <translation>
            <numerusform>Rotada %n posición, es %1, que no es una palabra código.</numerusform>
            <numerusform>Rotada %n posiciones, es %1, que no es una palabra código.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotated by %n place(s), it is %1, which leaves the remainder %2 and so is no codeword.</source>
        <extracomment>%1 is the rotated word, as bits</extracomment>
        <translation>
            <numerusform>Rotada %n posición, es %1, que deja el resto %2 y por eso no es una palabra código.</numerusform>
            <numerusform>Rotada %n posiciones, es %1, que deja el resto %2 y por eso no es una palabra código.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotated by %n place(s), it is %1: the codeword of the message %2.</source>
        <extracomment>%1 is the rotated word, as bits</extracomment>
        <translation>
            <numerusform>Rotada %n posición, es %1: la palabra código del mensaje %2.</numerusform>
            <numerusform>Rotada %n posiciones, es %1: la palabra código del mensaje %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>All codewords are listed for at most %n data bit(s).</source>
        <translation>
            <numerusform>La lista de palabras código admite %n bit de datos como máximo.</numerusform>
            <numerusform>La lista de palabras código admite %n bits de datos como máximo.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each distance is counted from the first codeword. The least above 0, marked ★, is %1: the code’s minimum distance.</source>
        <translation>Cada distancia se cuenta desde la primera palabra código. La menor no nula (★) es %1: la distancia mínima del código.</translation>
    </message>
    <message>
        <source>The least weight above 0, marked ★, is %1: the code’s minimum distance. Codewords of that weight: %2 of %3.</source>
        <extracomment>%2 and %3 are numbers of codewords</extracomment>
        <translation>El menor peso no nulo (★) es %1: la distancia mínima del código. Palabras código con ese peso: %2 de %3.</translation>
    </message>
    <message>
        <source>Generators for this length: %1</source>
        <extracomment>%1 is how many generators there are</extracomment>
        <translation>Generadores para esta longitud: %1</translation>
    </message>
    <message>
        <source>Generators for this length: %1. The list stops at the smallest %2.</source>
        <extracomment>%1 is how many generators there are, %2 how many are listed</extracomment>
        <translation>Generadores para esta longitud: %1. La lista se limita a los %2 menores.</translation>
    </message>
    <message>
        <source>The generator of a cyclic code of length %1 is a product of some factors of %2, but not of all.</source>
        <extracomment>%2 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>El generador de un código cíclico de longitud %1 es el producto de algunos factores de %2, pero no de todos.</translation>
    </message>
    <message>
        <source>These factors generate a cyclic %1 code, but the other pages take a degree of at most %2.</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>Estos factores generan un código cíclico %1, pero las demás páginas admiten como máximo el grado %2.</translation>
    </message>
    <message>
        <source>These factors generate a cyclic %1 code, and the others make its h(x).</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>Estos factores generan un código cíclico %1, y los demás forman su h(x).</translation>
    </message>
    <message>
        <source>Part of the Correct page</source>
        <extracomment>Submenu that lists the parts of the Correct page</extracomment>
        <translation>Vista de Corregir</translation>
    </message>
    <message>
        <source>Cyclic code</source>
        <translation>Código cíclico</translation>
    </message>
    <message>
        <source>Overall parity bit</source>
        <translation>Bit de paridad global</translation>
    </message>
    <message>
        <source>Clear</source>
        <extracomment>Verb, button: removes the flipped bits</extracomment>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Borrar los errores</translation>
    </message>
    <message>
        <source>Cyclic codes of length %1</source>
        <translation>Códigos cíclicos de longitud %1</translation>
    </message>
    <message>
        <source>A generator gives a cyclic code of this length exactly when it divides %1.</source>
        <extracomment>%1 is the polynomial x^n + 1</extracomment>
        <translation>Un generador da un código cíclico de esta longitud si y solo si divide a %1.</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>Sin veredicto</translation>
    </message>
    <message>
        <source>A field above needs correcting.</source>
        <translation>Hay que corregir uno de los campos de arriba.</translation>
    </message>
    <message>
        <source>A (%1, %2) code</source>
        <extracomment>%1 is the codeword length n, %2 the number of data bits k</extracomment>
        <translation>Un código (%1, %2)</translation>
    </message>
    <message>
        <source>Correct</source>
        <extracomment>Verb (to correct errors): the name of a page, on its tab</extracomment>
        <translation>Corregir</translation>
    </message>
    <message>
        <source>Constant %1 of %2</source>
        <translation>Constante %1 de %2</translation>
    </message>
    <message>
        <source>Word %1 of %2</source>
        <translation>Palabra %1 de %2</translation>
    </message>
    <message>
        <source>Rotation %1 of %2</source>
        <extracomment>A rotation is a cyclic shift of the codeword</extracomment>
        <translation>Rotación %1 de %2</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Paso %1 de %2</translation>
    </message>
    <message>
        <source>Stage %1 of %2</source>
        <translation>Etapa %1 de %2</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Corrige el campo marcado y las figuras se actualizarán.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Received word: %1</source>
        <extracomment>%1 is the received word, or an error message about it</extracomment>
        <translation>Palabra recibida: %1</translation>
    </message>
    <message>
        <source>Message: %1</source>
        <extracomment>%1 is the message, or an error message about it</extracomment>
        <translation>Mensaje: %1</translation>
    </message>
    <message>
        <source>Length n</source>
        <translation>Longitud n</translation>
    </message>
    <message>
        <source>Data bits k</source>
        <translation>Bits de datos k</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <extracomment>Tooltip: %1 and %2 are the smallest and largest numbers allowed</extracomment>
        <translation>De %1 a %2</translation>
    </message>
    <message>
        <source>Rotate the codeword</source>
        <translation>Rotar la palabra código</translation>
    </message>
    <message>
        <source>Use this generator</source>
        <translation>Usar este generador</translation>
    </message>
    <message>
        <source>No noise</source>
        <translation>Sin ruido</translation>
    </message>
    <message>
        <source>One bit per word</source>
        <extracomment>Kind of noise: one bit is flipped in each codeword</extracomment>
        <translation>Un bit por palabra</translation>
    </message>
    <message>
        <source>Two bits per word</source>
        <extracomment>Kind of noise: two bits are flipped in each codeword</extracomment>
        <translation>Dos bits por palabra</translation>
    </message>
    <message>
        <source>Random, %1% of bits</source>
        <extracomment>Kind of noise; %1 is the percentage of bits that are flipped</extracomment>
        <translation>Al azar, %1 % de los bits</translation>
    </message>
    <message>
        <source>Generate new noise</source>
        <translation>Generar otro ruido</translation>
    </message>
    <message numerus="yes">
        <source>%n word(s)</source>
        <translation>
            <numerusform>%n palabra</numerusform>
            <numerusform>%n palabras</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n data bit(s) each</source>
        <extracomment>&quot;Each&quot; refers to the words of the transmission</extracomment>
        <translation>
            <numerusform>%n bit de datos cada una</numerusform>
            <numerusform>%n bits de datos cada una</numerusform>
        </translation>
    </message>
    <message>
        <source>The %1 code plus a constant</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>El código %1 más una constante</translation>
    </message>
    <message>
        <source>A non-cyclic %1 code</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>Un código %1 que no es cíclico</translation>
    </message>
    <message>
        <source>The data bits are D1, D2 and so on, and the codeword’s bits are B1, B2 and so on, each from the lowest power.</source>
        <translation>Los bits de datos son D1, D2, etc., y los de la palabra código son B1, B2, etc., contados desde la potencia más baja.</translation>
    </message>
    <message>
        <source>The data bits are D1, D2 and so on, and the check bits are C1, C2 and so on, each from the lowest power.</source>
        <translation>Los bits de datos son D1, D2, etc., y los de comprobación son C1, C2, etc., contados desde la potencia más baja.</translation>
    </message>
    <message>
        <source>Encoding is linear, so each data bit that is 1 adds a constant of its own: what a message with only that bit would give.</source>
        <translation>La codificación es lineal, así que cada bit de datos a 1 suma su propia constante: la que daría un mensaje con solo ese bit.</translation>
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
        <translation>Constante</translation>
    </message>
    <message>
        <source>Each column of the constants then gives one bit as an XOR, written + as it is addition modulo 2.</source>
        <translation>Cada columna de las constantes da así un bit como XOR, escrito + porque es la suma módulo 2.</translation>
    </message>
    <message>
        <source>One more bit, P, follows the codeword and makes the number of ones even.</source>
        <translation>A la palabra código se añade un bit más, P, que hace par el número de unos.</translation>
    </message>
    <message>
        <source>This is a %1 code.</source>
        <extracomment>%1 is the codeword&apos;s length and the number of data bits, such as (7, 4)</extracomment>
        <translation>Es un código %1.</translation>
    </message>
    <message>
        <source>The syndrome is the remainder of the error alone, whatever the message. One wrong bit leaves the remainder of its power of x.</source>
        <translation>El síndrome es el resto del error por sí solo, sea cual sea el mensaje. Un solo bit erróneo deja el resto de su potencia de x.</translation>
    </message>
    <message>
        <source>It is the check bits that arrived, XOR those computed from the data that arrived.</source>
        <translation>Se obtiene con el XOR de los bits de comprobación recibidos y los calculados a partir de los datos recibidos.</translation>
    </message>
    <message>
        <source>Several wrong bits leave the XOR of their syndromes.</source>
        <translation>Varios bits erróneos dejan el XOR de sus síndromes.</translation>
    </message>
    <message numerus="yes">
        <source>The list of this word’s %n syndrome(s) is left out.</source>
        <translation>
            <numerusform>Se omite la lista de %n síndrome de esta palabra.</numerusform>
            <numerusform>Se omite la lista de los %n síndromes de esta palabra.</numerusform>
        </translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
    <message>
        <source>Syndrome table</source>
        <extracomment>Row label: a look-up table from syndromes to errors</extracomment>
        <translation>Tabla de síndromes</translation>
    </message>
    <message>
        <source>Errors corrected</source>
        <translation>Errores corregidos</translation>
    </message>
    <message numerus="yes">
        <source>%n error(s) corrected</source>
        <translation>
            <numerusform>%n error corregido</numerusform>
            <numerusform>%n errores corregidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No error of up to %n bit(s) explains the syndrome %1, so more bits are wrong.</source>
        <translation>
            <numerusform>Ningún error de hasta %n bit explica el síndrome %1, así que hay más bits erróneos.</numerusform>
            <numerusform>Ningún error de hasta %n bits explica el síndrome %1, así que hay más bits erróneos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %n flip(s) leave the same syndrome as an error in %1, so the decoder flips those bits and delivers a wrong word.</source>
        <extracomment>%1 is a list of bits&apos; names, such as D3, D1 and C2</extracomment>
        <translation>
            <numerusform>%n error da el mismo síndrome que un error en %1, así que el decodificador invierte esos bits y entrega una palabra errónea.</numerusform>
            <numerusform>Los %n errores dan el mismo síndrome que un error en %1, así que el decodificador invierte esos bits y entrega una palabra errónea.</numerusform>
        </translation>
    </message>
    <message>
        <source>The minimum distance is 1, so even one error can go undetected.</source>
        <translation>La distancia mínima es 1, así que hasta un solo error puede pasar inadvertido.</translation>
    </message>
    <message numerus="yes">
        <source>The minimum distance is %1, so the code detects up to %n error(s).</source>
        <translation>
            <numerusform>La distancia mínima es %1, así que el código detecta hasta %n error.</numerusform>
            <numerusform>La distancia mínima es %1, así que el código detecta hasta %n errores.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The minimum distance is at least %1, so the code detects up to %n error(s), and perhaps more.</source>
        <translation>
            <numerusform>La distancia mínima es al menos %1, así que el código detecta hasta %n error, y quizá más.</numerusform>
            <numerusform>La distancia mínima es al menos %1, así que el código detecta hasta %n errores, y quizá más.</numerusform>
        </translation>
    </message>
    <message>
        <source>To correct even one takes a distance of 3.</source>
        <translation>Corregir siquiera uno requiere distancia 3.</translation>
    </message>
    <message numerus="yes">
        <source>A table has the syndrome of every error of up to %n bit(s), and gives the lightest one that fits.</source>
        <translation>
            <numerusform>Una tabla tiene el síndrome de cada error de hasta %n bit y da el de menor peso que coincide.</numerusform>
            <numerusform>Una tabla tiene el síndrome de cada error de hasta %n bits y da el de menor peso que coincide.</numerusform>
        </translation>
    </message>
    <message>
        <source>That error drives the XOR gates, which flip its bits back; the others pass unchanged.</source>
        <translation>Ese error acciona las puertas XOR, que vuelven a invertir sus bits; los demás pasan sin cambios.</translation>
    </message>
    <message numerus="yes">
        <source>Word %1 arrives with %n bit(s) flipped, and the decoder corrects them.</source>
        <translation>
            <numerusform>La palabra %1 llega con %n bit invertido, y el decodificador la corrige.</numerusform>
            <numerusform>La palabra %1 llega con %n bits invertidos, y el decodificador la corrige.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Correct up to %n bit(s)</source>
        <translation>
            <numerusform>Corregir hasta %n bit</numerusform>
            <numerusform>Corregir hasta %n bits</numerusform>
        </translation>
    </message>
    <message>
        <source>Click a bit to flip it.</source>
        <translation>Haz clic en un bit para invertirlo.</translation>
    </message>
    <message>
        <source>Equations…</source>
        <extracomment>Button: shows each check bit as an XOR of data bits, and the constants</extracomment>
        <translation>Ecuaciones…</translation>
    </message>
    <message>
        <source>(in hex)</source>
        <extracomment>Under a row label: the row&apos;s values are hexadecimal</extracomment>
        <translation>(en hex)</translation>
    </message>
    <message>
        <source>The minimum distance d is the fewest bits in which two codewords differ. Fewer than d errors never give another codeword, and after t errors the sent codeword is still the nearest one if 2t + 1 is at most d.</source>
        <translation>La distancia mínima d es el menor número de bits en que difieren dos palabras código. Menos de d errores nunca dan otra palabra código y, tras t errores, la enviada sigue siendo la más cercana si 2t + 1 no supera d.</translation>
    </message>
    <message>
        <source>Syndrome of %1</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>Síndrome de %1</translation>
    </message>
    <message>
        <source>A receiver that corrects errors would repair it, and deliver the message %1.</source>
        <translation>Un receptor que corrige errores repararía la palabra y entregaría el mensaje %1.</translation>
    </message>
    <message>
        <source>A receiver that corrects errors could not repair it.</source>
        <translation>Un receptor que corrige errores no podría reparar la palabra.</translation>
    </message>
    <message>
        <source>A receiver that corrects errors would deliver the wrong message %1.</source>
        <translation>Un receptor que corrige errores entregaría el mensaje erróneo %1.</translation>
    </message>
    <message>
        <source>Error patterns in the table: %1</source>
        <translation>Patrones de error en la tabla: %1</translation>
    </message>
    <message>
        <source>The syndromes of %2 XOR to %1, and no error of fewer bits gives that, so those bits are flipped back.</source>
        <extracomment>%2 is a list of bits&apos; names, such as D3, D1 and C2</extracomment>
        <translation>El XOR de los síndromes de %2 es %1, y ningún error de menos bits lo produce, así que esos bits se vuelven a invertir.</translation>
    </message>
    <message>
        <source>The syndrome %1 fits two different errors of the same size, so the decoder cannot tell which to correct.</source>
        <translation>El síndrome %1 corresponde a dos errores distintos del mismo tamaño, así que el decodificador no sabe cuál corregir.</translation>
    </message>
    <message numerus="yes">
        <source>Used for correction, it repairs up to t = %n error(s).</source>
        <extracomment>t is the usual letter for this number</extracomment>
        <translation>
            <numerusform>Usado para corregir, repara hasta t = %n error.</numerusform>
            <numerusform>Usado para corregir, repara hasta t = %n errores.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the decoder that corrects one bit can be saved as a circuit. Choose “Correct up to 1 bit” first.</source>
        <translation>Solo el decodificador que corrige un bit puede guardarse como circuito. Elige antes «Corregir hasta 1 bit».</translation>
    </message>
    <message>
        <source>Correction</source>
        <extracomment>Label of a group of tabs: the circuits that correct an error</extracomment>
        <translation>Corrección</translation>
    </message>
    <message>
        <source>noise pattern %1</source>
        <extracomment>%1 is the random number generator&apos;s seed, named in plain words</extracomment>
        <translation>patrón de ruido %1</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>A first division</source>
        <translation>Una primera división</translation>
    </message>
    <message>
        <source>Two check bits</source>
        <translation>Dos bits de comprobación</translation>
    </message>
    <message>
        <source>A remainder that ends in zero</source>
        <translation>Un resto que acaba en cero</translation>
    </message>
    <message>
        <source>A run of zeros in the quotient</source>
        <translation>Varios ceros seguidos en el cociente</translation>
    </message>
    <message>
        <source>A circuit with one gate</source>
        <translation>Un circuito con una sola puerta</translation>
    </message>
    <message>
        <source>A message with leading zeros</source>
        <translation>Un mensaje con ceros a la izquierda</translation>
    </message>
    <message>
        <source>One Chinese character in GB2312</source>
        <translation>Un carácter chino en GB2312</translation>
    </message>
    <message>
        <source>A message shorter than the generator</source>
        <translation>Un mensaje más corto que el generador</translation>
    </message>
    <message>
        <source>60 bits and the CRC-32 polynomial</source>
        <translation>60 bits y el polinomio CRC-32</translation>
    </message>
    <message>
        <source>An intact word</source>
        <translation>Una palabra intacta</translation>
    </message>
    <message>
        <source>An intact word with two check bits</source>
        <translation>Una palabra intacta con dos bits de comprobación</translation>
    </message>
    <message>
        <source>An intact word that ends in zero</source>
        <translation>Una palabra intacta que acaba en cero</translation>
    </message>
    <message>
        <source>The last bit flipped</source>
        <translation>El último bit invertido</translation>
    </message>
    <message>
        <source>An error that slips through</source>
        <translation>Un error que pasa inadvertido</translation>
    </message>
    <message>
        <source>CRC-32 polynomial, intact</source>
        <translation>Polinomio CRC-32, palabra intacta</translation>
    </message>
    <message>
        <source>CRC-32 polynomial, last bit flipped</source>
        <translation>Polinomio CRC-32, último bit invertido</translation>
    </message>
    <message>
        <source>The 16-bit encoder</source>
        <translation>El codificador de 16 bits</translation>
    </message>
    <message>
        <source>One error corrected</source>
        <translation>Un error corregido</translation>
    </message>
    <message>
        <source>Two errors miscorrected</source>
        <translation>Dos errores mal corregidos</translation>
    </message>
    <message>
        <source>Two errors flagged by parity</source>
        <translation>Dos errores detectados por paridad</translation>
    </message>
    <message>
        <source>Chinese text through noise</source>
        <translation>Texto chino en un canal con ruido</translation>
    </message>
    <message>
        <source>The (7, 4) code’s matrices</source>
        <translation>Las matrices del código (7, 4)</translation>
    </message>
    <message>
        <source>All codewords of a (15, 7) code</source>
        <translation>Todas las palabras de un código (15, 7)</translation>
    </message>
    <message>
        <source>Every generator of length 15</source>
        <translation>Todos los generadores de longitud 15</translation>
    </message>
    <message>
        <source>Encoding by multiplication</source>
        <translation>Codificación por multiplicación</translation>
    </message>
    <message>
        <source>A register running free</source>
        <translation>Registro en evolución libre</translation>
    </message>
    <message>
        <source>Check bits first</source>
        <translation>Primero los bits de comprobación</translation>
    </message>
    <message>
        <source>Two generators of degree 8</source>
        <translation>Dos generadores de grado 8</translation>
    </message>
    <message>
        <source>CRC-32 on a full Ethernet frame</source>
        <translation>CRC-32 en una trama Ethernet completa</translation>
    </message>
    <message>
        <source>Counting the errors that pass</source>
        <translation>Recuento de errores no detectados</translation>
    </message>
    <message>
        <source>A capture with damaged frames</source>
        <translation>Una captura con tramas dañadas</translation>
    </message>
    <message>
        <source>A sensor’s unknown CRC</source>
        <translation>El CRC desconocido de un sensor</translation>
    </message>
    <message>
        <source>From plain division to Ethernet’s CRC</source>
        <translation>De la división simple al CRC de Ethernet</translation>
    </message>
    <message>
        <source>An Ethernet frame</source>
        <translation>Una trama Ethernet</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>destino</translation>
    </message>
    <message>
        <source>source</source>
        <translation>origen</translation>
    </message>
    <message>
        <source>type</source>
        <translation>tipo</translation>
    </message>
    <message>
        <source>IP header</source>
        <translation>cabecera IP</translation>
    </message>
    <message>
        <source>UDP header</source>
        <translation>cabecera UDP</translation>
    </message>
    <message>
        <source>data</source>
        <translation>datos</translation>
    </message>
    <message>
        <source>A Modbus RTU request</source>
        <translation>Una petición Modbus RTU</translation>
    </message>
    <message>
        <source>address</source>
        <translation>dirección</translation>
    </message>
    <message>
        <source>function</source>
        <translation>función</translation>
    </message>
    <message>
        <source>first register</source>
        <translation>primer registro</translation>
    </message>
    <message>
        <source>count</source>
        <translation>cantidad</translation>
    </message>
    <message>
        <source>A USB token</source>
        <translation>Un token USB</translation>
    </message>
    <message>
        <source>endpoint</source>
        <translation>endpoint</translation>
    </message>
    <message>
        <source>A CAN frame</source>
        <translation>Una trama CAN</translation>
    </message>
    <message>
        <source>start</source>
        <translation>inicio</translation>
    </message>
    <message>
        <source>identifier</source>
        <translation>identificador</translation>
    </message>
    <message>
        <source>flags</source>
        <translation>indicadores</translation>
    </message>
    <message>
        <source>length</source>
        <translation>longitud</translation>
    </message>
    <message>
        <source>A 1-Wire address</source>
        <translation>Una dirección 1-Wire</translation>
    </message>
    <message>
        <source>family</source>
        <translation>familia</translation>
    </message>
    <message>
        <source>serial number</source>
        <translation>número de serie</translation>
    </message>
    <message>
        <source>A PNG chunk</source>
        <translation>Un bloque PNG</translation>
    </message>
    <message>
        <source>width</source>
        <translation>ancho</translation>
    </message>
    <message>
        <source>height</source>
        <translation>alto</translation>
    </message>
    <message>
        <source>format</source>
        <translation>formato</translation>
    </message>
    <message>
        <source>Leading zeros caught by the initial value</source>
        <translation>Ceros iniciales detectados por el valor inicial</translation>
    </message>
</context>
<context>
    <name>GuidedTr</name>
    <message>
        <source>Sent</source>
        <extracomment>Row label: the bits that were sent</extracomment>
        <translation>Enviado</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Row label: the bits that arrived</extracomment>
        <translation>Recibido</translation>
    </message>
    <message>
        <source>Only 0 and 1</source>
        <translation>Solo 0 y 1</translation>
    </message>
    <message>
        <source>The answer is a row of bits. There is no 2 here: two ones give 0.</source>
        <translation>La respuesta es una fila de bits. Aquí no hay 2: dos unos dan 0.</translation>
    </message>
    <message>
        <source>One bit for each column</source>
        <translation>Un bit por columna</translation>
    </message>
    <message numerus="yes">
        <source>The rows have %n column(s). Write zeros too, even at the start.</source>
        <translation>
            <numerusform>Las filas tienen %n columna. Escribe también los ceros, incluso al principio.</numerusform>
            <numerusform>Las filas tienen %n columnas. Escribe también los ceros, incluso al principio.</numerusform>
        </translation>
    </message>
    <message>
        <source>In column %1 the two bits differ, so it gives 1.</source>
        <extracomment>%1 is a column&apos;s number, counted from the left</extracomment>
        <translation>En la columna %1 los bits son distintos, así que da 1.</translation>
    </message>
    <message>
        <source>In column %1 the two bits are equal, so it gives 0.</source>
        <extracomment>%1 is a column&apos;s number, counted from the left</extracomment>
        <translation>En la columna %1 los bits son iguales, así que da 0.</translation>
    </message>
    <message>
        <source>That is ordinary subtraction: XOR never borrows</source>
        <translation>Eso es una resta normal: en XOR no hay llevadas</translation>
    </message>
    <message>
        <source>Not quite</source>
        <extracomment>%1 is a polynomial, %2 a term such as x²</extracomment>
        <translation>Todavía no</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Te toca</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
    <message>
        <source>Divided by</source>
        <translation>Dividido entre</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Resto</translation>
    </message>
    <message>
        <source>What is left over when %1 is divided by %2?</source>
        <translation>¿Cuánto sobra al dividir %1 entre %2?</translation>
    </message>
    <message>
        <source>Type a whole number</source>
        <translation>Escribe un número entero</translation>
    </message>
    <message>
        <source>That is how often it fits</source>
        <translation>Esas son las veces que cabe</translation>
    </message>
    <message>
        <source>%1 × %2 is %3. How much of %4 is left?</source>
        <extracomment>All four are numbers</extracomment>
        <translation>%1 × %2 son %3. ¿Cuánto sobra de %4?</translation>
    </message>
    <message>
        <source>Type one bit for each column: 1 where the two bits differ, and 0 where they are equal.</source>
        <translation>Escribe un bit por columna: 1 si los dos bits son distintos y 0 si son iguales.</translation>
    </message>
    <message>
        <source>The remainder is %1</source>
        <translation>El resto es %1</translation>
    </message>
    <message>
        <source>Start with the first bits, %1. What goes under them: %2 or %3?</source>
        <extracomment>All three are bit strings</extracomment>
        <translation>Empieza por los primeros bits, %1. ¿Qué va debajo: %2 o %3?</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 1, so the generator goes under it, even if that is the larger number. Type %2.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>%1 empieza por 1, así que debajo va el generador, aunque sea un número mayor. Escribe %2.</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 0, so there is nothing to take away. Type %2.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>%1 empieza por 0, así que no hay nada que quitar. Escribe %2.</translation>
    </message>
    <message>
        <source>Look only at the leading bit</source>
        <translation>Mira solo el primer bit</translation>
    </message>
    <message>
        <source>The register holds the remainder, %1</source>
        <translation>El registro contiene el resto, %1</translation>
    </message>
    <message>
        <source>Clock %1 of %2</source>
        <translation>Ciclo %1 de %2</translation>
    </message>
    <message>
        <source>The bits move along by one box, and a new one comes in. The register is still filling, so no row is done yet.</source>
        <translation>Los bits avanzan una casilla y entra uno nuevo. El registro aún se está llenando, así que todavía no hay ninguna fila.</translation>
    </message>
    <message>
        <source>A 0 leaves the register: the leading bit of %1. So the gates change nothing, like a row of zeros. That leaves %2, as on paper.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>Del registro sale un 0, el primer bit de %1. Las puertas no cambian nada, como una fila de ceros. Queda %2, como en el papel.</translation>
    </message>
    <message>
        <source>Click or tap a bit in the lower row to flip it.</source>
        <translation>Pulsa un bit de la fila de abajo para invertirlo.</translation>
    </message>
    <message>
        <source>%1 was sent, %2 arrived, and nobody can tell</source>
        <extracomment>%1 and %2 are numbers</extracomment>
        <translation>Se envió %1, llegó %2 y nadie lo nota</translation>
    </message>
    <message>
        <source>You fooled it</source>
        <translation>Lo has engañado</translation>
    </message>
    <message>
        <source>The receiver noticed</source>
        <translation>El receptor lo ha notado</translation>
    </message>
    <message>
        <source>The number of ones is now odd, so it knows that something is damaged. Can you make the number even again with another bit?</source>
        <translation>Ahora la cantidad de unos es impar, y por eso sabe que algo va mal. ¿Puedes dejarla par otra vez con otro bit?</translation>
    </message>
    <message>
        <source>the number %1</source>
        <extracomment>Beside a row of bits: its value; %1 is a number</extracomment>
        <translation>el número %1</translation>
    </message>
    <message>
        <source>ones: %1, even, looks fine</source>
        <extracomment>Beside a row of bits; %1 is how many of them are 1</extracomment>
        <translation>unos: %1, par, parece correcto</translation>
    </message>
    <message>
        <source>ones: %1, odd, damaged</source>
        <extracomment>Beside a row of bits; %1 is how many of them are 1</extracomment>
        <translation>unos: %1, impar, hay un error</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <extracomment>%1 is a polynomial, %2 its bits</extracomment>
        <translation>%1 es %2</translation>
    </message>
    <message>
        <source>%1 has no term %2, so that bit stays 0.</source>
        <translation>%1 no tiene el término %2, así que ese bit se queda en 0.</translation>
    </message>
    <message>
        <source>Click or tap the bits until they stand for %1.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>Pulsa los bits hasta que representen %1.</translation>
    </message>
    <message>
        <source>Right so far</source>
        <translation>Bien por ahora</translation>
    </message>
    <message>
        <source>Click or tap a byte to flip one of its bits.</source>
        <translation>Pulsa un byte para invertir uno de sus bits.</translation>
    </message>
    <message>
        <source>Nothing is damaged, so the remainder is %1.</source>
        <translation>No hay ningún error, así que el resto es %1.</translation>
    </message>
    <message>
        <source>You fooled it: the remainder is %1</source>
        <translation>Lo has engañado: el resto es %1</translation>
    </message>
    <message>
        <source>This damage slips through</source>
        <translation>Este error se cuela</translation>
    </message>
    <message>
        <source>That is rare. Flip one bit more or less, and it is caught.</source>
        <translation>Es raro. Con un cambio más o uno menos, se detecta.</translation>
    </message>
    <message>
        <source>Caught</source>
        <translation>Detectado</translation>
    </message>
    <message>
        <source>Caught: the remainder is %1, not zero</source>
        <translation>Detectado: el resto es %1, no cero</translation>
    </message>
    <message>
        <source>Keep trying. A second click turns a bit back.</source>
        <translation>Sigue probando. Si pulsas otra vez un bit, vuelve a su valor.</translation>
    </message>
    <message numerus="yes">
        <source>The text is longer than the limit of %n character(s).</source>
        <translation>
            <numerusform>El texto supera el límite de %n carácter.</numerusform>
            <numerusform>El texto supera el límite de %n caracteres.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only read the text</source>
        <translation>Solo lee el texto</translation>
    </message>
    <message>
        <source>Flip a bit of an unprotected message</source>
        <translation>Invierte un bit de un mensaje sin proteger</translation>
    </message>
    <message>
        <source>Fool a parity bit</source>
        <translation>Engaña a un bit de paridad</translation>
    </message>
    <message>
        <source>Divide as ordinary numbers</source>
        <translation>Divide como números normales</translation>
    </message>
    <message>
        <source>XOR the message with the generator</source>
        <translation>Hace el XOR del mensaje y el generador</translation>
    </message>
    <message>
        <source>Predict each row of the division</source>
        <translation>Predice cada fila de la división</translation>
    </message>
    <message>
        <source>Make an error that is caught</source>
        <translation>Provoca un error que se detecta</translation>
    </message>
    <message>
        <source>Make an error that is missed</source>
        <translation>Provoca un error que no se detecta</translation>
    </message>
    <message>
        <source>Turn the polynomial into bits</source>
        <translation>Pasa el polinomio a bits</translation>
    </message>
    <message>
        <source>Clock the circuit to the end</source>
        <translation>Hace avanzar el circuito hasta el final</translation>
    </message>
    <message>
        <source>The scene’s message or generator cannot be read. Correct it on the Send page.</source>
        <translation>No se puede leer el mensaje o el generador de la escena. Corrígelo en la página Enviar.</translation>
    </message>
    <message>
        <source>A goal uses the message to send, but this scene has a typed received word. Switch that on the Receive page.</source>
        <translation>Un objetivo usa el mensaje que se envía, pero esta escena tiene escrita una palabra recibida. Cámbialo en la página Recibir.</translation>
    </message>
    <message>
        <source>This goal needs plain division: no standard CRC, multiplication or start value. Change that on the Send page.</source>
        <translation>Este objetivo necesita la división simple: sin CRC estándar, multiplicación ni valor inicial. Cámbialo en la página Enviar.</translation>
    </message>
    <message numerus="yes">
        <source>This goal takes a message and a generator of at most %n bit(s) each. Shorten them on the Send page.</source>
        <translation>
            <numerusform>Este objetivo admite un mensaje y un generador de %n bit como máximo cada uno. Acórtalos en la página Enviar.</numerusform>
            <numerusform>Este objetivo admite un mensaje y un generador de %n bits como máximo cada uno. Acórtalos en la página Enviar.</numerusform>
        </translation>
    </message>
    <message>
        <source>Check my answer</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Next clock</source>
        <translation>Siguiente ciclo</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Tu respuesta</translation>
    </message>
    <message>
        <source>The figure of this step</source>
        <translation>La figura de este paso</translation>
    </message>
    <message>
        <source>The second figure of this step</source>
        <translation>La segunda figura de este paso</translation>
    </message>
    <message>
        <source>Text and goal</source>
        <translation>Texto y objetivo</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>A sentence or two above the figure</source>
        <translation>Una o dos frases encima de la figura</translation>
    </message>
    <message>
        <source>What the learner does</source>
        <translation>Qué hace el estudiante</translation>
    </message>
    <message>
        <source>What to say when that is done</source>
        <translation>Qué decirle cuando lo consiga</translation>
    </message>
    <message>
        <source>The goal uses the scene’s message, %1, and its generator, %2. Change them on the Send page.</source>
        <translation>El objetivo usa el mensaje de la escena, %1, y su generador, %2. Se cambian en la página Enviar.</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>Button: goes to the previous step</extracomment>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Guided scene</source>
        <extracomment>A kind of scene: a text, a figure and one thing to do</extracomment>
        <translation>Escena guiada</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Paso %1 de %2</translation>
    </message>
    <message>
        <source>Learn CRC in ten minutes</source>
        <translation>Aprende CRC en diez minutos</translation>
    </message>
    <message>
        <source>Leave the tour</source>
        <translation>Salir del tutorial</translation>
    </message>
    <message>
        <source>Practise</source>
        <extracomment>Button: ends the tour, and opens an exercise</extracomment>
        <translation>Practicar</translation>
    </message>
    <message>
        <source>Next</source>
        <extracomment>Button: goes to the next step</extracomment>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>This scene has no text yet. The Lesson menu adds a text and a goal.</source>
        <translation>Esta escena aún no tiene texto. El texto y el objetivo se añaden en el menú Lección.</translation>
    </message>
    <message>
        <source>This scene cannot be shown</source>
        <translation>No se puede mostrar esta escena</translation>
    </message>
    <message>
        <source>Right so far: row %1 of %2</source>
        <extracomment>%1 and %2 count the rows of a long division</extracomment>
        <translation>Bien por ahora: fila %1 de %2</translation>
    </message>
    <message>
        <source>A 1 leaves the register: the leading bit of %1. It runs back to the gates as the feedback, and they XOR the generator in. That leaves %2, as on paper.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>Del registro sale un 1, el primer bit de %1. Vuelve a las puertas como realimentación, y estas hacen el XOR con el generador. Queda %2, como en el papel.</translation>
    </message>
    <message>
        <source>Make the red bits form the generator’s own pattern, %1, anywhere in the row: flip for a 1, and skip for a 0.</source>
        <translation>Haz que los bits rojos formen el patrón del generador, %1, en cualquier lugar: invierte en cada 1 y salta cada 0.</translation>
    </message>
    <message>
        <source>This is the last row. What is %1 ⊕ %2?</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>Es la última fila. ¿Cuánto es %1 ⊕ %2?</translation>
    </message>
    <message>
        <source>Work out %1 ⊕ %2, drop its leading 0, and bring down the next bit from the top. What is the next row?</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>Calcula %1 ⊕ %2, quita el 0 inicial y baja el bit siguiente. ¿Cuál es la nueva fila?</translation>
    </message>
    <message>
        <source>The row is now %1. What goes under it: %2 or %3?</source>
        <extracomment>All three are bit strings</extracomment>
        <translation>La fila es ahora %1. ¿Qué va debajo: %2 o %3?</translation>
    </message>
    <message>
        <source>The XOR is right</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>El XOR está bien</translation>
    </message>
    <message>
        <source>Now drop its leading 0, and bring down the next bit, %1, to its end. Type the whole row.</source>
        <translation>Ahora quita el 0 inicial y baja al final el bit siguiente, %1. Escribe la fila entera.</translation>
    </message>
    <message numerus="yes">
        <source>The answer has %n bit(s)</source>
        <translation>
            <numerusform>La respuesta tiene %n bit</numerusform>
            <numerusform>La respuesta tiene %n bits</numerusform>
        </translation>
    </message>
    <message>
        <source>The bit that comes down is %1</source>
        <translation>El bit que baja es %1</translation>
    </message>
    <message>
        <source>Press “Next clock”, and compare the circuit’s green boxes with the green box in the division. A wire turns dark when it carries a 1.</source>
        <translation>Pulsa «Siguiente ciclo» y compara las casillas verdes del circuito con el recuadro verde de la división. Un cable se oscurece cuando lleva un 1.</translation>
    </message>
    <message>
        <source>divided by %1, that leaves %2</source>
        <extracomment>Under the received bits, in place of their division; %1 is the generator, %2 the remainder</extracomment>
        <translation>entre %1, deja el resto %2</translation>
    </message>
    <message>
        <source>This is shown only if the learner has something to do.</source>
        <translation>Solo se muestra si el estudiante tiene algo que hacer.</translation>
    </message>
    <message>
        <source>Edit this step…</source>
        <translation>Editar este paso…</translation>
    </message>
</context>
<context>
    <name>InspectTr</name>
    <message>
        <source>Stored</source>
        <extracomment>Row label: the CRC stored in the file</extracomment>
        <translation>Guardado</translation>
    </message>
    <message>
        <source>Computed</source>
        <extracomment>Row label: the CRC computed from the data</extracomment>
        <translation>Calculado</translation>
    </message>
    <message>
        <source>Difference</source>
        <extracomment>Row label: the stored CRC XOR the computed CRC</extracomment>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>stored high byte first</source>
        <translation>en el archivo va con el byte alto primero</translation>
    </message>
    <message>
        <source>stored low byte first</source>
        <translation>en el archivo va con el byte bajo primero</translation>
    </message>
    <message>
        <source>Byte %1</source>
        <extracomment>%1 is the byte&apos;s offset</extracomment>
        <translation>Byte %1</translation>
    </message>
    <message>
        <source>click a bit to flip it</source>
        <translation>haz clic en un bit para invertirlo</translation>
    </message>
    <message>
        <source>“%1” is not an ordinary file.</source>
        <translation>«%1» no es un archivo normal.</translation>
    </message>
    <message>
        <source>The original is never overwritten. Give the copy another name.</source>
        <translation>El original nunca se sobrescribe. Dale otro nombre a la copia.</translation>
    </message>
    <message>
        <source>A file or capture</source>
        <translation>Archivo o captura</translation>
    </message>
    <message>
        <source>Frames with an unknown CRC</source>
        <translation>Tramas con un CRC desconocido</translation>
    </message>
    <message>
        <source>My CRC differs</source>
        <translation>Mi CRC no coincide</translation>
    </message>
    <message>
        <source>The capture kept only the start of this frame, up to its snapshot length, so the FCS is not there.</source>
        <translation>La captura solo guardó el principio de esta trama, hasta el límite de captura, así que falta la FCS.</translation>
    </message>
    <message>
        <source>This frame is too short to hold a header and an FCS.</source>
        <translation>Esta trama es demasiado corta para llevar una cabecera y una FCS.</translation>
    </message>
    <message>
        <source>This frame is neither Ethernet nor Wi-Fi, so it is not checked.</source>
        <translation>Esta trama no es de Ethernet ni de Wi-Fi, así que no se comprueba.</translation>
    </message>
    <message>
        <source>This entry is encrypted, and its CRC is that of the plain data.</source>
        <translation>Este archivo está cifrado, y su CRC es el de los datos sin cifrar.</translation>
    </message>
    <message>
        <source>This entry is packed by another method than deflate, so it is not checked.</source>
        <translation>Este archivo está comprimido con un método distinto de deflate, así que no se comprueba.</translation>
    </message>
    <message>
        <source>The data cannot be unpacked, so no CRC can be computed.</source>
        <translation>Los datos no se pueden descomprimir, así que no se puede calcular el CRC.</translation>
    </message>
    <message>
        <source>The file is cut short: reading stopped at byte %1.</source>
        <translation>El archivo está truncado: la lectura se detuvo en el byte %1.</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1, where a header is damaged.</source>
        <translation>La lectura se detuvo en el byte %1, donde hay una cabecera dañada.</translation>
    </message>
    <message>
        <source>Reading stopped in the member at byte %1, whose data cannot be unpacked.</source>
        <extracomment>A &quot;member&quot; is one compressed part of a gzip file</extracomment>
        <translation>La lectura se detuvo en el miembro que empieza en el byte %1, cuyos datos no se pueden descomprimir.</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1: the size stated there is not that of the data.</source>
        <translation>La lectura se detuvo en el byte %1: el tamaño que figura ahí no es el de los datos.</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1: the archive’s directory is missing or damaged.</source>
        <translation>La lectura se detuvo en el byte %1: falta el directorio del ZIP, o está dañado.</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1: what follows does not belong to the format.</source>
        <translation>La lectura se detuvo en el byte %1: lo que sigue no pertenece al formato.</translation>
    </message>
    <message>
        <source>The archive unpacks to more than the limit of %1.</source>
        <extracomment>%1 is a size with its unit, such as 4 GiB</extracomment>
        <translation>Descomprimido, el archivo supera el límite de %1.</translation>
    </message>
    <message>
        <source>The file could not be read to its end. It may have been changed meanwhile.</source>
        <translation>No se pudo leer el archivo hasta el final. Puede que haya cambiado entretanto.</translation>
    </message>
    <message>
        <source>Flipping bit %1 of the file’s byte %2 makes the CRC right.</source>
        <translation>Al invertir el bit %1 del byte %2 del archivo, el CRC es correcto.</translation>
    </message>
    <message>
        <source>Flipping bit %1 of byte %2 makes the CRC right: %3 becomes %4.</source>
        <extracomment>%3 and %4 are the byte&apos;s old and new values, in hex</extracomment>
        <translation>Al invertir el bit %1 del byte %2, el CRC es correcto: %3 pasa a ser %4.</translation>
    </message>
    <message>
        <source>The chance that heavier damage only looks like one wrong bit is 1 in %1.</source>
        <translation>La probabilidad de que varios errores parezcan uno solo es de 1 entre %1.</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Trama %1</translation>
    </message>
    <message>
        <source>Chunk %1</source>
        <extracomment>A chunk of a PNG file; %1 is its number</extracomment>
        <translation>Bloque %1</translation>
    </message>
    <message>
        <source>File %1</source>
        <extracomment>A file in an archive; %1 is its number</extracomment>
        <translation>Archivo %1</translation>
    </message>
    <message>
        <source>good</source>
        <extracomment>Status of a frame, chunk or file: its CRC is right</extracomment>
        <translation>correcto</translation>
    </message>
    <message>
        <source>one bit wrong</source>
        <translation>un bit erróneo</translation>
    </message>
    <message>
        <source>bad</source>
        <extracomment>Status of a frame, chunk or file: its CRC is wrong</extracomment>
        <translation>erróneo</translation>
    </message>
    <message>
        <source>cut short</source>
        <extracomment>Status of a frame of which only the start was captured</extracomment>
        <translation>truncada</translation>
    </message>
    <message>
        <source>no FCS</source>
        <translation>sin FCS</translation>
    </message>
    <message>
        <source>not checked</source>
        <extracomment>Status of a frame, chunk or file</extracomment>
        <translation>sin comprobar</translation>
    </message>
    <message>
        <source>destination</source>
        <extracomment>Field of a frame: the destination address</extracomment>
        <translation>destino</translation>
    </message>
    <message>
        <source>source</source>
        <extracomment>Field of a frame: the source address</extracomment>
        <translation>origen</translation>
    </message>
    <message>
        <source>type</source>
        <extracomment>Noun: a field of an Ethernet frame or a PNG chunk</extracomment>
        <translation>tipo</translation>
    </message>
    <message>
        <source>the capture’s radio header</source>
        <translation>cabecera de radio de la captura</translation>
    </message>
    <message>
        <source>control</source>
        <extracomment>Field of a Wi-Fi frame: frame control</extracomment>
        <translation>control</translation>
    </message>
    <message>
        <source>duration</source>
        <extracomment>Field of a Wi-Fi frame</extracomment>
        <translation>duración</translation>
    </message>
    <message>
        <source>address</source>
        <extracomment>Noun: a field of a Wi-Fi frame</extracomment>
        <translation>dirección</translation>
    </message>
    <message>
        <source>sequence</source>
        <extracomment>Field of a Wi-Fi frame: sequence control</extracomment>
        <translation>secuencia</translation>
    </message>
    <message>
        <source>header</source>
        <translation>cabecera</translation>
    </message>
    <message>
        <source>padding</source>
        <extracomment>Field of a frame: filler bytes</extracomment>
        <translation>relleno</translation>
    </message>
    <message>
        <source>length</source>
        <translation>longitud</translation>
    </message>
    <message>
        <source>name</source>
        <extracomment>Field of an archive: a file&apos;s name</extracomment>
        <translation>nombre</translation>
    </message>
    <message>
        <source>data</source>
        <translation>datos</translation>
    </message>
    <message>
        <source>packed data</source>
        <extracomment>Field of an archive: the compressed data</extracomment>
        <translation>datos comprimidos</translation>
    </message>
    <message>
        <source>size</source>
        <translation>tamaño</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n archivo</numerusform>
            <numerusform>%n archivos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n chunk(s)</source>
        <translation>
            <numerusform>%n bloque</numerusform>
            <numerusform>%n bloques</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s)</source>
        <translation>
            <numerusform>%n trama</numerusform>
            <numerusform>%n tramas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n good</source>
        <extracomment>Counts frames, chunks or files whose CRC is right</extracomment>
        <translation>
            <numerusform>%n sin errores</numerusform>
            <numerusform>%n sin errores</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bad</source>
        <extracomment>Counts frames, chunks or files whose CRC is wrong</extracomment>
        <translation>
            <numerusform>%n con errores</numerusform>
            <numerusform>%n con errores</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n with no CRC to check</source>
        <extracomment>Counts frames, chunks or files</extracomment>
        <translation>
            <numerusform>%n sin CRC que comprobar</numerusform>
            <numerusform>%n sin CRC que comprobar</numerusform>
        </translation>
    </message>
    <message>
        <source>This capture has no FCS, like most: the network card checks it and removes it before any program sees the frame.</source>
        <translation>Esta captura no tiene FCS, como casi todas: la tarjeta de red la comprueba y la quita antes de que ningún programa vea la trama.</translation>
    </message>
    <message numerus="yes">
        <source>%1 over the %n byte(s) of the unpacked data</source>
        <extracomment>%1 is the name of a standard CRC</extracomment>
        <translation>
            <numerusform>%1 de %n byte de datos descomprimidos</numerusform>
            <numerusform>%1 de %n bytes de datos descomprimidos</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 over bytes %2 to %3</source>
        <extracomment>%1 is the name of a standard CRC</extracomment>
        <translation>%1 de los bytes %2 a %3</translation>
    </message>
    <message>
        <source>Damaged: most likely one bit</source>
        <extracomment>Verdict on a frame, chunk or file</extracomment>
        <translation>Error: probablemente de un solo bit</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Se han detectado daños</translation>
    </message>
    <message>
        <source>The CRC is right</source>
        <translation>El CRC es correcto</translation>
    </message>
    <message>
        <source>No CRC to check</source>
        <translation>No hay CRC que comprobar</translation>
    </message>
    <message>
        <source>The CRC cannot repair that; get the file again from its source.</source>
        <translation>El CRC no puede reparar eso; vuelve a obtener el archivo de su origen.</translation>
    </message>
    <message>
        <source>You have flipped the wrong bit back. That repairs this copy: the stored and the computed CRC agree again.</source>
        <translation>Has devuelto el bit erróneo a su valor. Eso repara esta copia: el CRC guardado y el calculado vuelven a coincidir.</translation>
    </message>
    <message>
        <source>With your flips the stored and the computed CRC agree again. The copy is repaired only if those were the damaged bits.</source>
        <translation>Con tus cambios, el CRC guardado y el calculado vuelven a coincidir. La copia solo queda reparada si esos eran los bits dañados.</translation>
    </message>
    <message>
        <source>The CRC that was stored equals the one computed from the data.</source>
        <translation>El CRC guardado es igual al que se calcula con los datos.</translation>
    </message>
    <message>
        <source>Your flips go unnoticed: they lie outside what the CRC covers, or cancel each other.</source>
        <translation>Tus cambios pasan inadvertidos: quedan fuera de lo que cubre el CRC, o se anulan entre sí.</translation>
    </message>
    <message>
        <source>The stored and the computed CRC differ. A CRC shows that data is damaged, but seldom where.</source>
        <translation>El CRC guardado y el calculado difieren. Un CRC indica que los datos están dañados, pero rara vez dónde.</translation>
    </message>
    <message>
        <source>The hex digits were taken as text, not as bytes.</source>
        <translation>Los dígitos hexadecimales se tomaron como texto, no como bytes.</translation>
    </message>
    <message>
        <source>The text was taken as bytes in hex.</source>
        <translation>El texto se tomó como bytes en hexadecimal.</translation>
    </message>
    <message>
        <source>The digits 0 and 1 were taken as text, not as bits.</source>
        <translation>Los dígitos 0 y 1 se tomaron como texto, no como bits.</translation>
    </message>
    <message>
        <source>The data had a newline at its end.</source>
        <translation>Los datos acababan en un salto de línea.</translation>
    </message>
    <message>
        <source>The newline at the end of the data was left out.</source>
        <translation>Se omitió el salto de línea del final de los datos.</translation>
    </message>
    <message>
        <source>The text was encoded as %1.</source>
        <extracomment>%1 is a text encoding, such as UTF-16</extracomment>
        <translation>El texto se codificó en %1.</translation>
    </message>
    <message>
        <source>The data was cut at its first zero byte, as a C string is.</source>
        <translation>Los datos se cortaron en su primer byte cero, como una cadena de C.</translation>
    </message>
    <message>
        <source>The zero byte that ends a C string was included, as sizeof counts it.</source>
        <translation>Se incluyó el byte cero que cierra una cadena de C, tal como lo cuenta sizeof.</translation>
    </message>
    <message>
        <source>The length was appended to the data, as cksum does.</source>
        <translation>Se añadió la longitud a los datos, como hace cksum.</translation>
    </message>
    <message numerus="yes">
        <source>The value leaves out %n byte(s) at the start of the data.</source>
        <translation>
            <numerusform>El valor no cubre %n byte al principio de los datos.</numerusform>
            <numerusform>El valor no cubre %n bytes al principio de los datos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The value leaves out %n byte(s) at the end of the data.</source>
        <translation>
            <numerusform>El valor no cubre %n byte al final de los datos.</numerusform>
            <numerusform>El valor no cubre %n bytes al final de los datos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each byte was widened to a %1-bit word, as a microcontroller’s CRC unit may take it.</source>
        <translation>Cada byte se amplió a una palabra de %1 bits, como ocurre en la unidad CRC de algunos microcontroladores.</translation>
    </message>
    <message>
        <source>The bytes were read as little-endian %1-bit words, which reverses them in each word.</source>
        <translation>Los bytes se leyeron como palabras little-endian de %1 bits, lo que invierte su orden en cada palabra.</translation>
    </message>
    <message>
        <source>Its low byte comes first.</source>
        <extracomment>&quot;Its&quot; is the check value&apos;s</extracomment>
        <translation>Su byte bajo va primero.</translation>
    </message>
    <message>
        <source>The bytes are in the wrong order: this model sends the low byte first.</source>
        <translation>Los bytes están en el orden equivocado: este modelo envía primero el byte bajo.</translation>
    </message>
    <message>
        <source>The bytes are in the wrong order: this model sends the high byte first.</source>
        <translation>Los bytes están en el orden equivocado: este modelo envía primero el byte alto.</translation>
    </message>
    <message>
        <source>As a number, the value has its bytes swapped: they stand in the order of the wire.</source>
        <translation>Como número, el valor tiene los bytes intercambiados: están en el orden de envío.</translation>
    </message>
    <message>
        <source>The bytes of the value are swapped.</source>
        <translation>Los bytes del valor están intercambiados.</translation>
    </message>
    <message>
        <source>It is a different model from the one expected.</source>
        <translation>Es un modelo distinto del esperado.</translation>
    </message>
    <message>
        <source>The initial value was left out.</source>
        <translation>Se omitió el valor inicial.</translation>
    </message>
    <message>
        <source>The initial value was loaded into a reflected register without being reflected.</source>
        <translation>El valor inicial se cargó en un registro reflejado sin reflejarlo.</translation>
    </message>
    <message>
        <source>The final XOR was left out.</source>
        <translation>Se omitió la XOR final.</translation>
    </message>
    <message>
        <source>It is the plain division: no initial value, no reflection, no final XOR.</source>
        <translation>Es la división simple: sin valor inicial, sin reflexión y sin XOR final.</translation>
    </message>
    <message>
        <source>The loop shifts right but uses %1; shifting right needs the reversed polynomial, %2.</source>
        <extracomment>%1 and %2 are polynomials in hex</extracomment>
        <translation>El bucle desplaza a la derecha, pero usa %1; en ese sentido se necesita el polinomio reflejado, %2.</translation>
    </message>
    <message>
        <source>The loop shifts left but uses the reversed polynomial, %1, which is for shifting right.</source>
        <translation>El bucle desplaza a la izquierda, pero usa el polinomio reflejado, %1, propio del desplazamiento a la derecha.</translation>
    </message>
    <message>
        <source>The CRC is shifted left and followed by an end bit of 1, as on an SD card.</source>
        <translation>El CRC está desplazado a la izquierda y seguido de un bit de fin a 1, como en una tarjeta SD.</translation>
    </message>
    <message>
        <source>The CRC is shifted left, to the top of its bytes.</source>
        <translation>El CRC está desplazado a la izquierda, hasta los bits altos de sus bytes.</translation>
    </message>
    <message>
        <source>The value lost its leading zeros.</source>
        <translation>El valor ha perdido sus ceros a la izquierda.</translation>
    </message>
    <message>
        <source>The value is written in decimal.</source>
        <translation>El valor está escrito en decimal.</translation>
    </message>
    <message>
        <source>The value is written as a signed number.</source>
        <translation>El valor está escrito como número con signo.</translation>
    </message>
    <message>
        <source>The value was kept in a signed type, so its top bit filled a wider number.</source>
        <translation>El valor se guardó en un tipo con signo y, al ampliarlo, se extendió el bit de signo.</translation>
    </message>
    <message>
        <source>For the data as given, the CRC is the number %1, sent as the bits %2.</source>
        <translation>Para estos datos, el CRC es el número %1, que se envía como los bits %2.</translation>
    </message>
    <message>
        <source>For the data as given, the CRC is the number %1, sent on the wire as %2.</source>
        <extracomment>%2 is a list of bytes in hex</extracomment>
        <translation>Para estos datos, el CRC es el número %1, que se envía por la línea como %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) in the order of the wire</source>
        <translation>
            <numerusform>%n byte en el orden de envío</numerusform>
            <numerusform>%n bytes en el orden de envío</numerusform>
        </translation>
    </message>
    <message>
        <source>a number in hex</source>
        <translation>un número en hex</translation>
    </message>
    <message>
        <source>a number in decimal</source>
        <translation>un número en decimal</translation>
    </message>
    <message>
        <source>a number in base64</source>
        <translation>un número en base64</translation>
    </message>
    <message>
        <source>a number in binary</source>
        <translation>un número en binario</translation>
    </message>
    <message>
        <source>The value is the XOR of the bytes.</source>
        <translation>El valor es la XOR de los bytes.</translation>
    </message>
    <message>
        <source>The value is the XOR of the bytes, inverted.</source>
        <translation>El valor es la XOR de los bytes, invertida.</translation>
    </message>
    <message>
        <source>The value is the %1-bit sum of the bytes.</source>
        <translation>El valor es la suma de los bytes en %1 bits.</translation>
    </message>
    <message>
        <source>The value is the %1-bit sum of the bytes, inverted.</source>
        <translation>El valor es la suma de los bytes en %1 bits, invertida.</translation>
    </message>
    <message>
        <source>The value is the two’s complement of the %1-bit sum of the bytes.</source>
        <translation>El valor es el complemento a dos de la suma de los bytes en %1 bits.</translation>
    </message>
    <message>
        <source>An XOR, not a CRC</source>
        <translation>Una XOR, no un CRC</translation>
    </message>
    <message>
        <source>A sum, not a CRC</source>
        <translation>Una suma, no un CRC</translation>
    </message>
    <message>
        <source>These bytes are right, and in the right order.</source>
        <translation>Los bytes y su orden son correctos.</translation>
    </message>
    <message>
        <source>This model gives exactly that number.</source>
        <translation>Este modelo da exactamente ese número.</translation>
    </message>
    <message>
        <source>With so short a value this may be chance; try a second sample.</source>
        <translation>Con un valor tan corto puede ser casualidad; prueba con una segunda muestra.</translation>
    </message>
    <message>
        <source>XOR two frames of one length</source>
        <extracomment>Heading of a step; XOR is a verb</extracomment>
        <translation>Haz la XOR de dos tramas de igual longitud</translation>
    </message>
    <message>
        <source>Combine three frames of different lengths</source>
        <translation>Combina tres tramas de distinta longitud</translation>
    </message>
    <message>
        <source>Do the same with other frames</source>
        <translation>Haz lo mismo con otras tramas</translation>
    </message>
    <message>
        <source>The initial value and the final XOR are the same in both, and cancel. What is left is a codeword of plain division: a multiple of the generator.</source>
        <translation>El valor inicial y la XOR final son iguales en las dos, y se anulan. Queda una palabra código de la división simple: un múltiplo del generador.</translation>
    </message>
    <message>
        <source>An XOR of two frames cancels the final XOR, but leaves the initial value at two places. Shifted copies of two such XORs cancel that too, and leave a multiple of the generator.</source>
        <translation>La XOR de dos tramas anula la XOR final, pero deja el valor inicial en dos sitios. Con copias desplazadas de dos de esos resultados se anula también, y queda un múltiplo del generador.</translation>
    </message>
    <message>
        <source>Find their greatest common divisor</source>
        <extracomment>&quot;their&quot; refers to the polynomials of the previous steps</extracomment>
        <translation>Halla su máximo común divisor</translation>
    </message>
    <message>
        <source>Read as polynomials, they are all multiples of the generator, so it divides their greatest common divisor. Euclid’s algorithm finds that by repeated long division.</source>
        <translation>Como polinomios, todos son múltiplos del generador, que por tanto divide a su máximo común divisor. El algoritmo de Euclides lo halla con divisiones sucesivas.</translation>
    </message>
    <message>
        <source>Here that works only when each byte is read low bit first.</source>
        <translation>Aquí solo funciona si cada byte se lee desde su bit menos significativo.</translation>
    </message>
    <message>
        <source>gcd(%1)</source>
        <extracomment>Greatest common divisor; %1 is a list of names, such as D₁, D₂</extracomment>
        <translation>mcd(%1)</translation>
    </message>
    <message>
        <source>Find the generator</source>
        <translation>Obtén el generador</translation>
    </message>
    <message>
        <source>These frames are too few to work the generator out, but this known one fits them.</source>
        <translation>Estas tramas son pocas para deducir el generador, pero este, ya conocido, encaja con ellas.</translation>
    </message>
    <message>
        <source>The common divisor has degree %1, as many as the check value has bits. So it is the generator.</source>
        <translation>El mcd tiene grado %1, igual al número de bits de comprobación. Por tanto, es el generador.</translation>
    </message>
    <message>
        <source>The common divisor has more factors than the generator, whose degree must be %1. Of the products with that degree, this one fits every frame.</source>
        <translation>El mcd tiene más factores que el generador, cuyo grado debe ser %1. De los productos de ese grado, este encaja con todas las tramas.</translation>
    </message>
    <message>
        <source>factor</source>
        <extracomment>Noun: labels a factor of a polynomial</extracomment>
        <translation>factor</translation>
    </message>
    <message>
        <source>Try it on every frame</source>
        <extracomment>&quot;it&quot; is the CRC that was found</extracomment>
        <translation>Pruébalo con cada trama</translation>
    </message>
    <message>
        <source>Frames that fit: %1 of %2. Each line has the frame’s own check value, and then the computed one.</source>
        <translation>Tramas que encajan: %1 de %2. Cada línea muestra el valor de comprobación de la trama y después el calculado.</translation>
    </message>
    <message>
        <source>Solve for the initial value and the final XOR</source>
        <translation>Despeja el valor inicial y la XOR final</translation>
    </message>
    <message>
        <source>Dividing a whole frame by the generator leaves only what these two add. Each length of frame gives linear equations for their bits.</source>
        <translation>Al dividir una trama entera entre el generador solo queda lo que aportan estos dos valores. Cada longitud de trama da ecuaciones lineales para sus bits.</translation>
    </message>
    <message>
        <source>Add up the bytes</source>
        <translation>Suma los bytes</translation>
    </message>
    <message>
        <source>Before looking for a CRC, the bytes of each frame are added and XORed. Here one of those always differs from the check value by the same amount, so no division is involved.</source>
        <translation>Antes de buscar un CRC se calculan la suma y la XOR de los bytes de cada trama. Aquí una de ellas difiere del valor de comprobación en una constante, así que no interviene ninguna división.</translation>
    </message>
    <message>
        <source>What these frames leave open</source>
        <translation>Lo que queda sin determinar</translation>
    </message>
    <message numerus="yes">
        <source>The evidence is weak: only %n check bit(s) are left over once the parameters are chosen, so this may be chance. Add more frames.</source>
        <translation>
            <numerusform>Los indicios son débiles: una vez elegidos los parámetros solo sobra %n bit de comprobación, así que puede ser casualidad. Añade más tramas.</numerusform>
            <numerusform>Los indicios son débiles: una vez elegidos los parámetros solo sobran %n bits de comprobación, así que puede ser casualidad. Añade más tramas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The evidence is strong: at least %n check bit(s) agree beyond those that were needed to choose the parameters.</source>
        <translation>
            <numerusform>Los indicios son sólidos: coincide al menos %n bit de comprobación además de los necesarios para elegir los parámetros.</numerusform>
            <numerusform>Los indicios son sólidos: coinciden al menos %n bits de comprobación además de los necesarios para elegir los parámetros.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It leaves out a header of %n byte(s).</source>
        <extracomment>&quot;It&quot; is the CRC or checksum that was found</extracomment>
        <translation>
            <numerusform>No cubre una cabecera de %n byte.</numerusform>
            <numerusform>No cubre una cabecera de %n bytes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Frame %1 does not fit, and is probably damaged.</source>
        <translation>La trama %1 no encaja, y probablemente está dañada.</translation>
    </message>
    <message>
        <source>These frames do not fit, and are probably damaged: %1.</source>
        <extracomment>%1 is a list of frame numbers</extracomment>
        <translation>Estas tramas no encajan, y probablemente están dañadas: %1.</translation>
    </message>
    <message>
        <source>The frames that fit all have one length, so the initial value, the final XOR and a constant header cannot be told apart. The most usual values are shown. A frame that is one byte longer or shorter would settle them.</source>
        <translation>Todas las tramas que encajan miden lo mismo, así que no se pueden distinguir el valor inicial, la XOR final y una cabecera constante. Se muestran los valores más habituales. Lo aclararía una trama un byte más larga o más corta.</translation>
    </message>
    <message>
        <source>These lengths leave some bits of the initial value and the final XOR open. Two frames that differ in length by one byte would settle them.</source>
        <translation>Con estas longitudes quedan sin fijar algunos bits del valor inicial y de la XOR final. Lo aclararían dos tramas cuya longitud difiera en un byte.</translation>
    </message>
    <message>
        <source>The generator has the factor x + 1, so other pairs of initial value and final XOR give the same CRC for every message. No frame can tell them apart, and none needs to.</source>
        <translation>El generador tiene el factor x + 1, así que otras parejas de valor inicial y XOR final dan el mismo CRC para cualquier mensaje. Ninguna trama puede distinguirlas, ni hace falta.</translation>
    </message>
    <message numerus="yes">
        <source>All frames share a start of %n byte(s). Leaving that out is the same as another initial value, so only a frame that starts differently can show whether it is covered.</source>
        <translation>
            <numerusform>Todas las tramas comparten un prefijo de %n byte. Omitirlo equivale a otro valor inicial, así que solo una trama que empiece de otro modo puede mostrar si entra en el cálculo.</numerusform>
            <numerusform>Todas las tramas comparten un prefijo de %n bytes. Omitirlo equivale a otro valor inicial, así que solo una trama que empiece de otro modo puede mostrar si entra en el cálculo.</numerusform>
        </translation>
    </message>
    <message>
        <source>A %1-bit CRC with the polynomial 0x%2</source>
        <translation>Un CRC de %1 bits con el polinomio 0x%2</translation>
    </message>
    <message>
        <source>The constant %1 is XORed with that.</source>
        <extracomment>%1 is a hex number; &quot;that&quot; is the sum or the XOR of the bytes</extracomment>
        <translation>Después se hace la XOR con la constante %1.</translation>
    </message>
    <message>
        <source>The constant %1 is added to that.</source>
        <extracomment>%1 is a hex number; &quot;that&quot; is the sum of the bytes</extracomment>
        <translation>Después se suma la constante %1.</translation>
    </message>
    <message>
        <source>No known CRC, sum or XOR fits, and there are too few different frames to work out another. Give six or more, some of them of the same length.</source>
        <translation>No encaja ningún CRC, suma o XOR conocido, y hay pocas tramas distintas para deducir otro. Da seis o más, algunas de la misma longitud.</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Abrir un archivo…</translation>
    </message>
    <message>
        <source>Look at an example capture</source>
        <translation>Ver una captura de ejemplo</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Nothing with a CRC could be read from this file.</source>
        <translation>De este archivo no se ha podido leer nada que tenga CRC.</translation>
    </message>
    <message>
        <source>Ethernet, Wi-Fi, PNG, gzip and ZIP all use CRC-32. Drop a capture from Wireshark, a picture or an archive here, and see the CRCs inside it. Any other file gets the CRC of all its bytes.</source>
        <translation>Ethernet, Wi-Fi, PNG, gzip y ZIP usan CRC-32. Suelta aquí una captura de Wireshark, una imagen o un archivo comprimido para ver los CRC que lleva dentro. De cualquier otro archivo se da el CRC de todos sus bytes.</translation>
    </message>
    <message>
        <source>The counts are complete, but the list has only the file’s first items and the first bad ones after those.</source>
        <translation>Los recuentos están completos, pero la lista solo tiene el principio del archivo y los primeros errores posteriores.</translation>
    </message>
    <message>
        <source>Choose a byte and click its bits to do some damage yourself. The file on disk is never changed.</source>
        <translation>Elige un byte y haz clic en sus bits para provocar errores. El archivo del disco nunca cambia.</translation>
    </message>
    <message>
        <source>%1-corrected</source>
        <extracomment>Suggested file name; %1 is the original name without its extension</extracomment>
        <translation>%1-corregido</translation>
    </message>
    <message>
        <source>%1-damaged</source>
        <extracomment>Suggested file name; %1 is the original name without its extension</extracomment>
        <translation>%1-dañado</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>Guardar una copia</translation>
    </message>
    <message numerus="yes">
        <source>Saved “%1”, with %n bit(s) flipped.</source>
        <translation>
            <numerusform>Se ha guardado «%1», con %n bit invertido.</numerusform>
            <numerusform>Se ha guardado «%1», con %n bits invertidos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Inspect</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Inspeccionar</translation>
    </message>
    <message>
        <source>Inspect a file or capture…</source>
        <translation>Inspeccionar un archivo o una captura…</translation>
    </message>
    <message>
        <source>The CRC of a file…</source>
        <translation>El CRC de un archivo…</translation>
    </message>
    <message>
        <source>Whole file</source>
        <extracomment>Toggle button: show the CRC of all the file&apos;s bytes</extracomment>
        <translation>Archivo entero</translation>
    </message>
    <message>
        <source>This is the CRC of all the file’s bytes.</source>
        <translation>Este es el CRC de todos los bytes del archivo.</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>Sin veredicto</translation>
    </message>
    <message>
        <source>Nothing fits</source>
        <extracomment>Title: no CRC or checksum matches the data</extracomment>
        <translation>Nada encaja</translation>
    </message>
    <message>
        <source>Give the data, and the value that the other program or device shows for it.</source>
        <translation>Indica los datos y el valor que obtiene el otro programa o dispositivo.</translation>
    </message>
    <message>
        <source>No model of the catalogue gives that value, with or without the usual mistakes.</source>
        <translation>Ningún modelo del catálogo da ese valor, ni siquiera con los fallos habituales.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Value seen</source>
        <translation>Valor obtenido</translation>
    </message>
    <message>
        <source>The stored and the computed CRC</source>
        <translation>El CRC guardado y el calculado</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>%1, a copy with your flips</source>
        <extracomment>%1 names a frame, chunk or entry of a file; flips are flipped bits</extracomment>
        <translation>%1, una copia con tus cambios</translation>
    </message>
    <message>
        <source>only bytes %1 to %2 are shown</source>
        <translation>solo se muestran los bytes %1 a %2</translation>
    </message>
    <message>
        <source>The copy’s CRC is right; the file itself is unchanged</source>
        <extracomment>Verdict after the user&apos;s flips; the list of items still shows the unchanged file</extracomment>
        <translation>El CRC de la copia es correcto; el archivo no ha cambiado</translation>
    </message>
    <message>
        <source>Compute the missing FCS</source>
        <extracomment>Button, for a frame that was captured without its FCS</extracomment>
        <translation>Calcular la FCS que tenía</translation>
    </message>
    <message>
        <source>Watch the receiver check it</source>
        <translation>Ver cómo lo comprueba el receptor</translation>
    </message>
    <message>
        <source>The Receive page takes 1 byte to 128 KiB of data.</source>
        <translation>Recibir admite de 1 byte a 128 KiB de datos.</translation>
    </message>
    <message>
        <source>Save the repaired copy…</source>
        <translation>Guardar la copia reparada…</translation>
    </message>
    <message>
        <source>Save the damaged copy…</source>
        <translation>Guardar la copia dañada…</translation>
    </message>
    <message>
        <source>Save a corrected copy…</source>
        <translation>Guardar una copia corregida…</translation>
    </message>
    <message>
        <source>Undo my flips</source>
        <translation>Deshacer mis cambios</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Only the bad ones</source>
        <extracomment>Filter: the frames, chunks or entries whose CRC is wrong</extracomment>
        <translation>Solo con errores</translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>Filter: all frames, chunks or entries of the file</extracomment>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Contents</source>
        <extracomment>Title of the list of a file&apos;s frames, chunks or entries</extracomment>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>I expected %1</source>
        <extracomment>Check box; %1 is the name of a standard CRC</extracomment>
        <translation>Esperaba %1</translation>
    </message>
    <message>
        <source>bytes as sent, such as C5 CD, or a number, such as 0xCDC5 or 52677</source>
        <translation>bytes tal como se envían, como C5 CD, o un número, como 0xCDC5 o 52677</translation>
    </message>
    <message>
        <source>Read as: %1</source>
        <extracomment>%1 says how the typed value was interpreted</extracomment>
        <translation>Leído como: %1</translation>
    </message>
    <message>
        <source>the number %1</source>
        <extracomment>Button after &quot;Or:&quot;; %1 is a hex number</extracomment>
        <translation>el número %1</translation>
    </message>
    <message>
        <source>the bytes %1 on the wire</source>
        <extracomment>Button after &quot;Or:&quot;; %1 is hex bytes, in the order in which they are sent</extracomment>
        <translation>los bytes %1 en la línea</translation>
    </message>
    <message>
        <source>Or:</source>
        <extracomment>Stands before a button that offers another reading of the input</extracomment>
        <translation>O bien:</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>For your program’s table, or its value after each byte, use “Check my values” on the Code page.</source>
        <translation>Para la tabla de tu programa, o su valor tras cada byte, usa «Comprobar mis valores» en la página Código.</translation>
    </message>
    <message>
        <source>How it was found</source>
        <translation>Cómo se ha encontrado</translation>
    </message>
    <message>
        <source>Frames</source>
        <extracomment>Title: data frames of a protocol</extracomment>
        <translation>Tramas</translation>
    </message>
    <message>
        <source>Check bits</source>
        <translation>Bits de comprobación</translation>
    </message>
    <message>
        <source>unknown</source>
        <extracomment>Choice for the number of check bits</extracomment>
        <translation>no se sabe</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Probar un ejemplo</translation>
    </message>
    <message>
        <source>Use this model, and see its code</source>
        <translation>Usar este modelo y ver su código</translation>
    </message>
    <message>
        <source>Explanations that fit</source>
        <translation>Explicaciones que encajan</translation>
    </message>
    <message>
        <source>Which CRC do these frames end in?</source>
        <translation>¿Qué CRC llevan estas tramas?</translation>
    </message>
    <message>
        <source>Paste frames of a device on the left, one on each line, with the check value last. Six are usually enough; it helps if some have the same length, and one has another.</source>
        <translation>Pega a la izquierda tramas de un dispositivo, una por línea, con el valor de comprobación al final. Suelen bastar seis; conviene que varias tengan la misma longitud y una sea distinta.</translation>
    </message>
    <message>
        <source>This is not a capture, PNG, gzip or ZIP file, so no CRC is looked for inside it. This is the CRC of all its bytes.</source>
        <translation>No es una captura ni un archivo PNG, gzip o ZIP, así que no se busca ningún CRC dentro. Este es el CRC de todos sus bytes.</translation>
    </message>
    <message>
        <source>Standard CRCs</source>
        <translation>CRC estándar</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>The initial value and the final XOR are the same in both, and cancel. With its check value XORed onto the end of its data, what is left is a multiple of the generator.</source>
        <translation>El valor inicial y la XOR final son iguales en las dos, y se anulan. Lo que queda, tras hacer la XOR de su valor de comprobación con el final de sus datos, es un múltiplo del generador.</translation>
    </message>
    <message>
        <source>This is not certain: another explanation fits these frames about as well. Add frames in which other bytes change.</source>
        <translation>No es seguro: otra explicación encaja casi igual de bien con estas tramas. Añade tramas en las que cambien otros bytes.</translation>
    </message>
    <message>
        <source>The frame is written in hex digits, and the check value covers the bytes that they stand for.</source>
        <translation>La trama va escrita en dígitos hexadecimales, y el valor de comprobación cubre los bytes que representan.</translation>
    </message>
    <message numerus="yes">
        <source>It leaves out the %n character(s) just before the check value.</source>
        <extracomment>&quot;It&quot; is the CRC or checksum that was found</extracomment>
        <translation>
            <numerusform>El valor de comprobación no cubre %n carácter situado justo antes de él.</numerusform>
            <numerusform>El valor de comprobación no cubre los %n caracteres situados justo antes de él.</numerusform>
        </translation>
    </message>
    <message>
        <source>The end mark %1 follows the check value, and was skipped.</source>
        <extracomment>%1 is bytes in hex, such as 0D 0A</extracomment>
        <translation>Tras el valor de comprobación va la marca de fin %1, que no entra en el cálculo.</translation>
    </message>
    <message>
        <source>Each line was read as text, and not as bytes in hex.</source>
        <translation>Cada línea se ha leído como texto, no como bytes en hexadecimal.</translation>
    </message>
    <message>
        <source>An %1-bit CRC with the polynomial 0x%2</source>
        <extracomment>The same as the title with &quot;A&quot;, for 8, 11 and 18 bits</extracomment>
        <translation>Un CRC de %1 bits con el polinomio 0x%2</translation>
    </message>
    <message>
        <source>The data is divided without appended zeros, so an ordinary CRC with these parameters gives other values.</source>
        <translation>Los datos se dividen sin añadirles ceros, así que un CRC normal con estos parámetros da otros valores.</translation>
    </message>
    <message>
        <source>No CRC, sum or XOR fits these frames better than chance would. Make sure that nothing but a constant end mark follows the check value, and that the bytes are not escaped or scrambled.</source>
        <translation>Ningún CRC, suma ni XOR encaja con estas tramas mejor que por azar. Comprueba que tras el valor de comprobación hay como mucho una marca de fin constante, y que los bytes no llevan escapes ni están aleatorizados.</translation>
    </message>
    <message>
        <source>The lines were read as text, since they are not bytes. %1</source>
        <extracomment>%1 is an error message</extracomment>
        <translation>Las líneas se han leído como texto, porque no son bytes. %1</translation>
    </message>
    <message>
        <source>The file’s line ends have been converted, as in a transfer in text mode. Get it again, in binary mode.</source>
        <translation>Los finales de línea del archivo se han convertido, como en una transferencia en modo texto. Vuelve a obtenerlo, en modo binario.</translation>
    </message>
    <message>
        <source>The top bit of the file’s bytes has been cleared, as on a 7-bit channel. Get it again, in binary mode.</source>
        <translation>El bit más alto de cada byte se ha puesto a cero, como en un canal de 7 bits. Vuelve a obtener el archivo, en modo binario.</translation>
    </message>
    <message>
        <source>The file has been read as text and saved in another encoding. Get it again, in binary mode.</source>
        <translation>El archivo se leyó como texto y se guardó en otra codificación. Vuelve a obtenerlo, en modo binario.</translation>
    </message>
    <message>
        <source>The file’s signature is damaged at byte %1, so other programs may refuse the file.</source>
        <extracomment>A signature is the fixed bytes by which a file format is recognised</extracomment>
        <translation>La firma del archivo está dañada en el byte %1, así que otros programas pueden rechazarlo.</translation>
    </message>
    <message>
        <source>The gzip file around the capture is intact.</source>
        <translation>El archivo gzip que contiene la captura está intacto.</translation>
    </message>
    <message>
        <source>The gzip file around the capture is damaged, which may have changed or lost frames.</source>
        <translation>El archivo gzip que contiene la captura está dañado, así que pueden haberse alterado o perdido tramas.</translation>
    </message>
    <message>
        <source>damaged gzip file</source>
        <translation>archivo gzip dañado</translation>
    </message>
    <message>
        <source>The frames’ offsets refer to the unpacked capture.</source>
        <translation>Las posiciones de las tramas se refieren a la captura descomprimida.</translation>
    </message>
    <message numerus="yes">
        <source>Damage would go unnoticed in the %n frame(s) without an FCS.</source>
        <translation>
            <numerusform>En %n trama sin FCS, un error pasaría inadvertido.</numerusform>
            <numerusform>En las %n tramas sin FCS, un error pasaría inadvertido.</numerusform>
        </translation>
    </message>
    <message>
        <source>This frame was captured without its CRC, the frame check sequence (FCS). A network card checks the FCS and removes it, so most captures have none. That is not an error.</source>
        <translation>Esta trama se capturó sin su CRC, la secuencia de comprobación de trama (FCS). La tarjeta de red la comprueba y la quita, así que casi ninguna captura la tiene. Eso no es un error.</translation>
    </message>
    <message>
        <source>This frame’s preamble ends in no known delimiter, so it is not checked.</source>
        <translation>El preámbulo de esta trama no termina en un delimitador conocido, así que no se comprueba.</translation>
    </message>
    <message>
        <source>This fragment’s CRC also covers an earlier fragment, which the capture lacks.</source>
        <translation>El CRC de este fragmento cubre también un fragmento anterior, que falta en la captura.</translation>
    </message>
    <message>
        <source>The stated size is wrong too, so the data is probably damaged.</source>
        <translation>El tamaño indicado también es erróneo, así que probablemente los datos están dañados.</translation>
    </message>
    <message>
        <source>The unpacked pixels do not match their own checksum, an Adler-32, so the picture’s data is damaged.</source>
        <translation>Los píxeles descomprimidos no concuerdan con su propia suma de comprobación, Adler-32, así que los datos de la imagen están dañados.</translation>
    </message>
    <message>
        <source>The two CRCs agree in at least two bytes. With damaged data, that happens only once in 11,000 cases.</source>
        <translation>Los dos CRC coinciden en al menos dos bytes. Con datos dañados, eso solo ocurre una vez de cada 11 000.</translation>
    </message>
    <message>
        <source>The archive has this CRC in two places, and the other copy fits the data.</source>
        <translation>El archivo guarda este CRC en dos sitios, y el del otro sitio concuerda con los datos.</translation>
    </message>
    <message>
        <source>The pixels have a checksum of their own, an Adler-32, and it is right.</source>
        <translation>Los píxeles tienen su propia suma de comprobación, Adler-32, y es correcta.</translation>
    </message>
    <message>
        <source>This chunk has no data, so its CRC is the same in every picture.</source>
        <translation>Este bloque no tiene datos, así que su CRC es el mismo en todas las imágenes.</translation>
    </message>
    <message>
        <source>This is the gzip file around the capture.</source>
        <translation>Este es el archivo gzip que contiene la captura.</translation>
    </message>
    <message>
        <source>The FCS itself was not captured, so the damage cannot be located.</source>
        <translation>La FCS no se capturó, así que no se puede localizar el error.</translation>
    </message>
    <message>
        <source>Yet the stored FCS fits the data. It may have been replaced after the frame arrived.</source>
        <translation>Aun así, la FCS guardada concuerda con los datos. Puede que se sustituyera tras llegar la trama.</translation>
    </message>
    <message>
        <source>This fragment’s CRC also covers the earlier fragments of its frame.</source>
        <translation>El CRC de este fragmento cubre también los fragmentos anteriores de su trama.</translation>
    </message>
    <message>
        <source>An mCRC is the CRC with its first two bytes inverted.</source>
        <extracomment>mCRC is a name from the Ethernet standard</extracomment>
        <translation>Un mCRC es el CRC con sus dos primeros bytes complementados.</translation>
    </message>
    <message>
        <source>The capture declares that this frame arrived with a CRC error.</source>
        <translation>La captura indica que esta trama llegó con un error de CRC.</translation>
    </message>
    <message>
        <source>The gzip file</source>
        <translation>El archivo gzip</translation>
    </message>
    <message>
        <source>declared bad</source>
        <extracomment>Status of a frame: the capture file says that its CRC was wrong</extracomment>
        <translation>error declarado</translation>
    </message>
    <message>
        <source>preamble</source>
        <extracomment>Field of an Ethernet frame</extracomment>
        <translation>preámbulo</translation>
    </message>
    <message>
        <source>Is it damaged, and where?</source>
        <extracomment>Title in place of the verdict, which is hidden from a student</extracomment>
        <translation>¿Hay algún error? ¿Dónde?</translation>
    </message>
    <message>
        <source>Damaged, according to the capture</source>
        <translation>Dañada, según la captura</translation>
    </message>
    <message>
        <source>Probably only the stored CRC is damaged</source>
        <translation>Probablemente solo está dañado el CRC guardado</translation>
    </message>
    <message>
        <source>The diagnosis is hidden, so that you can work it out from the bytes first.</source>
        <translation>El diagnóstico está oculto para que antes lo deduzcas a partir de los bytes.</translation>
    </message>
    <message>
        <source>%1-new-crc</source>
        <extracomment>Suggested file name; %1 is the original name without its extension</extracomment>
        <translation>%1-crc-nuevo</translation>
    </message>
    <message>
        <source>Hide the diagnosis</source>
        <extracomment>Toggle button, for a class that is to find the damage in a file by itself</extracomment>
        <translation>Ocultar el diagnóstico</translation>
    </message>
    <message>
        <source>Show the diagnosis</source>
        <translation>Mostrar el diagnóstico</translation>
    </message>
    <message>
        <source>Save the computed CRC only if you know that the data is intact: it would hide any damage.</source>
        <translation>Guarda el CRC calculado solo si sabes que los datos están intactos: ocultaría cualquier error.</translation>
    </message>
    <message>
        <source>The Receive page takes only whole frames.</source>
        <translation>Recibir solo admite tramas completas.</translation>
    </message>
    <message>
        <source>Save a copy with the computed CRC…</source>
        <translation>Guardar copia con CRC calculado…</translation>
    </message>
    <message numerus="yes">
        <source>The file has %n other byte(s) before the archive, as a self-extracting one does. No CRC covers that part.</source>
        <translation>
            <numerusform>Hay %n byte delante del archivo comprimido, como en uno autoextraíble. Ningún CRC cubre esa parte.</numerusform>
            <numerusform>Hay %n bytes delante del archivo comprimido, como en uno autoextraíble. Ningún CRC cubre esa parte.</numerusform>
        </translation>
    </message>
    <message>
        <source>The data does not fit its CRC. The archive stores that CRC twice and both copies agree, so the damage is probably in the data.</source>
        <translation>Los datos no concuerdan con su CRC. El archivo guarda ese CRC dos veces y ambas copias coinciden, así que el daño probablemente está en los datos.</translation>
    </message>
    <message>
        <source>No single bit explains the difference, so several are wrong. The CRC cannot tell which: they may be anywhere in the data, or in the stored CRC.</source>
        <translation>Ningún bit explica por sí solo la diferencia, así que hay varios erróneos. El CRC no puede decir cuáles: pueden estar en cualquier parte de los datos o en el CRC guardado.</translation>
    </message>
    <message>
        <source>Saved “%1” with the computed CRC. If the data is damaged, the copy no longer shows it.</source>
        <translation>Se ha guardado «%1» con el CRC calculado. Si los datos están dañados, la copia ya no lo revela.</translation>
    </message>
    <message>
        <source>Saved “%1” with the computed CRC. The data is unchanged.</source>
        <translation>Se ha guardado «%1» con el CRC calculado. Los datos no han cambiado.</translation>
    </message>
    <message>
        <source>The file is damaged</source>
        <translation>El archivo está dañado</translation>
    </message>
    <message>
        <source>A lesson does not hold the inspected file, so open “%1” again when you need it.</source>
        <extracomment>%1 is the name of a capture, picture or archive</extracomment>
        <translation>La lección no contiene el archivo inspeccionado, así que tendrás que volver a abrir «%1».</translation>
    </message>
    <message numerus="yes">
        <source>The data was divided without the %n zero bit(s) that should be appended to it.</source>
        <translation>
            <numerusform>Los datos se dividieron sin añadirles %n bit a cero.</numerusform>
            <numerusform>Los datos se dividieron sin añadirles los %n bits a cero.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take the frames apart</source>
        <translation>Descompón las tramas</translation>
    </message>
    <message>
        <source>The later steps use only the data that the CRC covers, and the check value as bytes.</source>
        <translation>Los pasos siguientes usan solo los datos que cubre el CRC y el valor de comprobación en forma de bytes.</translation>
    </message>
    <message>
        <source>as text</source>
        <extracomment>Labels a frame&apos;s bytes, shown as characters</extracomment>
        <translation>como texto</translation>
    </message>
    <message>
        <source>check value</source>
        <translation>comprobación</translation>
    </message>
    <message>
        <source>Here the equations have several solutions, and this is the most usual one.</source>
        <translation>Aquí las ecuaciones tienen varias soluciones, y esta es la más habitual.</translation>
    </message>
    <message numerus="yes">
        <source>The check value is sent as text: %n hex digit(s) in ASCII.</source>
        <translation>
            <numerusform>El valor de comprobación se envía como texto: %n dígito hexadecimal en ASCII.</numerusform>
            <numerusform>El valor de comprobación se envía como texto: %n dígitos hexadecimales en ASCII.</numerusform>
        </translation>
    </message>
    <message>
        <source>The check value’s low byte comes first.</source>
        <translation>El valor de comprobación empieza por su byte bajo.</translation>
    </message>
    <message>
        <source>The check value’s high byte comes first.</source>
        <translation>El valor de comprobación empieza por su byte alto.</translation>
    </message>
    <message>
        <source>The message is now the data of frame %1. Undo brings back your own message and generator.</source>
        <extracomment>%1 is a frame&apos;s number</extracomment>
        <translation>Ahora el mensaje son los datos de la trama %1. Con Deshacer recuperas tu mensaje y tu generador.</translation>
    </message>
    <message>
        <source>These pages show the data and its CRC in the usual form, but your device’s frames are laid out differently.</source>
        <translation>Estas páginas muestran los datos y su CRC en la forma habitual, pero las tramas de tu dispositivo tienen otro formato.</translation>
    </message>
    <message>
        <source>Is each line a frame? Find their CRC</source>
        <translation>¿Cada línea es una trama? Buscar su CRC</translation>
    </message>
    <message>
        <source>✓ the same value</source>
        <translation>✓ el mismo valor</translation>
    </message>
    <message numerus="yes">
        <source>✗ %n byte(s) differ</source>
        <translation>
            <numerusform>✗ difiere %n byte</numerusform>
            <numerusform>✗ difieren %n bytes</numerusform>
        </translation>
    </message>
    <message>
        <source>Turn each pair of hex digits into one byte before computing the CRC.</source>
        <translation>Convierte cada par de cifras hexadecimales en un byte antes de calcular el CRC.</translation>
    </message>
    <message>
        <source>Give the program the data as text, not as hex.</source>
        <translation>Dale los datos al programa como texto, no en hexadecimal.</translation>
    </message>
    <message>
        <source>Pack the bits into bytes before computing the CRC.</source>
        <translation>Agrupa los bits en bytes antes de calcular el CRC.</translation>
    </message>
    <message>
        <source>Leave the newline out: use printf, for example, and not echo.</source>
        <translation>Quita el salto de línea: usa printf, por ejemplo, en lugar de echo.</translation>
    </message>
    <message>
        <source>Keep the newline: do not trim the data.</source>
        <translation>Conserva el salto de línea: no recortes los datos.</translation>
    </message>
    <message>
        <source>Use the same text encoding on both sides.</source>
        <translation>Usa la misma codificación de texto en los dos lados.</translation>
    </message>
    <message>
        <source>Pass the data’s real length, and not what strlen finds.</source>
        <translation>Pasa la longitud real de los datos, no la que da strlen.</translation>
    </message>
    <message>
        <source>Pass a length that is one byte shorter.</source>
        <translation>Pasa una longitud con un byte menos.</translation>
    </message>
    <message>
        <source>Use a tool that takes the data alone, or append the length on both sides.</source>
        <translation>Usa una herramienta que tome solo los datos, o añade la longitud en los dos lados.</translation>
    </message>
    <message>
        <source>Make both sides cover the same bytes.</source>
        <translation>Haz que los dos lados cubran los mismos bytes.</translation>
    </message>
    <message>
        <source>Feed the data in one byte at a time, with 8-bit writes.</source>
        <translation>Introduce los datos byte a byte, con escrituras de 8 bits.</translation>
    </message>
    <message>
        <source>Make both sides use the same model.</source>
        <translation>Haz que los dos lados usen el mismo modelo.</translation>
    </message>
    <message>
        <source>Start the register at 0x%1.</source>
        <extracomment>%1 is a number in hex</extracomment>
        <translation>Inicia el registro con 0x%1.</translation>
    </message>
    <message>
        <source>XOR the result with 0x%1.</source>
        <extracomment>%1 is a number in hex</extracomment>
        <translation>Haz el XOR del resultado con 0x%1.</translation>
    </message>
    <message>
        <source>Add the model’s stages around the division. The Code page writes a program that has them.</source>
        <translation>Añade las etapas del modelo antes y después de la división. La página Código escribe un programa que las tiene.</translation>
    </message>
    <message numerus="yes">
        <source>Shift in %n zero bit(s) after the data.</source>
        <translation>
            <numerusform>Introduce %n bit a cero después de los datos.</numerusform>
            <numerusform>Introduce %n bits a cero después de los datos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Use the constant 0x%1 in that loop.</source>
        <extracomment>%1 is a polynomial in hex</extracomment>
        <translation>Usa la constante 0x%1 en ese bucle.</translation>
    </message>
    <message>
        <source>Put the bytes of the CRC in the opposite order.</source>
        <translation>Pon los bytes del CRC en el orden contrario.</translation>
    </message>
    <message>
        <source>Shift the value right before you compare it.</source>
        <translation>Desplaza el valor a la derecha antes de compararlo.</translation>
    </message>
    <message>
        <source>Print the value in hex, with its leading zeros.</source>
        <translation>Muestra el valor en hexadecimal, con sus ceros iniciales.</translation>
    </message>
    <message>
        <source>Keep the value in an unsigned type.</source>
        <translation>Guarda el valor en un tipo sin signo.</translation>
    </message>
    <message>
        <source>See it worked out</source>
        <translation>Ver el cálculo</translation>
    </message>
    <message>
        <source>What else gives this value, the likeliest first</source>
        <translation>Qué más da este valor, lo más probable primero</translation>
    </message>
    <message>
        <source>The fix</source>
        <translation>La solución</translation>
    </message>
    <message>
        <source>Why does your CRC differ?</source>
        <translation>¿Por qué no coincide tu CRC?</translation>
    </message>
    <message>
        <source>this model’s bytes on the wire</source>
        <translation>los bytes de este modelo en la línea</translation>
    </message>
    <message>
        <source>this model’s number, in hex</source>
        <translation>el número de este modelo, en hexadecimal</translation>
    </message>
    <message>
        <source>Choose the CRC that I expected…</source>
        <translation>Elegir el CRC que esperaba…</translation>
    </message>
    <message>
        <source>⚠ The value is right only if you wanted %1. If you wanted %2, it is wrong. %3</source>
        <extracomment>%1 and %2 are names of CRC models; %3 is a sentence that names a mistake</extracomment>
        <translation>⚠ El valor solo es correcto si querías %1. Si querías %2, está mal. %3</translation>
    </message>
</context>
<context>
    <name>PracticeTr</name>
    <message>
        <source>feedback</source>
        <translation>realimentación</translation>
    </message>
    <message>
        <source>input</source>
        <extracomment>Noun. Label of a circuit&apos;s input wire</extracomment>
        <translation>entrada</translation>
    </message>
    <message>
        <source>register</source>
        <translation>registro</translation>
    </message>
    <message>
        <source>next byte</source>
        <translation>byte siguiente</translation>
    </message>
    <message>
        <source>index</source>
        <extracomment>Row label: the index into the look-up table</extracomment>
        <translation>índice</translation>
    </message>
    <message>
        <source>shifted register</source>
        <translation>registro desplazado</translation>
    </message>
    <message>
        <source>entry</source>
        <extracomment>Row label: an entry of the look-up table</extracomment>
        <translation>entrada</translation>
    </message>
    <message>
        <source>new register</source>
        <translation>registro nuevo</translation>
    </message>
    <message>
        <source>Syndrome of %1</source>
        <extracomment>%1 is a term such as x³: the position of the flipped bit</extracomment>
        <translation>Síndrome de %1</translation>
    </message>
    <message>
        <source>Syndrome of the word</source>
        <translation>Síndrome de la palabra</translation>
    </message>
    <message>
        <source>%1 does not fit the exercise.</source>
        <extracomment>%1 is a key in the file of saved exercises</extracomment>
        <translation>%1 no corresponde al ejercicio.</translation>
    </message>
    <message>
        <source>Is the word intact?</source>
        <translation>¿Está intacta la palabra?</translation>
    </message>
    <message>
        <source>Divide the received word by the generator. Does it pass as intact?</source>
        <translation>Divide la palabra recibida entre el generador. ¿Se acepta como intacta?</translation>
    </message>
    <message>
        <source>Received word: %1</source>
        <extracomment>%1 is the word as typed, or an error message about it</extracomment>
        <translation>Palabra recibida: %1</translation>
    </message>
    <message>
        <source>Answer with the remainder that decides it, as bits with their leading zeros.</source>
        <translation>Responde con el resto de la división, en bits y con sus ceros a la izquierda.</translation>
    </message>
    <message>
        <source>The remainder is %1, so the word passes as intact.</source>
        <translation>El resto es %1, así que la palabra se acepta como intacta.</translation>
    </message>
    <message>
        <source>The remainder is %1, not zero, so the word is damaged.</source>
        <translation>El resto es %1, no cero, así que la palabra está dañada.</translation>
    </message>
    <message>
        <source>Taking the remainder away from a word makes it divide exactly. Taking away %1 still leaves %2.</source>
        <extracomment>%1 is the student&apos;s remainder; %1 and %2 are bit strings</extracomment>
        <translation>Al restar el resto a una palabra, la división es exacta. Al restar %1, aún queda %2.</translation>
    </message>
    <message>
        <source>Exercises use plain division. Type the generator’s polynomial instead of a standard CRC.</source>
        <translation>Los ejercicios usan la división simple. Escribe el polinomio generador en vez de un CRC estándar.</translation>
    </message>
    <message>
        <source>Exercises use plain division, but this scene encodes by multiplication.</source>
        <translation>Los ejercicios usan la división simple, pero esta escena codifica por multiplicación.</translation>
    </message>
    <message>
        <source>Exercises use plain division, but in this scene the register does not start empty.</source>
        <translation>Los ejercicios usan la división simple, pero en esta escena el registro no empieza a cero.</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Corrige el campo marcado y las figuras se actualizarán.</translation>
    </message>
    <message>
        <source>Build the circuit</source>
        <translation>Construye el circuito</translation>
    </message>
    <message>
        <source>Where does the divider circuit need XOR gates?</source>
        <translation>¿Dónde necesita puertas XOR el circuito divisor?</translation>
    </message>
    <message>
        <source>Type one bit for each flip-flop, lowest power first: 1 if a gate feeds it, and 0 if not.</source>
        <translation>Escribe un bit por biestable, desde la potencia más baja: 1 si tiene una puerta a la entrada y 0 si no.</translation>
    </message>
    <message>
        <source>Type one bit for each flip-flop, highest power first: 1 if a gate feeds it, and 0 if not.</source>
        <translation>Escribe un bit por biestable, desde la potencia más alta: 1 si tiene una puerta a la entrada y 0 si no.</translation>
    </message>
    <message>
        <source>Each term below the highest has a gate, which makes the circuit %1 (R: flip-flop, X: gate).</source>
        <translation>Cada término, salvo el más alto, tiene una puerta: el circuito es %1 (R: biestable, X: puerta).</translation>
    </message>
    <message>
        <source>Your circuit divides by %1, not by %2.</source>
        <extracomment>%1 and %2 are polynomials</extracomment>
        <translation>Tu circuito divide entre %1, no entre %2.</translation>
    </message>
    <message>
        <source>Each term of the generator, except the highest, needs one gate.</source>
        <translation>Cada término del generador, salvo el más alto, necesita una puerta.</translation>
    </message>
    <message>
        <source>Each place now shows its term. Put a gate where the generator has that term.</source>
        <translation>Ahora cada posición muestra su término. Pon una puerta donde el generador tenga ese término.</translation>
    </message>
    <message>
        <source>The zeros make room for the check bits.</source>
        <translation>Los ceros reservan el lugar de los bits de comprobación.</translation>
    </message>
    <message numerus="yes">
        <source>The generator’s degree is %n, and so is the number of zeros.</source>
        <translation>
            <numerusform>El generador es de grado %n, así que se añade un cero.</numerusform>
            <numerusform>El generador es de grado %n, así que se añaden otros tantos ceros.</numerusform>
        </translation>
    </message>
    <message>
        <source>Look only at the leading bit of the shaded row.</source>
        <translation>Mira solo el bit más alto de la fila sombreada.</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 1, so write the generator, %2, under it.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>El bit más alto de %1 es 1, así que escribe debajo el generador, %2.</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 0, so write a zero under each bit.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>El bit más alto de %1 es 0, así que escribe un cero bajo cada bit.</translation>
    </message>
    <message>
        <source>%1 ⊕ %2 leaves %3, and no bit is left to bring down.</source>
        <translation>%1 ⊕ %2 da %3, y ya no queda ningún bit que bajar.</translation>
    </message>
    <message>
        <source>%1 ⊕ %2 leaves %3. Write that, and bring down what follows in the dividend.</source>
        <translation>%1 ⊕ %2 da %3. Escribe ese resultado y baja lo que sigue del dividendo.</translation>
    </message>
    <message>
        <source>Go column by column, and write 1 only where the two digits above differ.</source>
        <translation>Columna a columna, escribe 1 solo donde difieran los dos dígitos de arriba.</translation>
    </message>
    <message>
        <source>Every codeword is a multiple of the generator.</source>
        <translation>Toda palabra código es múltiplo del generador.</translation>
    </message>
    <message>
        <source>A word passes only if every bit of its remainder is 0.</source>
        <translation>Una palabra solo se acepta si todos los bits de su resto son 0.</translation>
    </message>
    <message>
        <source>An earlier row has cleared the marked column, so it holds a 0.</source>
        <translation>Una fila anterior ya anuló la columna marcada, así que esta contiene un 0.</translation>
    </message>
    <message>
        <source>The marked digit comes down from the dividend, which has a %1 in that column.</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>El dígito marcado se baja del dividendo, que tiene un %1 en esa columna.</translation>
    </message>
    <message>
        <source>In the marked column, %1 ⊕ %2 is %3.</source>
        <translation>En la columna marcada, %1 ⊕ %2 da %3.</translation>
    </message>
    <message>
        <source>The marked column is still empty.</source>
        <translation>La columna marcada sigue vacía.</translation>
    </message>
    <message>
        <source>The line should end before the marked digit.</source>
        <translation>La línea debe acabar antes del dígito marcado.</translation>
    </message>
    <message>
        <source>The first wrong digit is marked. Under a row that starts with 1 goes the generator, and under any other, zeros.</source>
        <translation>Se ha marcado el primer dígito incorrecto. Si la fila empieza por 1, debajo va el generador; si no, ceros.</translation>
    </message>
    <message>
        <source>The marked digit is a 1, and only zeros are appended to the message.</source>
        <translation>El dígito marcado es un 1, pero al mensaje solo se le añaden ceros.</translation>
    </message>
    <message>
        <source>The marked digit stands for the term %1, which the generator has.</source>
        <translation>El dígito marcado corresponde al término %1, presente en el generador.</translation>
    </message>
    <message>
        <source>The marked digit stands for the term %1, which the generator lacks.</source>
        <translation>El dígito marcado corresponde al término %1, ausente del generador.</translation>
    </message>
    <message>
        <source>Too few digits</source>
        <translation>Faltan dígitos</translation>
    </message>
    <message>
        <source>Too many digits</source>
        <translation>Sobran dígitos</translation>
    </message>
    <message>
        <source>Digit %1 is wrong</source>
        <extracomment>%1 is the digit&apos;s position</extracomment>
        <translation>Dígito %1 incorrecto</translation>
    </message>
    <message>
        <source>Click a place to put a gate there, or use the arrows and Space. Enter checks the circuit.</source>
        <translation>Haz clic en una posición para poner una puerta, o usa las flechas y Espacio. Intro comprueba el circuito.</translation>
    </message>
    <message>
        <source>Click the places of the ones, or type the bits row by row. Enter checks the matrix.</source>
        <translation>Haz clic donde van los unos o escribe los bits fila a fila. Intro comprueba la matriz.</translation>
    </message>
    <message>
        <source>Click the flipped bit, or move to it with the arrows and press Enter.</source>
        <translation>Haz clic en el bit erróneo, o selecciónalo con las flechas y pulsa Intro.</translation>
    </message>
    <message>
        <source>Type the polynomial or its bits, and press Enter.</source>
        <translation>Escribe el polinomio o sus bits y pulsa Intro.</translation>
    </message>
    <message>
        <source>Type the hex digits, and press Enter.</source>
        <translation>Escribe los dígitos hexadecimales y pulsa Intro.</translation>
    </message>
    <message>
        <source>Type the bits, and press Enter.</source>
        <translation>Escribe los bits y pulsa Intro.</translation>
    </message>
    <message>
        <source>Type the generator’s bits as the divisor, and press Enter.</source>
        <translation>Escribe los bits del generador como divisor y pulsa Intro.</translation>
    </message>
    <message>
        <source>Type the zeros that follow the message, and press Enter.</source>
        <translation>Escribe los ceros que siguen al mensaje y pulsa Intro.</translation>
    </message>
    <message>
        <source>Type what is subtracted from the shaded row, and press Enter.</source>
        <translation>Escribe lo que se resta de la fila sombreada y pulsa Intro.</translation>
    </message>
    <message>
        <source>Type the result and press Enter. This is the last row, and its result is the remainder.</source>
        <translation>Escribe el resultado y pulsa Intro. Es la última fila, y su resultado es el resto.</translation>
    </message>
    <message>
        <source>Type the result and whatever you bring down, and press Enter.</source>
        <translation>Escribe el resultado y los bits que bajes, y pulsa Intro.</translation>
    </message>
    <message>
        <source>After the grey 0, type the result and press Enter. This is the last row, and its result is the remainder.</source>
        <translation>Tras el 0 gris, escribe el resultado y pulsa Intro. Es la última fila, y su resultado es el resto.</translation>
    </message>
    <message>
        <source>After the grey 0, type the result and whatever you bring down, and press Enter.</source>
        <translation>Tras el 0 gris, escribe el resultado y los bits que bajes, y pulsa Intro.</translation>
    </message>
    <message>
        <source>Not right</source>
        <translation>Incorrecto</translation>
    </message>
    <message>
        <source>With so few bits, another mistake could give the same answer.</source>
        <translation>Con tan pocos bits, otro fallo podría dar la misma respuesta.</translation>
    </message>
    <message>
        <source>Another mistake gives it too: “%1”.</source>
        <extracomment>%1 is the name of a mistake; &quot;it&quot; is the student&apos;s answer</extracomment>
        <translation>Otro fallo da la misma respuesta: «%1».</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>Heading: the student&apos;s line is correct</extracomment>
        <translation>Correcto</translation>
    </message>
    <message>
        <source>Right so far</source>
        <translation>Correcto hasta aquí</translation>
    </message>
    <message>
        <source>Rows of zeros are skipped here: bring down bits until a whole row starts with 1, or none are left.</source>
        <translation>Aquí se omiten las filas de ceros: baja bits hasta que una fila completa empiece por 1 o no quede ninguno.</translation>
    </message>
    <message>
        <source>This line has no room for so many digits.</source>
        <translation>En esta línea no caben tantos dígitos.</translation>
    </message>
    <message>
        <source>The remainder is %1</source>
        <translation>El resto es %1</translation>
    </message>
    <message>
        <source>What does that say about the word?</source>
        <translation>¿Qué se deduce sobre la palabra?</translation>
    </message>
    <message>
        <source>That would throw away a word that the generator divides exactly, as it does every codeword.</source>
        <translation>Se descartaría una palabra que es divisible entre el generador, como toda palabra código.</translation>
    </message>
    <message>
        <source>That would accept a word that leaves the remainder %1, which no codeword does.</source>
        <translation>Se aceptaría una palabra con resto %1, cuando toda palabra código da resto cero.</translation>
    </message>
    <message>
        <source>Solved without help</source>
        <translation>Resuelto sin ayuda</translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Resuelto</translation>
    </message>
    <message>
        <source>The solution</source>
        <translation>La solución</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Tu turno</translation>
    </message>
    <message>
        <source>Is the word intact or damaged? Click, or choose with Tab and Enter.</source>
        <translation>¿La palabra está intacta o dañada? Haz clic, o elige con Tab e Intro.</translation>
    </message>
    <message>
        <source>Correct the line at the cursor, and press Enter.</source>
        <translation>Corrige la línea donde está el cursor y pulsa Intro.</translation>
    </message>
    <message>
        <source>Typing replaces what is selected. To correct one digit, click it or use the arrows.</source>
        <translation>Lo que escribas sustituye la selección. Para corregir un dígito, haz clic en él o usa las flechas.</translation>
    </message>
    <message>
        <source>Here a line starts on the right, at its highest power, and grows to the left as you type.</source>
        <translation>Aquí una línea empieza por la derecha, en su potencia más alta, y crece hacia la izquierda al escribir.</translation>
    </message>
    <message>
        <source>Each line is marked when you press Enter. If you have worked it on paper, just check your remainder.</source>
        <translation>Cada línea se corrige al pulsar Intro. Si ya has dividido en papel, comprueba solo tu resto.</translation>
    </message>
    <message>
        <source>If you are stuck, take a hint.</source>
        <translation>Si no sabes seguir, pide una pista.</translation>
    </message>
    <message>
        <source>The leading bit is 1, so the generator is subtracted: %1 ⊕ %2 leaves %3.</source>
        <translation>El primer bit es 1, así que se resta el generador: %1 ⊕ %2 da %3.</translation>
    </message>
    <message>
        <source>The leading bit is 0, so nothing is subtracted: %1 leaves %2.</source>
        <translation>El primer bit es 0, así que no se resta nada: de %1 queda %2.</translation>
    </message>
    <message>
        <source>Do the division</source>
        <translation>Haz la división</translation>
    </message>
    <message>
        <source>Find the message’s check bits by long division.</source>
        <translation>Halla por división los bits de comprobación del mensaje.</translation>
    </message>
    <message>
        <source>Message: %1</source>
        <translation>Mensaje: %1</translation>
    </message>
    <message>
        <source>Type the remainder as bits, with its leading zeros.</source>
        <translation>Escribe el resto en bits, con sus ceros a la izquierda.</translation>
    </message>
    <message>
        <source>The check bits are %1, so the codeword is %2.</source>
        <translation>Los bits de comprobación son %1, así que la palabra código es %2.</translation>
    </message>
    <message>
        <source>With the check bits %1, the receiver would get the remainder %2 and reject an undamaged word.</source>
        <translation>Con los bits de comprobación %1, el receptor obtendría el resto %2 y rechazaría una palabra intacta.</translation>
    </message>
    <message>
        <source>The next table look-up</source>
        <translation>Consulta la tabla</translation>
    </message>
    <message>
        <source>The register shifts left. What does it hold after the next byte? All values are in hex.</source>
        <translation>El registro se desplaza a la izquierda. ¿Qué contiene tras el byte siguiente? Todos los valores están en hexadecimal.</translation>
    </message>
    <message>
        <source>Register: %1</source>
        <extracomment>A noun; %1 is the register&apos;s contents</extracomment>
        <translation>Registro: %1</translation>
    </message>
    <message>
        <source>Next byte: %1</source>
        <translation>Byte siguiente: %1</translation>
    </message>
    <message>
        <source>Type the register in hex, with its leading zeros.</source>
        <translation>Escribe el registro en hexadecimal, con sus ceros a la izquierda.</translation>
    </message>
    <message>
        <source>The index is %1 ⊕ %2 = %3, and the register becomes %4 ⊕ %5 = %6.</source>
        <translation>El índice es %1 ⊕ %2 = %3, y el registro pasa a ser %4 ⊕ %5 = %6.</translation>
    </message>
    <message>
        <source>%1 is the index. Now look it up in the table.</source>
        <extracomment>%1 is the student&apos;s answer, in hex</extracomment>
        <translation>%1 es el índice. Ahora búscalo en la tabla.</translation>
    </message>
    <message numerus="yes">
        <source>The register has %n hex digit(s).</source>
        <translation>
            <numerusform>El registro tiene %n dígito hexadecimal.</numerusform>
            <numerusform>El registro tiene %n dígitos hexadecimales.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your answer comes from entry %1, which is not the one for this byte.</source>
        <translation>Tu respuesta sale de la entrada %1, que no es la de este byte.</translation>
    </message>
    <message>
        <source>Shifted by a byte, the register is %1. Your answer is that XOR %2, which is none of the entries.</source>
        <extracomment>%1 and %2 are hex numbers; &quot;entries&quot; are those of the table</extracomment>
        <translation>Desplazado un byte, el registro es %1. Tu respuesta es su XOR con %2, que no es ninguna de las entradas.</translation>
    </message>
    <message>
        <source>The index is the register’s high byte XOR the next byte.</source>
        <translation>El índice es la XOR del byte alto del registro y el byte siguiente.</translation>
    </message>
    <message>
        <source>The index is %1. Shift the register left by two hex digits, and XOR it with that entry.</source>
        <translation>El índice es %1. Desplaza el registro dos dígitos hexadecimales a la izquierda y haz la XOR con esa entrada.</translation>
    </message>
    <message>
        <source>Write the matrix</source>
        <translation>Escribe la matriz</translation>
    </message>
    <message>
        <source>Write the code’s generator matrix in the systematic form %1.</source>
        <extracomment>%1 is a formula, such as [I P]</extracomment>
        <translation>Escribe la matriz generadora del código en la forma sistemática %1.</translation>
    </message>
    <message>
        <source>Type the rows from the top, with one space between them.</source>
        <translation>Escribe las filas desde arriba, con un espacio entre ellas.</translation>
    </message>
    <message>
        <source>Each row is the codeword of a message with a single 1. The rows of P are %1.</source>
        <extracomment>P is a submatrix; %1 is its rows, as bit strings</extracomment>
        <translation>Cada fila es la palabra código de un mensaje con un solo 1. Las filas de P son %1.</translation>
    </message>
    <message>
        <source>Row %1 is a codeword, but its data bits must be row %1 of the identity matrix.</source>
        <translation>La fila %1 es una palabra código, pero sus bits de datos deben ser la fila %1 de la matriz identidad.</translation>
    </message>
    <message>
        <source>Row %1 is no codeword: divided by the generator, it leaves %2.</source>
        <extracomment>%2 is the remainder, as bits</extracomment>
        <translation>La fila %1 no es una palabra código: dividida entre el generador, deja el resto %2.</translation>
    </message>
    <message>
        <source>A row’s check bits are the remainder of its data bit’s power.</source>
        <translation>Cada fila lleva el resto de la potencia de su bit de datos.</translation>
    </message>
    <message>
        <source>Row %1 is the generator. Each remainder is the one before times x, modulo G(x).</source>
        <translation>La fila %1 es el generador. Cada resto es el anterior por x, módulo G(x).</translation>
    </message>
    <message>
        <source>Polynomial to bits</source>
        <translation>De polinomio a bits</translation>
    </message>
    <message>
        <source>Write the generator as bits, lowest power first.</source>
        <translation>Escribe el generador en bits, desde la potencia más baja.</translation>
    </message>
    <message>
        <source>Write the generator as bits, highest power first.</source>
        <translation>Escribe el generador en bits, desde la potencia más alta.</translation>
    </message>
    <message>
        <source>Type only the bits, without spaces.</source>
        <translation>Escribe solo los bits, sin espacios.</translation>
    </message>
    <message>
        <source>The generator’s bits are %1.</source>
        <translation>Los bits del generador son %1.</translation>
    </message>
    <message>
        <source>Your bits stand for %1.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>Tus bits representan %1.</translation>
    </message>
    <message>
        <source>Easy</source>
        <extracomment>Difficulty of an exercise</extracomment>
        <translation>Fácil</translation>
    </message>
    <message>
        <source>Medium</source>
        <extracomment>Difficulty of an exercise</extracomment>
        <translation>Medio</translation>
    </message>
    <message>
        <source>Hard</source>
        <extracomment>Difficulty of an exercise</extracomment>
        <translation>Difícil</translation>
    </message>
    <message>
        <source>Lost a leading zero</source>
        <translation>Se perdió un cero a la izquierda</translation>
    </message>
    <message>
        <source>Padded with the wrong number of zeros</source>
        <translation>Se añadió un número incorrecto de ceros</translation>
    </message>
    <message>
        <source>Dropped a missing term from the generator</source>
        <translation>Falta el 0 de un término ausente</translation>
    </message>
    <message>
        <source>Subtracted with borrows instead of XOR</source>
        <translation>Se restó con préstamos en vez de hacer XOR</translation>
    </message>
    <message>
        <source>Compared sizes instead of looking at the leading bit</source>
        <translation>Se compararon valores en vez de mirar el primer bit</translation>
    </message>
    <message>
        <source>Stopped early</source>
        <extracomment>Name of a mistake: the student ended the division too soon</extracomment>
        <translation>La división se detuvo antes de tiempo</translation>
    </message>
    <message>
        <source>Forgot to bring down a bit</source>
        <translation>Faltó bajar un bit</translation>
    </message>
    <message>
        <source>Gave the quotient instead of the remainder</source>
        <translation>Se dio el cociente en vez del resto</translation>
    </message>
    <message>
        <source>Counted from the wrong end</source>
        <translation>Se contó desde el extremo equivocado</translation>
    </message>
    <message>
        <source>Left out the feedback</source>
        <translation>Se omitió la realimentación</translation>
    </message>
    <message>
        <source>Gates on the wrong side of their flip-flops</source>
        <translation>Puertas en el lado equivocado de los biestables</translation>
    </message>
    <message>
        <source>Made the index without the XOR</source>
        <translation>Índice calculado sin la XOR</translation>
    </message>
    <message>
        <source>Took the wrong byte of the register</source>
        <translation>Byte equivocado del registro</translation>
    </message>
    <message>
        <source>Did not shift the register</source>
        <translation>No se desplazó el registro</translation>
    </message>
    <message>
        <source>Left out the highest term</source>
        <translation>Falta el término más alto</translation>
    </message>
    <message>
        <source>Only shifted the generator</source>
        <translation>Solo se desplazó el generador</translation>
    </message>
    <message numerus="yes">
        <source>Zeros at the highest powers count. A remainder here always has %n bit(s), and a row has one more.</source>
        <translation>
            <numerusform>Los ceros de las potencias más altas cuentan. Aquí un resto siempre tiene %n bit, y una fila, uno más.</numerusform>
            <numerusform>Los ceros de las potencias más altas cuentan. Aquí un resto siempre tiene %n bits, y una fila, uno más.</numerusform>
        </translation>
    </message>
    <message>
        <source>The receiver appends nothing: the check bits are already in the word.</source>
        <translation>El receptor no añade nada: los bits de comprobación ya están en la palabra.</translation>
    </message>
    <message>
        <source>Append as many zeros as the generator’s degree, which is one less than its number of bits.</source>
        <translation>Añade tantos ceros como el grado del generador, es decir, su número de bits menos uno.</translation>
    </message>
    <message>
        <source>Every power from the highest down to x⁰ has a place. Write 0 where a term is missing.</source>
        <translation>Cada potencia, de la más alta a x⁰, tiene su posición. Escribe 0 donde falte un término.</translation>
    </message>
    <message>
        <source>Each column stands alone: equal bits give 0, different bits give 1, and nothing is borrowed.</source>
        <translation>Cada columna es independiente: bits iguales dan 0, bits distintos dan 1 y no hay préstamos.</translation>
    </message>
    <message>
        <source>A row that starts with 1 takes the generator, even if it is the smaller number.</source>
        <translation>Si la fila empieza por 1, se le resta el generador, aunque este sea mayor.</translation>
    </message>
    <message>
        <source>Go on until the dividend’s last bit has come down and its row is done.</source>
        <translation>Sigue hasta bajar el último bit del dividendo y terminar su fila.</translation>
    </message>
    <message>
        <source>After each subtraction, the dividend’s next bit joins the result.</source>
        <translation>Tras cada resta, el siguiente bit del dividendo se añade al resultado.</translation>
    </message>
    <message>
        <source>A CRC throws the quotient away. The answer is what is left on the last line.</source>
        <translation>En un CRC el cociente se descarta. La respuesta es lo que queda en la última línea.</translation>
    </message>
    <message>
        <source>Here x⁰ stands on the left, and the highest power on the right.</source>
        <translation>Aquí x⁰ va a la izquierda, y la potencia más alta, a la derecha.</translation>
    </message>
    <message>
        <source>The highest power stands on the left, and x⁰ on the right.</source>
        <translation>La potencia más alta va a la izquierda, y x⁰, a la derecha.</translation>
    </message>
    <message>
        <source>The 1 that leaves the register goes to every gate, and flips the bit that passes through.</source>
        <translation>El 1 que sale del registro llega a todas las puertas e invierte el bit que las atraviesa.</translation>
    </message>
    <message>
        <source>A term’s gate feeds the flip-flop of the same power, so the bits pass it just before that flip-flop.</source>
        <translation>La puerta de cada término va a la entrada del biestable de esa potencia: los bits la atraviesan justo antes de él.</translation>
    </message>
    <message>
        <source>The feedback depends on both the register and the message, and so does the index.</source>
        <translation>La realimentación depende del registro y del mensaje, y el índice también.</translation>
    </message>
    <message>
        <source>In a register that shifts left, the byte that leaves is the high one.</source>
        <translation>En un registro que se desplaza a la izquierda, sale el byte alto.</translation>
    </message>
    <message>
        <source>The high byte leaves, and the others shift left before the XOR with the table entry.</source>
        <extracomment>&quot;the entry&quot; is that of the look-up table</extracomment>
        <translation>El byte alto sale, y los demás se desplazan antes de la XOR con la entrada.</translation>
    </message>
    <message>
        <source>The highest term has no gate: it is the feedback itself, and its power is the number of flip-flops.</source>
        <translation>El término más alto no tiene puerta: es la propia realimentación, y su potencia es el número de biestables.</translation>
    </message>
    <message>
        <source>The shifts generate the same code, but not systematically. Add rows to each other until each has a single 1 among its data bits.</source>
        <translation>Los desplazamientos generan el mismo código, pero no de forma sistemática. Suma unas filas a otras hasta que cada una tenga un solo 1 entre sus bits de datos.</translation>
    </message>
    <message>
        <source>The answer is the power of a bit: a number from 0 to %1.</source>
        <translation>La respuesta es la potencia de un bit: un número de 0 a %1.</translation>
    </message>
    <message numerus="yes">
        <source>Your answer has %n bit(s), and the right one has %1.</source>
        <extracomment>%1 is a number of bits</extracomment>
        <translation>
            <numerusform>Tu respuesta tiene %n bit, y la correcta, %1.</numerusform>
            <numerusform>Tu respuesta tiene %n bits, y la correcta, %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Counted from the left, bit %1 is the first that is wrong.</source>
        <translation>Contando desde la izquierda, el primer bit incorrecto es el %1.</translation>
    </message>
    <message>
        <source>List the powers in order, and check which of them appear in G(x).</source>
        <translation>Escribe las potencias en orden y comprueba cuáles aparecen en G(x).</translation>
    </message>
    <message numerus="yes">
        <source>The highest power is %1, so there are %n place(s) to fill.</source>
        <extracomment>%1 is a term, such as x⁴</extracomment>
        <translation>
            <numerusform>La potencia más alta es %1, así que hay que rellenar %n posición.</numerusform>
            <numerusform>La potencia más alta es %1, así que hay que rellenar %n posiciones.</numerusform>
        </translation>
    </message>
    <message>
        <source>An exercise takes a generator of degree at most %1.</source>
        <translation>Un ejercicio admite un generador de grado %1 como máximo.</translation>
    </message>
    <message numerus="yes">
        <source>An exercise takes at most %n bit(s).</source>
        <translation>
            <numerusform>Un ejercicio admite como máximo %n bit.</numerusform>
            <numerusform>Un ejercicio admite como máximo %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>In a word this long, no bit has a syndrome of its own. Shorten it, or choose a generator with a longer period.</source>
        <translation>En una palabra tan larga ningún bit tiene un síndrome propio. Acórtala o elige un generador de periodo más largo.</translation>
    </message>
    <message>
        <source>A look-up takes a message of whole bytes, and a generator of degree 8, 16, 24 or 32.</source>
        <translation>Una consulta necesita un mensaje de bytes completos y un generador de grado 8, 16, 24 o 32.</translation>
    </message>
    <message numerus="yes">
        <source>An exercise’s matrix has at most %n bit(s). Shorten the message.</source>
        <translation>
            <numerusform>La matriz de un ejercicio tiene como máximo %n bit. Acorta el mensaje.</numerusform>
            <numerusform>La matriz de un ejercicio tiene como máximo %n bits. Acorta el mensaje.</numerusform>
        </translation>
    </message>
    <message>
        <source>This word’s syndrome does not point to one bit. Clear the errors, or flip just one in a shorter word.</source>
        <translation>El síndrome de esta palabra no señala un único bit. Borra los errores, o invierte solo uno en una palabra más corta.</translation>
    </message>
    <message numerus="yes">
        <source>At this level, “%1” has only %n different exercise(s). Ask for fewer, add other kinds, or raise the level.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>
            <numerusform>En este nivel, «%1» solo tiene %n ejercicio. Pide menos, añade otros tipos o sube el nivel.</numerusform>
            <numerusform>En este nivel, «%1» solo tiene %n ejercicios distintos. Pide menos, añade otros tipos o sube el nivel.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not an exercise’s code. A code looks like D2-04821: a letter (%2), a level from 1 to 3, and up to five digits.</source>
        <extracomment>%2 is a list of letters</extracomment>
        <translation>«%1» no es el código de un ejercicio. Los códigos tienen la forma D2-04821: una letra (%2), un nivel de 1 a 3 y hasta cinco dígitos.</translation>
    </message>
    <message>
        <source>Predict the register</source>
        <translation>Predice el registro</translation>
    </message>
    <message>
        <source>What does the divider’s register hold after the next clock?</source>
        <translation>¿Qué contendrá el registro del circuito divisor tras el próximo ciclo?</translation>
    </message>
    <message>
        <source>Next input bit: %1</source>
        <translation>Próximo bit de entrada: %1</translation>
    </message>
    <message>
        <source>Type the register’s bits, lowest power first. It shifts towards the highest power.</source>
        <translation>Escribe los bits del registro desde la potencia más baja. Se desplazan hacia la más alta.</translation>
    </message>
    <message>
        <source>Type the register’s bits, highest power first. It shifts towards the highest power.</source>
        <translation>Escribe los bits del registro desde la potencia más alta, que es hacia donde se desplazan.</translation>
    </message>
    <message>
        <source>A 1 leaves, so the gates flip the bits that pass them: the register becomes %1.</source>
        <translation>Sale un 1, así que las puertas invierten los bits que las atraviesan: el registro pasa a %1.</translation>
    </message>
    <message>
        <source>A 0 leaves, so the bits only shift: the register becomes %1.</source>
        <translation>Sale un 0, así que los bits solo se desplazan: el registro pasa a %1.</translation>
    </message>
    <message>
        <source>The first wrong bit is %1. The %2 that comes to it meets the feedback, %3, in a gate, which gives %4.</source>
        <extracomment>%1 is a flip-flop&apos;s name, such as r₂; %2, %3 and %4 are 0 or 1</extracomment>
        <translation>El primer bit incorrecto es %1. El %2 que le llega se suma en una puerta a la realimentación, %3, y da %4.</translation>
    </message>
    <message>
        <source>The first wrong bit is %1. The %2 that comes to it passes no gate, and arrives unchanged.</source>
        <extracomment>%1 is a flip-flop&apos;s name, such as r₂; %2 is 0 or 1</extracomment>
        <translation>El primer bit incorrecto es %1. El %2 que le llega no pasa por ninguna puerta, así que no cambia.</translation>
    </message>
    <message>
        <source>Every bit moves up one power, and the bit that leaves is the feedback.</source>
        <translation>Cada bit sube una potencia, y el que sale es la realimentación.</translation>
    </message>
    <message>
        <source>The feedback is 1. Write down the shifted bits first, and then invert each one that has passed a gate.</source>
        <translation>La realimentación es 1. Escribe los bits desplazados y luego invierte los que hayan pasado por una puerta.</translation>
    </message>
    <message>
        <source>The feedback is 0, so the gates change nothing.</source>
        <translation>La realimentación es 0, así que las puertas no cambian nada.</translation>
    </message>
    <message>
        <source>Locate the error</source>
        <translation>Localiza el bit erróneo</translation>
    </message>
    <message>
        <source>Syndrome: %1</source>
        <translation>Síndrome: %1</translation>
    </message>
    <message>
        <source>Type the bit’s power as a number: 0 is the first bit, 1 the one after it, and so on.</source>
        <translation>Escribe la potencia del bit como número: 0 es el primer bit, 1 el siguiente, y así sucesivamente.</translation>
    </message>
    <message>
        <source>Type the bit’s power as a number: 0 is the last bit, 1 the one before it, and so on.</source>
        <translation>Escribe la potencia del bit como número: 0 es el último bit, 1 el anterior, y así sucesivamente.</translation>
    </message>
    <message>
        <source>%1 leaves the remainder %2, so the flipped bit is the one at power %3.</source>
        <extracomment>%1 is a term, such as x⁴; %3 is its exponent</extracomment>
        <translation>%1 deja el resto %2, así que el bit erróneo es el de la potencia %3.</translation>
    </message>
    <message>
        <source>A flip at %1 would leave the syndrome %2, but this word’s syndrome is %3.</source>
        <extracomment>%1 is a term, such as x⁴</extracomment>
        <translation>Un error en %1 daría el síndrome %2, pero el síndrome de esta palabra es %3.</translation>
    </message>
    <message>
        <source>The first remainders are now written downwards under their bits. For the next, put a 0 in front, and XOR the generator if it ends in 1.</source>
        <translation>Bajo los primeros bits figuran ya sus restos, en vertical. Para hallar el siguiente, pon un 0 delante y, si termina en 1, haz XOR con el generador.</translation>
    </message>
    <message>
        <source>The first remainders are now written downwards under their bits. For the next, append a 0, and XOR the generator if it starts with 1.</source>
        <translation>Bajo los primeros bits figuran ya sus restos, en vertical. Para hallar el siguiente, añade un 0 y, si empieza por 1, haz XOR con el generador.</translation>
    </message>
    <message>
        <source>Read the circuit</source>
        <translation>Lee el circuito</translation>
    </message>
    <message>
        <source>Which generator does this circuit divide by?</source>
        <translation>¿Entre qué generador divide este circuito?</translation>
    </message>
    <message>
        <source>From input to output: %1 (R: flip-flop, X: gate)</source>
        <extracomment>%1 is a circuit as letters, such as RRXRX; keep R and X</extracomment>
        <translation>De la entrada a la salida: %1 (R: biestable, X: puerta)</translation>
    </message>
    <message>
        <source>From output to input: %1 (R: flip-flop, X: gate)</source>
        <extracomment>%1 is a circuit as letters, such as RRXRX; keep R and X</extracomment>
        <translation>De la salida a la entrada: %1 (R: biestable, X: puerta)</translation>
    </message>
    <message>
        <source>Type the generator’s bits, lowest power first.</source>
        <translation>Escribe los bits del generador desde la potencia más baja.</translation>
    </message>
    <message>
        <source>Type the generator’s bits, highest power first.</source>
        <translation>Escribe los bits del generador desde la potencia más alta.</translation>
    </message>
    <message>
        <source>The number of flip-flops is the highest power, and each gate is a term: %1, or %2.</source>
        <extracomment>%1 is the generator as a polynomial, %2 as bits</extracomment>
        <translation>El número de biestables es la potencia más alta, y cada puerta es un término: %1, es decir, %2.</translation>
    </message>
    <message numerus="yes">
        <source>The circuit has %n flip-flop(s), so that is the generator’s degree.</source>
        <translation>
            <numerusform>El circuito tiene %n biestable, así que ese es el grado del generador.</numerusform>
            <numerusform>El circuito tiene %n biestables, así que ese es el grado del generador.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 would need the circuit %2, but this one is %3.</source>
        <extracomment>%1 is a polynomial; %2 and %3 are circuits as letters, such as RRXRX</extracomment>
        <translation>%1 necesitaría el circuito %2, pero este es %3.</translation>
    </message>
    <message>
        <source>Count the flip-flops: that is the highest power.</source>
        <translation>Cuenta los biestables: esa es la potencia más alta.</translation>
    </message>
    <message>
        <source>Each gate is a term, whose power is that of the flip-flop that it feeds.</source>
        <translation>Cada puerta es un término, con la potencia del biestable a cuya entrada está.</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Mostrar cómo</translation>
    </message>
    <message>
        <source>No exercise yet</source>
        <translation>Aún no hay ejercicio</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <extracomment>For screen readers: a cell of a matrix; %3 is its bit, 0 or 1</extracomment>
        <translation>Fila %1, columna %2: %3</translation>
    </message>
    <message>
        <source>A gate before flip-flop %1</source>
        <translation>Hay puerta antes del biestable %1</translation>
    </message>
    <message>
        <source>No gate before flip-flop %1</source>
        <translation>No hay puerta antes del biestable %1</translation>
    </message>
    <message>
        <source>Check my answer</source>
        <translation>Comprobar mi respuesta</translation>
    </message>
    <message>
        <source>Intact</source>
        <extracomment>Button: the student&apos;s verdict on a received word</extracomment>
        <translation>Intacta</translation>
    </message>
    <message>
        <source>Damaged</source>
        <extracomment>Button: the student&apos;s verdict on a received word</extracomment>
        <translation>Dañada</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Resto</translation>
    </message>
    <message>
        <source>Answer</source>
        <extracomment>Noun: label of the field for the student&apos;s answer</extracomment>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>Use my own numbers</source>
        <translation>Usar mis propios datos</translation>
    </message>
    <message>
        <source>Reset the progress…</source>
        <translation>Reiniciar el progreso…</translation>
    </message>
    <message>
        <source>Code</source>
        <extracomment>Label: the identifier of an exercise, such as D2-04821</extracomment>
        <translation>Código</translation>
    </message>
    <message>
        <source>The exercise’s code</source>
        <translation>El código del ejercicio</translation>
    </message>
    <message>
        <source>A code gives the same exercise on every computer.</source>
        <translation>Un código da el mismo ejercicio en cualquier equipo.</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Ejercicio</translation>
    </message>
    <message>
        <source>Only 0 and 1</source>
        <translation>Solo 0 y 1</translation>
    </message>
    <message>
        <source>A line of the division is made of bits. Type them, and press Enter.</source>
        <translation>Las líneas de la división solo llevan bits. Escríbelos y pulsa Intro.</translation>
    </message>
    <message>
        <source>Make a worksheet or test…</source>
        <translation>Crear una hoja de ejercicios o un examen…</translation>
    </message>
    <message>
        <source>Practise</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Practicar</translation>
    </message>
    <message>
        <source>Use plain division</source>
        <translation>Usar la división simple</translation>
    </message>
    <message>
        <source>That cannot be read</source>
        <translation>Entrada no válida</translation>
    </message>
    <message>
        <source>Choose at least one kind of exercise.</source>
        <translation>Elige al menos un tipo de ejercicio.</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Hoja de ejercicios</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Answer key</source>
        <translation>Solucionario</translation>
    </message>
    <message>
        <source>Save the worksheet…</source>
        <translation>Guardar la hoja…</translation>
    </message>
    <message>
        <source>Save the answer key…</source>
        <translation>Guardar el solucionario…</translation>
    </message>
    <message>
        <source>Answers as CSV…</source>
        <translation>Respuestas en CSV…</translation>
    </message>
    <message>
        <source>Save for Moodle…</source>
        <translation>Guardar para Moodle…</translation>
    </message>
    <message numerus="yes">
        <source>The first variant takes %n page(s).</source>
        <translation>
            <numerusform>La primera versión ocupa %n página.</numerusform>
            <numerusform>La primera versión ocupa %n páginas.</numerusform>
        </translation>
    </message>
    <message>
        <source>crc-key-%1</source>
        <extracomment>Suggested file name of an answer key; %1 is the random seed</extracomment>
        <translation>crc-soluciones-%1</translation>
    </message>
    <message>
        <source>crc-worksheet-%1</source>
        <extracomment>Suggested file name; %1 is the random seed</extracomment>
        <translation>crc-ejercicios-%1</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Se ha guardado «%1».</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Make the variants equally hard</source>
        <translation>Versiones de igual dificultad</translation>
    </message>
    <message>
        <source>For two-sided printing</source>
        <translation>Para imprimir a doble cara</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Kinds</source>
        <extracomment>Label: the kinds of exercise to include</extracomment>
        <translation>Tipos</translation>
    </message>
    <message>
        <source>Level</source>
        <extracomment>Label: the difficulty</extracomment>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Exercises</source>
        <extracomment>Label: the number of exercises</extracomment>
        <translation>Ejercicios</translation>
    </message>
    <message>
        <source>Variants</source>
        <extracomment>Label: the number of different versions of the worksheet</extracomment>
        <translation>Versiones</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma (Language)</translation>
    </message>
    <message>
        <source>Layout</source>
        <extracomment>Label: how long division is written on paper</extracomment>
        <translation>Disposición</translation>
    </message>
    <message>
        <source>Paper</source>
        <extracomment>Label: the paper size, A4 or Letter</extracomment>
        <translation>Papel</translation>
    </message>
    <message>
        <source>As usual in that language</source>
        <extracomment>Choice of long-division layout: the one taught in the worksheet&apos;s language</extracomment>
        <translation>La habitual en ese idioma</translation>
    </message>
    <message>
        <source>For a test: omit the codes that open the solutions</source>
        <extracomment>Check box. &quot;Test&quot; is an exam; a code identifies an exercise in CRC Lab</extracomment>
        <translation>Examen: sin los códigos de ejercicio</translation>
    </message>
    <message>
        <source>With a code, a student can see the solution in CRC Lab.</source>
        <translation>Con el código, un estudiante puede ver la solución en CRC Lab.</translation>
    </message>
    <message>
        <source>Add worked solutions to the key</source>
        <extracomment>&quot;Key&quot; is the answer key</extracomment>
        <translation>Añadir los desarrollos al solucionario</translation>
    </message>
    <message>
        <source>A category for each variant</source>
        <extracomment>A category of Moodle&apos;s question bank</extracomment>
        <translation>Una categoría por versión</translation>
    </message>
    <message>
        <source>A category for each question</source>
        <translation>Una categoría por pregunta</translation>
    </message>
    <message>
        <source>When Moodle draws a random question from each category, students get different variants.</source>
        <translation>Con una pregunta aleatoria de cada categoría, cada estudiante recibe una versión distinta.</translation>
    </message>
    <message>
        <source>Blank pages are added, so that each variant starts a sheet of paper.</source>
        <translation>Se añaden páginas en blanco para que cada versión empiece en una hoja nueva.</translation>
    </message>
    <message>
        <source>intact</source>
        <extracomment>Verdict on a received word: no error was detected</extracomment>
        <translation>intacta</translation>
    </message>
    <message>
        <source>damaged</source>
        <extracomment>Verdict on a received word: an error was detected</extracomment>
        <translation>dañada</translation>
    </message>
    <message>
        <source>Variant</source>
        <extracomment>Column heading: the number of one student&apos;s version of the worksheet</extracomment>
        <translation>Versión</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <extracomment>%1 is the number of one student&apos;s version of the worksheet</extracomment>
        <translation>Versión %1</translation>
    </message>
    <message>
        <source>This mistake gives your answer: “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>Tu respuesta se explica por este fallo: «%1».</translation>
    </message>
    <message>
        <source>Remainder:</source>
        <translation>Resto:</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Respuesta:</translation>
    </message>
    <message>
        <source>Intact?</source>
        <extracomment>Before a blank on a worksheet: did the word arrive without errors?</extracomment>
        <translation>¿Intacta?</translation>
    </message>
    <message>
        <source>Name:</source>
        <extracomment>Before the blank for the student&apos;s name</extracomment>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Cyclic redundancy checks</source>
        <translation>Códigos de redundancia cíclica</translation>
    </message>
    <message>
        <source>Level and code</source>
        <translation>Nivel y código</translation>
    </message>
    <message>
        <source>Choose one of the answers. If several guarantees hold, any of them will do.</source>
        <translation>Elige una de las respuestas. Si se cumplen varias garantías, vale cualquiera.</translation>
    </message>
    <message>
        <source>Press Enter for the next exercise.</source>
        <translation>Pulsa Intro para pasar al siguiente ejercicio.</translation>
    </message>
    <message numerus="yes">
        <source>This error flips %n bit(s).</source>
        <translation>
            <numerusform>Este error invierte %n bit.</numerusform>
            <numerusform>Este error invierte %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From its first flip to its last, this error spans %n bit(s).</source>
        <translation>
            <numerusform>Del primer bit invertido al último, este error abarca %n bit.</numerusform>
            <numerusform>Del primer bit invertido al último, este error abarca %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>Is this error caught?</source>
        <translation>¿Se detecta el error?</translation>
    </message>
    <message>
        <source>Noise flips the bits that are 1 in E(x). Is this error caught, and by which guarantee?</source>
        <translation>El ruido invierte los bits que valen 1 en E(x). ¿Se detecta este error, y por qué garantía?</translation>
    </message>
    <message>
        <source>Answer with the remainder of E(x) divided by G(x), as bits with their leading zeros.</source>
        <translation>Responde con el resto de dividir E(x) entre G(x), en bits y con sus ceros iniciales.</translation>
    </message>
    <message>
        <source>E(x) leaves the remainder %1, so the error is missed.</source>
        <translation>E(x) deja el resto %1, así que el error no se detecta.</translation>
    </message>
    <message>
        <source>E(x) leaves the remainder %1, so the error is caught.</source>
        <translation>E(x) deja el resto %1, así que el error se detecta.</translation>
    </message>
    <message numerus="yes">
        <source>G(x) has %n term(s), and the degree %1.</source>
        <translation>
            <numerusform>G(x) tiene %n término y grado %1.</numerusform>
            <numerusform>G(x) tiene %n términos y grado %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Caught: a single flip</source>
        <translation>Se detecta: un solo bit</translation>
    </message>
    <message>
        <source>Caught: an odd number of flips</source>
        <translation>Se detecta: un número impar de bits</translation>
    </message>
    <message>
        <source>Caught: a short burst</source>
        <translation>Se detecta: una ráfaga corta</translation>
    </message>
    <message>
        <source>Caught: two flips within the period</source>
        <translation>Se detecta: dos bits dentro del periodo</translation>
    </message>
    <message>
        <source>Caught, but by no guarantee</source>
        <translation>Se detecta, pero sin garantía</translation>
    </message>
    <message>
        <source>Missed: a multiple of G(x)</source>
        <translation>No se detecta: múltiplo de G(x)</translation>
    </message>
    <message numerus="yes">
        <source>G(x) guarantees only bursts of up to %n bit(s).</source>
        <translation>
            <numerusform>G(x) solo garantiza ráfagas de hasta %n bit.</numerusform>
            <numerusform>G(x) solo garantiza ráfagas de hasta %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>The number of flips is odd, but x + 1 does not divide this G(x).</source>
        <translation>El número de bits invertidos es impar, pero x + 1 no divide a este G(x).</translation>
    </message>
    <message>
        <source>E(x) is no multiple of G(x): dividing it leaves a remainder.</source>
        <translation>E(x) no es múltiplo de G(x): al dividirlo queda un resto.</translation>
    </message>
    <message>
        <source>It is caught, and one of the guarantees shows that without dividing.</source>
        <translation>Se detecta, y una de las garantías lo demuestra sin dividir.</translation>
    </message>
    <message>
        <source>The period of G(x) does not cover two flips at distance %1.</source>
        <translation>El periodo de G(x) no cubre dos bits a distancia %1.</translation>
    </message>
    <message>
        <source>No guarantee covers it, so only dividing can tell whether it is caught.</source>
        <translation>No lo cubre ninguna garantía, así que solo dividiendo se sabe si se detecta.</translation>
    </message>
    <message>
        <source>Relied on an odd count without the factor x + 1</source>
        <translation>Regla de los impares sin el factor x + 1</translation>
    </message>
    <message>
        <source>Took a long burst for a short one</source>
        <translation>Una ráfaga larga tomada por corta</translation>
    </message>
    <message>
        <source>Overlooked a multiple of the generator</source>
        <translation>Un múltiplo del generador pasado por alto</translation>
    </message>
    <message>
        <source>Odd counts are always caught only if x + 1 divides G(x), that is, if G(x) has an even number of terms.</source>
        <translation>Un número impar de errores solo se detecta siempre si x + 1 divide a G(x), es decir, si G(x) tiene un número par de términos.</translation>
    </message>
    <message>
        <source>A burst runs from the first flip to the last, and the bits between them count too.</source>
        <translation>Una ráfaga va del primer bit invertido al último, y los de en medio también cuentan.</translation>
    </message>
    <message>
        <source>Where no guarantee holds, divide E(x) by G(x). A remainder of zero means that the error is missed.</source>
        <translation>Si no se cumple ninguna garantía, divide E(x) entre G(x). Un resto cero significa que el error se cuela.</translation>
    </message>
    <message>
        <source>This exercise needs an error. Flip some bits on the Receive page first.</source>
        <translation>Este ejercicio necesita un error. Invierte antes algunos bits en la página Recibir.</translation>
    </message>
    <message>
        <source>Dividing</source>
        <translation>División</translation>
    </message>
    <message>
        <source>Circuits</source>
        <translation>Circuitos</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Further topics</source>
        <translation>Otros temas</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>%1 of the last %2 exercises were solved without help</extracomment>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 solved</source>
        <extracomment>Very short: the number of exercises of one kind</extracomment>
        <translation>total: %1</translation>
    </message>
    <message>
        <source>new</source>
        <extracomment>Very short: no exercise of this kind has been tried</extracomment>
        <translation>nuevo</translation>
    </message>
    <message>
        <source>No recent exercises.</source>
        <translation>No hay ejercicios recientes.</translation>
    </message>
    <message numerus="yes">
        <source>Your usual mistake, made %n time(s): “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>
            <numerusform>Tu fallo habitual (%n vez): «%1».</numerusform>
            <numerusform>Tu fallo habitual (%n veces): «%1».</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n wrong answer(s), with no known cause.</source>
        <translation>
            <numerusform>%n respuesta incorrecta, sin causa conocida.</numerusform>
            <numerusform>%n respuestas incorrectas, sin causa conocida.</numerusform>
        </translation>
    </message>
    <message>
        <source>Another of this kind</source>
        <translation>Otro de este tipo</translation>
    </message>
    <message>
        <source>Next</source>
        <extracomment>Button: goes on to the exercise that the program recommends</extracomment>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Picks your weakest topic, and an exercise on which your usual mistake would show.</source>
        <translation>Elige tu tema más flojo y un ejercicio en el que se notaría tu fallo habitual.</translation>
    </message>
    <message>
        <source>Revision sheet…</source>
        <translation>Hoja de repaso…</translation>
    </message>
    <message>
        <source>My progress…</source>
        <translation>Mi progreso…</translation>
    </message>
    <message>
        <source>“%1” has needed the most help, so it comes next.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>En «%1» has necesitado más ayuda, así que toca ahora.</translation>
    </message>
    <message>
        <source>That kind is mastered. Next comes “%1”.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>Ese tipo ya lo dominas. Ahora toca «%1».</translation>
    </message>
    <message>
        <source>Forget the solved exercises and your mistakes?</source>
        <translation>¿Olvidar los ejercicios resueltos y tus fallos?</translation>
    </message>
    <message>
        <source>Ever solved: %1. Without help: %2.</source>
        <extracomment>%1 and %2 are numbers of exercises</extracomment>
        <translation>En total: %1. Sin ayuda: %2.</translation>
    </message>
    <message>
        <source>%1: your weakest topic</source>
        <extracomment>%1 is the name of a topic</extracomment>
        <translation>%1: tu tema más flojo</translation>
    </message>
    <message>
        <source>My progress</source>
        <translation>Mi progreso</translation>
    </message>
    <message>
        <source>✓ is an exercise solved without help. ✗ is one with a mistake, a hint or a step shown.</source>
        <translation>✓ es un ejercicio resuelto sin ayuda. ✗ es uno con un fallo, una pista o un paso mostrado.</translation>
    </message>
    <message>
        <source>For a class: variants, tests and Moodle</source>
        <translation>Para una clase: variantes, exámenes y Moodle</translation>
    </message>
    <message>
        <source>Sheet number</source>
        <extracomment>Label: the seed of the random number generator, in plain words</extracomment>
        <translation>Número de hoja</translation>
    </message>
    <message>
        <source>The same number gives the same exercises again.</source>
        <translation>El mismo número repite los mismos ejercicios.</translation>
    </message>
    <message>
        <source>Caught? Why?</source>
        <extracomment>Before a blank on a worksheet: is the error caught, and by which guarantee?</extracomment>
        <translation>¿Se detecta? ¿Por qué?</translation>
    </message>
    <message>
        <source>Sheet number %1</source>
        <extracomment>%1 is the random seed from which the worksheet was made</extracomment>
        <translation>Número de hoja %1</translation>
    </message>
    <message>
        <source>Always caught are: one flip; a burst no longer than the degree; an odd number of flips, if G(x) has an even number of terms; and two flips closer than the period. If none of these fits, divide E(x) by G(x).</source>
        <translation>Siempre se detectan: un solo bit; una ráfaga no más larga que el grado; un número impar de bits, si G(x) tiene un número par de términos; y dos bits más cercanos que el periodo. Si nada encaja, divide E(x) entre G(x).</translation>
    </message>
    <message>
        <source>Mixed up the generator and the row of zeros</source>
        <translation>Generador y fila de ceros confundidos</translation>
    </message>
    <message>
        <source>Got a column of the XOR wrong</source>
        <translation>Una columna del XOR mal calculada</translation>
    </message>
    <message>
        <source>Drew the wrong verdict from the remainder</source>
        <translation>Conclusión equivocada a partir del resto</translation>
    </message>
    <message>
        <source>Each term below the highest has a gate: %1.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>Cada término salvo el mayor tiene una puerta: %1.</translation>
    </message>
    <message>
        <source>Your latest mistake: “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>Tu último fallo: «%1».</translation>
    </message>
    <message>
        <source>One bit of the received word was flipped. Its remainder, the syndrome, tells which. Find the bit.</source>
        <translation>Un bit de la palabra recibida está invertido. Su resto, el síndrome, dice cuál. Encuéntralo.</translation>
    </message>
    <message>
        <source>Take a word of zeros with a 1 at just one place, and divide it by the generator. The place whose remainder equals the syndrome is the flipped one.</source>
        <translation>Toma una palabra de ceros con un solo 1 y divídela entre el generador. La posición cuyo resto es igual al síndrome es la invertida.</translation>
    </message>
    <message>
        <source>Your generator has the term %1, but no gate feeds the flip-flop %2.</source>
        <extracomment>%1 is a term such as x², %2 a flip-flop&apos;s name such as r₂</extracomment>
        <translation>Tu generador tiene el término %1, pero ninguna puerta alimenta al biestable %2.</translation>
    </message>
    <message>
        <source>Your generator lacks the term %1, but a gate feeds the flip-flop %2.</source>
        <extracomment>%1 is a term such as x², %2 a flip-flop&apos;s name such as r₂</extracomment>
        <translation>A tu generador le falta el término %1, pero una puerta alimenta al biestable %2.</translation>
    </message>
    <message>
        <source>This exercise is chosen for a mistake that you made: “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>Este ejercicio sirve para corregir un fallo que tuviste: «%1».</translation>
    </message>
    <message>
        <source>Lately solved with no mistake and no help: %1 of %2.</source>
        <translation>Últimamente, sin fallos y sin ayuda: %1 de %2.</translation>
    </message>
    <message>
        <source>Ready for the exam, at the level that you chose.</source>
        <extracomment>%1 and %2 count kinds of exercise</extracomment>
        <translation>A punto para el examen, en el nivel que has elegido.</translation>
    </message>
    <message>
        <source>Not ready for the exam yet: %1 of %2 kinds mastered.</source>
        <translation>Todavía no estás a punto: dominas %1 de %2 tipos.</translation>
    </message>
    <message>
        <source>You master a kind of exercise by solving three in a row with no mistake and no help.</source>
        <translation>Dominas un tipo de ejercicio al resolver tres seguidos sin fallos y sin ayuda.</translation>
    </message>
    <message>
        <source>Practise my weakest</source>
        <translation>Practicar lo más flojo</translation>
    </message>
    <message>
        <source>Weakest: “%1”.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>Lo más flojo: «%1».</translation>
    </message>
    <message>
        <source>Right first time, lately</source>
        <extracomment>Heading of a column of counts such as &quot;2 of 3&quot;: the recent exercises that were solved without help</extracomment>
        <translation>Aciertos recientes sin ayuda</translation>
    </message>
</context>
<context>
    <name>ReceiveTr</name>
    <message>
        <source>Sent</source>
        <extracomment>Row label: the word that was sent</extracomment>
        <translation>Enviada</translation>
    </message>
    <message>
        <source>Typed</source>
        <extracomment>Row label: the word that the user typed</extracomment>
        <translation>Escrita</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Row label: the received word</extracomment>
        <translation>Recibida</translation>
    </message>
    <message>
        <source>In a word this short, this is the only error that goes undetected.</source>
        <translation>En una palabra tan corta, este es el único error que pasa inadvertido.</translation>
    </message>
    <message>
        <source>The CRC cannot be fooled here</source>
        <translation>Aquí no se puede engañar al CRC</translation>
    </message>
    <message>
        <source>No error that fits in this word and contains all the flipped bits can pass. Clear some of them.</source>
        <translation>Se detecta todo error que quepa en esta palabra e incluya todos los bits invertidos. Restaura alguno de ellos.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>Fool the CRC</source>
        <extracomment>Button: flips more bits, so that the error goes undetected</extracomment>
        <translation>Engañar al CRC</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Received word</source>
        <translation>Palabra recibida</translation>
    </message>
    <message>
        <source>E(x) cannot be used</source>
        <translation>No se puede usar E(x)</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>Sin veredicto</translation>
    </message>
    <message>
        <source>A field above needs correcting.</source>
        <translation>Hay que corregir uno de los campos de arriba.</translation>
    </message>
    <message>
        <source>Read as hex. Did you mean bits?</source>
        <translation>Leída como hex. ¿Son bits?</translation>
    </message>
    <message>
        <source>The receiver accepts the sender’s own codeword. Click a bit to flip it.</source>
        <translation>El receptor acepta la palabra código del emisor. Haz clic en un bit para invertirlo.</translation>
    </message>
    <message>
        <source>To check a word from an exercise, choose “Received word” above.</source>
        <translation>Para comprobar una palabra dada, elige arriba «Palabra recibida».</translation>
    </message>
    <message>
        <source>The word as typed has an error, but with these flips it passes.</source>
        <translation>La palabra escrita tiene un error, pero al invertir estos bits se acepta.</translation>
    </message>
    <message>
        <source>The receiver cannot tell whether they corrected that error or hid it.</source>
        <translation>El receptor no puede saber si el error se ha corregido o ha quedado oculto.</translation>
    </message>
    <message>
        <source>The register does not start empty, so zeros before the word change it.</source>
        <translation>El registro no empieza a cero, así que los ceros iniciales lo alteran.</translation>
    </message>
    <message>
        <source>Zeros before the word pass through an empty register without a trace.</source>
        <translation>Los ceros iniciales no alteran un registro que está a cero.</translation>
    </message>
    <message>
        <source>Click a bit to flip it, drag for a burst, or press F2.</source>
        <translation>Haz clic en un bit para invertirlo, arrastra para crear una ráfaga o pulsa F2.</translation>
    </message>
    <message>
        <source>Look for the wrong bit</source>
        <extracomment>Button: opens the decoder on the Correct page</extracomment>
        <translation>Buscar el bit erróneo</translation>
    </message>
    <message>
        <source>Bit error rate</source>
        <translation>Tasa de error de bit</translation>
    </message>
    <message>
        <source>Add the noise</source>
        <translation>Añadir ruido</translation>
    </message>
    <message>
        <source>No extra zeros</source>
        <translation>Sin ceros adicionales</translation>
    </message>
    <message numerus="yes">
        <source>%n zero(s) before the word</source>
        <translation>
            <numerusform>%n cero antes de la palabra</numerusform>
            <numerusform>%n ceros antes de la palabra</numerusform>
        </translation>
    </message>
    <message>
        <source>Receive</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Recibir</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Borrar los errores</translation>
    </message>
    <message>
        <source>Type a received word</source>
        <translation>Escribir la palabra recibida</translation>
    </message>
    <message>
        <source>The receiver accepts the sender’s own codeword. Tap a bit to flip it.</source>
        <translation>El receptor acepta la palabra código del emisor. Toca un bit para invertirlo.</translation>
    </message>
    <message>
        <source>Tap a bit to flip it.</source>
        <translation>Toca un bit para invertirlo.</translation>
    </message>
    <message>
        <source>To type a received word, tap “Message” above.</source>
        <translation>Para escribir una palabra recibida, toca «Mensaje».</translation>
    </message>
    <message>
        <source>A word of this length has no such error at all.</source>
        <translation>En una palabra de esta longitud no existe ningún error así.</translation>
    </message>
    <message>
        <source>None is missed: G(x) has more than one term, so it divides no power of x.</source>
        <translation>Se detectan todos: G(x) tiene más de un término, así que no divide a ninguna potencia de x.</translation>
    </message>
    <message>
        <source>None is missed: x + 1 divides G(x), so each of its multiples has an even number of terms.</source>
        <translation>Se detectan todos: x + 1 divide a G(x), así que todos sus múltiplos tienen un número par de términos.</translation>
    </message>
    <message numerus="yes">
        <source>None is missed: every multiple of G(x) spans more than %n bit(s).</source>
        <translation>
            <numerusform>Se detectan todos: cualquier múltiplo de G(x) abarca más de %n bit.</numerusform>
            <numerusform>Se detectan todos: cualquier múltiplo de G(x) abarca más de %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>None is missed: these two flips cannot be a whole number of periods of G(x) apart.</source>
        <translation>Se detectan todos: estos dos errores no pueden distar un número entero de periodos de G(x).</translation>
    </message>
    <message>
        <source>None is missed: no multiple of G(x) that fits in the word is of this kind.</source>
        <translation>Se detectan todos: ningún múltiplo de G(x) que quepa en la palabra es de este tipo.</translation>
    </message>
    <message>
        <source>Missed errors of this kind: %1.</source>
        <translation>Errores de este tipo que no se detectan: %1.</translation>
    </message>
    <message>
        <source>There are too many such errors to count those that are missed.</source>
        <translation>Hay demasiados errores así para contar los que no se detectan.</translation>
    </message>
    <message>
        <source>The search stopped before it found one.</source>
        <translation>La búsqueda se detuvo antes de encontrar un ejemplo.</translation>
    </message>
    <message>
        <source>Each missed error is a multiple of G(x).</source>
        <translation>Cada error no detectado es un múltiplo de G(x).</translation>
    </message>
    <message>
        <source>Choose weight or burst…</source>
        <extracomment>Button: looks for an undetected error with a given number of flips or burst length</extracomment>
        <translation>Elegir peso o ráfaga…</translation>
    </message>
    <message>
        <source>Flipped bits</source>
        <translation>Bits invertidos</translation>
    </message>
    <message>
        <source>Burst length</source>
        <translation>Longitud de la ráfaga</translation>
    </message>
    <message>
        <source>Flip these bits</source>
        <translation>Invertir estos bits</translation>
    </message>
    <message>
        <source>Find an undetected error</source>
        <translation>Buscar un error no detectado</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Tick the number of flipped bits, the burst length, or both.</source>
        <translation>Marca el número de bits invertidos, la longitud de la ráfaga o ambos.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Find an undetected error…</source>
        <translation>Buscar un error no detectado…</translation>
    </message>
    <message>
        <source>Byte %1, hex %2</source>
        <extracomment>%1 is the byte&apos;s number, %2 its value in hex; its bits follow</extracomment>
        <translation>Byte %1, hex %2</translation>
    </message>
    <message>
        <source>Sent backwards</source>
        <extracomment>Row label: the order in which a byte&apos;s bits are sent</extracomment>
        <translation>Se envía al revés</translation>
    </message>
    <message>
        <source>Sent in that order</source>
        <extracomment>Row label: the order in which a byte&apos;s bits are sent</extracomment>
        <translation>Se envía tal cual</translation>
    </message>
    <message>
        <source>One way to check: compute the CRC again</source>
        <translation>Una forma de comprobar: recalcular el CRC</translation>
    </message>
    <message>
        <source>The frame ends in</source>
        <translation>La trama acaba en</translation>
    </message>
    <message>
        <source>Its data needs</source>
        <translation>Sus datos piden</translation>
    </message>
    <message>
        <source>The other way: divide the whole frame</source>
        <translation>La otra: dividir la trama entera</translation>
    </message>
    <message>
        <source>As in a plain division, every intact frame leaves zero. That value is called the residue.</source>
        <translation>Como en la división simple, toda trama intacta deja cero. Ese valor se llama residuo.</translation>
    </message>
    <message>
        <source>A plain division would end at zero. But this sender XORs its CRC with %1, so every intact frame leaves one other fixed value: the residue.</source>
        <translation>La división simple acabaría en cero. Pero este emisor hace el XOR de su CRC con %1, así que toda trama intacta deja otro valor fijo: el residuo.</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Resto</translation>
    </message>
    <message>
        <source>Its bits backwards</source>
        <translation>Sus bits al revés</translation>
    </message>
    <message>
        <source>The residue</source>
        <translation>El residuo</translation>
    </message>
    <message>
        <source>Why backwards?</source>
        <translation>¿Por qué al revés?</translation>
    </message>
    <message>
        <source>This standard sends each byte lowest bit first, and divides the bits in that order. So the remainder comes out reversed too.</source>
        <translation>Este estándar envía cada byte empezando por el bit más bajo, y divide en ese orden. Por eso el resto también sale invertido.</translation>
    </message>
    <message>
        <source>Division and circuit</source>
        <translation>División y circuito</translation>
    </message>
    <message>
        <source>The frame</source>
        <translation>La trama</translation>
    </message>
    <message>
        <source>Click a byte to damage it</source>
        <translation>Pulsa un byte para dañarlo</translation>
    </message>
    <message>
        <source>The receiver’s check</source>
        <translation>La comprobación del receptor</translation>
    </message>
    <message>
        <source>Noise pattern</source>
        <extracomment>Label: the random number generator&apos;s seed, in plain words</extracomment>
        <translation>Patrón de ruido</translation>
    </message>
    <message>
        <source>The same number gives the same random errors again.</source>
        <translation>El mismo número repite los mismos errores al azar.</translation>
    </message>
    <message>
        <source>Next pattern</source>
        <translation>Otro patrón</translation>
    </message>
    <message>
        <source>The frame in bytes</source>
        <translation>La trama en bytes</translation>
    </message>
    <message>
        <source>A frame in bytes needs a standard CRC, with both the data and the CRC in whole bytes.</source>
        <translation>La trama en bytes necesita un CRC estándar, con los datos y el CRC en bytes enteros.</translation>
    </message>
    <message>
        <source>Extra zeros before the word</source>
        <translation>Ceros de más delante de la palabra</translation>
    </message>
    <message>
        <source>⚠ This is not the standard’s CRC</source>
        <translation>⚠ Este no es el CRC del estándar</translation>
    </message>
    <message>
        <source>Some of its stages are switched off. Switch them on under Edit → Stages.</source>
        <translation>Algunas de sus etapas están desactivadas. Actívalas en Editar → Etapas.</translation>
    </message>
</context>
<context>
    <name>SendTr</name>
    <message>
        <source>Whole frame</source>
        <translation>Trama completa</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>Palabra código</translation>
    </message>
    <message>
        <source>States</source>
        <extracomment>Label: the register&apos;s successive contents</extracomment>
        <translation>Estados</translation>
    </message>
    <message>
        <source>Period</source>
        <extracomment>Label: the number of clocks after which the register repeats</extracomment>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>Check bits</source>
        <extracomment>A noun: the bits appended to the message</extracomment>
        <translation>Bits de comprobación</translation>
    </message>
    <message>
        <source>As a polynomial</source>
        <translation>Como polinomio</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Show the result</source>
        <translation>Ver el resultado</translation>
    </message>
    <message>
        <source>Copy (%1)</source>
        <extracomment>Button; %1 is a keyboard shortcut, such as Ctrl+C</extracomment>
        <translation>Copiar (%1)</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Enlarge a panel</source>
        <translation>Ampliar un panel</translation>
    </message>
    <message>
        <source>Copy the result</source>
        <translation>Copiar el resultado</translation>
    </message>
    <message>
        <source>Copy the check bits</source>
        <translation>Copiar los bits de comprobación</translation>
    </message>
    <message>
        <source>Copy the codeword</source>
        <translation>Copiar la palabra código</translation>
    </message>
    <message>
        <source>Long division</source>
        <translation>División</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Circuito</translation>
    </message>
    <message>
        <source>Clock table</source>
        <translation>Tabla de ciclos</translation>
    </message>
    <message>
        <source>Show all panels</source>
        <translation>Ver todos los paneles</translation>
    </message>
    <message>
        <source>Add a flip-flop</source>
        <translation>Añadir un biestable</translation>
    </message>
    <message>
        <source>Change the start value of %1</source>
        <extracomment>%1 is a flip-flop&apos;s name, such as r₂</extracomment>
        <translation>Cambiar el valor inicial de %1</translation>
    </message>
    <message>
        <source>Remove the term %1 and its gate</source>
        <extracomment>%1 is a term of the generator, such as x³</extracomment>
        <translation>Quitar el término %1 y su puerta</translation>
    </message>
    <message>
        <source>Add a gate here: the term %1</source>
        <extracomment>%1 is a term of the generator, such as x³</extracomment>
        <translation>Añadir aquí una puerta: el término %1</translation>
    </message>
    <message>
        <source>Send</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>Enviar</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Etapas</translation>
    </message>
    <message>
        <source>The option %1 needs %2.</source>
        <extracomment>%2 is another option or argument, such as --view chart</extracomment>
        <translation>La opción %1 necesita %2.</translation>
    </message>
    <message>
        <source>Play the steps</source>
        <translation>Ver los pasos</translation>
    </message>
</context>
<context>
    <name>ShellTr</name>
    <message>
        <source>About CRC Lab</source>
        <translation>Acerca de CRC Lab</translation>
    </message>
    <message>
        <source>CRC Lab %1 shows that the long division behind a cyclic redundancy check and its shift register are the same thing.

The translations are model-written.</source>
        <extracomment>%1 is the version number. &quot;Model-written&quot;: written by an AI language model</extracomment>
        <translation>CRC Lab %1 muestra que la división en la que se basa un código de redundancia cíclica y su registro de desplazamiento son equivalentes.

Las traducciones las ha escrito un modelo de lenguaje.</translation>
    </message>
    <message>
        <source>Libraries and their licences (in English)</source>
        <translation>Bibliotecas y sus licencias (en inglés)</translation>
    </message>
    <message>
        <source>Licences</source>
        <translation>Licencias</translation>
    </message>
    <message>
        <source>Go to the next or previous control</source>
        <translation>Ir al control siguiente o al anterior</translation>
    </message>
    <message>
        <source>Leave a field or a figure</source>
        <translation>Salir de un campo o de una figura</translation>
    </message>
    <message>
        <source>Scroll a figure, or move a zoomed chart</source>
        <translation>Desplazar una figura o un gráfico ampliado</translation>
    </message>
    <message>
        <source>Move among bits, or a chart’s points</source>
        <translation>Moverse entre los bits o los puntos de un gráfico</translation>
    </message>
    <message>
        <source>Zoom a chart in or out</source>
        <translation>Ampliar o reducir un gráfico</translation>
    </message>
    <message>
        <source>Flip the bit, or place a gate</source>
        <translation>Invertir el bit o poner una puerta</translation>
    </message>
    <message>
        <source>Flip a burst</source>
        <extracomment>What a key does: inverts a run of neighbouring bits</extracomment>
        <translation>Invertir una ráfaga</translation>
    </message>
    <message>
        <source>Submit a line or an answer; open a chart’s point</source>
        <translation>Confirmar una línea o una respuesta; abrir un punto del gráfico</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Atajos de teclado</translation>
    </message>
    <message>
        <source>Action</source>
        <extracomment>Column heading: what a shortcut does</extracomment>
        <translation>Acción</translation>
    </message>
    <message>
        <source>Keys</source>
        <extracomment>Column heading: keyboard keys</extracomment>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>In the window</source>
        <extracomment>Heading of the shortcuts that are in no menu</extracomment>
        <translation>En la ventana</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Guía</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Capítulos</translation>
    </message>
    <message>
        <source>Next chapter</source>
        <translation>Capítulo siguiente</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>The sender divides</source>
        <translation>La división en el emisor</translation>
    </message>
    <message>
        <source>Append three zeros and divide by the generator, with XOR in place of subtraction. The remainder is the CRC.</source>
        <translation>Se añaden tres ceros y se divide entre el generador, con XOR en lugar de la resta. El resto es el CRC.</translation>
    </message>
    <message>
        <source>Bits are polynomials</source>
        <translation>Los bits son polinomios</translation>
    </message>
    <message>
        <source>The same division in powers of x. Adding the remainder makes the codeword a multiple of G(x).</source>
        <translation>La misma división, en potencias de x. Al sumar el resto, la palabra código es múltiplo de G(x).</translation>
    </message>
    <message>
        <source>The receiver checks</source>
        <translation>La comprobación en el receptor</translation>
    </message>
    <message>
        <source>It divides the whole word by the same generator. A codeword leaves no remainder.</source>
        <translation>El receptor divide toda la palabra entre el mismo generador. Una palabra código da resto cero.</translation>
    </message>
    <message>
        <source>A flipped bit is caught</source>
        <translation>Se detecta un bit erróneo</translation>
    </message>
    <message>
        <source>One bit was damaged on the way. What will the remainder be now?</source>
        <translation>Un bit se ha alterado en el canal. ¿Cuál será ahora el resto?</translation>
    </message>
    <message>
        <source>An error that slips through</source>
        <translation>Un error que pasa inadvertido</translation>
    </message>
    <message>
        <source>These three flips are the generator itself, shifted, so the word still divides exactly.</source>
        <translation>Estos tres errores forman el generador desplazado, así que la división sigue siendo exacta.</translation>
    </message>
    <message>
        <source>The circuit</source>
        <translation>El circuito divisor</translation>
    </message>
    <message>
        <source>A flip-flop for each check bit, and an XOR gate for each term of the generator below the highest.</source>
        <translation>Un biestable por cada bit de comprobación y una puerta XOR por cada término del generador, salvo el de mayor grado.</translation>
    </message>
    <message>
        <source>The circuit does the division</source>
        <translation>El circuito hace la división</translation>
    </message>
    <message>
        <source>Each clock is one row. The register always holds the partial remainder.</source>
        <translation>Cada ciclo de reloj es una fila. El registro contiene siempre el resto parcial.</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Ráfagas</translation>
    </message>
    <message>
        <source>A generator of degree r catches every burst of up to r bits, and almost all longer ones.</source>
        <translation>Un generador de grado r detecta todas las ráfagas de hasta r bits y casi todas las más largas.</translation>
    </message>
    <message>
        <source>What generators guarantee</source>
        <translation>Qué garantiza cada generador</translation>
    </message>
    <message>
        <source>A higher degree catches longer bursts, and the factor x + 1 catches every odd number of errors.</source>
        <translation>Un grado mayor detecta ráfagas más largas, y el factor x + 1, cualquier número impar de errores.</translation>
    </message>
    <message>
        <source>The length matters</source>
        <translation>La longitud importa</translation>
    </message>
    <message>
        <source>The Hamming distance is the fewest flips that can go unnoticed. It falls as messages grow.</source>
        <translation>La distancia de Hamming es el mínimo de bits erróneos que puede pasar inadvertido. Baja al crecer el mensaje.</translation>
    </message>
    <message>
        <source>Correcting one error</source>
        <translation>Corrección de un error</translation>
    </message>
    <message>
        <source>In a short word each position leaves a remainder of its own, the syndrome, which points to the flipped bit.</source>
        <translation>En una palabra corta, cada posición da un resto distinto, el síndrome, que señala el bit erróneo.</translation>
    </message>
    <message>
        <source>A real CRC</source>
        <translation>Un CRC real</translation>
    </message>
    <message>
        <source>A standard puts stages around the same division. This is a Modbus request on its way to the wire.</source>
        <translation>Un estándar añade etapas antes y después de la misma división. Esta es una petición Modbus antes de enviarse.</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Tu turno</translation>
    </message>
    <message>
        <source>Work it out on paper, and then compare your remainder with your neighbour’s.</source>
        <translation>Haz la división en papel y compara tu resto con el de quien tienes al lado.</translation>
    </message>
    <message>
        <source>The whole lesson</source>
        <translation>Toda la lección</translation>
    </message>
    <message>
        <source>Scene %1 cannot be drawn. %2</source>
        <extracomment>%1 is the scene&apos;s number, %2 a sentence with the reason</extracomment>
        <translation>No se puede dibujar la escena %1. %2</translation>
    </message>
    <message>
        <source>%1 must be one of: %2.</source>
        <extracomment>%1 is a JSON key or a command-line option, %2 a list of allowed values</extracomment>
        <translation>%1 debe ser uno de estos valores: %2.</translation>
    </message>
    <message>
        <source>CRC Lab starts afresh, because it cannot read where you left off. That file is kept as “%1”.

%2</source>
        <extracomment>%1 is a file&apos;s path, %2 an error message</extracomment>
        <translation>CRC Lab empieza de cero porque no puede leer el último estado guardado. El archivo se conserva como «%1».

%2</translation>
    </message>
    <message>
        <source>%1

Only the scene that you last had open is shown.</source>
        <extracomment>%1 is an error message about a lesson file</extracomment>
        <translation>%1

Solo se muestra la última escena que tenías abierta.</translation>
    </message>
    <message>
        <source>The scene’s name:</source>
        <translation>Nombre de la escena:</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>Escenas</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <extracomment>Menu item. %1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>Deshacer: %1</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <extracomment>Menu item. %1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>Rehacer: %1</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <extracomment>%1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>Deshecho: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <extracomment>%1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>Rehecho: %1</translation>
    </message>
    <message>
        <source>Back to my work</source>
        <translation>Volver a mi trabajo</translation>
    </message>
    <message>
        <source>All standard CRCs, and custom…</source>
        <translation>CRC estándar y personalizados…</translation>
    </message>
    <message>
        <source>Stages</source>
        <extracomment>Submenu: a CRC model&apos;s reflections, initial value and final XOR</extracomment>
        <translation>Etapas</translation>
    </message>
    <message>
        <source>Flip bits with the keyboard</source>
        <translation>Invertir bits con el teclado</translation>
    </message>
    <message>
        <source>Real frames</source>
        <extracomment>Submenu of examples: data frames of real protocols</extracomment>
        <translation>Tramas reales</translation>
    </message>
    <message>
        <source>Cyclic codes</source>
        <translation>Códigos cíclicos</translation>
    </message>
    <message>
        <source>A complete lecture</source>
        <translation>Una clase completa</translation>
    </message>
    <message>
        <source>Export this figure…</source>
        <translation>Exportar esta figura…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Copy a picture of the window</source>
        <translation>Copiar una imagen de la ventana</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Correct the marked field before exporting.</source>
        <translation>Corrige el campo marcado antes de exportar.</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Se ha guardado «%1».</translation>
    </message>
    <message>
        <source>Pages</source>
        <extracomment>A screen reader&apos;s name for the row of tabs</extracomment>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>My CRC differs…</source>
        <translation>Mi CRC no coincide…</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>Acerca de Qt</translation>
    </message>
    <message>
        <source>Chinese (no font for it is installed)</source>
        <translation>Chino (no hay ninguna fuente instalada)</translation>
    </message>
    <message>
        <source>Language</source>
        <comment>a translation adds the English word in brackets</comment>
        <translation>Idioma (Language)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>CRC Lab did not close properly last time, and left unsaved work.</source>
        <translation>CRC Lab no se cerró bien la última vez y quedó trabajo sin guardar.</translation>
    </message>
    <message>
        <source>Restore it</source>
        <extracomment>Button. &quot;It&quot; is the unsaved work</extracomment>
        <translation>Recuperarlo</translation>
    </message>
    <message>
        <source>Discard it</source>
        <extracomment>Button. &quot;It&quot; is the unsaved work</extracomment>
        <translation>Descartarlo</translation>
    </message>
    <message>
        <source>New lesson</source>
        <translation>Nueva lección</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Abrir una lección</translation>
    </message>
    <message>
        <source>CRC Lab lesson</source>
        <extracomment>The file type in a file dialog</extracomment>
        <translation>Lección de CRC Lab</translation>
    </message>
    <message>
        <source>Open recent</source>
        <translation>Abrir reciente</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Guardar como…</translation>
    </message>
    <message>
        <source>The lesson has changes that are not saved.</source>
        <translation>La lección tiene cambios sin guardar.</translation>
    </message>
    <message>
        <source>Save the lesson</source>
        <translation>Guardar la lección</translation>
    </message>
    <message>
        <source>“%1” has been changed by another window or program. If you overwrite it, the changes made there are lost.</source>
        <extracomment>%1 is a file&apos;s name</extracomment>
        <translation>Otra ventana u otro programa ha modificado «%1». Si lo sobrescribes, se perderán los cambios hechos allí.</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <extracomment>Button: save the lesson under another name</extracomment>
        <translation>Guardar una copia…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <extracomment>Button: replace the file</extracomment>
        <translation>Sobrescribir</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <extracomment>Suggested file name; %1 is the name of the original</extracomment>
        <translation>%1 (copia)</translation>
    </message>
    <message>
        <source>lesson</source>
        <extracomment>Suggested file name</extracomment>
        <translation>lección</translation>
    </message>
    <message>
        <source>Your own work is saved. To save this example too, keep it as a new scene.</source>
        <translation>Tu trabajo está guardado. Para guardar también este ejemplo, consérvalo como escena nueva.</translation>
    </message>
    <message>
        <source>Scene %1 of %2</source>
        <translation>Escena %1 de %2</translation>
    </message>
    <message numerus="yes">
        <source>A lesson holds a list of 1 to %n scene(s).</source>
        <translation>
            <numerusform>Una lección contiene una lista de 1 a %n escena.</numerusform>
            <numerusform>Una lección contiene una lista de 1 a %n escenas.</numerusform>
        </translation>
    </message>
    <message>
        <source>A sentence of your own, shown above the scene:</source>
        <translation>Una frase propia, que se muestra encima de la escena:</translation>
    </message>
    <message>
        <source>Hand out as slides or a web page…</source>
        <translation>Compartir como diapositivas o página web…</translation>
    </message>
    <message>
        <source>Add a scene with these inputs</source>
        <translation>Añadir una escena con estos datos</translation>
    </message>
    <message>
        <source>Duplicate the scene</source>
        <translation>Duplicar la escena</translation>
    </message>
    <message>
        <source>Rename the scene…</source>
        <translation>Cambiar el nombre de la escena…</translation>
    </message>
    <message>
        <source>The scene’s caption…</source>
        <translation>Rótulo de la escena…</translation>
    </message>
    <message>
        <source>The scene’s steps</source>
        <translation>Pasos de la escena</translation>
    </message>
    <message>
        <source>Remove the scene</source>
        <translation>Quitar la escena</translation>
    </message>
    <message>
        <source>“%1” is removed. Undo brings it back.</source>
        <extracomment>%1 is a scene&apos;s title</extracomment>
        <translation>Se ha quitado «%1». Usa Deshacer para recuperarla.</translation>
    </message>
    <message>
        <source>Previous scene</source>
        <translation>Escena anterior</translation>
    </message>
    <message>
        <source>Next scene</source>
        <translation>Escena siguiente</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <extracomment>Menu item: moves the scene up in the lesson</extracomment>
        <translation>Mover arriba</translation>
    </message>
    <message>
        <source>Move later</source>
        <extracomment>Menu item: moves the scene down in the lesson</extracomment>
        <translation>Mover abajo</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <extracomment>Menu title</extracomment>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <extracomment>Menu title</extracomment>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>Le&amp;sson</source>
        <translation>&amp;Lección</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>“%1” now shows this page. To keep it as it was, turn back to %2.</source>
        <extracomment>%1 is a scene&apos;s title, %2 a page&apos;s name</extracomment>
        <translation>«%1» muestra ahora esta página. Para dejar la escena como estaba, vuelve a %2.</translation>
    </message>
    <message>
        <source>Switch back</source>
        <translation>Volver al orden habitual</translation>
    </message>
    <message>
        <source>Divisions run from right to left. Hex and programs keep their order.</source>
        <translation>Se divide de derecha a izquierda. El hexadecimal y los programas no cambian.</translation>
    </message>
    <message>
        <source>← Back</source>
        <translation>← Volver</translation>
    </message>
    <message>
        <source>← Back to my work</source>
        <translation>← Volver a mi trabajo</translation>
    </message>
    <message>
        <source>This is a preview. Your own work is unchanged.</source>
        <translation>Esto es una vista previa. Tu trabajo sigue intacto.</translation>
    </message>
    <message>
        <source>Keep as a new scene</source>
        <translation>Conservar como escena nueva</translation>
    </message>
    <message>
        <source>Replace this scene with it</source>
        <extracomment>Button. &quot;It&quot; is the preview being shown</extracomment>
        <translation>Reemplazar esta escena</translation>
    </message>
    <message>
        <source>Replace my work with it</source>
        <extracomment>Button. &quot;It&quot; is the preview being shown</extracomment>
        <translation>Reemplazar mi trabajo</translation>
    </message>
    <message>
        <source>Present in full screen</source>
        <translation>Presentar a pantalla completa</translation>
    </message>
    <message>
        <source>Presentation</source>
        <translation>Presentación</translation>
    </message>
    <message>
        <source>Display</source>
        <extracomment>Noun. Submenu: the monitor to present on</extracomment>
        <translation>Pantalla</translation>
    </message>
    <message>
        <source>Pause to predict</source>
        <extracomment>Menu option: pause before a result, so that students can predict it</extracomment>
        <translation>Pausar para predecir</translation>
    </message>
    <message>
        <source>Next step or scene</source>
        <translation>Paso o escena siguiente</translation>
    </message>
    <message>
        <source>Previous step or scene</source>
        <translation>Paso o escena anterior</translation>
    </message>
    <message>
        <source>Division and circuit</source>
        <translation>División y circuito</translation>
    </message>
    <message>
        <source>The division alone</source>
        <translation>Solo la división</translation>
    </message>
    <message>
        <source>The circuit alone</source>
        <translation>Solo el circuito</translation>
    </message>
    <message>
        <source>The clock table alone</source>
        <translation>Solo la tabla de ciclos</translation>
    </message>
    <message>
        <source>The guarantees in place of the chart</source>
        <translation>Las garantías en lugar del gráfico</translation>
    </message>
    <message>
        <source>The program alone</source>
        <translation>Solo el programa</translation>
    </message>
    <message>
        <source>Blank the screen</source>
        <extracomment>Menu item: hides the picture during a presentation</extracomment>
        <translation>Pantalla en negro</translation>
    </message>
    <message>
        <source>Leave the presentation</source>
        <translation>Salir de la presentación</translation>
    </message>
    <message>
        <source>Automatic: a second display, if there is one</source>
        <translation>Automática: una segunda pantalla, si la hay</translation>
    </message>
    <message>
        <source>Page Down: next step. B: blank screen. Esc: leave. Right click: menu.</source>
        <extracomment>Page Down, B and Esc are keys</extracomment>
        <translation>Av Pág avanza, B oscurece, Esc sale. Más opciones con el botón derecho.</translation>
    </message>
    <message>
        <source>That was the last step. Esc leaves the presentation.</source>
        <translation>Ese era el último paso. Esc sale de la presentación.</translation>
    </message>
    <message>
        <source>What the audience sees</source>
        <translation>Lo que ve el aula</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <extracomment>%1 is the next scene&apos;s title</extracomment>
        <translation>Siguiente: %1</translation>
    </message>
    <message>
        <source>This is the last scene.</source>
        <translation>Esta es la última escena.</translation>
    </message>
    <message>
        <source>Add a scene</source>
        <translation>Añadir una escena</translation>
    </message>
    <message>
        <source>Hand out…</source>
        <extracomment>Button, verb: export the lesson as slides or a web page</extracomment>
        <translation>Compartir…</translation>
    </message>
    <message>
        <source>Present</source>
        <extracomment>Button, verb: start the full-screen presentation</extracomment>
        <translation>Presentar</translation>
    </message>
    <message>
        <source>Start the scene at this step</source>
        <translation>Empezar la escena en este paso</translation>
    </message>
    <message>
        <source>End the scene at this step</source>
        <translation>Terminar la escena en este paso</translation>
    </message>
    <message>
        <source>Include all the scene’s steps</source>
        <translation>Incluir todos los pasos de la escena</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Línea de tiempo</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <translation>Ir al principio</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Paso atrás</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Paso adelante</translation>
    </message>
    <message>
        <source>Go to the result</source>
        <translation>Ir al resultado</translation>
    </message>
    <message>
        <source>Marked steps only</source>
        <translation>Solo los pasos marcados</translation>
    </message>
    <message>
        <source>Steps</source>
        <extracomment>Noun. Button that opens a menu about the animation&apos;s steps</extracomment>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Step: several bytes</source>
        <extracomment>The size of one step of the animation</extracomment>
        <translation>Paso: varios bytes</translation>
    </message>
    <message>
        <source>Presentations and exports show only the marked steps.</source>
        <translation>Las presentaciones y exportaciones muestran solo los pasos marcados.</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Reducir</translation>
    </message>
    <message>
        <source>Fit to the panel</source>
        <translation>Ajustar al panel</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Tamaño del texto</translation>
    </message>
    <message>
        <source>Long division</source>
        <translation>División</translation>
    </message>
    <message>
        <source>Circuit</source>
        <extracomment>Submenu of options for the shift-register circuit</extracomment>
        <translation>Circuito</translation>
    </message>
    <message>
        <source>Playback</source>
        <extracomment>Submenu: the animation&apos;s controls</extracomment>
        <translation>Reproducción</translation>
    </message>
    <message>
        <source>This browser does not keep your work. Save it before you leave the page.</source>
        <translation>Este navegador no conserva tu trabajo. Guárdalo antes de salir de la página.</translation>
    </message>
    <message>
        <source>Some Chinese characters cannot be shown, because their font could not be loaded.</source>
        <translation>Algunos caracteres chinos no se pueden mostrar porque no se pudo cargar su fuente.</translation>
    </message>
    <message>
        <source>Finish it</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>This needs more than a moment, and this browser cannot work in the background. The page will stand still until it is finished.</source>
        <translation>Esto lleva algo de tiempo y este navegador no puede trabajar en segundo plano. La página no responderá hasta que termine.</translation>
    </message>
    <message>
        <source>It is damaged or cut short. Ask for the link again.</source>
        <translation>Está dañado o incompleto. Pide el enlace de nuevo.</translation>
    </message>
    <message numerus="yes">
        <source>It is longer than the limit of %n character(s).</source>
        <translation>
            <numerusform>Supera el límite de %n carácter.</numerusform>
            <numerusform>Supera el límite de %n caracteres.</numerusform>
        </translation>
    </message>
    <message>
        <source>This scene holds too much for a link. Save it as a lesson, and share that file.</source>
        <translation>Esta escena no cabe en un enlace. Guárdala como lección y comparte ese archivo.</translation>
    </message>
    <message>
        <source>Menu</source>
        <extracomment>A screen reader&apos;s name for the button that opens all the menus</extracomment>
        <translation>Menú</translation>
    </message>
    <message>
        <source>The file’s name:</source>
        <translation>Nombre del archivo:</translation>
    </message>
    <message>
        <source>That is not a web address. Type one that starts with https://.</source>
        <translation>Eso no es una dirección web. Escribe una que empiece por https://.</translation>
    </message>
    <message>
        <source>A link opens this scene in a browser. At which address does your course publish CRC Lab?</source>
        <translation>Un enlace abre esta escena en un navegador. ¿En qué dirección publica tu curso CRC Lab?</translation>
    </message>
    <message>
        <source>A link to this scene is copied. Paste it into a message.</source>
        <translation>Se ha copiado un enlace a esta escena. Pégalo en un mensaje.</translation>
    </message>
    <message>
        <source>Copy this link:</source>
        <translation>Copia este enlace:</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copiar enlace</translation>
    </message>
    <message>
        <source>The site that links lead to…</source>
        <translation>Sitio al que llevan los enlaces…</translation>
    </message>
    <message>
        <source>Share</source>
        <extracomment>Button, verb: copies a link to what is on the screen</extracomment>
        <translation>Copiar enlace</translation>
    </message>
    <message>
        <source>Keep this</source>
        <extracomment>Short button. &quot;This&quot; is the preview being shown, which then replaces the user&apos;s work</extracomment>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>This link opens a lesson in place of your own work. Save your work as a file first?</source>
        <translation>Este enlace abre una lección en lugar de tu trabajo. ¿Quieres guardarlo antes en un archivo?</translation>
    </message>
    <message>
        <source>The solution has been sent to the printer.</source>
        <translation>La solución se ha enviado a la impresora.</translation>
    </message>
    <message>
        <source>The printer did not take the document.</source>
        <translation>La impresora no ha aceptado el documento.</translation>
    </message>
    <message>
        <source>Copied. Paste it into Word or LibreOffice.</source>
        <translation>Copiada. Pégala en Word o LibreOffice.</translation>
    </message>
    <message>
        <source>The browser does not allow copying here. Save it as ODT instead.</source>
        <translation>El navegador no permite copiar aquí. Guárdala como ODT.</translation>
    </message>
    <message>
        <source>The stages before the division</source>
        <translation>Las etapas previas a la división</translation>
    </message>
    <message>
        <source>The multiplication</source>
        <translation>La multiplicación</translation>
    </message>
    <message>
        <source>The stages after the division</source>
        <translation>Las etapas posteriores a la división</translation>
    </message>
    <message>
        <source>The codeword</source>
        <translation>La palabra código</translation>
    </message>
    <message>
        <source>Checking the received word</source>
        <translation>Comprobación de la palabra recibida</translation>
    </message>
    <message>
        <source>This needs a message, and only a received word is given.</source>
        <translation>Esto necesita un mensaje, y solo se ha dado una palabra recibida.</translation>
    </message>
    <message>
        <source>Only a standard CRC has stages.</source>
        <translation>Solo un CRC estándar tiene etapas.</translation>
    </message>
    <message>
        <source>Encoding by multiplication appends no zeros.</source>
        <translation>La codificación por multiplicación no añade ceros.</translation>
    </message>
    <message>
        <source>No error is given.</source>
        <translation>No se ha dado ningún error.</translation>
    </message>
    <message>
        <source>The data</source>
        <translation>Los datos</translation>
    </message>
    <message>
        <source>Appending the zeros</source>
        <translation>Adición de los ceros</translation>
    </message>
    <message>
        <source>The division</source>
        <translation>La división</translation>
    </message>
    <message>
        <source>The clock table</source>
        <translation>La tabla de ciclos</translation>
    </message>
    <message>
        <source>The check bits as XORs</source>
        <translation>Los bits de comprobación como XOR</translation>
    </message>
    <message>
        <source>Checking the intact word</source>
        <translation>Comprobación de la palabra intacta</translation>
    </message>
    <message>
        <source>Checking each error</source>
        <translation>Comprobación de cada error</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Corrección</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusión</translation>
    </message>
    <message>
        <source>CRC: a worked solution</source>
        <translation>CRC: solución detallada</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Worked solution</source>
        <translation>Solución detallada</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n página</numerusform>
            <numerusform>%n páginas</numerusform>
        </translation>
    </message>
    <message>
        <source>the preview ends at page %1</source>
        <translation>la vista previa termina en la página %1</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>A solution checks at most %n error(s).</source>
        <translation>
            <numerusform>Una solución comprueba como máximo %n error.</numerusform>
            <numerusform>Una solución comprueba como máximo %n errores.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick at least one section.</source>
        <translation>Marca al menos un apartado.</translation>
    </message>
    <message>
        <source>Save as circuit…</source>
        <translation>Guardar como circuito…</translation>
    </message>
    <message>
        <source>Worked solution…</source>
        <translation>Solución detallada…</translation>
    </message>
    <message>
        <source>Checking the error E(x) = %1</source>
        <translation>Comprobación del error E(x) = %1</translation>
    </message>
    <message>
        <source>A standard CRC’s stages</source>
        <translation>Las etapas de un CRC estándar</translation>
    </message>
    <message>
        <source>The CRC and the codeword</source>
        <translation>El CRC y la palabra código</translation>
    </message>
    <message>
        <source>The circuit: a shift register</source>
        <translation>El circuito: un registro de desplazamiento</translation>
    </message>
    <message>
        <source>Author</source>
        <extracomment>Label of a field for a line under the title, such as a name and a date</extracomment>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>The error on the screen, %1, is included already.</source>
        <translation>El error de la pantalla, %1, ya está incluido.</translation>
    </message>
    <message>
        <source>The leftmost bit is %1, and the rightmost is %2. Put a semicolon between two errors.</source>
        <extracomment>%1 and %2 are powers of x, such as x^8 and x^0</extracomment>
        <translation>El bit de la izquierda es %1, y el de la derecha, %2. Separa los errores con punto y coma.</translation>
    </message>
    <message>
        <source>for example, %1</source>
        <extracomment>An empty field&apos;s hint; %1 is a sample of its input</extracomment>
        <translation>p. ej., %1</translation>
    </message>
    <message>
        <source>More errors</source>
        <extracomment>Label of a field: error polynomials, with semicolons between them</extracomment>
        <translation>Otros errores</translation>
    </message>
    <message>
        <source>The tour, as a lesson to edit</source>
        <translation>El tutorial, como lección editable</translation>
    </message>
    <message>
        <source>Learn CRC in ten minutes</source>
        <translation>Aprende CRC en diez minutos</translation>
    </message>
    <message>
        <source>The scene’s text and goal…</source>
        <translation>Texto y objetivo de la escena…</translation>
    </message>
    <message>
        <source>← Back to the text and goal</source>
        <translation>← Volver al texto y al objetivo</translation>
    </message>
    <message>
        <source>Remove them</source>
        <extracomment>Button. &quot;Them&quot; is the scene&apos;s text and goal</extracomment>
        <translation>Quitarlos</translation>
    </message>
    <message>
        <source>You have begun the tour.</source>
        <translation>Tienes el tutorial a medias.</translation>
    </message>
    <message>
        <source>New to CRCs?</source>
        <translation>¿Es tu primer CRC?</translation>
    </message>
    <message>
        <source>Continue the tour</source>
        <translation>Seguir con el tutorial</translation>
    </message>
    <message>
        <source>Hide this line. The tour stays in the Help menu.</source>
        <translation>Ocultar esta línea. El tutorial sigue en el menú Ayuda.</translation>
    </message>
    <message>
        <source>Page</source>
        <extracomment>Submenu that lists the window&apos;s tabs</extracomment>
        <translation>Página</translation>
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
        <translation>entrada = %2 (ciclo %1)</translation>
    </message>
    <message>
        <source>feedback in clock %1: %2</source>
        <extracomment>%1 is the clock&apos;s number, %2 a bit (0 or 1)</extracomment>
        <translation>realimentación = %2 (ciclo %1)</translation>
    </message>
    <message>
        <source>product</source>
        <extracomment>Label of a circuit&apos;s output: the result of a multiplication</extracomment>
        <translation>producto</translation>
    </message>
    <message>
        <source>quotient</source>
        <translation>cociente</translation>
    </message>
    <message>
        <source>next in</source>
        <extracomment>Short label under the queue of bits about to enter the circuit</extracomment>
        <translation>entrada</translation>
    </message>
    <message>
        <source>codeword</source>
        <translation>palabra código</translation>
    </message>
    <message>
        <source>quotient = message</source>
        <translation>cociente = mensaje</translation>
    </message>
    <message>
        <source>message</source>
        <translation>mensaje</translation>
    </message>
    <message>
        <source>register</source>
        <translation>registro</translation>
    </message>
    <message>
        <source>in the register</source>
        <translation>en el registro</translation>
    </message>
    <message>
        <source>register ⊕ marked bits</source>
        <extracomment>Caption: the partial remainder equals the register XOR the boxed dividend bits</extracomment>
        <translation>registro ⊕ bits marcados</translation>
    </message>
    <message>
        <source>remainder</source>
        <translation>resto</translation>
    </message>
    <message numerus="yes">
        <source>%n zero(s) appended</source>
        <translation>
            <numerusform>%n cero añadido</numerusform>
            <numerusform>%n ceros añadidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n zero(s) for the residue</source>
        <extracomment>Caption under the zeros that a receiver appends to obtain the residue</extracomment>
        <translation>
            <numerusform>%n cero para el residuo</numerusform>
            <numerusform>%n ceros para el residuo</numerusform>
        </translation>
    </message>
    <message>
        <source>divisor</source>
        <translation>divisor</translation>
    </message>
    <message>
        <source>the last line, repeated</source>
        <translation>última fila, repetida</translation>
    </message>
    <message numerus="yes">
        <source>%n earlier line(s)</source>
        <translation>
            <numerusform>%n línea anterior</numerusform>
            <numerusform>%n líneas anteriores</numerusform>
        </translation>
    </message>
    <message>
        <source>generator</source>
        <translation>generador</translation>
    </message>
    <message>
        <source>out</source>
        <extracomment>Short table heading: the output bit</extracomment>
        <translation>sal.</translation>
    </message>
    <message>
        <source>clock</source>
        <translation>ciclo</translation>
    </message>
    <message>
        <source>in</source>
        <translation>ent.</translation>
    </message>
    <message>
        <source>register, hex</source>
        <translation>registro, hex</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is a way to read the data, %2 the first bytes that it gives</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Circuito</translation>
    </message>
    <message>
        <source>Clock table</source>
        <translation>Tabla de ciclos</translation>
    </message>
    <message>
        <source>Stages</source>
        <extracomment>Title: the steps that a standard CRC adds around the division</extracomment>
        <translation>Etapas</translation>
    </message>
    <message>
        <source>Long division</source>
        <translation>División</translation>
    </message>
    <message numerus="yes">
        <source>LaTeX takes a dividend of at most %n bit(s). Export a longer one as PDF or plain text.</source>
        <translation>
            <numerusform>LaTeX admite un dividendo de %n bit como máximo. Si es mayor, expórtalo como PDF o texto.</numerusform>
            <numerusform>LaTeX admite un dividendo de %n bits como máximo. Si es mayor, expórtalo como PDF o texto.</numerusform>
        </translation>
    </message>
    <message>
        <source>before</source>
        <extracomment>Row label: the bits before this stage</extracomment>
        <translation>antes</translation>
    </message>
    <message>
        <source>after</source>
        <extracomment>Row label: the bits after this stage</extracomment>
        <translation>después</translation>
    </message>
    <message>
        <source>CRC 0x%1, as sent</source>
        <extracomment>%1 is the CRC in hex. Label above the CRC in the order in which it is sent</extracomment>
        <translation>CRC 0x%1, en orden de envío</translation>
    </message>
    <message>
        <source>There is no file “%1”.</source>
        <translation>No existe el archivo «%1».</translation>
    </message>
    <message>
        <source>“%1” is a folder, not a file.</source>
        <translation>«%1» es una carpeta, no un archivo.</translation>
    </message>
    <message>
        <source>The file “%1” cannot be read. Check its permissions.</source>
        <translation>No se puede leer el archivo «%1». Comprueba sus permisos.</translation>
    </message>
    <message numerus="yes">
        <source>The file “%1” is larger than the limit of %n byte(s).</source>
        <translation>
            <numerusform>El archivo «%1» supera el límite de %n byte.</numerusform>
            <numerusform>El archivo «%1» supera el límite de %n bytes.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file “%1” is not text in UTF-8 or UTF-16. Save it as UTF-8.</source>
        <translation>El archivo «%1» no es texto en UTF-8 ni en UTF-16. Guárdalo como UTF-8.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>Its brackets are nested too deeply.</source>
        <extracomment>&quot;Its&quot; refers to a JSON file</extracomment>
        <translation>Tiene demasiados niveles de anidamiento.</translation>
    </message>
    <message>
        <source>It is not valid JSON: it is damaged or cut short at line %1.</source>
        <extracomment>&quot;It&quot; is a file</extracomment>
        <translation>No es JSON válido: está dañado o cortado en la línea %1.</translation>
    </message>
    <message>
        <source>%1 must be an object in braces.</source>
        <extracomment>%1 is a key in a JSON file, such as scenes[2].message</extracomment>
        <translation>%1 debe ser un objeto entre llaves.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>%1 must be a text in quotes.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 debe ser un texto entre comillas.</translation>
    </message>
    <message>
        <source>%1 must be one of: %2.</source>
        <extracomment>%1 is a JSON key or a command-line option, %2 a list of allowed values</extracomment>
        <translation>%1 debe ser uno de estos valores: %2.</translation>
    </message>
    <message>
        <source>%1 must be a number from 0 to %2.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 debe ser un número de 0 a %2.</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 debe ser un número entero.</translation>
    </message>
    <message>
        <source>%1 must be a list of at most %2 items.</source>
        <extracomment>%1 is a JSON key or a command-line option, %2 a number of items</extracomment>
        <translation>%1 debe ser una lista de %2 elementos como máximo.</translation>
    </message>
    <message>
        <source>%1 is not a key of this format.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 no es una clave de este formato.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: its folder does not exist.</source>
        <translation>No se puede escribir «%1»: su carpeta no existe.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: it is not an ordinary file.</source>
        <translation>No se puede escribir «%1»: no es un archivo normal.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2</source>
        <extracomment>%1 is a file&apos;s path, %2 the system&apos;s error message</extracomment>
        <translation>No se puede escribir «%1»: %2</translation>
    </message>
    <message>
        <source>Write a percentage from %1 to %2.</source>
        <extracomment>%1 and %2 have their per cent signs</extracomment>
        <translation>Escribe un porcentaje entre %1 y %2.</translation>
    </message>
    <message>
        <source>This number must be from %1 to %2.</source>
        <translation>Este número debe estar entre %1 y %2.</translation>
    </message>
    <message>
        <source>Write a whole number from %1 to %2, in digits only.</source>
        <translation>Escribe un número entero entre %1 y %2, solo con cifras.</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Page Up</source>
        <translation>Re Pág</translation>
    </message>
    <message>
        <source>Page Down</source>
        <translation>Av Pág</translation>
    </message>
    <message>
        <source>Enter</source>
        <extracomment>The name of the key</extracomment>
        <translation>Intro</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Mayús</translation>
    </message>
    <message>
        <source>Del</source>
        <translation>Supr</translation>
    </message>
    <message numerus="yes">
        <source>The register has %n flip-flop(s). Give one bit for each.</source>
        <translation>
            <numerusform>El registro tiene %n biestable. Indica un bit por cada uno.</numerusform>
            <numerusform>El registro tiene %n biestables. Indica un bit por cada uno.</numerusform>
        </translation>
    </message>
    <message>
        <source>It was saved by a newer CRC Lab, in version %1 of the format; this one reads up to version %2.</source>
        <extracomment>&quot;It&quot; is a lesson file</extracomment>
        <translation>Se guardó con un CRC Lab más reciente (formato %1); este programa solo lee hasta el formato %2.</translation>
    </message>
    <message>
        <source>It is not a CRC Lab lesson.</source>
        <extracomment>&quot;It&quot; is a file</extracomment>
        <translation>No es una lección de CRC Lab.</translation>
    </message>
    <message numerus="yes">
        <source>A lesson holds a list of 1 to %n scene(s).</source>
        <translation>
            <numerusform>Una lección contiene una lista de 1 a %n escena.</numerusform>
            <numerusform>Una lección contiene una lista de 1 a %n escenas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2</source>
        <extracomment>%1 is a file&apos;s path, %2 a sentence with the reason</extracomment>
        <translation>No se puede abrir «%1»: %2</translation>
    </message>
    <message numerus="yes">
        <source>The lesson is larger than the limit of %n byte(s). Remove some scenes.</source>
        <translation>
            <numerusform>La lección supera el límite de %n byte. Quita algunas escenas.</numerusform>
            <numerusform>La lección supera el límite de %n bytes. Quita algunas escenas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The text is longer than the limit of %n character(s).</source>
        <translation>
            <numerusform>El texto supera el límite de %n carácter.</numerusform>
            <numerusform>El texto supera el límite de %n caracteres.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 must not come after %2.</source>
        <extracomment>%1 and %2 are the JSON keys of a scene&apos;s first and last step</extracomment>
        <translation>%1 no puede ser posterior a %2.</translation>
    </message>
    <message>
        <source>Read as text</source>
        <extracomment>Button; &quot;Read&quot; is an imperative</extracomment>
        <translation>Leer como texto</translation>
    </message>
    <message>
        <source>Read as bytes</source>
        <extracomment>Button; &quot;Read&quot; is an imperative</extracomment>
        <translation>Leer como bytes</translation>
    </message>
    <message>
        <source>These zeros and ones may be bits.</source>
        <translation>Estos ceros y unos podrían ser bits.</translation>
    </message>
    <message numerus="yes">
        <source>Read as %n bit(s)</source>
        <extracomment>Button; &quot;Read&quot; is an imperative</extracomment>
        <translation>
            <numerusform>Leer como %n bit</numerusform>
            <numerusform>Leer como %n bits</numerusform>
        </translation>
    </message>
    <message>
        <source>Or:</source>
        <extracomment>Precedes buttons that offer other ways to read the data</extracomment>
        <translation>O bien:</translation>
    </message>
    <message>
        <source>No standard CRC is called “%1”. Search for it in the list.</source>
        <translation>Ningún CRC estándar se llama «%1». Búscalo en la lista.</translation>
    </message>
    <message>
        <source>No standard CRC is called “%1”. See crclab models.</source>
        <extracomment>&quot;crclab models&quot; is a command: keep it</extracomment>
        <translation>Ningún CRC estándar se llama «%1». Consulta crclab models.</translation>
    </message>
    <message>
        <source>“%1” names several models. Choose one.</source>
        <translation>«%1» designa varios modelos. Elige uno.</translation>
    </message>
    <message>
        <source>“%1” names several models: %2.</source>
        <extracomment>%2 is a list of names</extracomment>
        <translation>«%1» designa varios modelos: %2.</translation>
    </message>
    <message>
        <source>“%1” is out of place. A model gives width=, poly=, init=, refin=, refout= and xorout=, each once.</source>
        <translation>«%1» no es válido aquí. Un modelo consta de width=, poly=, init=, refin=, refout= y xorout=, una vez cada uno.</translation>
    </message>
    <message>
        <source>The width must be a whole number from 1 to %1.</source>
        <translation>El ancho debe ser un número entero de 1 a %1.</translation>
    </message>
    <message>
        <source>“%1” must be true or false.</source>
        <extracomment>Keep &quot;true&quot; and &quot;false&quot;: they are typed as they are</extracomment>
        <translation>«%1» debe ser true o false.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” must be hex, with 0x, of at most %n bit(s).</source>
        <translation>
            <numerusform>«%1» debe ser un hexadecimal con 0x de %n bit como máximo.</numerusform>
            <numerusform>«%1» debe ser un hexadecimal con 0x de %n bits como máximo.</numerusform>
        </translation>
    </message>
    <message>
        <source>A model’s poly is odd, as it is written with the constant term last. This one may be reversed.</source>
        <extracomment>&quot;poly&quot; is a parameter&apos;s name: keep it</extracomment>
        <translation>En un modelo, poly es impar, pues acaba en el término independiente. Este valor puede estar reflejado.</translation>
    </message>
    <message>
        <source>“%1” is not what the other parameters give.</source>
        <translation>«%1» no concuerda con los demás parámetros.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» no es un número.</translation>
    </message>
    <message>
        <source>“%1” has a fraction or is rounded. Print each value as a whole number, with all its digits.</source>
        <translation>«%1» tiene decimales o está redondeado. Imprime cada valor como un número entero, con todas sus cifras.</translation>
    </message>
    <message>
        <source>There is no number in this text.</source>
        <translation>No hay ningún número en este texto.</translation>
    </message>
    <message>
        <source>There are no frames. Give one on each line, with its check value last.</source>
        <translation>No hay tramas. Pon una en cada línea, con su valor de comprobación al final.</translation>
    </message>
    <message numerus="yes">
        <source>There are more frames than the limit of %n.</source>
        <translation>
            <numerusform>El número de tramas supera el límite de %n.</numerusform>
            <numerusform>El número de tramas supera el límite de %n.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A frame has from 2 to %n byte(s).</source>
        <translation>
            <numerusform>Una trama tiene de 2 a %n byte.</numerusform>
            <numerusform>Una trama tiene de 2 a %n bytes.</numerusform>
        </translation>
    </message>
    <message>
        <source>An SD card’s command ends in an end bit of 1, but here the last bit is 0.</source>
        <translation>Un comando de tarjeta SD acaba en un bit de fin a 1, pero aquí el último bit es 0.</translation>
    </message>
    <message numerus="yes">
        <source>The last bytes hold more than a CRC of %n bit(s). Give the word as bits instead.</source>
        <translation>
            <numerusform>Los últimos bytes contienen más que un CRC de %n bit. Escribe la palabra en bits.</numerusform>
            <numerusform>Los últimos bytes contienen más que un CRC de %n bits. Escribe la palabra en bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not bits, a polynomial, or the name of a standard CRC.</source>
        <translation>«%1» no es una cadena de bits, un polinomio ni el nombre de un CRC estándar.</translation>
    </message>
    <message>
        <source>“%1” is not a hex digit.</source>
        <translation>«%1» no es un dígito hexadecimal.</translation>
    </message>
    <message>
        <source>“%1” does not belong in a list of decimal numbers.</source>
        <translation>«%1» no es válido en una lista de números decimales.</translation>
    </message>
    <message>
        <source>“%1” is not a byte.</source>
        <translation>«%1» no es un byte.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” does not fit in a word of %n bit(s).</source>
        <translation>
            <numerusform>«%1» no cabe en una palabra de %n bit.</numerusform>
            <numerusform>«%1» no cabe en una palabra de %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” does not belong here in base64.</source>
        <translation>«%1» no es válido aquí en base64.</translation>
    </message>
    <message>
        <source>“%1” is not the escape of a byte, such as \x0A or \n.</source>
        <translation>«%1» no es la secuencia de escape de un byte, como \x0A o \n.</translation>
    </message>
    <message>
        <source>The bytes of “%1” depend on the encoding. Give the string as text instead.</source>
        <translation>Los bytes de «%1» dependen de la codificación. Escribe la cadena como texto.</translation>
    </message>
    <message>
        <source>The data seems to be cut short at “%1”. Copy all of it.</source>
        <translation>Los datos parecen cortados en «%1». Cópialos enteros.</translation>
    </message>
    <message>
        <source>This can be read in several ways. Choose one.</source>
        <translation>Esto se puede leer de varias formas. Elige una.</translation>
    </message>
    <message>
        <source>This can be read in several ways.</source>
        <translation>Esto se puede leer de varias formas.</translation>
    </message>
    <message>
        <source>The length “%1” does not agree with the data, whose length is %2.</source>
        <translation>La longitud «%1» no coincide con los datos, cuya longitud es %2.</translation>
    </message>
    <message>
        <source>“%1” is the size of an array. Give the values that it holds.</source>
        <translation>«%1» es el tamaño de un array. Escribe los valores que contiene.</translation>
    </message>
    <message>
        <source>Index %2 was expected, not “%1”. Is a value missing?</source>
        <translation>«%1» aparece donde debería ir el índice %2. ¿Falta algún valor?</translation>
    </message>
    <message numerus="yes">
        <source>“%1” is not the offset that follows the %n byte(s) before it. Is a line missing?</source>
        <translation>
            <numerusform>«%1» no es el offset que corresponde tras %n byte. ¿Falta una línea?</numerusform>
            <numerusform>«%1» no es el offset que corresponde tras %n bytes. ¿Falta una línea?</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is neither bytes nor the text of the bytes on its line.</source>
        <translation>«%1» no se reconoce como bytes ni como el texto de los bytes de su línea.</translation>
    </message>
    <message>
        <source>A second dump starts here. Give one at a time.</source>
        <translation>Aquí empieza un segundo volcado. Introdúcelos de uno en uno.</translation>
    </message>
    <message>
        <source>“%1” is not closed.</source>
        <extracomment>%1 is an opening bracket or quotation mark</extracomment>
        <translation>Falta cerrar «%1».</translation>
    </message>
    <message numerus="yes">
        <source>The note “%1” does not agree with the value, which has %n bit(s).</source>
        <extracomment>%1 is a remark that was typed beside the value</extracomment>
        <translation>
            <numerusform>La nota «%1» no coincide con el valor, que tiene %n bit.</numerusform>
            <numerusform>La nota «%1» no coincide con el valor, que tiene %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>The note “%1” does not agree with the value, whose degree is %2.</source>
        <extracomment>%1 is a remark that was typed beside the value</extracomment>
        <translation>La nota «%1» no coincide con el valor, cuyo grado es %2.</translation>
    </message>
    <message>
        <source>“%1” is not the same value as the one before it.</source>
        <translation>«%1» no coincide con el valor anterior.</translation>
    </message>
    <message>
        <source>“%1” seems to be a second value. Give one value here, or leave out the comma.</source>
        <translation>«%1» parece un segundo valor. Escribe aquí un solo valor o quita la coma.</translation>
    </message>
    <message>
        <source>These numbers could be powers or bits. Write %1 or %2.</source>
        <extracomment>%1 and %2 are two unambiguous ways to type the input</extracomment>
        <translation>Estos números podrían ser exponentes o bits. Escribe %1 o %2.</translation>
    </message>
    <message>
        <source>These powers may leave out the constant term. Write %1 or %2.</source>
        <extracomment>%1 and %2 are two unambiguous ways to type the input</extracomment>
        <translation>Puede que estos exponentes omitan el término independiente. Escribe %1 o %2.</translation>
    </message>
    <message>
        <source>A length is a whole number of bits or bytes, such as 12000 or 1500 B.</source>
        <translation>Una longitud es un número entero de bits o de bytes, como 12000 o 1500 B.</translation>
    </message>
    <message>
        <source>“%1” is not a unit that can be used here. Write bits, bytes, B or KiB.</source>
        <translation>«%1» no es una unidad que pueda usarse aquí. Escribe bits, bytes, B o KiB.</translation>
    </message>
    <message numerus="yes">
        <source>A length is from 1 to %n bit(s).</source>
        <translation>
            <numerusform>Una longitud va de 1 a %n bit.</numerusform>
            <numerusform>Una longitud va de 1 a %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not an octal digit.</source>
        <translation>«%1» no es un dígito octal.</translation>
    </message>
    <message>
        <source>The degree of this product is above the limit of %1.</source>
        <translation>El grado de este producto supera el límite de %1.</translation>
    </message>
    <message>
        <source>This is empty: at least one bit is needed.</source>
        <translation>Está vacío: se necesita al menos un bit.</translation>
    </message>
    <message>
        <source>The text is not valid UTF-8.</source>
        <translation>El texto no es UTF-8 válido.</translation>
    </message>
    <message numerus="yes">
        <source>The text is longer than the limit of %n byte(s).</source>
        <translation>
            <numerusform>El texto supera el límite de %n byte.</numerusform>
            <numerusform>El texto supera el límite de %n bytes.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” does not belong in a polynomial such as x^4 + x + 1.</source>
        <translation>«%1» no es válido en un polinomio como x^4 + x + 1.</translation>
    </message>
    <message>
        <source>“%1” is not a bit. Use only 0 and 1.</source>
        <translation>«%1» no es un bit. Usa solo 0 y 1.</translation>
    </message>
    <message>
        <source>“%1” looks like hex. Choose Hex for bytes; start a generator with 0x.</source>
        <extracomment>&quot;Hex&quot; is the name of an input format</extracomment>
        <translation>«%1» parece hexadecimal. Para bytes elige Hex; un generador empieza por 0x.</translation>
    </message>
    <message>
        <source>“%1” looks like hex. Use --hex for bytes; start a generator with 0x.</source>
        <translation>«%1» parece hexadecimal. Para bytes usa --hex; un generador empieza por 0x.</translation>
    </message>
    <message>
        <source>“%1” could be hex or a power. Write a power with ^, and hex with 0x.</source>
        <translation>«%1» puede ser un hexadecimal o una potencia. Escribe la potencia con ^ y el hexadecimal con 0x.</translation>
    </message>
    <message>
        <source>“%1” could be labelled bits or a power. Put = after a label, or ^ before an exponent.</source>
        <translation>«%1» puede ser una potencia o bits con etiqueta. Pon = tras la etiqueta o ^ antes del exponente.</translation>
    </message>
    <message>
        <source>“%1” is not bits or a polynomial. For a message in words, choose Text.</source>
        <extracomment>&quot;Text&quot; is the name of an input format</extracomment>
        <translation>«%1» no es una cadena de bits ni un polinomio. Si el mensaje es un texto, elige Texto.</translation>
    </message>
    <message>
        <source>“%1” is not bits or a polynomial. For a message in words, use --text.</source>
        <translation>«%1» no es una cadena de bits ni un polinomio. Si el mensaje es un texto, usa --text.</translation>
    </message>
    <message>
        <source>A term is missing.</source>
        <translation>Falta un término.</translation>
    </message>
    <message>
        <source>A + is missing before “%1”.</source>
        <translation>Falta un + antes de «%1».</translation>
    </message>
    <message>
        <source>The exponent must be a whole number, 0 or more.</source>
        <translation>El exponente debe ser un número entero, 0 o mayor.</translation>
    </message>
    <message>
        <source>The exponent’s bracket is not closed.</source>
        <translation>Falta cerrar el paréntesis o la llave del exponente.</translation>
    </message>
    <message>
        <source>“%1” is a second variable. Use one letter throughout.</source>
        <translation>«%1» es una segunda variable. Usa siempre la misma letra.</translation>
    </message>
    <message>
        <source>The term “%1” is repeated.</source>
        <translation>El término «%1» está repetido.</translation>
    </message>
    <message>
        <source>The power is above the limit of %1.</source>
        <translation>La potencia supera el límite de %1.</translation>
    </message>
    <message numerus="yes">
        <source>This is longer than the limit of %n bit(s).</source>
        <translation>
            <numerusform>La longitud supera el límite de %n bit.</numerusform>
            <numerusform>La longitud supera el límite de %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>A generator needs a degree of at least 1, as in 11 or x + 1.</source>
        <translation>El generador debe tener al menos grado 1, como 11 o x + 1.</translation>
    </message>
    <message>
        <source>The degree is above the limit of %1.</source>
        <translation>El grado supera el límite de %1.</translation>
    </message>
    <message>
        <source>With the lowest power on the left, a generator ends in 1, its highest term. Add that 1, or drop the last zeros.</source>
        <translation>Con la potencia más baja a la izquierda, un generador termina en 1, su término más alto. Añade ese 1 o quita los ceros finales.</translation>
    </message>
    <message>
        <source>A generator starts with 1, its highest term. Add that 1, or drop the leading zeros.</source>
        <translation>Un generador empieza por 1, su término más alto. Añade ese 1 o quita los ceros a la izquierda.</translation>
    </message>
    <message>
        <source>This number can be read in several ways. Choose one.</source>
        <translation>Este número se puede leer de varias formas. Elige una.</translation>
    </message>
    <message>
        <source>This number can be read in several ways. Give the degree with --width.</source>
        <translation>Este número se puede leer de varias formas. Indica el grado con --width.</translation>
    </message>
    <message>
        <source>This is not a generator of degree %1, which --width asks for.</source>
        <translation>El generador no es de grado %1, como exige --width.</translation>
    </message>
    <message numerus="yes">
        <source>The parallel circuits take at most %n data bit(s).</source>
        <translation>
            <numerusform>Los circuitos paralelos admiten como máximo %n bit de datos.</numerusform>
            <numerusform>Los circuitos paralelos admiten como máximo %n bits de datos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The chosen encoding has no character “%1”.</source>
        <translation>La codificación elegida no tiene el carácter «%1».</translation>
    </message>
    <message>
        <source>This system has no converter for %1.</source>
        <extracomment>%1 is a text encoding, such as GB2312</extracomment>
        <translation>Este sistema no tiene un conversor para %1.</translation>
    </message>
    <message numerus="yes">
        <source>With this generator a received word has at least %n bit(s).</source>
        <translation>
            <numerusform>Con este generador, una palabra recibida tiene al menos %n bit.</numerusform>
            <numerusform>Con este generador, una palabra recibida tiene al menos %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The error pattern is longer than the word, which has %n bit(s).</source>
        <translation>
            <numerusform>El patrón de error es más largo que la palabra, que tiene %n bit.</numerusform>
            <numerusform>El patrón de error es más largo que la palabra, que tiene %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>Line %1, position %2: %3</source>
        <extracomment>%3 is an error message</extracomment>
        <translation>Línea %1, posición %2: %3</translation>
    </message>
    <message>
        <source>Position %1: %2</source>
        <extracomment>%2 is an error message</extracomment>
        <translation>Posición %1: %2</translation>
    </message>
    <message>
        <source>The name “%1” is taken, by the language or by the file itself.</source>
        <translation>El nombre «%1» ya lo usa el lenguaje o el propio archivo.</translation>
    </message>
    <message>
        <source>“%1” is not an identifier. Start with a letter, and use English letters and digits, with single underscores between them.</source>
        <translation>«%1» no es un identificador. Empieza por una letra y usa letras del alfabeto inglés y dígitos, con guiones bajos no consecutivos entre ellos.</translation>
    </message>
    <message>
        <source>Each byte is sent low bit first, so its bits are reversed before the division.</source>
        <translation>Cada byte se envía empezando por el bit menos significativo, así que sus bits se reflejan antes de la división.</translation>
    </message>
    <message numerus="yes">
        <source>The initial value %1 is XORed into the first %n bit(s), which is the same as starting the premultiplied register there.</source>
        <translation>
            <numerusform>Se hace la XOR del valor inicial %1 con %n bit inicial, lo que equivale a cargar ese valor en el registro premultiplicado.</numerusform>
            <numerusform>Se hace la XOR del valor inicial %1 con los %n primeros bits, lo que equivale a cargar ese valor en el registro premultiplicado.</numerusform>
        </translation>
    </message>
    <message>
        <source>The remainder is reflected, which gives %1.</source>
        <translation>Al reflejar el resto se obtiene %1.</translation>
    </message>
    <message>
        <source>The final XOR with %1 gives the CRC, %2.</source>
        <translation>La XOR final con %1 da el CRC, %2.</translation>
    </message>
    <message>
        <source>A standard CRC is the same long division, with stages before and after it; the message starts as bytes.</source>
        <translation>Un CRC estándar es la misma división, con etapas antes y después; se parte de los bytes del mensaje.</translation>
    </message>
    <message>
        <source>A standard CRC is the same long division, with stages before and after it; these bits are in the order sent.</source>
        <translation>Un CRC estándar es la misma división, con etapas antes y después; estos bits están en el orden de envío.</translation>
    </message>
    <message>
        <source>The CRC %1 follows the message on the wire as the bits %2.</source>
        <translation>El CRC %1 se transmite tras el mensaje como los bits %2.</translation>
    </message>
    <message>
        <source>The CRC %1 follows the message on the wire, low byte first: %2.</source>
        <translation>El CRC %1 se transmite tras el mensaje, con el byte bajo primero: %2.</translation>
    </message>
    <message>
        <source>The CRC %1 follows the message on the wire, high byte first: %2.</source>
        <translation>El CRC %1 se transmite tras el mensaje, con el byte alto primero: %2.</translation>
    </message>
    <message>
        <source>An SD card sends the CRC %1 with an end bit of 1 after it, as the byte %2.</source>
        <translation>Una tarjeta SD envía el CRC %1 seguido de un bit de fin a 1, como el byte %2.</translation>
    </message>
    <message>
        <source>Custom model</source>
        <translation>Modelo personalizado</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
    <message>
        <source>Reflect input</source>
        <extracomment>Name of a stage of a standard CRC: the bits of each byte are reversed</extracomment>
        <translation>Reflejar entrada</translation>
    </message>
    <message>
        <source>Initial value</source>
        <translation>Valor inicial</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Resto</translation>
    </message>
    <message>
        <source>Reflect output</source>
        <extracomment>Name of a stage of a standard CRC: the remainder&apos;s bits are reversed</extracomment>
        <translation>Reflejar salida</translation>
    </message>
    <message>
        <source>Final XOR</source>
        <translation>XOR final</translation>
    </message>
    <message>
        <source>On the wire</source>
        <extracomment>Name of the last stage of a standard CRC: the CRC as it is transmitted</extracomment>
        <translation>En la línea</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Polinomio</translation>
    </message>
    <message>
        <source>Normal</source>
        <extracomment>Name of a hex notation for polynomials</extracomment>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Reversed</source>
        <extracomment>Name of a hex notation for polynomials</extracomment>
        <translation>Reflejado</translation>
    </message>
    <message>
        <source>Bits are typed in the order in which they are sent, so they are not reflected again.</source>
        <translation>Los bits se escriben en el orden en que se envían, así que no se reflejan de nuevo.</translation>
    </message>
    <message>
        <source>The stage “%1” is switched off, so nothing changes.</source>
        <translation>La etapa «%1» está desactivada, así que nada cambia.</translation>
    </message>
    <message>
        <source>This model does not use the stage “%1”, so nothing changes.</source>
        <translation>Este modelo no usa la etapa «%1», así que nada cambia.</translation>
    </message>
    <message>
        <source>Bracket layout</source>
        <extracomment>A way to lay out long division on paper</extracomment>
        <translation>Disposición anglosajona</translation>
    </message>
    <message>
        <source>Spanish layout</source>
        <translation>Disposición española</translation>
    </message>
    <message>
        <source>Polish layout</source>
        <translation>Disposición polaca</translation>
    </message>
    <message>
        <source>Sliding layout</source>
        <extracomment>A way to lay out long division on paper</extracomment>
        <translation>Disposición deslizante</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <extracomment>A circuit that multiplies by the generator</extracomment>
        <translation>Multiplicador</translation>
    </message>
    <message>
        <source>Divider</source>
        <extracomment>A circuit that divides by the generator; not the divisor</extracomment>
        <translation>Circuito divisor</translation>
    </message>
    <message>
        <source>Premultiplied</source>
        <extracomment>A form of the dividing circuit that needs no appended zeros</extracomment>
        <translation>Premultiplicado</translation>
    </message>
    <message>
        <source>hex with every term</source>
        <translation>hex con todos los términos</translation>
    </message>
    <message>
        <source>hex without the top term</source>
        <translation>hex sin el término más alto</translation>
    </message>
    <message>
        <source>reversed hex</source>
        <translation>hex reflejado</translation>
    </message>
    <message>
        <source>Koopman’s hex</source>
        <translation>hex en notación de Koopman</translation>
    </message>
    <message>
        <source>Step: automatic</source>
        <translation>Paso: automático</translation>
    </message>
    <message>
        <source>Step: a clock</source>
        <extracomment>How far one step of the animation goes: one clock cycle</extracomment>
        <translation>Paso: un ciclo</translation>
    </message>
    <message>
        <source>Step: a subtraction</source>
        <translation>Paso: una resta</translation>
    </message>
    <message>
        <source>Step: a byte</source>
        <translation>Paso: un byte</translation>
    </message>
    <message>
        <source>Step: a stage</source>
        <translation>Paso: una etapa</translation>
    </message>
    <message>
        <source>Step: a line</source>
        <extracomment>How far one step of the animation goes: one line of a program</extracomment>
        <translation>Paso: una línea</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Alto contraste</translation>
    </message>
    <message>
        <source>Dark</source>
        <extracomment>A colour theme</extracomment>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Light</source>
        <extracomment>A colour theme</extracomment>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Lowest power on the left</source>
        <translation>Potencia más baja a la izquierda</translation>
    </message>
    <message>
        <source>Highest power on the left</source>
        <translation>Potencia más alta a la izquierda</translation>
    </message>
    <message>
        <source>Scene %1</source>
        <translation>Escena %1</translation>
    </message>
    <message>
        <source>Long multiplication</source>
        <translation>Multiplicación</translation>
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
        <translation>caracteres parecidos corregidos</translation>
    </message>
    <message>
        <source>multiplied out</source>
        <extracomment>Note on a typed polynomial: it was a product, and has been expanded</extracomment>
        <translation>producto desarrollado</translation>
    </message>
    <message>
        <source>list of powers</source>
        <translation>lista de exponentes</translation>
    </message>
    <message>
        <source>octal</source>
        <translation>octal</translation>
    </message>
    <message>
        <source>bits without the top term</source>
        <translation>bits sin el término más alto</translation>
    </message>
    <message>
        <source>flip-flops (R) and gates (X)</source>
        <translation>biestables (R) y puertas (X)</translation>
    </message>
    <message>
        <source>degree %1</source>
        <translation>grado %1</translation>
    </message>
    <message>
        <source>%1 polynomial</source>
        <extracomment>%1 is the name of a standard, such as CRC-32</extracomment>
        <translation>polinomio %1</translation>
    </message>
    <message>
        <source>Bit %1 of %2: %3, flipped</source>
        <extracomment>For screen readers: %1 is a position, %2 the word&apos;s length, %3 is 0 or 1</extracomment>
        <translation>Bit %1 de %2: %3, invertido</translation>
    </message>
    <message>
        <source>Bit %1 of %2: %3</source>
        <extracomment>For screen readers: %1 is a position, %2 the word&apos;s length, %3 is 0 or 1</extracomment>
        <translation>Bit %1 de %2: %3</translation>
    </message>
    <message>
        <source>To multiply, add the generator once for each 1 of the message. The circuit has no feedback: the input goes to every gate.</source>
        <translation>Para multiplicar, se suma el generador una vez por cada 1 del mensaje. El circuito no tiene realimentación: la entrada llega a todas las puertas.</translation>
    </message>
    <message>
        <source>The product %1 is the codeword. The code is non-systematic: the receiver must divide to get the message back.</source>
        <translation>El producto %1 es la palabra código. El código no es sistemático: el receptor debe dividir para recuperar el mensaje.</translation>
    </message>
    <message>
        <source>The message is over, and zeros push out what the register still holds: a %1 leaves.</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>El mensaje ha terminado, y los ceros empujan lo que queda en el registro: sale un %1.</translation>
    </message>
    <message>
        <source>The message bit is 1, so the generator is added. A %1 leaves for the product, and the register keeps %2.</source>
        <extracomment>%1 is 0 or 1, %2 a bit string</extracomment>
        <translation>El bit del mensaje es 1, así que se suma el generador. Sale un %1 hacia el producto, y el registro guarda %2.</translation>
    </message>
    <message>
        <source>The message bit is 0, so nothing is added. A %1 leaves for the product, and the register keeps %2.</source>
        <extracomment>%1 is 0 or 1, %2 a bit string</extracomment>
        <translation>El bit del mensaje es 0, así que no se suma nada. Sale un %1 hacia el producto, y el registro guarda %2.</translation>
    </message>
    <message>
        <source>The register starts at %1 and only zeros enter, so it runs free: each clock multiplies it by x modulo the generator.</source>
        <translation>El registro empieza en %1 y solo entran ceros, así que evoluciona libremente: cada ciclo lo multiplica por x módulo el generador.</translation>
    </message>
    <message>
        <source>The register starts at %1, as if those bits had entered before the word.</source>
        <translation>El registro empieza en %1, como si esos bits hubieran entrado antes de la palabra.</translation>
    </message>
    <message>
        <source>The register starts at %1, which on paper is XORed into the word’s highest bits.</source>
        <translation>El registro empieza en %1, que en papel se suma con XOR a los bits más altos de la palabra.</translation>
    </message>
    <message numerus="yes">
        <source>A real receiver appends nothing, as its register is premultiplied; this divider needs %n zero(s) after the word to end at the same residue.</source>
        <translation>
            <numerusform>Un receptor real no añade nada, pues su registro es premultiplicado; este circuito divisor necesita %n cero tras la palabra para llegar al mismo residuo.</numerusform>
            <numerusform>Un receptor real no añade nada, pues su registro es premultiplicado; este circuito divisor necesita %n ceros tras la palabra para llegar al mismo residuo.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The receiver clocks in the word and appends nothing; only the division on paper needs %n zero(s) to end at the same residue.</source>
        <translation>
            <numerusform>El receptor introduce la palabra y no añade nada; solo la división en papel necesita %n cero para llegar al mismo residuo.</numerusform>
            <numerusform>El receptor introduce la palabra y no añade nada; solo la división en papel necesita %n ceros para llegar al mismo residuo.</numerusform>
        </translation>
    </message>
    <message>
        <source>The receiver divides the word just as it arrived, with no zeros appended.</source>
        <translation>El receptor divide la palabra tal como ha llegado, sin añadir ceros.</translation>
    </message>
    <message>
        <source>The receiver clocks in the message part, and then compares its register with the check bits that arrived.</source>
        <translation>El receptor introduce los bits del mensaje y después compara su registro con los bits de comprobación recibidos.</translation>
    </message>
    <message numerus="yes">
        <source>Append %n zero(s) to the message, as many as the generator’s degree, and start with an empty register.</source>
        <translation>
            <numerusform>Añade %n cero al mensaje, según el grado del generador, y empieza con el registro a cero.</numerusform>
            <numerusform>Añade %n ceros al mensaje, tantos como el grado del generador, y empieza con el registro a cero.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>On paper, append %n zero(s); this circuit needs none, because the message enters at the top of the register.</source>
        <translation>
            <numerusform>En papel se añade %n cero; este circuito no lo necesita, porque el mensaje entra por el extremo de mayor peso.</numerusform>
            <numerusform>En papel se añaden %n ceros; este circuito no los necesita, porque el mensaje entra por el extremo de mayor peso.</numerusform>
        </translation>
    </message>
    <message>
        <source>A %1 shifts in and the register is full, so the next clock starts the division.</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>Entra un %1 y el registro se llena, así que la división empieza en el ciclo siguiente.</translation>
    </message>
    <message numerus="yes">
        <source>A %1 shifts in; nothing is subtracted yet, as the register still has room for %n bit(s).</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>
            <numerusform>Entra un %1; todavía no se resta nada, porque en el registro aún cabe %n bit.</numerusform>
            <numerusform>Entra un %1; todavía no se resta nada, porque en el registro aún caben %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>The leading bit is 1, so subtract the generator; in the circuit, the feedback flips the same bits.</source>
        <translation>El primer bit es 1, así que se resta el generador; en el circuito, la realimentación invierte esos mismos bits.</translation>
    </message>
    <message>
        <source>The leading bit is 0, so nothing is subtracted and the register only shifts.</source>
        <translation>El primer bit es 0, así que no se resta nada y el registro solo se desplaza.</translation>
    </message>
    <message>
        <source>The input differs from the bit shifted out, so the feedback is 1 and the generator is subtracted.</source>
        <translation>La entrada difiere del bit que sale, así que la realimentación es 1 y se resta el generador.</translation>
    </message>
    <message>
        <source>The input equals the bit shifted out, so the feedback is 0 and the register only shifts.</source>
        <translation>La entrada es igual al bit que sale, así que la realimentación es 0 y el registro solo se desplaza.</translation>
    </message>
    <message>
        <source>The input differs from the bit shifted out, so the feedback is 1, and on paper %1 ⊕ %2 leaves %3.</source>
        <translation>La entrada difiere del bit que sale, así que la realimentación es 1 y, en papel, %1 ⊕ %2 da %3.</translation>
    </message>
    <message>
        <source>The input equals the bit shifted out, so the feedback is 0, and on paper %1 becomes %2.</source>
        <translation>La entrada es igual al bit que sale, así que la realimentación es 0 y, en papel, %1 pasa a ser %2.</translation>
    </message>
    <message>
        <source>The leading bit is 1, so subtract the generator: %1 ⊕ %2 leaves %3, just what the register now holds.</source>
        <translation>El primer bit es 1, así que se resta el generador: %1 ⊕ %2 da %3, que es el nuevo contenido del registro.</translation>
    </message>
    <message>
        <source>The leading bit is 0, so subtract zeros: %1 ⊕ %2 leaves %3, and the register only shifts.</source>
        <translation>El primer bit es 0, así que se restan ceros: %1 ⊕ %2 da %3, y el registro solo se desplaza.</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 0, so nothing is subtracted and the register only shifts to %2.</source>
        <translation>El primer bit de %1 es 0, así que no se resta nada y el registro solo se desplaza y pasa a %2.</translation>
    </message>
    <message>
        <source>The appended zeros are going in, and the register now holds %1.</source>
        <translation>Están entrando los ceros añadidos, y el registro contiene ahora %1.</translation>
    </message>
    <message numerus="yes">
        <source>After %n byte(s), the register holds %1.</source>
        <translation>
            <numerusform>Tras %n byte, el registro contiene %1.</numerusform>
            <numerusform>Tras %n bytes, el registro contiene %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The division leaves the remainder %1, in hex.</source>
        <translation>La división da el resto %1, en hexadecimal.</translation>
    </message>
    <message>
        <source>The remainder is zero, so the receiver accepts the word, and the quotient %1 is the message.</source>
        <translation>El resto es cero, así que el receptor acepta la palabra, y el cociente %1 es el mensaje.</translation>
    </message>
    <message>
        <source>The register equals the check bits that arrived, so the remainder is zero and the receiver accepts the word.</source>
        <translation>El registro coincide con los bits de comprobación recibidos, así que el resto es cero y el receptor acepta la palabra.</translation>
    </message>
    <message>
        <source>The register XOR the check bits that arrived is %1, not zero, so the receiver rejects the word.</source>
        <translation>La XOR del registro y los bits de comprobación recibidos es %1, no cero, así que el receptor rechaza la palabra.</translation>
    </message>
    <message>
        <source>The remainder is zero, so the receiver accepts the word and drops the check bits.</source>
        <translation>El resto es cero, así que el receptor acepta la palabra y descarta los bits de comprobación.</translation>
    </message>
    <message>
        <source>The remainder %1 is not zero, so the receiver rejects the word.</source>
        <translation>El resto %1 no es cero, así que el receptor rechaza la palabra.</translation>
    </message>
    <message>
        <source>The remainder %1 is the CRC (FCS). With it in place of the zeros, the codeword is ready to send.</source>
        <translation>El resto %1 es el CRC (FCS). Ocupa el lugar de los ceros, y la palabra código está lista para enviarse.</translation>
    </message>
    <message>
        <source>The remainder %1 is the CRC (FCS). With it in place of the zeros, the codeword %2 is ready to send.</source>
        <translation>El resto %1 es el CRC (FCS). Ocupa el lugar de los ceros, y la palabra código %2 está lista para enviarse.</translation>
    </message>
    <message>
        <source>The period is too long to be found.</source>
        <translation>El periodo es demasiado largo para hallarlo.</translation>
    </message>
    <message numerus="yes">
        <source>The register never comes back to its start. After %n clock(s) it enters a cycle with the period %1.</source>
        <translation>
            <numerusform>El registro nunca vuelve a su estado inicial. Tras %n ciclo entra en un bucle de periodo %1.</numerusform>
            <numerusform>El registro nunca vuelve a su estado inicial. Tras %n ciclos entra en un bucle de periodo %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The period is %1: the register passes through every value but zero before it is back at its start.</source>
        <translation>El periodo es %1: el registro pasa por todos los valores salvo el cero antes de volver a su estado inicial.</translation>
    </message>
    <message>
        <source>The period is %1: after that many clocks, the register is back at its start.</source>
        <translation>El periodo es %1: tras esos ciclos, el registro vuelve a su estado inicial.</translation>
    </message>
    <message>
        <source>every number is data</source>
        <translation>todos los números son datos</translation>
    </message>
    <message>
        <source>without the offset or time</source>
        <extracomment>How pasted data is read: each line&apos;s address or timestamp is skipped</extracomment>
        <translation>sin el offset o la hora</translation>
    </message>
    <message>
        <source>without the text column</source>
        <extracomment>How a pasted hex dump is read</extracomment>
        <translation>sin la columna de texto</translation>
    </message>
    <message>
        <source>the last column is data</source>
        <translation>la última columna es de datos</translation>
    </message>
    <message>
        <source>hex offsets</source>
        <translation>offsets en hex</translation>
    </message>
    <message>
        <source>octal offsets</source>
        <translation>offsets en octal</translation>
    </message>
    <message>
        <source>decimal offsets</source>
        <translation>offsets en decimal</translation>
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
        <translation>binario</translation>
    </message>
    <message>
        <source>characters</source>
        <translation>caracteres</translation>
    </message>
    <message>
        <source>padded with a leading 0</source>
        <extracomment>How hex with an odd number of digits is padded to whole bytes</extracomment>
        <translation>0 delante del grupo impar</translation>
    </message>
    <message>
        <source>padded with a trailing 0</source>
        <extracomment>How hex with an odd number of digits is padded to whole bytes</extracomment>
        <translation>0 detrás del grupo impar</translation>
    </message>
    <message>
        <source>one byte each</source>
        <extracomment>How pasted numbers are read: each is one byte</extracomment>
        <translation>un byte cada uno</translation>
    </message>
    <message>
        <source>%1-bit words, big-endian</source>
        <translation>palabras de %1 bits, big-endian</translation>
    </message>
    <message>
        <source>%1-bit words, little-endian</source>
        <translation>palabras de %1 bits, little-endian</translation>
    </message>
    <message>
        <source>only the listed values</source>
        <translation>solo los valores escritos</translation>
    </message>
    <message>
        <source>the whole array</source>
        <translation>el array completo</translation>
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
        <translation>Texto en %1</translation>
    </message>
    <message>
        <source>from a dump</source>
        <extracomment>The bytes were read from a pasted hex dump</extracomment>
        <translation>de un volcado</translation>
    </message>
    <message>
        <source>Just encoded, no bit flipped yet</source>
        <translation>Palabra recién codificada, aún sin errores</translation>
    </message>
    <message>
        <source>No error detected</source>
        <translation>No se detecta ningún error</translation>
    </message>
    <message>
        <source>Error detected</source>
        <translation>Error detectado</translation>
    </message>
    <message>
        <source>Corrupted but undetected</source>
        <translation>Hay errores, pero no se detectan</translation>
    </message>
    <message>
        <source>The reflected register ends at %1, not at the model’s residue, %2.</source>
        <translation>El registro reflejado acaba en %1, no en el residuo del modelo, %2.</translation>
    </message>
    <message>
        <source>The register ends at %1, not at the model’s residue, %2.</source>
        <translation>El registro acaba en %1, no en el residuo del modelo, %2.</translation>
    </message>
    <message>
        <source>The reflected register ends at %1: the residue that every good word leaves.</source>
        <translation>El registro reflejado acaba en %1: el residuo que deja toda palabra correcta.</translation>
    </message>
    <message>
        <source>The register ends at %1: the residue that every good word leaves.</source>
        <translation>El registro acaba en %1: el residuo que deja toda palabra correcta.</translation>
    </message>
    <message>
        <source>The word carries the CRC 0x%1, which is that of its data.</source>
        <translation>La palabra lleva el CRC 0x%1, que es el de sus datos.</translation>
    </message>
    <message>
        <source>The word carries the CRC 0x%1, but its data gives 0x%2.</source>
        <translation>La palabra lleva el CRC 0x%1, pero sus datos dan 0x%2.</translation>
    </message>
    <message>
        <source>The frame ends in %1, which is the CRC of its data.</source>
        <extracomment>%1 is a list of bytes in hex</extracomment>
        <translation>La trama acaba en %1, que es el CRC de sus datos.</translation>
    </message>
    <message>
        <source>The CRC’s bytes are swapped: %1 should be %2.</source>
        <translation>Los bytes del CRC están intercambiados: %1 debería ser %2.</translation>
    </message>
    <message>
        <source>The frame ends in %1, but its data needs %2.</source>
        <extracomment>%1 and %2 are lists of bytes in hex</extracomment>
        <translation>La trama acaba en %1, pero sus datos requieren %2.</translation>
    </message>
    <message>
        <source>The remainder %1 is not zero.</source>
        <translation>El resto %1 no es cero.</translation>
    </message>
    <message>
        <source>The remainder is zero, so the wrong message %1 is accepted.</source>
        <translation>El resto es cero, así que se acepta el mensaje erróneo %1.</translation>
    </message>
    <message>
        <source>The remainder is zero. The message is %1.</source>
        <translation>El resto es cero. El mensaje es %1.</translation>
    </message>
    <message>
        <source>The sender’s own codeword always leaves the remainder zero, until a bit is flipped.</source>
        <translation>La palabra código del emisor siempre da resto cero si no se invierte ningún bit.</translation>
    </message>
    <message>
        <source>The sender’s own codeword always leaves the model’s residue, %1, in the reflected register.</source>
        <translation>La palabra código del emisor siempre deja el residuo del modelo, %1, en el registro reflejado.</translation>
    </message>
    <message>
        <source>The sender’s own codeword always leaves the model’s residue: %1.</source>
        <translation>La palabra código del emisor siempre deja el residuo del modelo: %1.</translation>
    </message>
    <message>
        <source>A single flipped bit is always caught, as G(x) has more than one term.</source>
        <translation>Un error simple siempre se detecta, pues G(x) tiene más de un término.</translation>
    </message>
    <message>
        <source>An odd number of flips (%1) is always caught, as x + 1 divides G(x).</source>
        <translation>Un número impar de errores (%1) siempre se detecta, pues x + 1 divide a G(x).</translation>
    </message>
    <message numerus="yes">
        <source>This burst spans %n bit(s), and G(x) catches every burst of up to %1.</source>
        <extracomment>%1 is a number of bits</extracomment>
        <translation>
            <numerusform>Esta ráfaga abarca %n bit, y G(x) detecta toda ráfaga de hasta %1.</numerusform>
            <numerusform>Esta ráfaga abarca %n bits, y G(x) detecta toda ráfaga de hasta %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Two flips at distance %1 are always caught, as the period of G(x) is %2.</source>
        <translation>Dos errores a distancia %1 siempre se detectan, pues el periodo de G(x) es %2.</translation>
    </message>
    <message>
        <source>Two flips at distance %1 are always caught, as the period of G(x) is longer.</source>
        <translation>Dos errores a distancia %1 siempre se detectan, pues el periodo de G(x) es mayor.</translation>
    </message>
    <message>
        <source>E(x) = G(x) · (%1), so it does not change the remainder, whatever the message.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>E(x) = G(x) · (%1), así que no cambia el resto, sea cual sea el mensaje.</translation>
    </message>
    <message>
        <source>This error is caught merely because E(x) is not a multiple of G(x).</source>
        <translation>Este error se detecta solo porque E(x) no es múltiplo de G(x).</translation>
    </message>
    <message>
        <source>The register ends at the model’s residue, as for a good word, so the wrong message is accepted.</source>
        <translation>El registro acaba en el residuo del modelo, como con una palabra correcta, y se acepta el mensaje erróneo.</translation>
    </message>
    <message>
        <source>The wrong message %1 is accepted.</source>
        <translation>Se acepta el mensaje erróneo %1.</translation>
    </message>
    <message>
        <source>The remainder is E(x) mod G(x) = %1, whatever the message.</source>
        <translation>El resto es E(x) mod G(x) = %1, sea cual sea el mensaje.</translation>
    </message>
    <message>
        <source>GIF animation</source>
        <translation>Animación GIF</translation>
    </message>
    <message>
        <source>PDF slides, one step a page</source>
        <translation>Diapositivas PDF, un paso por página</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Página web</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texto sin formato</translation>
    </message>
    <message>
        <source>Received word: %1</source>
        <extracomment>%1 is the word as typed, or an error message about it</extracomment>
        <translation>Palabra recibida: %1</translation>
    </message>
    <message>
        <source>Message: %1</source>
        <extracomment>%1 is the message as typed, or an error message about it</extracomment>
        <translation>Mensaje: %1</translation>
    </message>
    <message>
        <source>Generator: %1</source>
        <extracomment>%1 is a polynomial, or an error message about it</extracomment>
        <translation>Generador: %1</translation>
    </message>
    <message>
        <source>encoding by multiplication</source>
        <extracomment>In a list of facts about the generator: the codeword is the product M·G</extracomment>
        <translation>codificación por multiplicación</translation>
    </message>
    <message>
        <source>the register starts at %1</source>
        <extracomment>In a list of facts about the generator; %1 is a bit string</extracomment>
        <translation>el registro empieza en %1</translation>
    </message>
    <message numerus="yes">
        <source>There are more steps than the limit of %n. Choose a larger step, fewer steps or a shorter message.</source>
        <translation>
            <numerusform>El número de pasos supera el límite de %n. Elige un paso mayor, menos pasos o un mensaje más corto.</numerusform>
            <numerusform>El número de pasos supera el límite de %n. Elige un paso mayor, menos pasos o un mensaje más corto.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The figure would take more than the limit of %n page(s). Choose a size, for the part around one clock, or export it as text.</source>
        <translation>
            <numerusform>La figura superaría el límite de %n página. Elige un tamaño para exportar solo el entorno de un ciclo, o expórtala como texto.</numerusform>
            <numerusform>La figura superaría el límite de %n páginas. Elige un tamaño para exportar solo el entorno de un ciclo, o expórtala como texto.</numerusform>
        </translation>
    </message>
    <message>
        <source>The size is above the limit of %1 megapixels. Choose a smaller one.</source>
        <translation>El tamaño supera el límite de %1 megapíxeles. Elige uno menor.</translation>
    </message>
    <message numerus="yes">
        <source>The file will have %n page(s).</source>
        <translation>
            <numerusform>El archivo tendrá %n página.</numerusform>
            <numerusform>El archivo tendrá %n páginas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>One file with %n step(s), which opens in any browser and needs no network.</source>
        <translation>
            <numerusform>Un solo archivo con %n paso, que se abre en cualquier navegador y sin conexión.</numerusform>
            <numerusform>Un solo archivo con %n pasos, que se abre en cualquier navegador y sin conexión.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The animation will have %n frame(s).</source>
        <translation>
            <numerusform>La animación tendrá %n fotograma.</numerusform>
            <numerusform>La animación tendrá %n fotogramas.</numerusform>
        </translation>
    </message>
    <message>
        <source>The whole figure is too large for one picture, so this shows the part around the chosen step.</source>
        <translation>La figura completa no cabe en una imagen, así que se muestra la parte del paso elegido.</translation>
    </message>
    <message>
        <source>There is not enough memory to make the picture.</source>
        <translation>No hay memoria suficiente para crear la imagen.</translation>
    </message>
    <message>
        <source>Only circuits that divide can be exported as hardware. Here the codeword is the message times the generator.</source>
        <translation>Solo los circuitos que dividen se pueden exportar como hardware. Aquí la palabra código es el producto del mensaje por el generador.</translation>
    </message>
    <message>
        <source>The whole figure is beyond the limit of %1 pixels a side and %2 megapixels. Choose a size, for the part around one clock, or export the division as PDF, which breaks into pages.</source>
        <translation>La figura completa supera el límite de %1 píxeles por lado y %2 megapíxeles. Elige un tamaño para exportar solo el entorno de un ciclo, o exporta la división como PDF, que se reparte en páginas.</translation>
    </message>
    <message>
        <source>The figure is too wide for LaTeX. Use fewer data bits or a shorter generator.</source>
        <translation>La figura es demasiado ancha para LaTeX. Usa menos bits de datos o un generador más corto.</translation>
    </message>
    <message>
        <source>The whole page</source>
        <translation>La página entera</translation>
    </message>
    <message>
        <source>Scene</source>
        <extracomment>Noun: one slide of a lesson</extracomment>
        <translation>Escena</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Paso atrás</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Paso adelante</translation>
    </message>
    <message>
        <source>Timeline</source>
        <extracomment>Name of the slider that moves through the steps</extracomment>
        <translation>Línea de tiempo</translation>
    </message>
    <message>
        <source>This page needs JavaScript to show its steps.</source>
        <translation>Esta página necesita JavaScript para mostrar los pasos.</translation>
    </message>
    <message numerus="yes">
        <source>Copied %n line(s).</source>
        <translation>
            <numerusform>Se ha copiado %n línea.</numerusform>
            <numerusform>Se han copiado %n líneas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <extracomment>%1 is the text that was put on the clipboard</extracomment>
        <translation>Copiado: %1</translation>
    </message>
    <message>
        <source>Too long to edit here. Paste to replace it, or press Delete to clear it.</source>
        <translation>Es demasiado largo para editarlo aquí. Pega otro texto o bórralo con Supr.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <extracomment>Button: opens a menu of suggestions</extracomment>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Show all panels</source>
        <translation>Ver todos los paneles</translation>
    </message>
    <message>
        <source>Enlarge to the whole page</source>
        <translation>Ampliar a toda la página</translation>
    </message>
    <message>
        <source>The verdict appears at the last step.</source>
        <translation>El veredicto aparece en el último paso.</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translation>Fondo transparente</translation>
    </message>
    <message>
        <source>With a test bench</source>
        <translation>Con banco de pruebas</translation>
    </message>
    <message>
        <source>Only each scene’s last step</source>
        <translation>Solo el último paso de cada escena</translation>
    </message>
    <message>
        <source>Export</source>
        <extracomment>Dialog title</extracomment>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>As it is now</source>
        <extracomment>Choice of the moment to export: the current step of the animation</extracomment>
        <translation>Estado actual</translation>
    </message>
    <message>
        <source>Finished</source>
        <extracomment>Choice of the moment to export: the last step of the animation</extracomment>
        <translation>Estado final</translation>
    </message>
    <message>
        <source>Automatic</source>
        <extracomment>Choice of picture size</extracomment>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Another size</source>
        <translation>Otro tamaño</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>What</source>
        <extracomment>Label of the list of things that can be exported</extracomment>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Moment</source>
        <extracomment>Label: which step of the animation to export</extracomment>
        <translation>Momento</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>Name</source>
        <extracomment>Label: the name of the exported hardware module</extracomment>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Bits each clock</source>
        <extracomment>Label: how many input bits the circuit takes in one clock cycle</extracomment>
        <translation>Bits por ciclo</translation>
    </message>
    <message>
        <source>Save…</source>
        <extracomment>Button</extracomment>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Copy</source>
        <extracomment>Button: copy to the clipboard</extracomment>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Preview</source>
        <extracomment>Noun: a screen reader&apos;s name for the preview area</extracomment>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Use the bytes of a file…</source>
        <translation>Usar los bytes de un archivo…</translation>
    </message>
    <message>
        <source>Read from a text file…</source>
        <translation>Leer de un archivo de texto…</translation>
    </message>
    <message>
        <source>this page uses the model’s polynomial alone</source>
        <translation>esta página usa solo el polinomio del modelo</translation>
    </message>
    <message>
        <source>only its polynomial counts here: %1</source>
        <extracomment>&quot;Its&quot; is the CRC model&apos;s; %1 is the polynomial&apos;s name</extracomment>
        <translation>aquí solo cuenta su polinomio: %1</translation>
    </message>
    <message>
        <source>one of several called CCITT</source>
        <extracomment>Follows a CRC model&apos;s name, in a list of facts</extracomment>
        <translation>uno de varios llamados CCITT</translation>
    </message>
    <message>
        <source>with stages switched off</source>
        <extracomment>Follows a CRC model&apos;s name. Stages: reflection, initial value, final XOR</extracomment>
        <translation>con etapas desactivadas</translation>
    </message>
    <message>
        <source>All standard CRCs, and custom…</source>
        <translation>CRC estándar y personalizados…</translation>
    </message>
    <message>
        <source>Plain division by a well-known polynomial</source>
        <translation>División simple entre un polinomio conocido</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generador</translation>
    </message>
    <message>
        <source>Standard CRCs</source>
        <translation>CRC estándar</translation>
    </message>
    <message numerus="yes">
        <source>%n check bit(s)</source>
        <translation>
            <numerusform>%n bit de comprobación</numerusform>
            <numerusform>%n bits de comprobación</numerusform>
        </translation>
    </message>
    <message>
        <source>More…</source>
        <extracomment>Button: shows more CRC models</extracomment>
        <translation>Más…</translation>
    </message>
    <message>
        <source>Choose among the CCITT models…</source>
        <translation>Elegir entre los modelos CCITT…</translation>
    </message>
    <message>
        <source>Check the word %1 with the generator %2</source>
        <extracomment>Button. %1 is a bit string, %2 a bit string or a polynomial</extracomment>
        <translation>Comprobar la palabra %1 con el generador %2</translation>
    </message>
    <message>
        <source>Encode %1 with the generator %2</source>
        <extracomment>Button. %1 is a bit string, %2 a bit string or a polynomial</extracomment>
        <translation>Codificar %1 con el generador %2</translation>
    </message>
    <message>
        <source>Message to send</source>
        <translation>Mensaje para enviar</translation>
    </message>
    <message>
        <source>Received word</source>
        <translation>Palabra recibida</translation>
    </message>
    <message>
        <source>The check bits are appended first.</source>
        <translation>Primero se añaden los bits de comprobación.</translation>
    </message>
    <message>
        <source>The word has its check bits, and is checked as it stands.</source>
        <translation>La palabra ya lleva sus bits de comprobación y se comprueba tal cual.</translation>
    </message>
    <message>
        <source>This looks like a whole exercise. Use the numbers in it?</source>
        <translation>Parece un ejercicio completo. ¿Usar sus datos?</translation>
    </message>
    <message>
        <source>This is plain division. The frame is valid under:</source>
        <extracomment>Followed by buttons with the names of CRC models</extracomment>
        <translation>Es una división simple. La trama es válida con:</translation>
    </message>
    <message>
        <source>Keep them as typed</source>
        <extracomment>Button. &quot;Them&quot; is the bits that were reversed</extracomment>
        <translation>Dejarlos como se escribieron</translation>
    </message>
    <message>
        <source>The bits were reversed to keep their meaning.</source>
        <translation>Se invirtió el orden de los bits para conservar su significado.</translation>
    </message>
    <message>
        <source>Are your bits also lowest power first?</source>
        <extracomment>Rising order: the lowest power first, as in the polynomial just typed</extracomment>
        <translation>¿Tus bits también van en orden creciente?</translation>
    </message>
    <message>
        <source>Start empty</source>
        <extracomment>Button: start with all zeros in the shift register</extracomment>
        <translation>Poner a cero</translation>
    </message>
    <message>
        <source>Encode by division</source>
        <translation>Codificar por división</translation>
    </message>
    <message>
        <source>The codeword is the product M·G.</source>
        <translation>La palabra código es el producto M·G.</translation>
    </message>
    <message>
        <source>Feed it only zeros</source>
        <extracomment>Button: feed only zeros into the shift register</extracomment>
        <translation>Evolución libre</translation>
    </message>
    <message>
        <source>The register starts at %1.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>El registro empieza en %1.</translation>
    </message>
    <message>
        <source>As on the Send page, the register starts at %1.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>Como en la página Enviar, donde el registro empieza en %1.</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Borrar los errores</translation>
    </message>
    <message>
        <source>Your earlier errors still apply.</source>
        <translation>Se mantienen los errores que introdujiste antes.</translation>
    </message>
    <message>
        <source>the last bit is an end bit</source>
        <extracomment>In a list of facts about a received frame; the end bit follows the CRC</extracomment>
        <translation>el último bit es un bit de fin</translation>
    </message>
    <message>
        <source>Check it as a received word</source>
        <translation>Comprobar como palabra recibida</translation>
    </message>
    <message>
        <source>Does it have its check bits already?</source>
        <extracomment>&quot;It&quot; is the message just typed</extracomment>
        <translation>¿Ya lleva los bits de comprobación?</translation>
    </message>
    <message>
        <source>CRC of 123456789</source>
        <translation>CRC de 123456789</translation>
    </message>
    <message>
        <source>Residue</source>
        <extracomment>Label: the constant left in the register after an error-free codeword</extracomment>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>Use this model</source>
        <translation>Usar este modelo</translation>
    </message>
    <message>
        <source>Plain division by its polynomial</source>
        <extracomment>Button. &quot;Its&quot; is the selected CRC model&apos;s</extracomment>
        <translation>División simple entre su polinomio</translation>
    </message>
    <message>
        <source>Search by name, alias, polynomial or use</source>
        <translation>Buscar por nombre, alias, polinomio o uso</translation>
    </message>
    <message>
        <source>Uses and aliases</source>
        <extracomment>Column heading. &quot;Uses&quot; is a noun: where the CRC is used</extracomment>
        <translation>Usos y alias</translation>
    </message>
    <message>
        <source>Check bits</source>
        <extracomment>Label: the number of check bits, which is the CRC&apos;s width</extracomment>
        <translation>Bits de comprobación</translation>
    </message>
    <message>
        <source>No model matches. Its parameters can still be set on the right.</source>
        <translation>Ningún modelo coincide. Puedes indicar los parámetros a la derecha.</translation>
    </message>
    <message>
        <source>The best known come first. Change any parameter for a custom model.</source>
        <translation>Los más conocidos van primero. Cambia cualquier parámetro para crear un modelo personalizado.</translation>
    </message>
    <message>
        <source>“CCITT” names several models with one polynomial. Tell them apart by the CRC of 123456789.</source>
        <translation>«CCITT» designa varios modelos con un mismo polinomio. Distínguelos por el CRC de 123456789.</translation>
    </message>
    <message>
        <source>Non-systematic code</source>
        <translation>Código no sistemático</translation>
    </message>
    <message>
        <source>Click a wire, a gate or a flip-flop to change it</source>
        <translation>Haz clic en un cable, una puerta o un biestable</translation>
    </message>
    <message>
        <source>Shorthand (R = flip-flop, X = gate): %1</source>
        <extracomment>%1 is a string of the letters R and X, which are not translated</extracomment>
        <translation>Abreviado (R = biestable, X = puerta): %1</translation>
    </message>
    <message>
        <source>Go to the state after clock %1</source>
        <translation>Ir al estado tras el ciclo %1</translation>
    </message>
    <message numerus="yes">
        <source>Done in %n clock(s)</source>
        <translation>
            <numerusform>Completado en %n ciclo</numerusform>
            <numerusform>Completado en %n ciclos</numerusform>
        </translation>
    </message>
    <message>
        <source>Clock %1 of %2</source>
        <translation>Ciclo %1 de %2</translation>
    </message>
    <message>
        <source>Choose a button under the field, and the pictures will follow.</source>
        <translation>Elige un botón bajo el campo y las figuras se actualizarán.</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Corrige el campo marcado y las figuras se actualizarán.</translation>
    </message>
    <message>
        <source>What is the next quotient bit?</source>
        <translation>¿Cuál es el siguiente bit del cociente?</translation>
    </message>
    <message>
        <source>What will the register hold after this clock?</source>
        <translation>¿Qué contendrá el registro tras este ciclo?</translation>
    </message>
    <message>
        <source>Encode by multiplication (non-systematic code)</source>
        <translation>Codificar por multiplicación (código no sistemático)</translation>
    </message>
    <message numerus="yes">
        <source>The register’s %n bit(s) before the first clock. You can also click its flip-flops.</source>
        <translation>
            <numerusform>El contenido del registro (%n bit) antes del primer ciclo. También puedes hacer clic en sus biestables.</numerusform>
            <numerusform>El contenido del registro (%n bits) antes del primer ciclo. También puedes hacer clic en sus biestables.</numerusform>
        </translation>
    </message>
    <message>
        <source>Write out rows of zeros</source>
        <translation>Escribir las filas de ceros</translation>
    </message>
    <message>
        <source>Powers of x</source>
        <translation>Potencias de x</translation>
    </message>
    <message>
        <source>Add a flip-flop</source>
        <translation>Añadir un biestable</translation>
    </message>
    <message>
        <source>Remove a flip-flop</source>
        <translation>Quitar un biestable</translation>
    </message>
    <message>
        <source>Start the register at…</source>
        <translation>Estado inicial del registro…</translation>
    </message>
    <message>
        <source>Let the register run free</source>
        <extracomment>Menu command: clock the register with only zeros as input</extracomment>
        <translation>Registro en evolución libre</translation>
    </message>
    <message>
        <source>Mirror the circuit</source>
        <translation>Reflejar el circuito</translation>
    </message>
    <message>
        <source>Smooth motion</source>
        <translation>Movimiento suave</translation>
    </message>
    <message>
        <source>Speed %1×</source>
        <extracomment>%1 is the playback speed factor, such as 0.5 or 2</extracomment>
        <translation>Velocidad %1×</translation>
    </message>
    <message>
        <source>Another row of data starts at “%1”. Give one row at a time.</source>
        <extracomment>%1 is a number of bits in braces, such as {24}</extracomment>
        <translation>En «%1» empieza otra fila de datos. Introdúcelas de una en una.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” counts %n bit(s), which is not a whole number of bytes. Choose Bits.</source>
        <extracomment>&quot;Bits&quot; is the name of an input format</extracomment>
        <translation>
            <numerusform>«%1» indica %n bit, que no es un número entero de bytes. Elige Bits.</numerusform>
            <numerusform>«%1» indica %n bits, que no es un número entero de bytes. Elige Bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” counts %n bit(s), which is not a whole number of bytes. Use --bits.</source>
        <translation>
            <numerusform>«%1» indica %n bit, que no es un número entero de bytes. Usa --bits.</numerusform>
            <numerusform>«%1» indica %n bits, que no es un número entero de bytes. Usa --bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>without the comment</source>
        <extracomment>How pasted data is read: a comment in it is skipped</extracomment>
        <translation>sin el comentario</translation>
    </message>
    <message>
        <source>comment “%1” left out</source>
        <extracomment>Note on pasted data; %1 is the start of a comment in it</extracomment>
        <translation>se omite el comentario «%1»</translation>
    </message>
    <message>
        <source>This site cannot make a GIF. The desktop program can.</source>
        <translation>Este sitio no puede crear un GIF. El programa de escritorio sí.</translation>
    </message>
    <message>
        <source>“%1” is larger than %2 MB, the limit in a browser. The desktop program takes larger files.</source>
        <translation>«%1» ocupa más de %2 MB, el límite en un navegador. El programa de escritorio admite archivos mayores.</translation>
    </message>
    <message>
        <source>The browser could not get “%1”: %2</source>
        <extracomment>%1 is a file&apos;s name, %2 the browser&apos;s error message</extracomment>
        <translation>El navegador no pudo obtener «%1»: %2</translation>
    </message>
    <message>
        <source>Use the device’s keyboard</source>
        <translation>Usar el teclado del dispositivo</translation>
    </message>
    <message>
        <source>Erase</source>
        <extracomment>A key of the keypad, like Backspace</extracomment>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Done</source>
        <extracomment>A short key that closes the keypad</extracomment>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Empty</source>
        <extracomment>A short key of the keypad, which empties the field</extracomment>
        <translation>Vaciar</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Short label of a field that holds a received word</extracomment>
        <translation>Recibida</translation>
    </message>
    <message>
        <source>The dividend enters one bit a clock. The bit that leaves the register is the quotient bit: it goes back to a gate for each lower term of G(x), and so subtracts the generator when it is 1.</source>
        <translation>El dividendo entra a razón de un bit por ciclo. El bit que sale del registro es el bit del cociente: se realimenta a las puertas XOR, una por cada término de G(x) salvo el de mayor grado, y así resta el generador cuando vale 1.</translation>
    </message>
    <message>
        <source>In this premultiplied form, each bit of the message is XORed with the bit that leaves the register, and the result goes back to the gates. No zeros need to be clocked in.</source>
        <translation>En esta forma premultiplicada, se hace XOR de cada bit del mensaje con el bit que sale del registro, y el resultado vuelve a las puertas. No hace falta introducir ceros.</translation>
    </message>
    <message>
        <source>There is no feedback. Each bit of the message goes to every gate, and the product comes out one bit a clock.</source>
        <translation>No hay realimentación. Cada bit del mensaje va a todas las puertas, y el producto sale a razón de un bit por ciclo.</translation>
    </message>
    <message numerus="yes">
        <source>The circuit is a shift register of %n flip-flop(s).</source>
        <translation>
            <numerusform>El circuito es un registro de desplazamiento de %n biestable.</numerusform>
            <numerusform>El circuito es un registro de desplazamiento de %n biestables.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has %n XOR gate(s).</source>
        <translation>
            <numerusform>Tiene %n puerta XOR.</numerusform>
            <numerusform>Tiene %n puertas XOR.</numerusform>
        </translation>
    </message>
    <message>
        <source>The picture shows it before the first clock.</source>
        <translation>La figura muestra el circuito antes del primer ciclo.</translation>
    </message>
    <message>
        <source>It is too long to draw on one page.</source>
        <translation>Es demasiado largo para dibujarlo en una página.</translation>
    </message>
    <message>
        <source>Each row has the bit that enters, the register after that clock, and the bit that comes out.</source>
        <translation>Cada fila da el bit que entra, el registro tras ese ciclo y el bit que sale.</translation>
    </message>
    <message numerus="yes">
        <source>It takes %n clock(s) to fill the register; after that, each clock is one row of the division.</source>
        <translation>
            <numerusform>Llenar el registro lleva %n ciclo; después, cada ciclo es una fila de la división.</numerusform>
            <numerusform>Llenar el registro lleva %n ciclos; después, cada ciclo es una fila de la división.</numerusform>
        </translation>
    </message>
    <message>
        <source>Clock</source>
        <extracomment>Column headings: the clock&apos;s number, and the input bit</extracomment>
        <translation>Ciclo</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Register</source>
        <extracomment>Column heading: the output bit</extracomment>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Clocks %1 to %2 are left out.</source>
        <translation>Se omiten los ciclos %1 a %2.</translation>
    </message>
    <message>
        <source>The bits that come out are the codeword, from its highest power down.</source>
        <translation>Los bits que salen son la palabra código, desde su potencia más alta.</translation>
    </message>
    <message>
        <source>After the last clock the register holds the remainder of the long division.</source>
        <translation>Tras el último ciclo, el registro contiene el resto de la división.</translation>
    </message>
    <message>
        <source>The register XOR the received check bits is the remainder of the long division.</source>
        <translation>El XOR del registro con los bits de comprobación recibidos es el resto de la división.</translation>
    </message>
    <message numerus="yes">
        <source>The channel puts %n zero(s) before the word.</source>
        <translation>
            <numerusform>El canal pone %n cero delante de la palabra.</numerusform>
            <numerusform>El canal pone %n ceros delante de la palabra.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The channel flips %n bit(s).</source>
        <translation>
            <numerusform>El canal invierte %n bit.</numerusform>
            <numerusform>El canal invierte %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>The receiver treats the whole word as the sender treated the message: it appends the zeros, applies the initial value, and divides.</source>
        <translation>El receptor trata la palabra entera como el emisor trató el mensaje: añade los ceros, aplica el valor inicial y divide.</translation>
    </message>
    <message>
        <source>The receiver divides the whole word by the same generator, and appends nothing.</source>
        <translation>El receptor divide la palabra entera entre el mismo generador, sin añadir nada.</translation>
    </message>
    <message>
        <source>The receiver’s register starts like the sender’s. It divides the whole word, and appends nothing.</source>
        <translation>El registro del receptor empieza como el del emisor. Divide la palabra entera, sin añadir nada.</translation>
    </message>
    <message>
        <source>Zeros before the word pass through an empty register without a trace.</source>
        <translation>Los ceros iniciales no alteran un registro que está a cero.</translation>
    </message>
    <message>
        <source>The register does not start empty, so zeros before the word change it.</source>
        <translation>El registro no empieza a cero, así que los ceros iniciales lo alteran.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>If it arrives unchanged, the receiver accepts it.</source>
        <translation>Si la palabra llega sin cambios, el receptor la acepta.</translation>
    </message>
    <message>
        <source>The error E(x) = %1 is detected, and the word is rejected.</source>
        <translation>El error E(x) = %1 se detecta, y la palabra se rechaza.</translation>
    </message>
    <message>
        <source>The error E(x) = %1 goes undetected, and a wrong message is accepted.</source>
        <translation>El error E(x) = %1 pasa inadvertido, y se acepta un mensaje erróneo.</translation>
    </message>
    <message>
        <source>The received word %1 has an error, and is rejected.</source>
        <translation>La palabra recibida %1 tiene un error y se rechaza.</translation>
    </message>
    <message>
        <source>No error is detected in the received word %1, so it is accepted.</source>
        <translation>No se detecta ningún error en la palabra recibida %1, así que se acepta.</translation>
    </message>
    <message>
        <source>The dots stand for the middle of a value that is too long to print.</source>
        <translation>Los puntos sustituyen la parte central de un valor demasiado largo para imprimirlo.</translation>
    </message>
    <message>
        <source>The division is long, so it is written in parts. The top line of each part is what is left to divide, as far as that part needs it.</source>
        <translation>La división es larga, así que se escribe por partes. Cada parte empieza con lo que queda por dividir, hasta donde esa parte lo necesita.</translation>
    </message>
    <message>
        <source>Subtractions %1 to %2 of %3, from the power %4 down:</source>
        <extracomment>%4 is a power of x, such as x³¹</extracomment>
        <translation>Restas %1 a %2 de %3, desde la potencia %4:</translation>
    </message>
    <message>
        <source>Subtractions %1 to %2 are left out.</source>
        <translation>Se omiten las restas %1 a %2.</translation>
    </message>
    <message>
        <source>Term of the quotient</source>
        <extracomment>Column heading: the quotient&apos;s term, such as x³</extracomment>
        <translation>Término del cociente</translation>
    </message>
    <message>
        <source>Subtract</source>
        <extracomment>Column heading: the polynomial that is subtracted</extracomment>
        <translation>Se resta</translation>
    </message>
    <message>
        <source>What is left</source>
        <translation>Queda</translation>
    </message>
    <message>
        <source>The shifted copies are too many or too long to print.</source>
        <translation>Las copias desplazadas son demasiadas o demasiado largas para imprimirlas.</translation>
    </message>
    <message>
        <source>A dividend this long is divided in bits, and not in powers of x.</source>
        <translation>Un dividendo tan largo se divide en bits, y no en potencias de x.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message numerus="yes">
        <source>The message has %n bit(s).</source>
        <translation>
            <numerusform>El mensaje tiene %n bit.</numerusform>
            <numerusform>El mensaje tiene %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The received word has %n bit(s).</source>
        <translation>
            <numerusform>La palabra recibida tiene %n bit.</numerusform>
            <numerusform>La palabra recibida tiene %n bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The generator has degree %1, so a codeword is %n bit(s) longer than its message.</source>
        <translation>
            <numerusform>El generador tiene grado %1, así que una palabra código tiene %n bit más que su mensaje.</numerusform>
            <numerusform>El generador tiene grado %1, así que una palabra código tiene %n bits más que su mensaje.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each string of bits lists the coefficients of a polynomial, from the lowest power on the left.</source>
        <translation>Cada cadena de bits da los coeficientes de un polinomio, con la potencia más baja a la izquierda.</translation>
    </message>
    <message>
        <source>Each string of bits lists the coefficients of a polynomial, from the highest power on the left.</source>
        <translation>Cada cadena de bits da los coeficientes de un polinomio, con la potencia más alta a la izquierda.</translation>
    </message>
    <message>
        <source>Bits, as sent</source>
        <translation>Bits enviados</translation>
    </message>
    <message>
        <source>Model</source>
        <extracomment>Noun: a standard CRC, such as CRC-16/MODBUS</extracomment>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message numerus="yes">
        <source>To make room for the check bits, append %n zero(s) to the message.</source>
        <translation>
            <numerusform>Para dejar sitio a los bits de comprobación, se añade %n cero al mensaje.</numerusform>
            <numerusform>Para dejar sitio a los bits de comprobación, se añaden %n ceros al mensaje.</numerusform>
        </translation>
    </message>
    <message>
        <source>This multiplies M(x) by %1.</source>
        <extracomment>%1 is a power of x, such as x³</extracomment>
        <translation>Esto multiplica M(x) por %1.</translation>
    </message>
    <message>
        <source>Dividend</source>
        <translation>Dividendo</translation>
    </message>
    <message>
        <source>With the zeros</source>
        <translation>Con los ceros</translation>
    </message>
    <message>
        <source>The register starts at %1, so these bits go before the message.</source>
        <translation>El registro empieza en %1, así que estos bits van delante del mensaje.</translation>
    </message>
    <message>
        <source>The register starts at %1, so these bits are XORed into the highest powers.</source>
        <translation>El registro empieza en %1, así que se hace XOR de estos bits con las potencias más altas.</translation>
    </message>
    <message>
        <source>Multiply the message by the generator, modulo 2: each 1 of the message gives a shifted copy of the generator, and the copies are XORed.</source>
        <translation>Se multiplica el mensaje por el generador, módulo 2: cada 1 del mensaje da una copia desplazada del generador, y se hace XOR de las copias.</translation>
    </message>
    <message>
        <source>Divide by the generator modulo 2, where subtracting is XOR and nothing is borrowed.</source>
        <translation>Se divide entre el generador en aritmética módulo 2, donde restar es hacer XOR y no hay llevadas.</translation>
    </message>
    <message>
        <source>Each term of the quotient, times G(x), cancels the highest power that is left.</source>
        <translation>Cada término del cociente, multiplicado por G(x), cancela la potencia más alta que queda.</translation>
    </message>
    <message>
        <source>The division runs from right to left.</source>
        <translation>La división avanza de derecha a izquierda.</translation>
    </message>
    <message>
        <source>The division ends when what is left has a lower degree than G(x). Only this remainder is needed; the quotient is not sent.</source>
        <translation>La división termina cuando lo que queda tiene menor grado que G(x). Solo hace falta este resto; el cociente no se envía.</translation>
    </message>
    <message>
        <source>Quotient</source>
        <translation>Cociente</translation>
    </message>
    <message>
        <source>The codeword is the product T(x) = M(x)·G(x). It has no separate check bits.</source>
        <translation>La palabra código es el producto T(x) = M(x)·G(x). No tiene bits de comprobación separados.</translation>
    </message>
    <message>
        <source>The check bits are the CRC, in the order in which its bits are sent. They follow the message.</source>
        <translation>Los bits de comprobación son el CRC, en el orden en que se envían sus bits. Van tras el mensaje.</translation>
    </message>
    <message>
        <source>Modulo 2, adding the remainder is the same as subtracting it, so T(x) = %1 + R(x) is a multiple of G(x).</source>
        <extracomment>%1 is a formula, such as M(x)·x³</extracomment>
        <translation>En módulo 2, sumar el resto es lo mismo que restarlo, así que T(x) = %1 + R(x) es múltiplo de G(x).</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>Palabra código</translation>
    </message>
    <message>
        <source>Whole frame</source>
        <translation>Trama completa</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etapa</translation>
    </message>
    <message numerus="yes">
        <source>The codeword has %n bit(s).</source>
        <translation>
            <numerusform>La palabra código tiene %n bit.</numerusform>
            <numerusform>La palabra código tiene %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>The CRC of the message is %1.</source>
        <translation>El CRC del mensaje es %1.</translation>
    </message>
    <message>
        <source>The file has this decoder, its encoder, and a top circuit that joins them through error switches.</source>
        <translation>El archivo contiene este decodificador, su codificador y un circuito principal que los une mediante interruptores de error.</translation>
    </message>
    <message>
        <source>The file has this circuit, built from Logisim’s own parts.</source>
        <translation>El archivo contiene este circuito, hecho con los componentes de Logisim.</translation>
    </message>
    <message>
        <source>ODT, for Word or LibreOffice</source>
        <translation>ODT, para Word o LibreOffice</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Save as circuit</source>
        <translation>Guardar como circuito</translation>
    </message>
    <message>
        <source>Save as circuit…</source>
        <extracomment>Button: saves the circuit for Logisim, or as Verilog or VHDL</extracomment>
        <translation>Guardar como circuito…</translation>
    </message>
    <message>
        <source>To save paper, the rows that would subtract only zeros are left out.</source>
        <translation>Para ahorrar papel, se omiten las filas en que solo se restarían ceros.</translation>
    </message>
    <message>
        <source>Counted from the left, it is at position %1.</source>
        <translation>Contando desde la izquierda, está en la posición %1.</translation>
    </message>
    <message>
        <source>Counted from the left, they are at positions %1.</source>
        <extracomment>%1 is a list of numbers</extracomment>
        <translation>Contando desde la izquierda, están en las posiciones %1.</translation>
    </message>
    <message>
        <source>The error polynomial E(x) has the power of each flipped bit, and is added to the word.</source>
        <translation>El polinomio de error E(x) tiene un término por cada bit invertido y se suma a la palabra.</translation>
    </message>
    <message>
        <source>Sent word</source>
        <extracomment>The word before the channel changed it</extracomment>
        <translation>Palabra enviada</translation>
    </message>
    <message>
        <source>Division is linear, so an error changes the remainder by E(x) mod G(x), whatever the message. It goes undetected exactly when G(x) divides E(x).</source>
        <translation>La división es lineal, así que un error suma E(x) mod G(x) al resto, sea cual sea el mensaje. Pasa inadvertido si y solo si G(x) divide a E(x).</translation>
    </message>
    <message>
        <source>The remainder above is E(x) mod G(x) = %1.</source>
        <translation>El resto anterior es E(x) mod G(x) = %1.</translation>
    </message>
    <message>
        <source>Where a row starts with 1, the quotient gets a 1 and the generator is subtracted. Where it starts with 0, the quotient gets a 0. Then the next bit comes down.</source>
        <translation>Si una fila empieza por 1, se escribe un 1 en el cociente y se resta el generador. Si empieza por 0, se escribe un 0. Después se baja el bit siguiente.</translation>
    </message>
    <message>
        <source>The remainder, with any leading zeros, is the CRC. These check bits take the place of the appended zeros, which gives the codeword: the frame that is sent.</source>
        <translation>El resto, con sus ceros iniciales si los tiene, es el CRC. Estos bits de comprobación ocupan el lugar de los ceros añadidos, lo que da la palabra código: la trama que se envía.</translation>
    </message>
    <message>
        <source>CRC (check bits)</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>The message %1 is sent as the codeword (frame) %2.</source>
        <translation>El mensaje %1 se envía como la palabra código (trama) %2.</translation>
    </message>
    <message>
        <source>The CRC (the check bits) is %1.</source>
        <translation>El CRC (los bits de comprobación) es %1.</translation>
    </message>
    <message numerus="yes">
        <source>The circuit is for %n data bit(s); for another width, type a message of that length.</source>
        <translation>
            <numerusform>El circuito es para %n bit de datos; para otro ancho, escribe un mensaje de esa longitud.</numerusform>
            <numerusform>El circuito es para %n bits de datos; para otro ancho, escribe un mensaje de esa longitud.</numerusform>
        </translation>
    </message>
    <message>
        <source>Here E(x) is a single term, and every non-zero multiple of G(x) has at least two, so one flipped bit is always caught.</source>
        <translation>Aquí E(x) tiene un solo término, y todo múltiplo no nulo de G(x) tiene al menos dos, así que un único bit invertido se detecta siempre.</translation>
    </message>
    <message>
        <source>data</source>
        <extracomment>Label over the bytes of a frame that its CRC covers</extracomment>
        <translation>datos</translation>
    </message>
    <message>
        <source>Shorthand in the letters R and X</source>
        <translation>Notación con las letras R y X</translation>
    </message>
</context>
<context>
    <name>Undo</name>
    <message>
        <source>Change the length</source>
        <translation>Cambiar la longitud</translation>
    </message>
    <message>
        <source>Choose a chart</source>
        <translation>Elegir un gráfico</translation>
    </message>
    <message>
        <source>Change the comparison</source>
        <translation>Cambiar la comparación</translation>
    </message>
    <message>
        <source>Zoom the chart</source>
        <translation>Cambiar el zoom del gráfico</translation>
    </message>
    <message>
        <source>Hide or show a curve</source>
        <translation>Ocultar o mostrar una curva</translation>
    </message>
    <message>
        <source>Change the error rate</source>
        <translation>Cambiar la tasa de error</translation>
    </message>
    <message>
        <source>Change the seed</source>
        <translation>Cambiar la semilla</translation>
    </message>
    <message>
        <source>Choose a method</source>
        <translation>Elegir un método</translation>
    </message>
    <message>
        <source>Choose a programming language</source>
        <translation>Elegir un lenguaje de programación</translation>
    </message>
    <message>
        <source>Switch the parity bit</source>
        <translation>Activar o desactivar el bit de paridad</translation>
    </message>
    <message>
        <source>Combine factors</source>
        <translation>Combinar factores</translation>
    </message>
    <message>
        <source>Change the text</source>
        <translation>Cambiar el texto</translation>
    </message>
    <message>
        <source>Change the encoding</source>
        <translation>Cambiar la codificación</translation>
    </message>
    <message>
        <source>Change the noise</source>
        <translation>Cambiar el ruido</translation>
    </message>
    <message>
        <source>Use this generator</source>
        <translation>Usar este generador</translation>
    </message>
    <message>
        <source>Choose what to inspect</source>
        <translation>Elegir qué inspeccionar</translation>
    </message>
    <message>
        <source>Change the value seen</source>
        <translation>Cambiar el valor obtenido</translation>
    </message>
    <message>
        <source>Change the frames</source>
        <translation>Cambiar las tramas</translation>
    </message>
    <message>
        <source>Choose the width</source>
        <translation>Elegir el ancho</translation>
    </message>
    <message>
        <source>Use the model that was found</source>
        <translation>Usar el modelo encontrado</translation>
    </message>
    <message>
        <source>Choose an exercise</source>
        <translation>Elegir un ejercicio</translation>
    </message>
    <message>
        <source>Change the order of the bits</source>
        <translation>Cambiar el orden de los bits</translation>
    </message>
    <message>
        <source>Switch between division and multiplication</source>
        <translation>Cambiar entre división y multiplicación</translation>
    </message>
    <message>
        <source>Change the register’s start</source>
        <translation>Cambiar el estado inicial del registro</translation>
    </message>
    <message>
        <source>Let the register run free</source>
        <translation>Registro en evolución libre</translation>
    </message>
    <message>
        <source>Use plain division</source>
        <translation>Usar la división simple</translation>
    </message>
    <message>
        <source>Change the message</source>
        <translation>Cambiar el mensaje</translation>
    </message>
    <message>
        <source>Change the received word</source>
        <translation>Cambiar la palabra recibida</translation>
    </message>
    <message>
        <source>Change the generator</source>
        <translation>Cambiar el generador</translation>
    </message>
    <message>
        <source>Change the error</source>
        <translation>Cambiar el error</translation>
    </message>
    <message>
        <source>Switch a stage</source>
        <translation>Activar o desactivar una etapa</translation>
    </message>
    <message>
        <source>Switch between message and received word</source>
        <translation>Alternar entre mensaje y palabra recibida</translation>
    </message>
    <message>
        <source>Use the exercise’s numbers</source>
        <translation>Usar los datos del ejercicio</translation>
    </message>
    <message>
        <source>Add the noise</source>
        <translation>Añadir ruido</translation>
    </message>
    <message>
        <source>Change the zeros before the word</source>
        <translation>Cambiar los ceros iniciales</translation>
    </message>
    <message>
        <source>Fool the CRC</source>
        <translation>Engañar al CRC</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Borrar los errores</translation>
    </message>
    <message>
        <source>Change the caption</source>
        <translation>Cambiar el texto de la escena</translation>
    </message>
    <message>
        <source>Change the scene’s steps</source>
        <translation>Cambiar los pasos de la escena</translation>
    </message>
    <message>
        <source>Flip bits</source>
        <translation>Invertir bits</translation>
    </message>
    <message>
        <source>Look at an example</source>
        <translation>Ver un ejemplo</translation>
    </message>
    <message>
        <source>Back to my work</source>
        <translation>Volver a mi trabajo</translation>
    </message>
    <message>
        <source>Replace my work with it</source>
        <translation>Reemplazar mi trabajo</translation>
    </message>
    <message>
        <source>Add a scene</source>
        <translation>Añadir una escena</translation>
    </message>
    <message>
        <source>Duplicate the scene</source>
        <translation>Duplicar la escena</translation>
    </message>
    <message>
        <source>Rename the scene</source>
        <translation>Cambiar el nombre de la escena</translation>
    </message>
    <message>
        <source>Move the scene</source>
        <translation>Mover la escena</translation>
    </message>
    <message>
        <source>Remove the scene</source>
        <translation>Quitar la escena</translation>
    </message>
    <message>
        <source>Put the scene back as it was prepared</source>
        <translation>Restablecer la escena preparada</translation>
    </message>
    <message>
        <source>Choose an example</source>
        <translation>Elegir un ejemplo</translation>
    </message>
    <message>
        <source>New lesson</source>
        <translation>Nueva lección</translation>
    </message>
    <message>
        <source>Open the lecture</source>
        <translation>Abrir la clase</translation>
    </message>
    <message>
        <source>Hide or show the diagnosis</source>
        <translation>Ocultar o mostrar el diagnóstico</translation>
    </message>
    <message>
        <source>Open a link</source>
        <translation>Abrir un enlace</translation>
    </message>
    <message>
        <source>Change how many bits are corrected</source>
        <translation>Cambiar cuántos bits se corrigen</translation>
    </message>
    <message>
        <source>Change the text and goal</source>
        <translation>Cambiar el texto y el objetivo</translation>
    </message>
</context>
</TS>
