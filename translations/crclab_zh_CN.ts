<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Tr</name>
    <message>
        <source>The receiver divides the word just as it arrived, with no zeros appended.</source>
        <translation>接收端直接对收到的码字做除法，不再补零。</translation>
    </message>
    <message>
        <source>The receiver clocks in the message part, and then compares its register with the check bits that arrived.</source>
        <translation>接收端先逐位输入消息部分，再将寄存器与收到的校验位比较。</translation>
    </message>
    <message numerus="yes">
        <source>Append %n zero(s) to the message, as many as the generator’s degree, and start with an empty register.</source>
        <translation>
            <numerusform>在消息后补 %n 个零（个数等于生成多项式的次数），寄存器从全零开始。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>On paper, append %n zero(s); this circuit needs none, because the message enters at the top of the register.</source>
        <translation>
            <numerusform>笔算时要补 %n 个零；这个电路不需要补零，因为消息从寄存器的最高位一侧进入。</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no option %1. See crclab --help.</source>
        <translation>没有选项 %1。请参阅 crclab --help。</translation>
    </message>
    <message>
        <source>The option %1 does not apply to this command.</source>
        <translation>选项 %1 不适用于此命令。</translation>
    </message>
    <message>
        <source>The option %1 needs a value.</source>
        <translation>选项 %1 需要一个值。</translation>
    </message>
    <message>
        <source>The option %1 is given more than once.</source>
        <translation>选项 %1 出现了不止一次。</translation>
    </message>
    <message>
        <source>The option %1 takes no value.</source>
        <translation>选项 %1 不带值。</translation>
    </message>
    <message>
        <source>The option %1 is missing.</source>
        <translation>缺少选项 %1。</translation>
    </message>
    <message>
        <source>The option %1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>选项 %1 须为 %2 到 %3 之间的整数，不能是“%4”。</translation>
    </message>
    <message>
        <source>The option %1 takes one of %2, not “%3”.</source>
        <translation>选项 %1 须为 %2 之一，不能是“%3”。</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>接收</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>余数</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Check a received word.</source>
        <translation>校验收到的码字。</translation>
    </message>
    <message>
        <source>clock</source>
        <translation>时钟</translation>
    </message>
    <message>
        <source>in</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>register</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>out</source>
        <translation>输出</translation>
    </message>
    <message numerus="yes">
        <source>%n flip-flop(s)</source>
        <translation>
            <numerusform>%n 个触发器</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n XOR gate(s)</source>
        <translation>
            <numerusform>%n 个异或门</numerusform>
        </translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>电路</translation>
    </message>
    <message>
        <source>Describe a generator’s circuit, and clock a message through it.</source>
        <translation>描述生成多项式对应的电路，并让消息逐个时钟通过它。</translation>
    </message>
    <message>
        <source>INPUT is one of --bits, --hex, --text and --file. CODE is --generator.</source>
        <translation>INPUT 是 --bits、--hex、--text、--file 之一；CODE 是 --generator。</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 an error was detected, 2 bad input or a failed write.</source>
        <translation>退出状态：0 完成，1 检测到错误，2 输入有误或写入失败。</translation>
    </message>
    <message>
        <source>Quotient</source>
        <translation>商</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>码字</translation>
    </message>
    <message>
        <source>Compute a message’s remainder and codeword.</source>
        <translation>计算消息的余数和码字。</translation>
    </message>
    <message>
        <source>The option --size takes WxH, such as 1280x720, with sides from %1 to %2 pixels and at most %3 megapixels.</source>
        <translation>选项 --size 的格式为 WxH（如 1280x720），边长为 %1 到 %2 像素，总数不超过 %3 百万像素。</translation>
    </message>
    <message>
        <source>The whole figure is beyond the limit of %1 pixels a side and %2 megapixels. Give --size and --clock for a part of it.</source>
        <translation>整幅图超出了边长 %1 像素、总数 %2 百万像素的上限。请用 --size 和 --clock 导出其中一部分。</translation>
    </message>
    <message>
        <source>The file’s extension picks the format, and must be one of: %1.</source>
        <translation>格式由文件扩展名决定，扩展名须为以下之一：%1。</translation>
    </message>
    <message>
        <source>Save a figure or a page as a picture.</source>
        <translation>将一幅图或整个页面保存为图片。</translation>
    </message>
    <message>
        <source>Give exactly one of --bits, --hex, --text and --file.</source>
        <translation>请给出 --bits、--hex、--text、--file 中的一个，且只能给一个。</translation>
    </message>
    <message>
        <source>An argument is not valid UTF-8. For other bytes use --hex or --file.</source>
        <translation>有参数不是有效的 UTF-8。其他字节请用 --hex 或 --file 给出。</translation>
    </message>
    <message>
        <source>There is no command “%1”. See crclab --help.</source>
        <translation>没有命令“%1”。请参阅 crclab --help。</translation>
    </message>
    <message>
        <source>“%1” is unexpected here. Put a value that has spaces in quotes.</source>
        <translation>此处不应出现“%1”。含空格的值请加引号。</translation>
    </message>
    <message>
        <source>There is no display to open the window on. See crclab --help for the commands.</source>
        <translation>没有可用于打开窗口的显示器。可用命令请参阅 crclab --help。</translation>
    </message>
    <message>
        <source>No font for Chinese is installed. Install one, or give --lang en.</source>
        <translation>未安装中文字体。请安装中文字体，或使用 --lang en。</translation>
    </message>
    <message>
        <source>bits or a polynomial; @PATH reads them from a text file</source>
        <translation>比特串或多项式；@PATH 表示从文本文件读取</translation>
    </message>
    <message>
        <source>bytes in hex; @PATH reads them from a text file</source>
        <translation>十六进制字节；@PATH 表示从文本文件读取</translation>
    </message>
    <message>
        <source>text, taken as UTF-8 bytes</source>
        <translation>文本，按 UTF-8 字节处理</translation>
    </message>
    <message>
        <source>the raw bytes of a file</source>
        <translation>文件的原始字节</translation>
    </message>
    <message>
        <source>bits, a polynomial, or hex such as 0x1021</source>
        <translation>比特串、多项式或十六进制数（如 0x1021）</translation>
    </message>
    <message>
        <source>the generator’s degree, to settle a hex reading</source>
        <translation>生成多项式的次数，用于确定十六进制数的读法</translation>
    </message>
    <message>
        <source>the bits to flip, as bits or a polynomial; x^0 is the last bit</source>
        <translation>要翻转的位，写成比特串或多项式；x^0 是最后一位</translation>
    </message>
    <message>
        <source>show the long division</source>
        <translation>显示竖式除法</translation>
    </message>
    <message>
        <source>the paper layout; by default that of the language</source>
        <translation>竖式的写法；默认随语言而定</translation>
    </message>
    <message>
        <source>whether rows of zeros are written out</source>
        <translation>是否写出全零行</translation>
    </message>
    <message>
        <source>write the division in powers of x</source>
        <translation>用 x 的幂写出除法</translation>
    </message>
    <message>
        <source>the form of the circuit</source>
        <translation>电路的形式</translation>
    </message>
    <message>
        <source>how the circuit is written</source>
        <translation>电路的输出格式</translation>
    </message>
    <message>
        <source>a figure (division, circuit, table) or a page (send, receive)</source>
        <translation>一幅图（division、circuit、table）或一个页面（send、receive）</translation>
    </message>
    <message>
        <source>the state after this clock; by default the finished picture</source>
        <translation>该时钟之后的状态；默认为完成后的画面</translation>
    </message>
    <message>
        <source>the picture’s size in pixels</source>
        <translation>图片的像素尺寸</translation>
    </message>
    <message>
        <source>the file to write</source>
        <translation>要写入的文件</translation>
    </message>
    <message>
        <source>the language; by default that of the system</source>
        <translation>语言；默认随系统</translation>
    </message>
    <message>
        <source>print one JSON object, never translated</source>
        <translation>输出一个 JSON 对象，不做翻译</translation>
    </message>
    <message>
        <source>show this help</source>
        <translation>显示此帮助</translation>
    </message>
    <message>
        <source>show the version</source>
        <translation>显示版本</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>无法写入标准输出。</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>生成多项式</translation>
    </message>
    <message>
        <source>No font for Chinese is installed, so CRC Lab speaks English.</source>
        <translation>未安装中文字体，CRC Lab 将使用英语。</translation>
    </message>
    <message>
        <source>Open the window.</source>
        <translation>打开窗口。</translation>
    </message>
    <message>
        <source>There is not enough memory to make the picture.</source>
        <translation>内存不足，无法生成图片。</translation>
    </message>
    <message>
        <source>“%1” is a folder, not a file.</source>
        <translation>“%1”是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>Cannot write “%1”: its folder does not exist.</source>
        <translation>无法写入“%1”：所在的文件夹不存在。</translation>
    </message>
    <message>
        <source>Cannot write “%1”: it is not an ordinary file.</source>
        <translation>无法写入“%1”：它不是普通文件。</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2</source>
        <translation>无法写入“%1”：%2</translation>
    </message>
    <message>
        <source>next feedback: %1</source>
        <translation>下一次反馈：%1</translation>
    </message>
    <message>
        <source>feedback: %1</source>
        <translation>反馈：%1</translation>
    </message>
    <message>
        <source>quotient</source>
        <translation>商</translation>
    </message>
    <message>
        <source>next in</source>
        <translation>待输入</translation>
    </message>
    <message>
        <source>= register</source>
        <translation>= 寄存器</translation>
    </message>
    <message>
        <source>in the register</source>
        <translation>在寄存器中</translation>
    </message>
    <message>
        <source>register ⊕ marked bits</source>
        <translation>寄存器 ⊕ 虚线框内的位</translation>
    </message>
    <message>
        <source>= remainder</source>
        <translation>= 余数</translation>
    </message>
    <message>
        <source>= codeword</source>
        <translation>= 码字</translation>
    </message>
    <message>
        <source>= message</source>
        <translation>= 消息</translation>
    </message>
    <message numerus="yes">
        <source>%n zero(s) appended</source>
        <translation>
            <numerusform>补 %n 个零</numerusform>
        </translation>
    </message>
    <message>
        <source>register, hex</source>
        <translation>寄存器（十六进制）</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>键入</translation>
    </message>
    <message>
        <source>A first division</source>
        <translation>第一道除法</translation>
    </message>
    <message>
        <source>Two check bits</source>
        <translation>两个校验位</translation>
    </message>
    <message>
        <source>A remainder that ends in zero</source>
        <translation>以零结尾的余数</translation>
    </message>
    <message>
        <source>A run of zeros in the quotient</source>
        <translation>商中出现连续的零</translation>
    </message>
    <message>
        <source>A circuit with one gate</source>
        <translation>只有一个异或门的电路</translation>
    </message>
    <message>
        <source>A message with leading zeros</source>
        <translation>带前导零的消息</translation>
    </message>
    <message>
        <source>One Chinese character in GB2312</source>
        <translation>一个 GB2312 汉字</translation>
    </message>
    <message>
        <source>A message shorter than the generator</source>
        <translation>比生成多项式还短的消息</translation>
    </message>
    <message>
        <source>60 bits and the CRC-32 polynomial</source>
        <translation>60 位消息与 CRC-32 多项式</translation>
    </message>
    <message>
        <source>An intact word</source>
        <translation>完好的码字</translation>
    </message>
    <message>
        <source>An intact word with two check bits</source>
        <translation>带两个校验位的完好码字</translation>
    </message>
    <message>
        <source>An intact word that ends in zero</source>
        <translation>以零结尾的完好码字</translation>
    </message>
    <message>
        <source>The last bit flipped</source>
        <translation>最后一位翻转</translation>
    </message>
    <message>
        <source>An error that slips through</source>
        <translation>漏检的错误</translation>
    </message>
    <message>
        <source>CRC-32 polynomial, intact</source>
        <translation>CRC-32 多项式，码字完好</translation>
    </message>
    <message>
        <source>CRC-32 polynomial, last bit flipped</source>
        <translation>CRC-32 多项式，最后一位翻转</translation>
    </message>
    <message>
        <source>There is no file “%1”.</source>
        <translation>文件“%1”不存在。</translation>
    </message>
    <message>
        <source>The file “%1” cannot be read. Check its permissions.</source>
        <translation>无法读取文件“%1”。请检查其权限。</translation>
    </message>
    <message numerus="yes">
        <source>The file “%1” is larger than the limit of %n byte(s).</source>
        <translation>
            <numerusform>文件“%1”超出了 %n 字节的上限。</numerusform>
        </translation>
    </message>
    <message>
        <source>The file “%1” is not text in UTF-8 or UTF-16. Save it as UTF-8.</source>
        <translation>文件“%1”不是 UTF-8 或 UTF-16 文本。请将其另存为 UTF-8。</translation>
    </message>
    <message>
        <source>Received word</source>
        <translation>收到的码字</translation>
    </message>
    <message>
        <source>Click a bit to flip it, or press F2 and use the arrows and Space.</source>
        <translation>点击某一位即可翻转，或按 F2 后使用方向键和空格键。</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Type a received word</source>
        <translation>键入收到的码字</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>暂无结论</translation>
    </message>
    <message>
        <source>A field above cannot be read.</source>
        <translation>上方有输入框的内容无法识别。</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>比特</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message numerus="yes">
        <source>%n check bit(s)</source>
        <translation>
            <numerusform>%n 个校验位</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose a reading</source>
        <translation>选择读法</translation>
    </message>
    <message>
        <source>Common generators</source>
        <translation>常用多项式</translation>
    </message>
    <message>
        <source>Read from a text file…</source>
        <translation>从文本文件读取…</translation>
    </message>
    <message>
        <source>Use the bytes of a file…</source>
        <translation>使用文件的字节…</translation>
    </message>
    <message>
        <source>The polynomial alone, for plain division:</source>
        <translation>仅多项式本身，用于普通除法：</translation>
    </message>
    <message>
        <source>Receive</source>
        <translation>接收</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>Long division</source>
        <translation>竖式除法</translation>
    </message>
    <message>
        <source>Clock table</source>
        <translation>时钟表</translation>
    </message>
    <message numerus="yes">
        <source>Done in %n clock(s)</source>
        <translation>
            <numerusform>完成，共 %n 个时钟</numerusform>
        </translation>
    </message>
    <message>
        <source>Clock %1 of %2</source>
        <translation>时钟 %1 / %2</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>改正标出的输入框后，图会随之更新。</translation>
    </message>
    <message>
        <source>Write out rows of zeros</source>
        <translation>写出全零行</translation>
    </message>
    <message>
        <source>Powers of x</source>
        <translation>x 的幂</translation>
    </message>
    <message>
        <source>Smooth motion</source>
        <translation>平滑动画</translation>
    </message>
    <message>
        <source>Speed %1×</source>
        <translation>速度 %1×</translation>
    </message>
    <message>
        <source>This is empty: at least one bit is needed.</source>
        <translation>内容为空：至少需要一位。</translation>
    </message>
    <message>
        <source>The text is not valid UTF-8.</source>
        <translation>文本不是有效的 UTF-8。</translation>
    </message>
    <message numerus="yes">
        <source>The text is longer than the limit of %n byte(s).</source>
        <translation>
            <numerusform>文本超出了 %n 字节的上限。</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” does not belong in a polynomial such as x^4 + x + 1.</source>
        <translation>多项式中不应出现“%1”，请写成 x^4 + x + 1 的形式。</translation>
    </message>
    <message>
        <source>“%1” is not a bit. Use only 0 and 1.</source>
        <translation>“%1”不是比特。只能使用 0 和 1。</translation>
    </message>
    <message>
        <source>“%1” looks like hex. Choose Hex for bytes; start a generator with 0x.</source>
        <translation>“%1”像是十六进制。输入字节请选“十六进制”；生成多项式请以 0x 开头。</translation>
    </message>
    <message>
        <source>“%1” looks like hex. Use --hex for bytes; start a generator with 0x.</source>
        <translation>“%1”像是十六进制。输入字节请用 --hex；生成多项式请以 0x 开头。</translation>
    </message>
    <message>
        <source>“%1” could be hex or a power. Write a power with ^, and hex with 0x.</source>
        <translation>“%1”既可能是十六进制数，也可能是幂。幂请用 ^，十六进制请加 0x。</translation>
    </message>
    <message>
        <source>A term is missing.</source>
        <translation>缺少一项。</translation>
    </message>
    <message>
        <source>A + is missing before “%1”.</source>
        <translation>“%1”前缺少 +。</translation>
    </message>
    <message>
        <source>The exponent must be a whole number, 0 or more.</source>
        <translation>指数必须是非负整数。</translation>
    </message>
    <message>
        <source>The exponent’s bracket is not closed.</source>
        <translation>指数的括号没有闭合。</translation>
    </message>
    <message>
        <source>“%1” is a second variable. Use one letter throughout.</source>
        <translation>“%1”是第二个变量。请始终使用同一个字母。</translation>
    </message>
    <message>
        <source>The term “%1” is repeated.</source>
        <translation>“%1”这一项重复了。</translation>
    </message>
    <message>
        <source>The power is above the limit of %1.</source>
        <translation>幂次超出了上限 %1。</translation>
    </message>
    <message numerus="yes">
        <source>This is longer than the limit of %n bit(s).</source>
        <translation>
            <numerusform>长度超出了 %n 位的上限。</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not a hex digit.</source>
        <translation>“%1”不是十六进制数字。</translation>
    </message>
    <message>
        <source>“%1” has an odd number of hex digits. A byte takes two.</source>
        <translation>“%1”的十六进制数字个数是奇数。每个字节需要两个。</translation>
    </message>
    <message>
        <source>“%1” is not a byte.</source>
        <translation>“%1”不是一个字节。</translation>
    </message>
    <message>
        <source>Between braces “%1” could be decimal. Write hex bytes with 0x.</source>
        <translation>花括号中的“%1”可能是十进制数。十六进制字节请加 0x。</translation>
    </message>
    <message>
        <source>A generator needs a degree of at least 1, as in 11 or x + 1.</source>
        <translation>生成多项式的次数至少为 1，例如 11 或 x + 1。</translation>
    </message>
    <message>
        <source>The degree is above the limit of %1.</source>
        <translation>次数超出了上限 %1。</translation>
    </message>
    <message>
        <source>A generator starts with 1, its highest term. Add that 1, or drop the leading zeros.</source>
        <translation>生成多项式以最高次项的 1 开头。请补上这个 1，或去掉前导零。</translation>
    </message>
    <message>
        <source>This number can be read in several ways. Choose one from the list.</source>
        <translation>这个数有多种读法。请从列表中选择一种。</translation>
    </message>
    <message>
        <source>This number can be read in several ways. Give the degree with --width.</source>
        <translation>这个数有多种读法。请用 --width 给出次数。</translation>
    </message>
    <message>
        <source>This is not a generator of degree %1, which --width asks for.</source>
        <translation>这不是 --width 所要求的 %1 次生成多项式。</translation>
    </message>
    <message numerus="yes">
        <source>With this generator a received word has at least %n bit(s).</source>
        <translation>
            <numerusform>使用这个生成多项式时，收到的码字至少有 %n 位。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The error pattern is longer than the word, which has %n bit(s).</source>
        <translation>
            <numerusform>错误图样比码字还长，码字只有 %n 位。</numerusform>
        </translation>
    </message>
    <message>
        <source>Line %1, position %2: %3</source>
        <translation>第 %1 行第 %2 个字符：%3</translation>
    </message>
    <message>
        <source>Position %1: %2</source>
        <translation>第 %1 个字符：%2</translation>
    </message>
    <message>
        <source>Bracket layout</source>
        <translation>长除号写法</translation>
    </message>
    <message>
        <source>Spanish layout</source>
        <translation>西班牙式写法</translation>
    </message>
    <message>
        <source>Polish layout</source>
        <translation>波兰式写法</translation>
    </message>
    <message>
        <source>Sliding layout</source>
        <translation>滑动写法</translation>
    </message>
    <message>
        <source>Divider</source>
        <translation>除法电路</translation>
    </message>
    <message>
        <source>Premultiplied</source>
        <translation>预乘电路</translation>
    </message>
    <message>
        <source>hex with every term</source>
        <translation>含全部项的十六进制</translation>
    </message>
    <message>
        <source>hex without the top term</source>
        <translation>省略最高项的十六进制</translation>
    </message>
    <message>
        <source>reversed hex</source>
        <translation>反转的十六进制</translation>
    </message>
    <message>
        <source>Koopman’s hex</source>
        <translation>Koopman 记法的十六进制</translation>
    </message>
    <message numerus="yes">
        <source>%n bit(s)</source>
        <translation>
            <numerusform>%n 位</numerusform>
        </translation>
    </message>
    <message>
        <source>degree %1</source>
        <translation>%1 次</translation>
    </message>
    <message>
        <source>%1 polynomial</source>
        <translation>%1 多项式</translation>
    </message>
    <message>
        <source>A %1 shifts in and the register is full, so the next clock starts the division.</source>
        <translation>移入一个 %1，寄存器已填满，下一个时钟开始做除法。</translation>
    </message>
    <message numerus="yes">
        <source>A %1 shifts in; nothing is subtracted yet, as the register still has room for %n bit(s).</source>
        <translation>
            <numerusform>移入一个 %1；寄存器还能容纳 %n 位，所以暂时不做减法。</numerusform>
        </translation>
    </message>
    <message>
        <source>The leading bit is 1, so subtract the generator; in the circuit, the feedback flips the same bits.</source>
        <translation>首位是 1，所以减去生成多项式；在电路中，反馈翻转的正是这些位。</translation>
    </message>
    <message>
        <source>The leading bit is 0, so nothing is subtracted and the register only shifts.</source>
        <translation>首位是 0，所以不做减法，寄存器只移位。</translation>
    </message>
    <message>
        <source>The input differs from the leaving bit, so the feedback is 1 and the generator is subtracted.</source>
        <translation>输入位与移出位不同，所以反馈为 1，减去生成多项式。</translation>
    </message>
    <message>
        <source>The input equals the leaving bit, so the feedback is 0 and the register only shifts.</source>
        <translation>输入位与移出位相同，所以反馈为 0，寄存器只移位。</translation>
    </message>
    <message>
        <source>The input differs from the leaving bit, so the feedback is 1, and on paper %1 ⊕ %2 leaves %3.</source>
        <translation>输入位与移出位不同，所以反馈为 1；竖式中 %1 ⊕ %2 得 %3。</translation>
    </message>
    <message>
        <source>The input equals the leaving bit, so the feedback is 0, and on paper %1 becomes %2.</source>
        <translation>输入位与移出位相同，所以反馈为 0；竖式中 %1 变为 %2。</translation>
    </message>
    <message>
        <source>The leading bit is 1, so subtract the generator: %1 ⊕ %2 leaves %3, just what the register now holds.</source>
        <translation>首位是 1，所以减去生成多项式：%1 ⊕ %2 得 %3，正是寄存器现在的内容。</translation>
    </message>
    <message>
        <source>The leading bit is 0, so subtract zeros: %1 ⊕ %2 leaves %3, and the register only shifts.</source>
        <translation>首位是 0，所以减去全零：%1 ⊕ %2 得 %3，寄存器只移位。</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 0, so nothing is subtracted and the register only shifts to %2.</source>
        <translation>%1 的首位是 0，所以不做减法，寄存器只移位，变为 %2。</translation>
    </message>
    <message>
        <source>The remainder is zero, so the receiver accepts the word and drops the check bits.</source>
        <translation>余数为零，所以接收端接受该码字，并去掉校验位。</translation>
    </message>
    <message>
        <source>The remainder %1 is not zero, so the receiver rejects the word.</source>
        <translation>余数 %1 不为零，所以接收端拒绝该码字。</translation>
    </message>
    <message>
        <source>The remainder %1 takes the place of the zeros, and the codeword is ready to send.</source>
        <translation>用余数 %1 替换补上的零，码字就可以发送了。</translation>
    </message>
    <message>
        <source>The remainder %1 takes the place of the zeros, and the codeword %2 is ready to send.</source>
        <translation>用余数 %1 替换补上的零，码字 %2 就可以发送了。</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>没有错误</translation>
    </message>
    <message>
        <source>No error detected</source>
        <translation>未检测到错误</translation>
    </message>
    <message>
        <source>Error detected</source>
        <translation>检测到错误</translation>
    </message>
    <message>
        <source>Corrupted but undetected</source>
        <translation>有错误，但未检出</translation>
    </message>
    <message>
        <source>The remainder %1 is not zero.</source>
        <translation>余数 %1 不为零。</translation>
    </message>
    <message>
        <source>The remainder is zero, so the wrong message %1 is accepted.</source>
        <translation>余数为零，于是错误的消息 %1 被接受了。</translation>
    </message>
    <message>
        <source>The remainder is zero. The message is %1.</source>
        <translation>余数为零。消息是 %1。</translation>
    </message>
    <message>
        <source>Too long to edit here. Paste to replace it, or press Delete to clear it.</source>
        <translation>内容太长，无法在此编辑。可粘贴以替换，或按 Delete 清空。</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Playback</source>
        <translation>播放(&amp;P)</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>示例(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Copy the check bits</source>
        <translation>复制校验位</translation>
    </message>
    <message>
        <source>Copy the codeword</source>
        <translation>复制码字</translation>
    </message>
    <message>
        <source>Flip bits with the keyboard</source>
        <translation>用键盘翻转比特</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>清除错误</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Fit to the panel</source>
        <translation>适应面板</translation>
    </message>
    <message>
        <source>Chinese (no font for it is installed)</source>
        <translation>中文（未安装中文字体）</translation>
    </message>
    <message>
        <source>About CRC Lab</source>
        <translation>关于 CRC Lab</translation>
    </message>
    <message>
        <source>CRC Lab %1 shows that the long division behind a cyclic redundancy check and its shift register are the same thing.

The translations are model-written.</source>
        <translation>CRC Lab %1 演示循环冗余校验背后的竖式除法与移位寄存器其实是同一回事。

译文由语言模型撰写。</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>关于 Qt</translation>
    </message>
    <message>
        <source>Save the page as PNG…</source>
        <translation>将页面保存为 PNG…</translation>
    </message>
    <message>
        <source>Save a figure as PNG</source>
        <translation>将图保存为 PNG</translation>
    </message>
    <message>
        <source>Copy the page</source>
        <translation>复制页面</translation>
    </message>
    <message>
        <source>Copy a figure</source>
        <translation>复制图</translation>
    </message>
    <message>
        <source>Save as PNG…</source>
        <translation>保存为 PNG…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>The whole figure is too large for a picture, so this one holds the part that is shown.</source>
        <translation>整幅图太大，无法放进一张图片，所以这张图片只包含当前显示的部分。</translation>
    </message>
    <message>
        <source>Save as PNG</source>
        <translation>保存为 PNG</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <translation>回到开头</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>播放或暂停</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>Go to the result</source>
        <translation>跳到结果</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>时间轴</translation>
    </message>
</context>
</TS>
