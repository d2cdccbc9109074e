<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>Tr</name>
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
            <numerusform>Añade %n cero al mensaje, tantos como el grado del generador, y empieza con el registro a cero.</numerusform>
            <numerusform>Añade %n ceros al mensaje, tantos como el grado del generador, y empieza con el registro a cero.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>On paper, append %n zero(s); this circuit needs none, because the message enters at the top of the register.</source>
        <translation>
            <numerusform>En el papel, añade %n cero; este circuito no lo necesita, porque el mensaje entra por el extremo alto del registro.</numerusform>
            <numerusform>En el papel, añade %n ceros; este circuito no los necesita, porque el mensaje entra por el extremo alto del registro.</numerusform>
        </translation>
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
        <translation>La opción %1 admite uno de los valores %2, no «%3».</translation>
    </message>
    <message>
        <source>Received</source>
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
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>Check a received word.</source>
        <translation>Comprueba una palabra recibida.</translation>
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
        <source>register</source>
        <translation>registro</translation>
    </message>
    <message>
        <source>out</source>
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
    <message>
        <source>Describe a generator’s circuit, and clock a message through it.</source>
        <translation>Describe el circuito de un generador y hace pasar por él un mensaje ciclo a ciclo.</translation>
    </message>
    <message>
        <source>INPUT is one of --bits, --hex, --text and --file. CODE is --generator.</source>
        <translation>INPUT es una de las opciones --bits, --hex, --text y --file. CODE es --generator.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 an error was detected, 2 bad input or a failed write.</source>
        <translation>Código de salida: 0 hecho, 1 se detectó un error, 2 entrada incorrecta o fallo de escritura.</translation>
    </message>
    <message>
        <source>Quotient</source>
        <translation>Cociente</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>Palabra código</translation>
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
        <source>The whole figure is beyond the limit of %1 pixels a side and %2 megapixels. Give --size and --clock for a part of it.</source>
        <translation>La figura completa supera el límite de %1 píxeles por lado y %2 megapíxeles. Usa --size y --clock para obtener una parte.</translation>
    </message>
    <message>
        <source>The file’s extension picks the format, and must be one of: %1.</source>
        <translation>La extensión del archivo determina el formato y debe ser una de estas: %1.</translation>
    </message>
    <message>
        <source>Save a figure or a page as a picture.</source>
        <translation>Guarda una figura o una página como imagen.</translation>
    </message>
    <message>
        <source>Give exactly one of --bits, --hex, --text and --file.</source>
        <translation>Indica exactamente una de las opciones --bits, --hex, --text y --file.</translation>
    </message>
    <message>
        <source>An argument is not valid UTF-8. For other bytes use --hex or --file.</source>
        <translation>Un argumento no es UTF-8 válido. Para otros bytes usa --hex o --file.</translation>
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
        <source>There is no display to open the window on. See crclab --help for the commands.</source>
        <translation>No hay ninguna pantalla en la que abrir la ventana. Consulta los comandos con crclab --help.</translation>
    </message>
    <message>
        <source>No font for Chinese is installed. Install one, or give --lang en.</source>
        <translation>No hay ninguna fuente para chino instalada. Instala una o usa --lang en.</translation>
    </message>
    <message>
        <source>bits or a polynomial; @PATH reads them from a text file</source>
        <translation>bits o un polinomio; @PATH los lee de un archivo de texto</translation>
    </message>
    <message>
        <source>bytes in hex; @PATH reads them from a text file</source>
        <translation>bytes en hexadecimal; @PATH los lee de un archivo de texto</translation>
    </message>
    <message>
        <source>text, taken as UTF-8 bytes</source>
        <translation>texto, tomado como bytes UTF-8</translation>
    </message>
    <message>
        <source>the raw bytes of a file</source>
        <translation>los bytes de un archivo, tal cual</translation>
    </message>
    <message>
        <source>bits, a polynomial, or hex such as 0x1021</source>
        <translation>bits, un polinomio o un hexadecimal como 0x1021</translation>
    </message>
    <message>
        <source>the generator’s degree, to settle a hex reading</source>
        <translation>el grado del generador, para decidir cómo leer un hexadecimal</translation>
    </message>
    <message>
        <source>the bits to flip, as bits or a polynomial; x^0 is the last bit</source>
        <translation>los bits que se invierten, como bits o polinomio; x^0 es el último bit</translation>
    </message>
    <message>
        <source>show the long division</source>
        <translation>muestra la división paso a paso</translation>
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
        <source>the form of the circuit</source>
        <translation>la forma del circuito</translation>
    </message>
    <message>
        <source>how the circuit is written</source>
        <translation>el formato en que se escribe el circuito</translation>
    </message>
    <message>
        <source>a figure (division, circuit, table) or a page (send, receive)</source>
        <translation>una figura (division, circuit, table) o una página (send, receive)</translation>
    </message>
    <message>
        <source>the state after this clock; by default the finished picture</source>
        <translation>el estado tras este ciclo; por defecto, la imagen final</translation>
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
        <source>Generator</source>
        <translation>Generador</translation>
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
        <source>There is not enough memory to make the picture.</source>
        <translation>No hay memoria suficiente para crear la imagen.</translation>
    </message>
    <message>
        <source>“%1” is a folder, not a file.</source>
        <translation>«%1» es una carpeta, no un archivo.</translation>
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
        <translation>No se puede escribir «%1»: %2</translation>
    </message>
    <message>
        <source>next feedback: %1</source>
        <translation>próxima realimentación: %1</translation>
    </message>
    <message>
        <source>feedback: %1</source>
        <translation>realimentación: %1</translation>
    </message>
    <message>
        <source>quotient</source>
        <translation>cociente</translation>
    </message>
    <message>
        <source>next in</source>
        <translation>por entrar</translation>
    </message>
    <message>
        <source>= register</source>
        <translation>= registro</translation>
    </message>
    <message>
        <source>in the register</source>
        <translation>en el registro</translation>
    </message>
    <message>
        <source>register ⊕ marked bits</source>
        <translation>registro ⊕ bits marcados</translation>
    </message>
    <message>
        <source>= remainder</source>
        <translation>= resto</translation>
    </message>
    <message>
        <source>= codeword</source>
        <translation>= palabra código</translation>
    </message>
    <message>
        <source>= message</source>
        <translation>= mensaje</translation>
    </message>
    <message numerus="yes">
        <source>%n zero(s) appended</source>
        <translation>
            <numerusform>%n cero añadido</numerusform>
            <numerusform>%n ceros añadidos</numerusform>
        </translation>
    </message>
    <message>
        <source>register, hex</source>
        <translation>registro, hex</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Enviada</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>Escrita</translation>
    </message>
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
        <source>There is no file “%1”.</source>
        <translation>No existe el archivo «%1».</translation>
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
        <source>Received word</source>
        <translation>Palabra recibida</translation>
    </message>
    <message>
        <source>Click a bit to flip it, or press F2 and use the arrows and Space.</source>
        <translation>Haz clic en un bit para invertirlo, o pulsa F2 y usa las flechas y Espacio.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Type a received word</source>
        <translation>Escribir la palabra recibida</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>Sin veredicto</translation>
    </message>
    <message>
        <source>A field above cannot be read.</source>
        <translation>Uno de los campos de arriba no se puede leer.</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message numerus="yes">
        <source>%n check bit(s)</source>
        <translation>
            <numerusform>%n bit de comprobación</numerusform>
            <numerusform>%n bits de comprobación</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose a reading</source>
        <translation>Elige una lectura</translation>
    </message>
    <message>
        <source>Common generators</source>
        <translation>Generadores habituales</translation>
    </message>
    <message>
        <source>Read from a text file…</source>
        <translation>Leer de un archivo de texto…</translation>
    </message>
    <message>
        <source>Use the bytes of a file…</source>
        <translation>Usar los bytes de un archivo…</translation>
    </message>
    <message>
        <source>The polynomial alone, for plain division:</source>
        <translation>Solo el polinomio, para la división simple:</translation>
    </message>
    <message>
        <source>Receive</source>
        <translation>Recibir</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Enviar</translation>
    </message>
    <message>
        <source>Long division</source>
        <translation>División</translation>
    </message>
    <message>
        <source>Clock table</source>
        <translation>Tabla de ciclos</translation>
    </message>
    <message numerus="yes">
        <source>Done in %n clock(s)</source>
        <translation>
            <numerusform>Hecho en %n ciclo</numerusform>
            <numerusform>Hecho en %n ciclos</numerusform>
        </translation>
    </message>
    <message>
        <source>Clock %1 of %2</source>
        <translation>Ciclo %1 de %2</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>Corrige el campo marcado y las figuras se actualizarán.</translation>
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
        <source>Smooth motion</source>
        <translation>Movimiento suave</translation>
    </message>
    <message>
        <source>Speed %1×</source>
        <translation>Velocidad %1×</translation>
    </message>
    <message>
        <source>This is empty: at least one bit is needed.</source>
        <translation>Está vacío: hace falta al menos un bit.</translation>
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
        <translation>«%1» no encaja en un polinomio como x^4 + x + 1.</translation>
    </message>
    <message>
        <source>“%1” is not a bit. Use only 0 and 1.</source>
        <translation>«%1» no es un bit. Usa solo 0 y 1.</translation>
    </message>
    <message>
        <source>“%1” looks like hex. Choose Hex for bytes; start a generator with 0x.</source>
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
        <source>“%1” is not a hex digit.</source>
        <translation>«%1» no es un dígito hexadecimal.</translation>
    </message>
    <message>
        <source>“%1” has an odd number of hex digits. A byte takes two.</source>
        <translation>«%1» tiene un número impar de dígitos hexadecimales. Un byte ocupa dos.</translation>
    </message>
    <message>
        <source>“%1” is not a byte.</source>
        <translation>«%1» no es un byte.</translation>
    </message>
    <message>
        <source>Between braces “%1” could be decimal. Write hex bytes with 0x.</source>
        <translation>Entre llaves, «%1» podría ser decimal. Escribe los bytes hexadecimales con 0x.</translation>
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
        <source>A generator starts with 1, its highest term. Add that 1, or drop the leading zeros.</source>
        <translation>Un generador empieza por 1, su término más alto. Añade ese 1 o quita los ceros iniciales.</translation>
    </message>
    <message>
        <source>This number can be read in several ways. Choose one from the list.</source>
        <translation>Este número se puede leer de varias formas. Elige una de la lista.</translation>
    </message>
    <message>
        <source>This number can be read in several ways. Give the degree with --width.</source>
        <translation>Este número se puede leer de varias formas. Indica el grado con --width.</translation>
    </message>
    <message>
        <source>This is not a generator of degree %1, which --width asks for.</source>
        <translation>No es un generador de grado %1, que es lo que pide --width.</translation>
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
        <translation>Línea %1, posición %2: %3</translation>
    </message>
    <message>
        <source>Position %1: %2</source>
        <translation>Posición %1: %2</translation>
    </message>
    <message>
        <source>Bracket layout</source>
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
        <translation>Disposición deslizante</translation>
    </message>
    <message>
        <source>Divider</source>
        <translation>Divisor</translation>
    </message>
    <message>
        <source>Premultiplied</source>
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
    <message numerus="yes">
        <source>%n bit(s)</source>
        <translation>
            <numerusform>%n bit</numerusform>
            <numerusform>%n bits</numerusform>
        </translation>
    </message>
    <message>
        <source>degree %1</source>
        <translation>grado %1</translation>
    </message>
    <message>
        <source>%1 polynomial</source>
        <translation>polinomio %1</translation>
    </message>
    <message>
        <source>A %1 shifts in and the register is full, so the next clock starts the division.</source>
        <translation>Entra un %1 y el registro se llena, así que la división empieza en el ciclo siguiente.</translation>
    </message>
    <message numerus="yes">
        <source>A %1 shifts in; nothing is subtracted yet, as the register still has room for %n bit(s).</source>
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
        <source>The input differs from the leaving bit, so the feedback is 1 and the generator is subtracted.</source>
        <translation>La entrada difiere del bit que sale, así que la realimentación es 1 y se resta el generador.</translation>
    </message>
    <message>
        <source>The input equals the leaving bit, so the feedback is 0 and the register only shifts.</source>
        <translation>La entrada es igual al bit que sale, así que la realimentación es 0 y el registro solo se desplaza.</translation>
    </message>
    <message>
        <source>The input differs from the leaving bit, so the feedback is 1, and on paper %1 ⊕ %2 leaves %3.</source>
        <translation>La entrada difiere del bit que sale, así que la realimentación es 1 y, en el papel, %1 ⊕ %2 deja %3.</translation>
    </message>
    <message>
        <source>The input equals the leaving bit, so the feedback is 0, and on paper %1 becomes %2.</source>
        <translation>La entrada es igual al bit que sale, así que la realimentación es 0 y, en el papel, %1 pasa a ser %2.</translation>
    </message>
    <message>
        <source>The leading bit is 1, so subtract the generator: %1 ⊕ %2 leaves %3, just what the register now holds.</source>
        <translation>El primer bit es 1, así que se resta el generador: %1 ⊕ %2 deja %3, justo lo que contiene ahora el registro.</translation>
    </message>
    <message>
        <source>The leading bit is 0, so subtract zeros: %1 ⊕ %2 leaves %3, and the register only shifts.</source>
        <translation>El primer bit es 0, así que se restan ceros: %1 ⊕ %2 deja %3, y el registro solo se desplaza.</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 0, so nothing is subtracted and the register only shifts to %2.</source>
        <translation>El primer bit de %1 es 0, así que no se resta nada y el registro solo se desplaza hasta quedar en %2.</translation>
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
        <source>The remainder %1 takes the place of the zeros, and the codeword is ready to send.</source>
        <translation>El resto %1 ocupa el lugar de los ceros, y la palabra código está lista para enviarse.</translation>
    </message>
    <message>
        <source>The remainder %1 takes the place of the zeros, and the codeword %2 is ready to send.</source>
        <translation>El resto %1 ocupa el lugar de los ceros, y la palabra código %2 está lista para enviarse.</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Sin errores</translation>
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
        <translation>Error no detectado</translation>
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
        <source>Too long to edit here. Paste to replace it, or press Delete to clear it.</source>
        <translation>Es demasiado largo para editarlo aquí. Pega otro texto o pulsa Supr para borrarlo.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Playback</source>
        <translation>&amp;Reproducción</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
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
        <source>Flip bits with the keyboard</source>
        <translation>Invertir bits con el teclado</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>Borrar los errores</translation>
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
        <source>Chinese (no font for it is installed)</source>
        <translation>Chino (no hay ninguna fuente instalada)</translation>
    </message>
    <message>
        <source>About CRC Lab</source>
        <translation>Acerca de CRC Lab</translation>
    </message>
    <message>
        <source>CRC Lab %1 shows that the long division behind a cyclic redundancy check and its shift register are the same thing.

The translations are model-written.</source>
        <translation>CRC Lab %1 muestra que la división en la que se basa un código de redundancia cíclica y su registro de desplazamiento son lo mismo.

Las traducciones las ha escrito un modelo de lenguaje.</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>Acerca de Qt</translation>
    </message>
    <message>
        <source>Save the page as PNG…</source>
        <translation>Guardar la página como PNG…</translation>
    </message>
    <message>
        <source>Save a figure as PNG</source>
        <translation>Guardar una figura como PNG</translation>
    </message>
    <message>
        <source>Copy the page</source>
        <translation>Copiar la página</translation>
    </message>
    <message>
        <source>Copy a figure</source>
        <translation>Copiar una figura</translation>
    </message>
    <message>
        <source>Save as PNG…</source>
        <translation>Guardar como PNG…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>The whole figure is too large for a picture, so this one holds the part that is shown.</source>
        <translation>La figura completa es demasiado grande para una imagen, así que esta contiene solo la parte visible.</translation>
    </message>
    <message>
        <source>Save as PNG</source>
        <translation>Guardar como PNG</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>Imágenes PNG (*.png)</translation>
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
        <source>Timeline</source>
        <translation>Línea de tiempo</translation>
    </message>
</context>
</TS>
