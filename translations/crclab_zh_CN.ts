<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>AnalyseTr</name>
    <message>
        <source>%1: %2</source>
        <extracomment>A label and its value or explanation; only the punctuation is translated</extracomment>
        <translation>%1：%2</translation>
    </message>
    <message numerus="yes">
        <source>Every burst of up to %n bit(s) is caught.</source>
        <translation>
            <numerusform>长度不超过 %n 位的突发错误都能检出。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of the bursts of %n bit(s), %1 are missed, and of all longer ones, %2.</source>
        <extracomment>%1 and %2 are fractions, such as 1/128</extracomment>
        <translation>
            <numerusform>长度为 %n 位的突发错误，漏检比例为 %1；更长的突发错误，漏检比例均为 %2。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of the bursts of %n bit(s), %1 are missed.</source>
        <extracomment>%1 is a fraction, such as 1/128</extracomment>
        <translation>
            <numerusform>长度为 %n 位的突发错误，漏检比例为 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>The experiment stops at frame %1.</source>
        <extracomment>%1 is the number of frames after which it stops</extracomment>
        <translation>发送满 %1 帧后，实验停止。</translation>
    </message>
    <message>
        <source>Noisy frames are sent, and the damaged ones that pass are counted.</source>
        <translation>通过有噪信道发送帧，统计漏检的出错帧数。</translation>
    </message>
    <message>
        <source>Frames sent: %1; damaged: %2; damaged but accepted: %3, which is between %4 and %5 of all frames sent, with 95% confidence.</source>
        <extracomment>%1 to %3 are counts; %4 and %5 are fractions, such as 0.002</extracomment>
        <translation>已发送 %1 帧，出错 %2 帧，其中漏检 %3 帧；漏检帧占发送总帧数的比例在 %4 到 %5 之间（置信度 95%）。</translation>
    </message>
    <message>
        <source>The longer the message, the fewer flipped bits can go undetected.</source>
        <translation>消息越长，造成漏检所需的出错位数越少。</translation>
    </message>
    <message>
        <source>Each point counts the undetected errors with that many flipped bits; no point means that all are caught.</source>
        <translation>每个点表示该重量的漏检错误数；某个生成多项式没有点的地方，表示全部能检出。</translation>
    </message>
    <message>
        <source>When errors are rare, the distance matters most; when they are common, only the number of check bits does.</source>
        <translation>误码率低时，汉明距离的影响最大；误码率高时，漏检概率只取决于校验位数。</translation>
    </message>
    <message>
        <source>distance %1, up to a length of %2</source>
        <extracomment>%1 is a Hamming distance, %2 a message length in bits</extracomment>
        <translation>距离为 %1，保持到数据长度为 %2 位</translation>
    </message>
    <message>
        <source>distance %1, and the same at any greater length</source>
        <translation>距离为 %1，数据更长时也不变</translation>
    </message>
    <message>
        <source>distance at least %1</source>
        <translation>距离至少为 %1</translation>
    </message>
    <message>
        <source>Dashed: the distance is at least this, and may be higher.</source>
        <translation>虚线表示距离的下界，实际值可能更大。</translation>
    </message>
    <message>
        <source>Each number is the longest message with that distance.</source>
        <translation>每个数字是保持该距离的最大数据位数。</translation>
    </message>
    <message>
        <source>Lines that run side by side have the same distance.</source>
        <translation>紧挨着的线表示距离相同。</translation>
    </message>
    <message numerus="yes">
        <source>Errors of more than %n bit(s) are not shown.</source>
        <translation>
            <numerusform>未显示超过 %n 位的错误。</numerusform>
        </translation>
    </message>
    <message>
        <source>missed: %1</source>
        <extracomment>%1 is the number of undetected error patterns</extracomment>
        <translation>漏检：%1</translation>
    </message>
    <message>
        <source>missed: about %1</source>
        <extracomment>%1 is the number of undetected error patterns</extracomment>
        <translation>漏检：约 %1</translation>
    </message>
    <message>
        <source>Hollow markers are estimates.</source>
        <translation>空心标记为估计值。</translation>
    </message>
    <message>
        <source>all are caught</source>
        <comment>errors or bursts</comment>
        <translation>全部能检出</translation>
    </message>
    <message>
        <source>none</source>
        <extracomment>Axis tick in place of zero: no bursts or frames are missed</extracomment>
        <translation>无漏检</translation>
    </message>
    <message>
        <source>Dashed curves are estimates.</source>
        <translation>虚线为估计值。</translation>
    </message>
    <message>
        <source>probability %1</source>
        <translation>概率为 %1</translation>
    </message>
    <message>
        <source>probability about %1</source>
        <translation>概率约为 %1</translation>
    </message>
    <message>
        <source>Probabilities below 10⁻³⁰⁰ are not shown.</source>
        <translation>未显示低于 10⁻³⁰⁰ 的概率。</translation>
    </message>
    <message>
        <source>missed: %1; share: %2 (%3 to %4)</source>
        <extracomment>%1 is a count of frames, %2 their fraction, %3 to %4 its confidence interval</extracomment>
        <translation>漏检：%1，比例为 %2（%3 至 %4）</translation>
    </message>
    <message>
        <source>computed: %1</source>
        <extracomment>%1 is a probability</extracomment>
        <translation>计算值：%1</translation>
    </message>
    <message>
        <source>estimated: %1</source>
        <extracomment>%1 is a probability</extracomment>
        <translation>估计值：%1</translation>
    </message>
    <message>
        <source>Solid: measured. Dashed: its 95% confidence interval.</source>
        <translation>实线为实测值，虚线为其 95% 置信区间。</translation>
    </message>
    <message>
        <source>No damaged frame has been accepted. On average, one in %1 frames would be.</source>
        <extracomment>%1 is a number of frames</extracomment>
        <translation>还没有出错的帧被漏检。预计约每 %1 帧才漏检一次。</translation>
    </message>
    <message>
        <source>data bits</source>
        <extracomment>Axis title: the length of the message</extracomment>
        <translation>数据位数</translation>
    </message>
    <message>
        <source>Hamming distance</source>
        <translation>汉明距离</translation>
    </message>
    <message>
        <source>not known</source>
        <comment>a distance</comment>
        <translation>距离未知</translation>
    </message>
    <message>
        <source>flipped bits</source>
        <extracomment>Axis title: the number of wrong bits</extracomment>
        <translation>出错位数</translation>
    </message>
    <message>
        <source>missed errors</source>
        <extracomment>Axis title: the number of undetected error patterns</extracomment>
        <translation>漏检错误数</translation>
    </message>
    <message>
        <source>burst length in bits</source>
        <translation>突发长度（位）</translation>
    </message>
    <message>
        <source>share of such bursts that is missed</source>
        <translation>该长度突发错误的漏检比例</translation>
    </message>
    <message>
        <source>longer than the codeword</source>
        <comment>a burst</comment>
        <translation>比码字还长</translation>
    </message>
    <message>
        <source>Bit error rate</source>
        <translation>误码率</translation>
    </message>
    <message>
        <source>probability of a missed error, per frame sent</source>
        <translation>每发送一帧的漏检概率</translation>
    </message>
    <message>
        <source>frames sent</source>
        <translation>已发送帧数</translation>
    </message>
    <message>
        <source>missed frames, as a share of all sent</source>
        <translation>漏检帧占发送总帧数的比例</translation>
    </message>
    <message>
        <source>Distance</source>
        <extracomment>Name of a chart: Hamming distance by message length</extracomment>
        <translation>汉明距离</translation>
    </message>
    <message>
        <source>Weights</source>
        <extracomment>Name of a chart: undetected errors by number of flipped bits</extracomment>
        <translation>重量</translation>
    </message>
    <message>
        <source>Bursts</source>
        <extracomment>Name of a chart, and a row heading: burst errors</extracomment>
        <translation>突发</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>概率</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>实验</translation>
    </message>
    <message numerus="yes">
        <source>for %n data bit(s), at a bit error rate of %1</source>
        <translation>
            <numerusform>数据为 %n 位，误码率为 %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>for %n data bit(s)</source>
        <translation>
            <numerusform>数据为 %n 位</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more number(s) when zoomed in</source>
        <comment>labels that do not fit</comment>
        <translation>
            <numerusform>放大后还可看到 %n 个数字</numerusform>
        </translation>
    </message>
    <message>
        <source>all</source>
        <extracomment>Table cell: all errors of this kind are caught</extracomment>
        <translation>全部</translation>
    </message>
    <message>
        <source>not all</source>
        <extracomment>Table cell: not all errors of this kind are caught</extracomment>
        <translation>并非全部</translation>
    </message>
    <message numerus="yes">
        <source>up to %n bit(s)</source>
        <extracomment>Table cell: the length of the bursts that are always caught</extracomment>
        <translation>
            <numerusform>不超过 %n 位</numerusform>
        </translation>
    </message>
    <message>
        <source>all but %1</source>
        <comment>a share of errors</comment>
        <extracomment>Table cell; %1 is the fraction of errors that is missed, such as 1/256</extracomment>
        <translation>仅漏检 %1</translation>
    </message>
    <message>
        <source>Caught</source>
        <extracomment>Heading of the column that lists the kinds of error detected</extracomment>
        <translation>能否检出</translation>
    </message>
    <message>
        <source>Single errors</source>
        <translation>一位错误</translation>
    </message>
    <message>
        <source>Double errors</source>
        <translation>两位错误</translation>
    </message>
    <message>
        <source>Any odd number</source>
        <extracomment>Row heading: errors that flip an odd number of bits</extracomment>
        <translation>奇数个错误</translation>
    </message>
    <message>
        <source>Heavy noise</source>
        <comment>a row&apos;s heading</comment>
        <translation>强噪声</translation>
    </message>
    <message>
        <source>Hamming distance</source>
        <comment>a row&apos;s heading</comment>
        <translation>汉明距离</translation>
    </message>
    <message>
        <source>%1 takes a list of different numbers from 1 to %2.</source>
        <extracomment>%1 is a key in a lesson file</extracomment>
        <translation>%1 需要一个列表，其中的数互不相同，且在 1 到 %2 之间。</translation>
    </message>
    <message>
        <source>%1 must be a list of at most %2 items.</source>
        <extracomment>%1 is a key in a lesson file, %2 a number of entries</extracomment>
        <translation>%1 必须是最多含 %2 项的列表。</translation>
    </message>
    <message>
        <source>%1 must be above 0.</source>
        <extracomment>%1 is a key in a lesson file</extracomment>
        <translation>%1 必须大于 0。</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <extracomment>%1 is a key in a lesson file; %2 and %3 are numbers</extracomment>
        <translation>%1 必须在 %2 到 %3 之间。</translation>
    </message>
    <message>
        <source>Every double error is caught.</source>
        <translation>所有两位错误都能检出。</translation>
    </message>
    <message>
        <source>Two flips are missed only if they are a whole number of periods apart, and the period is longer than the word.</source>
        <translation>两个错误只有相距周期的整数倍才会漏检，而周期大于码字长度。</translation>
    </message>
    <message>
        <source>Two flips are missed only if they are a whole number of periods (%1) apart, which needs a data length above %2.</source>
        <extracomment>%1 is the generator&apos;s period, %2 a length; both in bits</extracomment>
        <translation>两个错误只有相距周期（%1）的整数倍时才会漏检，这要求数据超过 %2 位。</translation>
    </message>
    <message>
        <source>Some double errors are missed.</source>
        <translation>部分两位错误会漏检。</translation>
    </message>
    <message>
        <source>Two flips that are one period (%1) apart make a multiple of G(x), and they fit in this word.</source>
        <translation>两个错误相距一个周期（%1）时，错误图样是 G(x) 的倍式；这个码字的长度足以出现这种情况。</translation>
    </message>
    <message>
        <source>The Hamming distance is at least %1.</source>
        <translation>汉明距离至少为 %1。</translation>
    </message>
    <message numerus="yes">
        <source>That is the fewest flips that can go unnoticed. Every error of up to %n bit(s) is caught; heavier ones have not all been searched.</source>
        <translation>
            <numerusform>汉明距离是造成漏检所需的最少出错位数。不超过 %n 位的错误都能检出；位数更多的错误尚未全部搜索。</numerusform>
        </translation>
    </message>
    <message>
        <source>The Hamming distance is %1.</source>
        <translation>汉明距离为 %1。</translation>
    </message>
    <message>
        <source>Even one flip can turn a codeword into another.</source>
        <translation>仅翻转一位就可能把一个码字变成另一个码字。</translation>
    </message>
    <message numerus="yes">
        <source>That is the fewest flips that turn one codeword into another, so every error of up to %n bit(s) is caught.</source>
        <translation>
            <numerusform>把一个码字变成另一个码字至少要翻转这么多位，所以不超过 %n 位的错误都能检出。</numerusform>
        </translation>
    </message>
    <message>
        <source>It is irreducible.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>它是不可约多项式。</translation>
    </message>
    <message>
        <source>Like a prime number, it is not a product of smaller factors.</source>
        <extracomment>&quot;it&quot; is the generator polynomial</extracomment>
        <translation>与素数类似，它不能分解为次数更低的因式之积。</translation>
    </message>
    <message>
        <source>It is reducible.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>它是可约多项式。</translation>
    </message>
    <message>
        <source>It is a product of smaller factors, such as %1; an irreducible polynomial has none.</source>
        <extracomment>&quot;It&quot; is the generator polynomial; %1 is one of its factors</extracomment>
        <translation>它可分解为次数更低的因式之积，如含有因式 %1；不可约多项式则不能分解。</translation>
    </message>
    <message>
        <source>It has no period.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>它没有周期。</translation>
    </message>
    <message>
        <source>Without a constant term it divides no xⁿ + 1, and guarantees only what %1 does.</source>
        <extracomment>&quot;it&quot; is the generator; %1 is the generator without its factors x</extracomment>
        <translation>它没有常数项，不能整除任何 xⁿ + 1，能保证的检错能力只相当于 %1。</translation>
    </message>
    <message>
        <source>Its period is more than %1.</source>
        <extracomment>&quot;Its&quot; is the generator polynomial&apos;s</extracomment>
        <translation>它的周期大于 %1。</translation>
    </message>
    <message>
        <source>The period is the smallest n for which it divides xⁿ + 1. The search stops there.</source>
        <extracomment>&quot;it&quot; is the generator polynomial</extracomment>
        <translation>周期是使它整除 xⁿ + 1 的最小正整数 n。搜索到上述数值即停止。</translation>
    </message>
    <message>
        <source>Its period is %1.</source>
        <extracomment>&quot;Its&quot; is the generator polynomial&apos;s</extracomment>
        <translation>它的周期为 %1。</translation>
    </message>
    <message>
        <source>It divides xⁿ + 1 first at n = %1, so two flips that far apart are missed.</source>
        <extracomment>&quot;It&quot; is the generator polynomial; %1 is its period</extracomment>
        <translation>使它整除 xⁿ + 1 的最小正整数 n 为 %1，所以相距 n 位的两个错误会漏检。</translation>
    </message>
    <message>
        <source>It is primitive.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>它是本原多项式。</translation>
    </message>
    <message>
        <source>Its period is %1, the longest that degree %2 allows.</source>
        <extracomment>&quot;Its&quot; is the generator polynomial&apos;s; %1 is such as 2⁸ − 1</extracomment>
        <translation>它的周期为 %1，是 %2 次多项式所能达到的最大值。</translation>
    </message>
    <message>
        <source>It is not primitive.</source>
        <extracomment>&quot;It&quot; is the generator polynomial</extracomment>
        <translation>它不是本原多项式。</translation>
    </message>
    <message>
        <source>Whether it is primitive is not computed above degree 64.</source>
        <extracomment>&quot;it&quot; is the generator polynomial</extracomment>
        <translation>次数超过 64 时，不判断是否为本原多项式。</translation>
    </message>
    <message>
        <source>A primitive polynomial of degree %2 has the longest possible period, %1.</source>
        <translation>%2 次本原多项式的周期应达到最大值 %1。</translation>
    </message>
    <message>
        <source>Every single error is caught.</source>
        <translation>所有一位错误都能检出。</translation>
    </message>
    <message>
        <source>G(x) has more than one term, so it divides no power of x.</source>
        <translation>G(x) 不止一项，因此不能整除 x 的任何次幂。</translation>
    </message>
    <message>
        <source>Some single errors are missed.</source>
        <translation>部分一位错误会漏检。</translation>
    </message>
    <message>
        <source>G(x) is a single power of x, and divides every higher one.</source>
        <translation>G(x) 是 x 的单项式，能整除 x 的所有更高次幂。</translation>
    </message>
    <message>
        <source>Every odd number of errors is caught.</source>
        <translation>奇数个错误都能检出。</translation>
    </message>
    <message>
        <source>x + 1 divides G(x), so each of its multiples has an even number of terms.</source>
        <translation>G(x) 含有因式 x + 1，因此它的倍式都有偶数个非零项。</translation>
    </message>
    <message>
        <source>Some odd numbers of errors are missed.</source>
        <translation>奇数个错误不一定能检出。</translation>
    </message>
    <message>
        <source>x + 1 does not divide G(x), which itself has an odd number of terms.</source>
        <translation>G(x) 不含因式 x + 1，它本身就有奇数个非零项。</translation>
    </message>
    <message>
        <source>No multiple of G(x) is that short; G(x) itself is one bit longer, and is missed.</source>
        <translation>G(x) 没有这么短的倍式；再长一位时，与 G(x) 相同的错误图样就会漏检。</translation>
    </message>
    <message>
        <source>Bursts of every length can be missed.</source>
        <translation>任何长度的突发错误都可能漏检。</translation>
    </message>
    <message numerus="yes">
        <source>What is caught and missed in a message of %n bit(s)</source>
        <translation>
            <numerusform>消息为 %n 位时，哪些错误能检出，哪些会漏检</numerusform>
        </translation>
    </message>
    <message>
        <source>This axis must start above 0, and end at least 1% higher.</source>
        <translation>此坐标轴的起点必须大于 0，终点至少比起点大 1%。</translation>
    </message>
    <message>
        <source>This axis must lie between 0 and %1, and end at least 1 higher than it starts.</source>
        <translation>此坐标轴必须在 0 到 %1 之间，终点至少比起点大 1。</translation>
    </message>
    <message>
        <source>%1 takes two numbers above 0, the second at least 1% larger than the first.</source>
        <extracomment>%1 is a command-line option or a key in a lesson file</extracomment>
        <translation>%1 需要两个大于 0 的数，且第二个数至少比第一个大 1%。</translation>
    </message>
    <message>
        <source>%1 takes two numbers from 0 to %2, the second larger than the first by at least 1.</source>
        <extracomment>%1 is a command-line option or a key in a lesson file</extracomment>
        <translation>%1 需要两个 0 到 %2 之间的数，且第二个数至少比第一个大 1。</translation>
    </message>
    <message>
        <source>Data length</source>
        <translation>数据长度</translation>
    </message>
    <message>
        <source>Same as message</source>
        <extracomment>Toggle beside &quot;Data length&quot;: use the length of the current message</extracomment>
        <translation>与消息等长</translation>
    </message>
    <message>
        <source>Find the best…</source>
        <translation>寻找最优…</translation>
    </message>
    <message>
        <source>Compare</source>
        <extracomment>Verb: menu button and dialog title, for comparing generators</extracomment>
        <translation>比较</translation>
    </message>
    <message>
        <source>Another generator…</source>
        <translation>其他生成多项式…</translation>
    </message>
    <message>
        <source>%1 polynomial</source>
        <extracomment>%1 is the name of a standard CRC, such as CRC-32</extracomment>
        <translation>%1 多项式</translation>
    </message>
    <message>
        <source>A generator, or the name of a standard CRC:</source>
        <translation>生成多项式或标准 CRC 的名称：</translation>
    </message>
    <message>
        <source>Analyse</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>分析</translation>
    </message>
    <message>
        <source>Guarantees</source>
        <extracomment>Noun: the errors that a generator is certain to catch</extracomment>
        <translation>检错能力</translation>
    </message>
    <message>
        <source>Start again</source>
        <extracomment>Button: restarts a cancelled analysis</extracomment>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>改正标出的输入框后，图示会随之更新。</translation>
    </message>
    <message>
        <source>Searching… Each generator can take a few seconds.</source>
        <translation>正在搜索…每个生成多项式可能需要几秒钟。</translation>
    </message>
    <message>
        <source>Cancelled: the results shown are correct but incomplete.</source>
        <translation>已取消：所示结果成立，但不完整。</translation>
    </message>
    <message>
        <source>Click a line of the chart to see an error that is missed.</source>
        <translation>点击图表中的线，可查看一个漏检的错误。</translation>
    </message>
    <message numerus="yes">
        <source>This error is %1, which needs a message longer than the limit of %n bit(s).</source>
        <extracomment>%1 is an error polynomial</extracomment>
        <translation>
            <numerusform>该错误为 %1，所需消息长度超过 %n 位的上限。</numerusform>
        </translation>
    </message>
    <message>
        <source>The best generator for this length</source>
        <translation>此长度下的最优生成多项式</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>多项式</translation>
    </message>
    <message>
        <source>Missed errors of that weight</source>
        <translation>最小重量漏检错误数</translation>
    </message>
    <message>
        <source>Check bits</source>
        <extracomment>Noun: label for the number of check bits</extracomment>
        <translation>校验位</translation>
    </message>
    <message>
        <source>Working…</source>
        <extracomment>Status while a search runs</extracomment>
        <translation>正在计算…</translation>
    </message>
    <message numerus="yes">
        <source>For %n data bit(s): by distance, then by the fewest missed errors of that weight.</source>
        <translation>
            <numerusform>数据为 %n 位时：先按汉明距离排序，距离相同时，最小重量的漏检错误少者在前。</numerusform>
        </translation>
    </message>
    <message>
        <source>Show %1</source>
        <comment>a curve</comment>
        <translation>显示 %1</translation>
    </message>
    <message>
        <source>Hide %1</source>
        <comment>a curve</comment>
        <translation>隐藏 %1</translation>
    </message>
    <message numerus="yes">
        <source>What %1 catches and misses in a message of %n bit(s)</source>
        <extracomment>%1 is a generator&apos;s name or polynomial</extracomment>
        <translation>
            <numerusform>消息为 %n 位时，%1 能检出哪些错误，会漏检哪些</numerusform>
        </translation>
    </message>
    <message>
        <source>Example</source>
        <extracomment>Button: shows an error that the generator misses</extracomment>
        <translation>看例子</translation>
    </message>
    <message>
        <source>Show an error that is missed</source>
        <translation>显示一个漏检的错误</translation>
    </message>
    <message>
        <source>Guide</source>
        <extracomment>Noun: the built-in guide</extracomment>
        <translation>教程</translation>
    </message>
    <message>
        <source>In bits or bytes, such as 12000 or 1500 B</source>
        <translation>以位或字节为单位，例如 12000 或 1500 B</translation>
    </message>
    <message>
        <source>The range of the chart</source>
        <translation>图表范围</translation>
    </message>
    <message>
        <source>From</source>
        <comment>the start of an axis</comment>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <comment>the end of an axis</comment>
        <translation>到</translation>
    </message>
    <message>
        <source>%1, from</source>
        <comment>an axis</comment>
        <extracomment>%1 is an axis title; names the field for the axis&apos;s lower limit</extracomment>
        <translation>%1，起点</translation>
    </message>
    <message>
        <source>%1, to</source>
        <comment>an axis</comment>
        <extracomment>%1 is an axis title; names the field for the axis&apos;s upper limit</extracomment>
        <translation>%1，终点</translation>
    </message>
    <message>
        <source>Write a number, such as %1 or 1e-4.</source>
        <translation>请输入数字，例如 %1 或 1e-4。</translation>
    </message>
    <message>
        <source>Shift and the arrows move the chart.</source>
        <extracomment>&quot;Shift&quot; is the key</extracomment>
        <translation>按 Shift 加方向键可移动图表。</translation>
    </message>
    <message>
        <source>← and → read the values; + and − zoom.</source>
        <translation>按 ← 和 → 读取数值，按 + 和 − 缩放。</translation>
    </message>
    <message>
        <source>To move the chart, drag with Shift held.</source>
        <translation>按住 Shift 拖动可移动图表。</translation>
    </message>
    <message>
        <source>Scroll or drag a box to zoom. Click a name to hide it.</source>
        <translation>滚动滚轮或拖出方框可缩放，点击名称可隐藏曲线。</translation>
    </message>
    <message>
        <source>To zoom, turn the mouse wheel or drag a box.</source>
        <translation>滚动鼠标滚轮或拖出一个方框即可缩放。</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>重置缩放</translation>
    </message>
    <message>
        <source>Range…</source>
        <extracomment>Noun, button: opens a dialog for the ranges of the chart&apos;s axes</extracomment>
        <translation>范围…</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>G(x) has at most two terms, so it divides a double error in any word.</source>
        <translation>G(x)至多有两项，所以在任何码字中都能整除某个两位错误。</translation>
    </message>
    <message>
        <source>Every double error is caught up to a data length of %1.</source>
        <extracomment>%1 is a number of bits</extracomment>
        <translation>数据长度不超过 %1 位时，所有两位错误都能检出。</translation>
    </message>
    <message>
        <source>Two flips are missed only if they are a whole number of periods apart.</source>
        <translation>只有两个错误相距周期的整数倍时才会漏检。</translation>
    </message>
    <message numerus="yes">
        <source>A decoder can instead correct up to %n bit(s).</source>
        <translation>
            <numerusform>若用于纠错，译码器最多能纠正 %n 位。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To correct one error at this length takes at least %n check bit(s).</source>
        <translation>
            <numerusform>在此长度下纠正一位错误，至少需要 %n 个校验位。</numerusform>
        </translation>
    </message>
    <message>
        <source>Each bit of the word needs a syndrome of its own that is not zero: %1.</source>
        <extracomment>%1 is a formula, such as 16 + 5 ≤ 2⁵ − 1</extracomment>
        <translation>码字的每一位都需要各不相同的非零伴随式：%1。</translation>
    </message>
    <message>
        <source>A generator of that degree does it if its period is at least the word’s length, as that of any primitive one is.</source>
        <translation>只要该次数的生成多项式的周期不小于码字长度即可，任何本原多项式都满足这一条件。</translation>
    </message>
    <message>
        <source>List the generators that do it</source>
        <translation>列出满足条件的生成多项式</translation>
    </message>
    <message>
        <source>Noise pattern</source>
        <extracomment>Label: the random number generator&apos;s seed, in plain words</extracomment>
        <translation>噪声图样</translation>
    </message>
    <message>
        <source>The same number gives the same random errors again.</source>
        <translation>编号相同，随机差错就相同。</translation>
    </message>
</context>
<context>
    <name>CodeTr</name>
    <message>
        <source>Program</source>
        <extracomment>Noun: title of the panel with the source code</extracomment>
        <translation>程序</translation>
    </message>
    <message>
        <source>Look-up table</source>
        <translation>查找表</translation>
    </message>
    <message>
        <source>This turn of the loop</source>
        <translation>本次循环</translation>
    </message>
    <message>
        <source>The eight clocks that this look-up replaces</source>
        <translation>这次查表代替的八个时钟</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>电路</translation>
    </message>
    <message>
        <source>This entry’s division</source>
        <extracomment>Panel title; the entry is one of the look-up table</extracomment>
        <translation>该表项的除法</translation>
    </message>
    <message>
        <source>clock</source>
        <extracomment>Short table heading: the number of the clock cycle</extracomment>
        <translation>时钟</translation>
    </message>
    <message>
        <source>in</source>
        <extracomment>Short table heading: the input bit</extracomment>
        <translation>输入</translation>
    </message>
    <message>
        <source>register</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>the circuit’s gates</source>
        <translation>电路的异或门</translation>
    </message>
    <message>
        <source>%1, mirrored</source>
        <extracomment>%1 is a variable&apos;s name, poly or reg; mirrored means bit-reversed</extracomment>
        <translation>%1（反转）</translation>
    </message>
    <message>
        <source>its register</source>
        <translation>电路的寄存器</translation>
    </message>
    <message>
        <source>Wrong direction</source>
        <translation>移位方向错误</translation>
    </message>
    <message>
        <source>The polynomial is the wrong way round</source>
        <translation>多项式的位序反了</translation>
    </message>
    <message>
        <source>Missing mask</source>
        <translation>缺少掩码</translation>
    </message>
    <message>
        <source>Sign extension</source>
        <translation>符号扩展</translation>
    </message>
    <message>
        <source>Wrong number of shifts</source>
        <translation>移位次数错误</translation>
    </message>
    <message>
        <source>The bit is tested after the shift</source>
        <translation>移位后才判断移出位</translation>
    </message>
    <message>
        <source>The bytes are swapped</source>
        <translation>字节顺序颠倒了</translation>
    </message>
    <message>
        <source>Wrong initial value</source>
        <translation>初始值错误</translation>
    </message>
    <message>
        <source>Your program takes each byte high bit first, but this CRC takes it low bit first. Shift right, with the polynomial %1.</source>
        <translation>你的程序先处理字节的高位，而该 CRC 先处理低位。应当右移，并使用多项式 %1。</translation>
    </message>
    <message>
        <source>Your program takes each byte low bit first, but this CRC takes it high bit first. Shift left, with the polynomial %1.</source>
        <translation>你的程序先处理字节的低位，而该 CRC 先处理高位。应当左移，并使用多项式 %1。</translation>
    </message>
    <message>
        <source>A register that shifts right needs the polynomial reversed: %1, not %2.</source>
        <translation>右移的寄存器要用反转后的多项式：应为 %1，而不是 %2。</translation>
    </message>
    <message>
        <source>A register that shifts left needs the polynomial unreversed: %1, not %2.</source>
        <translation>左移的寄存器要用未反转的多项式：应为 %1，而不是 %2。</translation>
    </message>
    <message>
        <source>Bits that have left the register are still in your variable. After each shift to the left, AND it with %1.</source>
        <extracomment>AND is a verb; %1 is a hex mask</extracomment>
        <translation>移出寄存器的位仍留在你的变量中。每次左移后，请与 %1 按位与。</translation>
    </message>
    <message>
        <source>A signed type has copied its top bit into the bits above. Use unsigned types for the register and the bytes. Java has none: keep the register in an int or a long, shift it with &gt;&gt;&gt;, and take each byte &amp; 0xFF.</source>
        <translation>有符号类型把最高位复制到了更高的位上。寄存器和字节都应使用无符号类型。Java 没有无符号类型：请把寄存器放在 int 或 long 中，用 &gt;&gt;&gt; 移位，并对每个字节取 &amp; 0xFF。</translation>
    </message>
    <message numerus="yes">
        <source>Your loop shifts %n time(s) for each byte, and a byte has eight bits.</source>
        <translation>
            <numerusform>你的循环对每个字节移位 %n 次，而一个字节有八位。</numerusform>
        </translation>
    </message>
    <message>
        <source>The feedback is the bit that leaves the register, so look at it before you shift.</source>
        <translation>反馈是移出寄存器的那一位，所以要在移位之前判断。</translation>
    </message>
    <message>
        <source>That can be the order on the wire, but as a number the CRC has its high byte first.</source>
        <translation>这可能是发送时的顺序，但作为数值，CRC 的高字节在前。</translation>
    </message>
    <message>
        <source>Your register starts at %1 instead of %2.</source>
        <translation>你的寄存器初始值是 %1，而应为 %2。</translation>
    </message>
    <message numerus="yes">
        <source>Line %1 has extra values: there should be only %n in all.</source>
        <extracomment>%n is the number of values expected</extracomment>
        <translation>
            <numerusform>第 %1 行还有多余的值：总共应当只有 %n 个。</numerusform>
        </translation>
    </message>
    <message>
        <source>Your CRC is %1, and it should be %2.</source>
        <translation>你的 CRC 是 %1，而应为 %2。</translation>
    </message>
    <message>
        <source>After bit %1 your register is %2, and it should be %3.</source>
        <translation>处理第 %1 位后，你的寄存器是 %2，而应为 %3。</translation>
    </message>
    <message>
        <source>Your entry %1 is %2, and it should be %3.</source>
        <extracomment>%1 is an index into the table; %2 and %3 are hex values</extracomment>
        <translation>你的表项 %1 是 %2，而应为 %3。</translation>
    </message>
    <message>
        <source>Your first value is %1, and the register starts at %2.</source>
        <translation>你的第一个值是 %1，而寄存器的初始值是 %2。</translation>
    </message>
    <message>
        <source>After byte %1 your register is %2, and it should be %3.</source>
        <translation>处理第 %1 个字节后，你的寄存器是 %2，而应为 %3。</translation>
    </message>
    <message>
        <source>This is the table of the %1-bit polynomial %2, reversed to %3, for a register that shifts right.</source>
        <translation>这是 %1 位多项式 %2（反转后为 %3）的查找表，用于右移的寄存器。</translation>
    </message>
    <message>
        <source>This is the table of the %1-bit polynomial %2, for a register that shifts left.</source>
        <translation>这是 %1 位多项式 %2 的查找表，用于左移的寄存器。</translation>
    </message>
    <message>
        <source>These entries do not settle the width: a register of another size gives them too.</source>
        <translation>仅凭这些表项无法确定位宽：其他长度的寄存器也会得到同样的值。</translation>
    </message>
    <message>
        <source>Standard CRCs with this table: %1</source>
        <translation>使用此表的标准 CRC：%1</translation>
    </message>
    <message>
        <source>You XOR each byte into the register before its eight shifts, so your values match the circuit’s only at the end of a byte.</source>
        <translation>你在八次移位之前先把整个字节异或进寄存器，所以只有在每个字节结束时，你的值才与电路一致。</translation>
    </message>
    <message>
        <source>Your program follows the divider, which needs zeros after the message.</source>
        <translation>你的程序对应除法电路，需要在消息后补 0。</translation>
    </message>
    <message>
        <source>You reverse each byte and shift left, so your values are the mirror images of the usual ones.</source>
        <translation>你先反转每个字节再左移，所以你的值是常见写法的反转。</translation>
    </message>
    <message>
        <source>Each value already has the final XOR.</source>
        <translation>每个值都已做过结果异或。</translation>
    </message>
    <message>
        <source>A table</source>
        <translation>查找表</translation>
    </message>
    <message>
        <source>The finished CRC</source>
        <translation>最终的 CRC</translation>
    </message>
    <message>
        <source>The register after each byte</source>
        <translation>每个字节之后的寄存器值</translation>
    </message>
    <message>
        <source>The register after each bit</source>
        <translation>每一位之后的寄存器值</translation>
    </message>
    <message>
        <source>in binary</source>
        <extracomment>Follows &quot;8 values&quot;, saying how they are written</extracomment>
        <translation>二进制</translation>
    </message>
    <message>
        <source>in decimal</source>
        <extracomment>Follows &quot;8 values&quot;, saying how they are written</extracomment>
        <translation>十进制</translation>
    </message>
    <message>
        <source>in hex</source>
        <extracomment>Follows &quot;8 values&quot;, saying how they are written</extracomment>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>without the first number of each line</source>
        <translation>不含每行的第一个数</translation>
    </message>
    <message>
        <source>the last number of each line</source>
        <translation>取每行的最后一个数</translation>
    </message>
    <message>
        <source>the first number of each line</source>
        <translation>取每行的第一个数</translation>
    </message>
    <message numerus="yes">
        <source>%n value(s)</source>
        <translation>
            <numerusform>%n 个值</numerusform>
        </translation>
    </message>
    <message>
        <source>with separators inside the numbers</source>
        <extracomment>Follows &quot;8 values&quot;, for numbers such as 9,842 or 9842,0</extracomment>
        <translation>数字内含分隔符</translation>
    </message>
    <message>
        <source>Read as: %1</source>
        <extracomment>&quot;Read&quot; is a participle; %1 says how the pasted values were understood</extracomment>
        <translation>解读为：%1</translation>
    </message>
    <message>
        <source>The CRC is right</source>
        <translation>CRC 正确</translation>
    </message>
    <message>
        <source>Right so far</source>
        <translation>到这里都对</translation>
    </message>
    <message>
        <source>All the values are right</source>
        <translation>全部正确</translation>
    </message>
    <message>
        <source>The table of another CRC</source>
        <translation>这是另一种 CRC 的查找表</translation>
    </message>
    <message>
        <source>This differs from what it should be</source>
        <translation>与正确值不一致</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more value(s) to come.</source>
        <translation>
            <numerusform>后面还应有 %n 个值。</numerusform>
        </translation>
    </message>
    <message>
        <source>To see where it goes wrong, print the register after each byte, and paste those values.</source>
        <translation>要找出错在哪里，请输出每个字节之后的寄存器值，再粘贴到这里。</translation>
    </message>
    <message>
        <source>None of the usual mistakes gives these values. Make sure that your program has the same generator and message, and step through it to this place.</source>
        <translation>常见失误都不会得到这些值。请确认程序使用了相同的生成多项式和消息，并单步调试到此处。</translation>
    </message>
    <message>
        <source>Each entry is the remainder of one byte. Click any entry to see its division.</source>
        <translation>每个表项都是一个字节的余数。点击任一表项可查看其除法。</translation>
    </message>
    <message>
        <source>One look-up in the table does the work of eight clocks.</source>
        <translation>查一次表，就完成八个时钟周期的工作。</translation>
    </message>
    <message numerus="yes">
        <source>The register is kept shifted up by %n bit(s), so that its top is a whole byte.</source>
        <translation>
            <numerusform>寄存器始终左移 %n 位存放，以便从高位取出一个整字节。</numerusform>
        </translation>
    </message>
    <message>
        <source>The loop does what the circuit does: each turn is one clock, and reg is the register.</source>
        <extracomment>&quot;reg&quot; is a variable&apos;s name; a &quot;turn&quot; is one iteration of the loop</extracomment>
        <translation>循环与电路做的是同一件事：每循环一次就是一个时钟周期，reg 就是寄存器。</translation>
    </message>
    <message>
        <source>Each byte enters low bit first, so the register is kept mirrored: it shifts right, and the polynomial %1 becomes %2.</source>
        <translation>每个字节低位先入，所以寄存器反转存放：它向右移位，多项式 %1 也随之变为 %2。</translation>
    </message>
    <message>
        <source>Clock %1 takes the next bit of the message: %2.</source>
        <extracomment>%2 is 0 or 1</extracomment>
        <translation>第 %1 个时钟周期取消息的下一位：%2。</translation>
    </message>
    <message>
        <source>The bit about to leave the register is %1. XORed with the message’s %2, it gives the feedback: %3.</source>
        <extracomment>%1, %2 and %3 are each 0 or 1</extracomment>
        <translation>即将移出寄存器的位是 %1，与消息位 %2 异或，得到反馈 %3。</translation>
    </message>
    <message>
        <source>The feedback is 1, so the register shifts and the polynomial is XORed in, as by the gates. It becomes %1.</source>
        <translation>反馈为 1，所以寄存器移位后与多项式异或，相当于各异或门的作用。寄存器变为 %1。</translation>
    </message>
    <message>
        <source>The feedback is 0, so the register only shifts. It becomes %1.</source>
        <translation>反馈为 0，所以寄存器只移位，变为 %1。</translation>
    </message>
    <message>
        <source>Entry %1 holds all the subtractions of the next eight clocks, so one XOR does them at once.</source>
        <translation>表项 %1 汇总了接下来八个时钟周期的全部减法，因此一次异或就能完成。</translation>
    </message>
    <message>
        <source>The register’s low byte, %1, XOR the message’s byte, %2, gives the index: %3.</source>
        <translation>寄存器的低字节 %1 与消息字节 %2 异或，得到索引 %3。</translation>
    </message>
    <message>
        <source>The register’s high byte, %1, XOR the message’s byte, %2, gives the index: %3.</source>
        <translation>寄存器的高字节 %1 与消息字节 %2 异或，得到索引 %3。</translation>
    </message>
    <message numerus="yes">
        <source>The byte %1 enters low bit first, as %2. Append %n zero(s), and divide.</source>
        <extracomment>%1 is the byte in hex, %2 its bits reversed</extracomment>
        <translation>
            <numerusform>字节 %1 低位先入，即 %2。在后面补 %n 个 0，再做除法。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The byte %1 is %2. Append %n zero(s), and divide.</source>
        <extracomment>%1 is the byte in hex, %2 in binary</extracomment>
        <translation>
            <numerusform>字节 %1 即 %2。在后面补 %n 个 0，再做除法。</numerusform>
        </translation>
    </message>
    <message>
        <source>The leading bit is 1, so the generator is subtracted: the program shifts, and XORs in the polynomial.</source>
        <translation>首位为 1，所以减去生成多项式：程序先移位，再与多项式异或。</translation>
    </message>
    <message>
        <source>The leading bit is 0, so nothing is subtracted: the program only shifts.</source>
        <translation>首位为 0，所以不做减法：程序只移位。</translation>
    </message>
    <message>
        <source>Mirrored, the byte %1 is %2, and its remainder is %3. Mirrored back, that is the entry: %4.</source>
        <translation>字节 %1 反转后为 %2，其余数为 %3。再反转回来，就是表项 %4。</translation>
    </message>
    <message>
        <source>Shifted up like the register, the remainder is %1, and that is entry %2.</source>
        <extracomment>%2 is an index into the table</extracomment>
        <translation>余数像寄存器一样左移后为 %1，这就是表项 %2。</translation>
    </message>
    <message>
        <source>The remainder is %1, and that is entry %2.</source>
        <extracomment>%2 is an index into the table</extracomment>
        <translation>余数为 %1，这就是表项 %2。</translation>
    </message>
    <message>
        <source>The register starts at %1.</source>
        <extracomment>%1 is a value in hex</extracomment>
        <translation>寄存器的初始值为 %1。</translation>
    </message>
    <message>
        <source>The message has run out, and the register is the CRC: %1.</source>
        <translation>消息处理完毕，寄存器的值就是 CRC：%1。</translation>
    </message>
    <message>
        <source>The register ends at %1, and the last function turns that into the CRC: %2.</source>
        <translation>寄存器最终为 %1，最后一个函数把它变为 CRC：%2。</translation>
    </message>
    <message>
        <source>It is sent low byte first: %1.</source>
        <extracomment>&quot;It&quot; is the CRC; %1 is its bytes</extracomment>
        <translation>发送时低字节在前：%1。</translation>
    </message>
    <message>
        <source>Entry %1</source>
        <extracomment>An entry of the look-up table; %1 is its index</extracomment>
        <translation>表项 %1</translation>
    </message>
    <message>
        <source>Clock %1 of %2</source>
        <translation>时钟 %1 / %2</translation>
    </message>
    <message>
        <source>Byte %1 of %2</source>
        <translation>字节 %1 / %2</translation>
    </message>
    <message>
        <source>One clock of the circuit for each bit of the data.</source>
        <translation>数据的每一位对应电路的一个时钟周期。</translation>
    </message>
    <message>
        <source>One clock for each element of the data, which is 0 or 1.</source>
        <translation>数据的每个元素（0 或 1）对应一个时钟周期。</translation>
    </message>
    <message>
        <source>Two look-ups for each byte, of four clocks each.</source>
        <translation>每个字节查两次表，每次相当于四个时钟周期。</translation>
    </message>
    <message>
        <source>One look-up does the eight clocks of a byte.</source>
        <translation>查一次表，完成一个字节的八个时钟周期。</translation>
    </message>
    <message>
        <source>Eight bytes at once, and then the rest one by one.</source>
        <translation>每次处理八个字节，剩下的再逐个处理。</translation>
    </message>
    <message>
        <source>Table s has the remainder of each byte when s more bytes of zeros follow it.</source>
        <extracomment>Comment in a generated program; s is a variable</extracomment>
        <translation>第 s 张表是每个字节后面再跟 s 个零字节时的余数。</translation>
    </message>
    <message>
        <source>The remainder of each group of four bits.</source>
        <translation>每种四位组合的余数。</translation>
    </message>
    <message>
        <source>One table entry for each byte value.</source>
        <extracomment>Comment in a generated program, above the look-up table</extracomment>
        <translation>每个字节对应的表项。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>Title of a generated program: %1 is the CRC&apos;s name, %2 the method</extracomment>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>For data in pieces, call %1 once, %2 for each piece, and then %3.</source>
        <extracomment>Comment in a generated program; %1, %2 and %3 are names of functions</extracomment>
        <translation>分段处理数据时，先调用一次 %1，再对每段调用 %2，最后调用 %3。</translation>
    </message>
    <message>
        <source>The remainder of the byte i, after eight clocks.</source>
        <extracomment>Comment in a generated program; i is a variable</extracomment>
        <translation>字节 i 经过八个时钟周期后留下的值，即它的余数。</translation>
    </message>
    <message>
        <source>The register before any data.</source>
        <translation>处理数据之前的寄存器值。</translation>
    </message>
    <message>
        <source>From the register to the CRC.</source>
        <translation>由寄存器的值得到 CRC。</translation>
    </message>
    <message>
        <source>The CRC of a whole message.</source>
        <translation>整条消息的 CRC。</translation>
    </message>
    <message>
        <source>Prints the CRC of the raw bytes of the standard input. Run it with “&lt; file”, or it waits for the keyboard.</source>
        <translation>输出标准输入中原始字节的 CRC。请用“&lt; 文件”运行，否则它会等待键盘输入。</translation>
    </message>
    <message>
        <source>Bit by bit</source>
        <translation>逐位计算</translation>
    </message>
    <message>
        <source>A table of 16 entries</source>
        <translation>16 项查找表</translation>
    </message>
    <message>
        <source>A table of 256 entries</source>
        <translation>256 项查找表</translation>
    </message>
    <message>
        <source>Slicing-by-8</source>
        <translation>Slicing-by-8</translation>
    </message>
    <message>
        <source>Bit by bit, from a list of bits</source>
        <translation>逐位计算（输入为位列表）</translation>
    </message>
    <message>
        <source>Build the table</source>
        <translation>生成查找表</translation>
    </message>
    <message>
        <source>A byte at a time</source>
        <translation>按字节查表</translation>
    </message>
    <message numerus="yes">
        <source>A program holds the register in one variable of at most %1 bits, and this generator needs %n bit(s).</source>
        <translation>
            <numerusform>程序用一个至多 %1 位的变量存放寄存器，而该生成多项式需要 %n 位。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>One look-up stands for exactly eight clocks, so the table needs whole bytes. This message has %n bit(s).</source>
        <translation>
            <numerusform>查一次表恰好代替八个时钟周期，所以查表法要求整字节。而这条消息有 %n 位。</numerusform>
        </translation>
    </message>
    <message>
        <source>These programs compute check bits by division. This scene encodes by multiplication, so it has no check bits to compute.</source>
        <translation>这些程序用除法计算校验位。本场景用乘法编码，没有需要计算的校验位。</translation>
    </message>
    <message>
        <source>Show that step</source>
        <translation>查看这一步</translation>
    </message>
    <message>
        <source>Check my values</source>
        <translation>检查我的结果</translation>
    </message>
    <message>
        <source>Whichever fits best</source>
        <translation>自动判断</translation>
    </message>
    <message>
        <source>My values are</source>
        <extracomment>Label of a drop-down list: a table, the register after each byte, and so on</extracomment>
        <translation>这些值是</translation>
    </message>
    <message>
        <source>Read them as</source>
        <extracomment>Label of a drop-down list of number formats; &quot;them&quot; is the pasted values</extracomment>
        <translation>读取方式</translation>
    </message>
    <message>
        <source>Paste what your own program gives</source>
        <translation>粘贴你的程序算出的值</translation>
    </message>
    <message>
        <source>That may be its table, or its register after each bit or byte of the message above, in hex, decimal or binary. The program’s output can stay as it was printed.</source>
        <translation>可以是查找表，也可以是处理上面消息的每一位或每个字节之后的寄存器值，十六进制、十进制、二进制均可。程序的输出无需整理。</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>暂无结论</translation>
    </message>
    <message>
        <source>Save code…</source>
        <translation>保存代码…</translation>
    </message>
    <message>
        <source>Copy the program</source>
        <translation>复制程序</translation>
    </message>
    <message>
        <source>Part of the Code page</source>
        <extracomment>Submenu that lists the parts of the Code page</extracomment>
        <translation>“代码”页的内容</translation>
    </message>
    <message>
        <source>Check my values…</source>
        <translation>检查我的结果…</translation>
    </message>
    <message>
        <source>Programming language</source>
        <translation>编程语言</translation>
    </message>
    <message>
        <source>Code</source>
        <comment>the page with a program’s source</comment>
        <translation>代码</translation>
    </message>
    <message>
        <source>Go through it bit by bit</source>
        <translation>改为逐位计算</translation>
    </message>
    <message>
        <source>Use the text %1 instead</source>
        <extracomment>%1 is 123456789</extracomment>
        <translation>改用文本 %1</translation>
    </message>
    <message>
        <source>Encode by division</source>
        <translation>用除法编码</translation>
    </message>
    <message>
        <source>click a line to run to it</source>
        <translation>点击某行即运行到该行</translation>
    </message>
    <message>
        <source>click an entry to see its division</source>
        <translation>点击表项可查看其除法</translation>
    </message>
    <message>
        <source>step back to see it worked out</source>
        <translation>后退可查看计算过程</translation>
    </message>
    <message>
        <source>reg is this register, mirrored</source>
        <extracomment>Note on the circuit; &quot;reg&quot; is a variable of the program: do not translate it</extracomment>
        <translation>reg 中是该寄存器的反转值</translation>
    </message>
    <message>
        <source>Choose a button under the field, and the pictures will follow.</source>
        <translation>点击输入框下方的某个按钮后，图示会随之更新。</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>改正标出的输入框后，图示会随之更新。</translation>
    </message>
    <message>
        <source>The next turns of the loop do not reach this line.</source>
        <translation>接下来的循环不会执行到这一行。</translation>
    </message>
    <message>
        <source>With a main program</source>
        <translation>包含主程序</translation>
    </message>
    <message>
        <source>With a test bench</source>
        <translation>附带测试平台</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save code</source>
        <translation>保存代码</translation>
    </message>
    <message>
        <source>Preview</source>
        <extracomment>Noun: the box that shows the code to be saved</extracomment>
        <translation>预览</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Prints the CRC of the standard input.</source>
        <translation>输出标准输入的 CRC。</translation>
    </message>
    <message>
        <source>Format</source>
        <extracomment>Noun: label for the programming or hardware description language</extracomment>
        <translation>格式</translation>
    </message>
    <message>
        <source>Method</source>
        <extracomment>Label for the algorithm: bitwise, with a table, and so on</extracomment>
        <translation>方法</translation>
    </message>
    <message>
        <source>Bits each clock</source>
        <translation>每个时钟的位数</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>已保存“%1”。</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, low bit first.</source>
        <translation>把 CRC 附加到数据之后，低位在前。</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, high bit first.</source>
        <translation>把 CRC 附加到数据之后，高位在前。</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, as one byte.</source>
        <translation>把 CRC 作为一个字节附加到数据之后。</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, low byte first, as it is usually sent.</source>
        <translation>把 CRC 附加到数据之后，按通常的发送顺序，低字节在前。</translation>
    </message>
    <message>
        <source>Appends the CRC to the data, high byte first, as it is usually sent.</source>
        <translation>把 CRC 附加到数据之后，按通常的发送顺序，高字节在前。</translation>
    </message>
    <message>
        <source>Its unused high bits are zeros; a protocol may place it otherwise.</source>
        <translation>未用到的高位为 0；具体协议的放置方式可能不同。</translation>
    </message>
    <message>
        <source>The array must have room for it. Returns the new length.</source>
        <translation>数组必须留有足够空间。返回新的长度。</translation>
    </message>
    <message>
        <source>On an AVR, as in an Arduino Uno, the table stays in flash: it would not fit in RAM.</source>
        <translation>在 AVR（如 Arduino Uno）上，RAM 放不下这张表，所以把它留在闪存中。</translation>
    </message>
    <message>
        <source>Whether a received frame ends in the CRC of its data.</source>
        <translation>检查收到的帧是否以其数据的 CRC 结尾。</translation>
    </message>
</context>
<context>
    <name>CommandTr</name>
    <message>
        <source>Factors</source>
        <translation>因式</translation>
    </message>
    <message>
        <source>Distance</source>
        <extracomment>Column heading: the Hamming distance</extracomment>
        <translation>汉明距离</translation>
    </message>
    <message>
        <source>Data bits</source>
        <translation>数据位数</translation>
    </message>
    <message>
        <source>Missed at one bit longer</source>
        <extracomment>Column heading: an undetected error in a message one bit longer than &quot;Data bits&quot;</extracomment>
        <translation>再长一位时的漏检示例</translation>
    </message>
    <message>
        <source>Missed errors of weight %1: %2</source>
        <extracomment>%1 is the number of flipped bits, %2 how many such errors are undetected</extracomment>
        <translation>重量为 %1 的漏检错误数：%2</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>多项式</translation>
    </message>
    <message>
        <source>Missed errors of that weight</source>
        <translation>最小重量漏检错误数</translation>
    </message>
    <message>
        <source>The option --best needs --length, and a generator of degree %1 or less.</source>
        <translation>选项 --best 需要 --length，且生成多项式的次数不超过 %1。</translation>
    </message>
    <message>
        <source>The option %1 needs %2.</source>
        <extracomment>%2 is another option or argument, such as --view chart</extracomment>
        <translation>选项 %1 需要与 %2 一起使用。</translation>
    </message>
    <message>
        <source>Give only one of %1 and %2.</source>
        <extracomment>%1 and %2 are command-line options</extracomment>
        <translation>%1 和 %2 只能给出一个。</translation>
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
        <extracomment>%2 is a list of the allowed words, %3 what was typed</extracomment>
        <translation>选项 %1 须为 %2 之一，不能是“%3”。</translation>
    </message>
    <message>
        <source>This is a %1 file, which is not one codeword but has CRCs inside it. Check those with crclab inspect.</source>
        <extracomment>%1 is a file format, such as png or zip</extracomment>
        <translation>这是 %1 文件，它不是一个码字，而是内部含有 CRC。请用 crclab inspect 检查。</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Label before the received word&apos;s bits</extracomment>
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
        <source>CRC of the data</source>
        <translation>数据的 CRC</translation>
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
        <extracomment>Column heading: the clock&apos;s number</extracomment>
        <translation>时钟</translation>
    </message>
    <message>
        <source>in</source>
        <extracomment>Column heading: the input bit</extracomment>
        <translation>输入</translation>
    </message>
    <message>
        <source>register</source>
        <extracomment>Column heading: the register&apos;s contents</extracomment>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>out</source>
        <extracomment>Column heading: the output bit</extracomment>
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
    <message numerus="yes">
        <source>The message has %n bit(s), which do not fill whole clocks of %1.</source>
        <extracomment>%1 is the number of bits that the circuit takes per clock</extracomment>
        <translation>
            <numerusform>消息有 %n 位，不是每个时钟周期输入位数（%1）的整数倍。</numerusform>
        </translation>
    </message>
    <message>
        <source>The option %1 needs a hardware format.</source>
        <translation>选项 %1 需要硬件格式。</translation>
    </message>
    <message>
        <source>This command writes text. For a picture, use crclab export --view circuit.</source>
        <translation>此命令输出文本。如需图片，请用 crclab export --view circuit。</translation>
    </message>
    <message>
        <source>Describe a generator’s circuit, and clock a message through it.</source>
        <translation>描述生成多项式对应的电路，并按时钟逐位输入消息。</translation>
    </message>
    <message>
        <source>Choose a language with --format: %1.</source>
        <extracomment>%1 is a list of programming languages</extracomment>
        <translation>请用 --format 选择语言：%1。</translation>
    </message>
    <message>
        <source>These values are not a CRC table. To check register values, give the generator or model, and the message.</source>
        <translation>这些值不是任何 CRC 的查找表。要检查寄存器的值，请给出生成多项式或模型，以及消息。</translation>
    </message>
    <message>
        <source>Write a program that computes the CRC, or check the values of your own.</source>
        <translation>生成计算 CRC 的程序，或检查你的程序算出的值。</translation>
    </message>
    <message>
        <source>INPUT is one of --bits, --hex, --decimal, --base64, --text and --file.</source>
        <translation>INPUT 是 --bits、--hex、--decimal、--base64、--text 和 --file 之一。</translation>
    </message>
    <message>
        <source>CODE is --generator or --model.</source>
        <translation>CODE 是 --generator 或 --model。</translation>
    </message>
    <message>
        <source>crclab COMMAND --help lists the options of a command.</source>
        <translation>crclab COMMAND --help 可列出相应命令的选项。</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 an error was detected and not corrected, 2 bad input or a failed write.</source>
        <translation>退出状态：0 完成，1 检测到错误且未纠正，2 输入有误或写入失败。</translation>
    </message>
    <message>
        <source>Syndrome</source>
        <translation>伴随式</translation>
    </message>
    <message>
        <source>Corrected</source>
        <extracomment>Label before the corrected word&apos;s bits</extracomment>
        <translation>纠正后</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is a title or label, %2 its text; change only the punctuation</extracomment>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>message</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>codeword</source>
        <translation>码字</translation>
    </message>
    <message>
        <source>weight</source>
        <extracomment>Column heading: the number of ones in a codeword</extracomment>
        <translation>码重</translation>
    </message>
    <message>
        <source>Give either --generator with --length, or --word-bits.</source>
        <translation>请给出 --generator 和 --length，或者只给出 --word-bits。</translation>
    </message>
    <message>
        <source>Show a code’s matrices and codewords, or list the cyclic codes of one length.</source>
        <translation>显示一个码的矩阵和码字，或列出给定码长的循环码。</translation>
    </message>
    <message>
        <source>The option %1 needs --hex or --decimal.</source>
        <translation>选项 %1 需要 --hex 或 --decimal。</translation>
    </message>
    <message>
        <source>It may mean: %1.</source>
        <extracomment>%1 lists the possible readings of the input, each with its options</extracomment>
        <translation>可能的含义：%1。</translation>
    </message>
    <message>
        <source>or else %1</source>
        <extracomment>%1 lists other possible readings of the input, each with its options</extracomment>
        <translation>也可能是 %1</translation>
    </message>
    <message>
        <source>hex; if these zeros and ones are bits, use --bits</source>
        <translation>十六进制；如果这些 0 和 1 是比特串，请用 --bits</translation>
    </message>
    <message>
        <source>Give exactly one of --bits, --hex, --decimal, --base64, --text and --file.</source>
        <translation>请在 --bits、--hex、--decimal、--base64、--text 和 --file 中只给出一个。</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>码字</translation>
    </message>
    <message>
        <source>Non-systematic code</source>
        <translation>非系统码</translation>
    </message>
    <message>
        <source>Quotient</source>
        <translation>商</translation>
    </message>
    <message>
        <source>Compute a message’s remainder and codeword.</source>
        <translation>计算消息的余数和码字。</translation>
    </message>
    <message>
        <source>The option --size takes WxH, such as 1280x720, with sides from %1 to %2 pixels and at most %3 megapixels.</source>
        <translation>选项 --size 的格式为 WxH（如 1280x720），边长为 %1 到 %2 像素，总计不超过 %3 百万像素。</translation>
    </message>
    <message>
        <source>The file’s extension picks the format; for the view %1 it must be one of: %2.</source>
        <extracomment>%1 is a view&apos;s keyword, %2 a list of file extensions</extracomment>
        <translation>格式由文件扩展名决定；对于视图 %1，扩展名须为以下之一：%2。</translation>
    </message>
    <message>
        <source>%1 must not come after %2.</source>
        <extracomment>%1 and %2 are the options --from and --to</extracomment>
        <translation>%1 不能晚于 %2。</translation>
    </message>
    <message>
        <source>Save a figure or a page; the file’s extension picks the format.</source>
        <translation>保存一幅图或整个页面；格式由文件扩展名决定。</translation>
    </message>
    <message>
        <source>Give either --exercise with a code, or your own numbers with --generator.</source>
        <translation>请用 --exercise 给出编号，或用 --generator 给出自己的数据，二者选一。</translation>
    </message>
    <message>
        <source>The transmission takes --text, in UTF-8 or GB2312.</source>
        <translation>传输演示需要 --text，编码为 UTF-8 或 GB2312。</translation>
    </message>
    <message>
        <source>%1 must be a list of at most %2 items.</source>
        <extracomment>%1 is an option&apos;s name, %2 the greatest number of entries</extracomment>
        <translation>%1 必须是最多含 %2 项的列表。</translation>
    </message>
    <message>
        <source>The option %1 takes two numbers, such as 100:1e5, not “%2”.</source>
        <translation>选项 %1 需要两个数，例如 100:1e5，而不是“%2”。</translation>
    </message>
    <message>
        <source>%1 takes a list of different numbers from 1 to %2.</source>
        <extracomment>%1 is an option&apos;s name, %2 a number</extracomment>
        <translation>%1 需要一个列表，其中的数互不相同，且在 1 到 %2 之间。</translation>
    </message>
    <message>
        <source>Value seen</source>
        <extracomment>Label: the CRC that another program or device gave</extracomment>
        <translation>看到的值</translation>
    </message>
    <message>
        <source>No model of the catalogue gives that value, with or without the usual mistakes.</source>
        <translation>即使考虑常见失误，目录中也没有模型能得出这个值。</translation>
    </message>
    <message>
        <source>Find the models and mistakes that give a value, likeliest first.</source>
        <translation>找出能得出某个值的模型和失误，最可能的排在最前。</translation>
    </message>
    <message>
        <source>the last bit is an end bit</source>
        <translation>最后一位是结束位</translation>
    </message>
    <message>
        <source>The option --crc-order needs --model and an input in bytes.</source>
        <translation>选项 --crc-order 需要 --model 和以字节给出的输入。</translation>
    </message>
    <message>
        <source>Give exactly one of --generator and --model.</source>
        <translation>--generator 和 --model 必须给出一个，且只能给出一个。</translation>
    </message>
    <message>
        <source>This names a standard CRC: give it with --model. For plain division, give --generator the polynomial.</source>
        <translation>这是标准 CRC 的名称：请用 --model 给出。若要做普通除法，请用 --generator 给出多项式。</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>Column heading: abbreviation of &quot;number&quot;</extracomment>
        <translation>序号</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>Stored</source>
        <extracomment>Column heading: the CRC stored in the file</extracomment>
        <translation>存储值</translation>
    </message>
    <message>
        <source>Computed</source>
        <extracomment>Column heading: the CRC computed from the data</extracomment>
        <translation>计算值</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Flipping bit %1 of the file’s byte %2 makes the CRC right.</source>
        <translation>翻转文件第 %2 字节的第 %1 位后，CRC 即正确。</translation>
    </message>
    <message>
        <source>This is not a capture, PNG, gzip or ZIP file, so no CRC is looked for inside it. This is the CRC of all its bytes.</source>
        <translation>这不是抓包文件，也不是 PNG、gzip 或 ZIP 文件，因此不在其中查找 CRC。下面是其全部字节的 CRC。</translation>
    </message>
    <message>
        <source>Name the file to inspect.</source>
        <translation>请指定要检查的文件。</translation>
    </message>
    <message>
        <source>Check the CRCs inside a capture, or a PNG, gzip or ZIP file.</source>
        <translation>检查抓包文件或 PNG、gzip、ZIP 文件中的 CRC。</translation>
    </message>
    <message>
        <source>No font is installed, so no text can be drawn.</source>
        <translation>没有安装任何字体，无法绘制文字。</translation>
    </message>
    <message>
        <source>No font for Chinese is installed. Install one, or give --lang en.</source>
        <translation>未安装中文字体。请安装中文字体，或使用 --lang en。</translation>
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
        <source>An argument is not valid UTF-8. For other bytes use --hex or --file.</source>
        <translation>有参数不是有效的 UTF-8。其他字节请用 --hex 或 --file 给出。</translation>
    </message>
    <message>
        <source>There is no display to open the window on. See crclab --help for the commands.</source>
        <translation>没有可用于打开窗口的显示器。可用命令请参阅 crclab --help。</translation>
    </message>
    <message>
        <source>List the standard CRCs, or those that match the words.</source>
        <translation>列出标准 CRC，或只列出与关键词匹配的。</translation>
    </message>
    <message>
        <source>bits or a polynomial; @PATH reads them from a text file</source>
        <translation>比特串或多项式；@PATH 表示从文本文件读取</translation>
    </message>
    <message>
        <source>bytes in hex, a dump, or an array as a program writes it; also @PATH</source>
        <translation>十六进制字节、转储或程序中的数组；也可用 @PATH</translation>
    </message>
    <message>
        <source>bytes as decimal numbers, with or without signs; also @PATH</source>
        <translation>十进制字节，可带符号；也可用 @PATH</translation>
    </message>
    <message>
        <source>bytes in base64; also @PATH</source>
        <translation>base64 字节；也可用 @PATH</translation>
    </message>
    <message>
        <source>the order of the bytes in 16-, 32- or 64-bit words</source>
        <translation>16、32 或 64 位字中的字节顺序</translation>
    </message>
    <message>
        <source>which of several readings of the bytes is meant; the error lists them</source>
        <translation>字节有多种解读时选用哪一种；出错信息会列出它们</translation>
    </message>
    <message>
        <source>text, as the bytes of its encoding</source>
        <translation>文本，按其编码的字节处理</translation>
    </message>
    <message>
        <source>the text’s encoding: one of %1; by default UTF-8</source>
        <extracomment>Help for --encoding; %1 is a list of encodings</extracomment>
        <translation>文本的编码：%1 之一；默认为 UTF-8</translation>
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
        <source>the generator’s degree: for hex, for bits without the top term, or to recover</source>
        <translation>生成多项式的次数：用于十六进制、省略最高次项的比特串，或待推算的 CRC</translation>
    </message>
    <message>
        <source>a standard CRC by name or alias, or a line of its parameters</source>
        <translation>标准 CRC 的名称、别名或一行参数</translation>
    </message>
    <message>
        <source>bytes as sent, such as C5 CD, or a number, such as 0xCDC5 or 52677</source>
        <translation>按发送顺序的字节（如 C5 CD），或一个数（如 0xCDC5 或 52677）</translation>
    </message>
    <message>
        <source>the order of the CRC’s bytes; by default little if the model reflects its output</source>
        <translation>CRC 的字节序；模型输出反转时默认为 little</translation>
    </message>
    <message>
        <source>the number of data bits; for an analysis also bytes, such as 1500B</source>
        <translation>数据位数；分析时也可用字节，例如 1500B</translation>
    </message>
    <message>
        <source>rank all generators of the same degree</source>
        <translation>对同次数的所有生成多项式排名</translation>
    </message>
    <message>
        <source>distance, weights, bursts, probability or experiment</source>
        <extracomment>These five words are keywords: do not translate them</extracomment>
        <translation>distance、weights、bursts、probability 或 experiment</translation>
    </message>
    <message>
        <source>the part of the chart’s horizontal axis to show</source>
        <translation>图表横轴的显示范围</translation>
    </message>
    <message>
        <source>the part of the chart’s vertical axis to show</source>
        <translation>图表纵轴的显示范围</translation>
    </message>
    <message>
        <source>the generators to hide, numbered from 1 as in the legend</source>
        <translation>要隐藏的生成多项式，按图例顺序从 1 起编号</translation>
    </message>
    <message>
        <source>the bits to flip, as bits or a polynomial; x^0 is the last bit</source>
        <translation>要翻转的位，写成比特串或多项式；x^0 是最后一位</translation>
    </message>
    <message>
        <source>the word ends in a bit that makes the number of ones even</source>
        <translation>码字末尾带总奇偶校验位，使 1 的个数为偶数</translation>
    </message>
    <message>
        <source>the bits that a parallel or a wide circuit takes at once</source>
        <translation>parallel 或 wide 电路一次处理的位数</translation>
    </message>
    <message>
        <source>show the working</source>
        <extracomment>&quot;Working&quot; is the written-out steps of the calculation</extracomment>
        <translation>显示计算过程</translation>
    </message>
    <message>
        <source>the paper layout; by default that of the language</source>
        <translation>竖式的写法；默认随语言而定</translation>
    </message>
    <message>
        <source>whether rows of zeros are written out</source>
        <translation>是否写出全 0 行</translation>
    </message>
    <message>
        <source>write the division in powers of x</source>
        <translation>用 x 的幂写出除法</translation>
    </message>
    <message>
        <source>the circuit’s form: divider or premultiplied; for crclab circuit also parallel, decoder or wide</source>
        <extracomment>Help for --form; divider, premultiplied, parallel, decoder and wide are keywords</extracomment>
        <translation>电路形式：divider 或 premultiplied；crclab circuit 还可用 parallel、decoder 或 wide</translation>
    </message>
    <message>
        <source>for a circuit: %1; for a program: %2</source>
        <extracomment>Help for --format; %1 and %2 are lists of keywords</extracomment>
        <translation>电路：%1；程序：%2</translation>
    </message>
    <message>
        <source>a figure or a page: %1</source>
        <extracomment>%1 is a list of keywords</extracomment>
        <translation>图或页面：%1</translation>
    </message>
    <message>
        <source>the state after this clock, or end; by default the scene’s, or end</source>
        <extracomment>&quot;end&quot; is a keyword: do not translate it</extracomment>
        <translation>取第几个时钟周期后的状态，或 end；默认按场景的设定，否则为 end</translation>
    </message>
    <message>
        <source>which scene of the lesson, from 1</source>
        <translation>课件中的第几个场景，从 1 开始</translation>
    </message>
    <message>
        <source>the whole lesson, as PDF slides or a web page</source>
        <translation>整个课件，导出为 PDF 幻灯片或网页</translation>
    </message>
    <message>
        <source>with --all-scenes, only each scene’s last step</source>
        <translation>导出整个课件时，每个场景只取最后一步</translation>
    </message>
    <message>
        <source>the size of a step; by default the scene’s, or one that gives a few dozen</source>
        <translation>步长；默认采用场景的设置，或使总步数为几十步</translation>
    </message>
    <message>
        <source>the clock that the steps start at</source>
        <translation>从哪个时钟周期开始</translation>
    </message>
    <message>
        <source>the clock that the steps end at, or end</source>
        <extracomment>The last &quot;end&quot; is a keyword: do not translate it</extracomment>
        <translation>到哪个时钟周期结束，或 end</translation>
    </message>
    <message>
        <source>the colours</source>
        <translation>配色</translation>
    </message>
    <message>
        <source>leave the background transparent</source>
        <translation>背景保持透明</translation>
    </message>
    <message>
        <source>a page with all of each figure, instead of the window’s picture</source>
        <translation>输出含完整图形的页面，而不是窗口画面</translation>
    </message>
    <message>
        <source>a PDF with one step a page</source>
        <translation>每页一步的 PDF</translation>
    </message>
    <message>
        <source>add a self-checking test bench to the hardware</source>
        <translation>为硬件附加自检测试平台</translation>
    </message>
    <message>
        <source>every bit string, in and out, has its lowest power on the left</source>
        <translation>输入和输出的所有比特串都把最低次幂写在左边</translation>
    </message>
    <message>
        <source>the codeword is the message times the generator</source>
        <translation>码字是消息与生成多项式的乘积</translation>
    </message>
    <message>
        <source>the register before clock 1</source>
        <translation>第一个时钟周期之前寄存器的内容</translation>
    </message>
    <message>
        <source>draw the circuit the other way round</source>
        <translation>把电路左右翻转</translation>
    </message>
    <message>
        <source>the length of the cyclic codes whose generators are wanted</source>
        <translation>要列出生成多项式的循环码的码长</translation>
    </message>
    <message>
        <source>one of %1; by default table</source>
        <extracomment>%1 is a list of keywords; &quot;table&quot; is one of them</extracomment>
        <translation>%1 之一；默认为 table</translation>
    </message>
    <message>
        <source>the function, class or module’s name; by default crc</source>
        <translation>函数、类或模块的名称；默认为 crc</translation>
    </message>
    <message>
        <source>add a program that prints the CRC of its standard input</source>
        <translation>添加主程序，输出标准输入的 CRC</translation>
    </message>
    <message>
        <source>your own table, or your register after each bit or byte of INPUT; also @PATH</source>
        <translation>你的查找表，或处理 INPUT 每一位或每个字节后的寄存器值；也可用 @PATH</translation>
    </message>
    <message>
        <source>what those values are; by default whichever fits best</source>
        <translation>这些值的种类；默认取最吻合的一种</translation>
    </message>
    <message>
        <source>list only items with a bad CRC; the counts include all</source>
        <translation>只列出 CRC 错误的项；计数仍包含全部</translation>
    </message>
    <message>
        <source>one frame on each line, with its check value last; also @PATH</source>
        <translation>每行一帧，校验值在最后；也可用 @PATH</translation>
    </message>
    <message>
        <source>the part of the Code page</source>
        <translation>“代码”页的哪一部分</translation>
    </message>
    <message>
        <source>an exercise’s code, such as D2-04821</source>
        <translation>练习题的编号，如 D2-04821</translation>
    </message>
    <message>
        <source>one of %1; by default division</source>
        <extracomment>%1 is a list of keywords; &quot;division&quot; is one of them</extracomment>
        <translation>%1 之一；默认为 division</translation>
    </message>
    <message>
        <source>the answer to mark</source>
        <translation>要批改的答案</translation>
    </message>
    <message>
        <source>how many exercises each variant has</source>
        <translation>每套卷的题数</translation>
    </message>
    <message>
        <source>a number; the same one gives the same exercises</source>
        <translation>随机种子；种子相同，题目就相同</translation>
    </message>
    <message>
        <source>some of %1; by default the first six</source>
        <extracomment>%1 is a list of keywords for kinds of exercise</extracomment>
        <translation>%1 中的若干种；默认为前六种</translation>
    </message>
    <message>
        <source>easy (by default), medium or hard</source>
        <translation>简单（默认）、中等或困难</translation>
    </message>
    <message>
        <source>how many different sheets</source>
        <translation>不同练习卷的套数</translation>
    </message>
    <message>
        <source>add the answers</source>
        <translation>附上答案</translation>
    </message>
    <message>
        <source>write the answer key without the worksheet</source>
        <translation>只输出参考答案，不含练习卷</translation>
    </message>
    <message>
        <source>print the codes and the seed, which reveal the answers, only in the key</source>
        <translation>题目编号和随机种子会泄露答案，只印在参考答案上</translation>
    </message>
    <message>
        <source>make each exercise equally long in every variant</source>
        <translation>使同一道题在各套练习卷中长度相同</translation>
    </message>
    <message>
        <source>put only the table of answers in the key, without worked solutions</source>
        <translation>参考答案只列答案表，不含解题过程</translation>
    </message>
    <message>
        <source>what each of Moodle’s categories holds; by default a variant</source>
        <translation>Moodle 的每个类别包含什么；默认为一套练习卷</translation>
    </message>
    <message>
        <source>add blank pages, so that each variant starts a sheet of paper</source>
        <translation>插入空白页，使每套卷从新的一张纸开始</translation>
    </message>
    <message>
        <source>the size of the pages; by default A4</source>
        <translation>纸张大小；默认为 A4</translation>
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
        <source>between the cells of a CSV file; semicolons go with decimal commas</source>
        <translation>CSV 文件单元格之间的分隔符；使用分号时，小数点写作逗号</translation>
    </message>
    <message>
        <source>the language; by default that of the system</source>
        <translation>语言；默认跟随系统</translation>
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
        <source>Right</source>
        <extracomment>The student&apos;s answer is correct</extracomment>
        <translation>正确</translation>
    </message>
    <message>
        <source>Set an exercise, or mark an answer and name the mistake behind it.</source>
        <translation>出一道题，或批改答案并指出错因。</translation>
    </message>
    <message>
        <source>Work out an unknown CRC from frames that end in it.</source>
        <translation>根据以未知 CRC 结尾的帧推算出该 CRC。</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>生成多项式</translation>
    </message>
    <message>
        <source>Read as</source>
        <extracomment>Label before a note on how the input was interpreted</extracomment>
        <translation>解读为</translation>
    </message>
    <message>
        <source>Name at least one file, or - for standard input.</source>
        <translation>请至少给出一个文件，或用 - 表示标准输入。</translation>
    </message>
    <message>
        <source>Compute the CRC of files of any size; by default CRC-32/ISO-HDLC.</source>
        <translation>计算任意大小文件的 CRC；默认为 CRC-32/ISO-HDLC。</translation>
    </message>
    <message>
        <source>No font for Chinese is installed, so CRC Lab speaks English.</source>
        <translation>未安装中文字体，CRC Lab 将使用英文界面。</translation>
    </message>
    <message>
        <source>Open the window.</source>
        <translation>打开窗口。</translation>
    </message>
    <message>
        <source>The option --kinds takes some of these, each once and with commas between: %1.</source>
        <extracomment>%1 is a list of keywords</extracomment>
        <translation>选项 --kinds 接受以下若干项，每项一次，用逗号分隔：%1。</translation>
    </message>
    <message>
        <source>The file’s extension picks the format: pdf to print, xml for Moodle, or csv for the answers.</source>
        <translation>文件扩展名决定格式：pdf 用于打印，xml 用于 Moodle，csv 为答案表。</translation>
    </message>
    <message numerus="yes">
        <source>A title has at most %n character(s).</source>
        <translation>
            <numerusform>标题最多 %n 个字符。</numerusform>
        </translation>
    </message>
    <message>
        <source>Make exercises for a class: FILE.pdf to print, FILE.xml for Moodle, or FILE.csv of answers.</source>
        <translation>为班级出题：FILE.pdf 用于打印，FILE.xml 用于 Moodle，FILE.csv 为答案表。</translation>
    </message>
    <message>
        <source>The comment “%1” could be data, but is left out.</source>
        <translation>注释“%1”可能是数据，但已被略去。</translation>
    </message>
    <message>
        <source>This is read as %1. It may also mean: %2.</source>
        <extracomment>%1 is bytes in hex; %2 lists the other possible readings of the input, each with its options</extracomment>
        <translation>已按 %1 读取。也可能表示：%2。</translation>
    </message>
    <message>
        <source>This is read as %1, though the comma may separate two values.</source>
        <extracomment>%1 is bits</extracomment>
        <translation>已按 %1 读取，但逗号也可能分隔的是两个值。</translation>
    </message>
    <message>
        <source>This is read as %1, though it may list the powers of %2.</source>
        <extracomment>%1 is bits, %2 a polynomial</extracomment>
        <translation>已按 %1 读取，但它也可能是 %2 各项的次数。</translation>
    </message>
    <message>
        <source>This is read as %1, though the label before it holds numbers too.</source>
        <extracomment>%1 is bits</extracomment>
        <translation>已按 %1 读取，但它前面的标签中也有数字。</translation>
    </message>
    <message>
        <source>Probably only the stored CRC is damaged.</source>
        <translation>很可能只是存储的 CRC 有错。</translation>
    </message>
    <message>
        <source>No frame was corrected, since the gzip file is damaged. To get a corrected capture unpacked, end the copy’s name in .%1.</source>
        <translation>gzip 文件已损坏，因此没有纠正任何帧。要得到纠正并解压后的抓包，请让副本的文件名以 .%1 结尾。</translation>
    </message>
    <message>
        <source>Only the gzip file was corrected. To correct its frames, inspect the copy.</source>
        <translation>只纠正了 gzip 文件。要纠正其中的帧，请再检查这个副本。</translation>
    </message>
    <message numerus="yes">
        <source>Nothing confirms the data of %n item(s). With the computed CRC, any damage there is hidden.</source>
        <translation>
            <numerusform>有 %n 项的数据无法证实完好。写入算出的 CRC 后，其中的错误会被掩盖。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing confirms the data of %n item(s), so the stored CRC stays there.</source>
        <translation>
            <numerusform>有 %n 项的数据无法证实完好，因此保留了原有的 CRC。</numerusform>
        </translation>
    </message>
    <message>
        <source>For a copy with the computed CRC where the data seems intact, use %1.</source>
        <extracomment>%1 is a part of a command line</extracomment>
        <translation>要保存副本，并在数据看来完好之处写入算出的 CRC，请使用 %1。</translation>
    </message>
    <message>
        <source>put the computed CRC in the copy: likely where the data seems intact, or in all bad items</source>
        <extracomment>Help for --write-crc; &quot;likely&quot; and &quot;all&quot; are keywords: do not translate them</extracomment>
        <translation>把算出的 CRC 写入副本：likely 只写数据看来完好的项，all 写所有出错的项</translation>
    </message>
    <message>
        <source>It has an unknown option, “%1”.</source>
        <extracomment>&quot;It&quot; is a link</extracomment>
        <translation>链接中有未知选项“%1”。</translation>
    </message>
    <message>
        <source>It asks for a file on this device, which no link may read.</source>
        <extracomment>&quot;It&quot; is a link</extracomment>
        <translation>链接要求读取本设备上的文件，而任何链接都无权这样做。</translation>
    </message>
    <message>
        <source>This link cannot be opened.

%1</source>
        <extracomment>%1 is an error message</extracomment>
        <translation>无法打开此链接。

%1</translation>
    </message>
    <message>
        <source>A link to a lesson opens only in a browser.</source>
        <translation>指向课件的链接只能在浏览器中打开。</translation>
    </message>
    <message>
        <source>It must name a lesson on this same site.</source>
        <extracomment>&quot;It&quot; is a link</extracomment>
        <translation>链接必须指向本网站上的课件。</translation>
    </message>
    <message>
        <source>the page to open: %1</source>
        <translation>要打开的页面：%1</translation>
    </message>
    <message>
        <source>This link opened as a preview. Your own work is unchanged.</source>
        <translation>链接已作为预览打开，你自己的内容没有改变。</translation>
    </message>
    <message>
        <source>Tell what a generator guarantees, or without one how few check bits correct an error; also spelled analyze.</source>
        <translation>说明生成多项式能保证什么；不给生成多项式时，给出纠正一位错误所需的最少校验位。也可写作 analyze。</translation>
    </message>
    <message>
        <source>To correct more bits, add %1.</source>
        <extracomment>%1 is an option with its value, such as --up-to 3</extracomment>
        <translation>要纠正更多位，请加上 %1。</translation>
    </message>
    <message>
        <source>Correct the errors in a received word.</source>
        <translation>纠正收到的码字中的错误。</translation>
    </message>
    <message numerus="yes">
        <source>The table of syndromes has at most %1 rows, which for this word is enough for %n bit(s).</source>
        <extracomment>%1 is a number of rows</extracomment>
        <translation>
            <numerusform>伴随式表最多 %1 行，对这个码字只够纠正 %n 位。</numerusform>
        </translation>
    </message>
    <message>
        <source>up to three more generators or models</source>
        <translation>最多再加三个生成多项式或模型</translation>
    </message>
    <message>
        <source>the most errors to correct; by default one</source>
        <translation>最多纠正几位错误；默认为一位</translation>
    </message>
    <message>
        <source>list the missed errors of this many bits</source>
        <translation>列出这么多位的漏检错误</translation>
    </message>
    <message>
        <source>list the missed bursts of exactly this length</source>
        <translation>列出恰为此长度的漏检突发错误</translation>
    </message>
    <message>
        <source>a received word to check: bits, or with a model a frame in hex</source>
        <translation>要检查的收到的码字：二进制位；使用模型时也可以是十六进制的帧</translation>
    </message>
    <message>
        <source>some of %1; by default those that apply</source>
        <extracomment>%1 is a list of keywords</extracomment>
        <translation>%1 中的若干项；默认为适用的各项</translation>
    </message>
    <message>
        <source>the document’s heading</source>
        <translation>文档的标题</translation>
    </message>
    <message numerus="yes">
        <source>With the parity bit, the word must have %n bit(s).</source>
        <translation>
            <numerusform>加上奇偶校验位，码字必须是 %n 位。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A solution checks at most %n error(s).</source>
        <translation>
            <numerusform>一份解答最多检查 %n 个错误。</numerusform>
        </translation>
    </message>
    <message>
        <source>The file’s extension picks the format; it must be one of: %1.</source>
        <extracomment>%1 is a list of file extensions</extracomment>
        <translation>文件扩展名决定格式，必须是以下之一：%1。</translation>
    </message>
    <message>
        <source>Write a worked solution as PDF, ODT, HTML or LaTeX.</source>
        <translation>把详细解答写成 PDF、ODT、HTML 或 LaTeX。</translation>
    </message>
    <message>
        <source>a line under the heading, such as a name and a date</source>
        <translation>标题下的一行，例如姓名和日期</translation>
    </message>
    <message>
        <source>open the tour for beginners, where it was left</source>
        <translation>打开入门教程，从上次停下的地方继续</translation>
    </message>
</context>
<context>
    <name>CorrectTr</name>
    <message>
        <source>message</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>codeword</source>
        <translation>码字</translation>
    </message>
    <message>
        <source>weight</source>
        <extracomment>Column heading: the number of 1s in a codeword</extracomment>
        <translation>码重</translation>
    </message>
    <message>
        <source>distance</source>
        <extracomment>Column heading: the Hamming distance from the first codeword</extracomment>
        <translation>距离</translation>
    </message>
    <message>
        <source>✓ a codeword</source>
        <translation>✓ 是码字</translation>
    </message>
    <message>
        <source>✗ not a codeword</source>
        <translation>✗ 不是码字</translation>
    </message>
    <message>
        <source>✓ a codeword: the remainder is zero</source>
        <translation>✓ 是码字：余数为 0</translation>
    </message>
    <message>
        <source>✗ not a codeword: the remainder is %1</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>✗ 不是码字：余数为 %1</translation>
    </message>
    <message>
        <source>constant</source>
        <extracomment>Noun. Column heading: the encoder&apos;s constant for one data bit</extracomment>
        <translation>常量</translation>
    </message>
    <message>
        <source>previous, shifted right</source>
        <extracomment>Column heading: the previous constant, shifted by one bit</extracomment>
        <translation>上一个右移一位</translation>
    </message>
    <message>
        <source>previous, shifted left</source>
        <extracomment>Column heading: the previous constant, shifted by one bit</extracomment>
        <translation>上一个左移一位</translation>
    </message>
    <message>
        <source>subtract</source>
        <extracomment>Column heading: what is subtracted (the generator, or nothing)</extracomment>
        <translation>减去</translation>
    </message>
    <message>
        <source>result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Row label: the received word</extracomment>
        <translation>接收</translation>
    </message>
    <message>
        <source>Selectors</source>
        <extracomment>Row label: gates that pass a constant when their input bit is 1</extracomment>
        <translation>选择器</translation>
    </message>
    <message>
        <source>Wide XOR</source>
        <extracomment>Row label: an XOR gate with many inputs</extracomment>
        <translation>多路异或</translation>
    </message>
    <message>
        <source>Syndrome</source>
        <translation>伴随式</translation>
    </message>
    <message>
        <source>Comparators</source>
        <translation>比较器</translation>
    </message>
    <message>
        <source>Correcting XOR</source>
        <extracomment>Row label: the XOR gates that flip the wrong bit back</extracomment>
        <translation>纠错异或门</translation>
    </message>
    <message>
        <source>Corrected</source>
        <extracomment>Row label: the corrected word</extracomment>
        <translation>纠正后</translation>
    </message>
    <message>
        <source>computed: %1, received: %2</source>
        <extracomment>%1 is the check bits recomputed from the data, %2 the received check bits</extracomment>
        <translation>由数据算出 %1，收到的是 %2</translation>
    </message>
    <message>
        <source>overall parity</source>
        <translation>总奇偶校验</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>没有错误</translation>
    </message>
    <message>
        <source>One error corrected</source>
        <translation>已纠正一位错误</translation>
    </message>
    <message>
        <source>Two errors detected</source>
        <translation>检测到两位错误</translation>
    </message>
    <message>
        <source>Uncorrectable</source>
        <extracomment>Label of a lamp: the error cannot be corrected</extracomment>
        <translation>无法纠正</translation>
    </message>
    <message>
        <source>Data</source>
        <extracomment>Row label: the data bits</extracomment>
        <translation>数据</translation>
    </message>
    <message>
        <source>Check bits</source>
        <translation>校验位</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>码字</translation>
    </message>
    <message>
        <source>Choose some of the factors, but not all.</source>
        <translation>请选择一部分因式（不能全选）。</translation>
    </message>
    <message>
        <source>Generator matrix</source>
        <translation>生成矩阵</translation>
    </message>
    <message>
        <source>Encoder’s constants</source>
        <translation>编码器的常量</translation>
    </message>
    <message>
        <source>Decoder’s syndromes</source>
        <translation>译码器的伴随式</translation>
    </message>
    <message>
        <source>Generator matrix, as shifts of G(x)</source>
        <translation>由 G(x) 移位得到的生成矩阵</translation>
    </message>
    <message>
        <source>flip in the data</source>
        <translation>数据位出错</translation>
    </message>
    <message>
        <source>flip in the check bits</source>
        <translation>校验位出错</translation>
    </message>
    <message>
        <source>Sent text</source>
        <translation>发送的文本</translation>
    </message>
    <message>
        <source>Damaged text</source>
        <translation>出错的文本</translation>
    </message>
    <message>
        <source>Repaired text</source>
        <translation>纠错后的文本</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>常量表</translation>
    </message>
    <message>
        <source>Encoder</source>
        <translation>编码器</translation>
    </message>
    <message>
        <source>Decoder</source>
        <translation>译码器</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>传输</translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation>矩阵</translation>
    </message>
    <message>
        <source>Codewords</source>
        <translation>码字表</translation>
    </message>
    <message>
        <source>Generators</source>
        <translation>生成多项式</translation>
    </message>
    <message>
        <source>%1 must be at least %2.</source>
        <extracomment>%1 is a key in a lesson file, %2 a number</extracomment>
        <translation>%1 至少应为 %2。</translation>
    </message>
    <message>
        <source>%1 is bit %2 from the left, and bit %3 from the right.</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>%1 是左起第 %2 位，即右起第 %3 位。</translation>
    </message>
    <message>
        <source>%1 and %2 share the syndrome %3, because the word is longer than the generator’s period, %4.</source>
        <translation>%1 和 %2 的伴随式都是 %3，因为码字长度超过了生成多项式的周期 %4。</translation>
    </message>
    <message>
        <source>%1 and %2 share the syndrome %3, so the decoder cannot tell which to correct.</source>
        <extracomment>%1 and %2 are names of bits, such as D3</extracomment>
        <translation>%1 和 %2 的伴随式都是 %3，译码器无法判断该纠正哪一位。</translation>
    </message>
    <message>
        <source>No error detected</source>
        <translation>未检测到错误</translation>
    </message>
    <message>
        <source>Corrupted but undetected</source>
        <translation>有错误，但未检出</translation>
    </message>
    <message>
        <source>Miscorrected</source>
        <extracomment>Verdict on a received word: the decoder flipped the wrong bit</extracomment>
        <translation>误纠</translation>
    </message>
    <message>
        <source>The syndrome is zero but the parity is odd, so the parity bit itself is corrected.</source>
        <translation>伴随式为 0，但 1 的个数为奇数，所以纠正的是总奇偶校验位本身。</translation>
    </message>
    <message>
        <source>The syndrome %1 belongs to %2 alone, so that bit is flipped back.</source>
        <extracomment>%2 is a bit&apos;s name, such as D3</extracomment>
        <translation>伴随式 %1 只对应 %2，所以将这一位取反即可纠正。</translation>
    </message>
    <message>
        <source>No position has the syndrome %1, so more than one bit is wrong.</source>
        <translation>没有哪一位的伴随式是 %1，所以出错的不止一位。</translation>
    </message>
    <message>
        <source>From the left, they are bits %1 and %2.</source>
        <extracomment>&quot;they&quot; are two bits that share a syndrome</extracomment>
        <translation>它们是左起第 %1 位和第 %2 位。</translation>
    </message>
    <message>
        <source>The syndrome %1 is not zero but the parity is even, so at least two bits are wrong.</source>
        <translation>伴随式 %1 不为 0，但 1 的个数为偶数，所以至少有两位出错。</translation>
    </message>
    <message>
        <source>The syndrome is zero, so nothing is corrected.</source>
        <translation>伴随式为 0，所以不做纠正。</translation>
    </message>
    <message>
        <source>The flips turned one codeword into another, so the decoder sees nothing to correct.</source>
        <translation>这些错误把一个码字变成了另一个码字，所以译码器看不出有错。</translation>
    </message>
    <message numerus="yes">
        <source>The %n flip(s) leave the same syndrome as an error in %1, so the decoder flips that bit and delivers a wrong word.</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>
            <numerusform>这 %n 位错误的伴随式与 %1 出错时相同，于是译码器翻转了该位，输出了错误的码字。</numerusform>
        </translation>
    </message>
    <message>
        <source>Every position has a syndrome of its own, so any single error is corrected; a double error may be miscorrected.</source>
        <translation>各位的伴随式互不相同，所以任何一位错误都能纠正；两位错误则可能被误纠。</translation>
    </message>
    <message>
        <source>Every position has a syndrome of its own: any single error is corrected, and any double error is flagged.</source>
        <translation>各位的伴随式互不相同：任何一位错误都能纠正，任何两位错误都能检出。</translation>
    </message>
    <message>
        <source>The word is longer than the generator’s period, %1, so some positions share a syndrome and cannot be corrected.</source>
        <translation>码字长度超过了生成多项式的周期 %1，所以有些位的伴随式相同，无法纠正。</translation>
    </message>
    <message>
        <source>With this generator some positions have no syndrome of their own, and cannot be corrected.</source>
        <translation>使用这个生成多项式时，有些位的伴随式不唯一，无法纠正。</translation>
    </message>
    <message>
        <source>The register’s start, with any final XOR, amounts to XORing %1 into the check bits.</source>
        <extracomment>%1 is a bit string or a hex number</extracomment>
        <translation>寄存器的初态（连同可能有的结果异或）相当于把 %1 异或到校验位上。</translation>
    </message>
    <message>
        <source>clean: %1</source>
        <extracomment>%1 counts the words that arrived unchanged</extracomment>
        <translation>无错：%1</translation>
    </message>
    <message>
        <source>corrected: %1</source>
        <extracomment>%1 counts the words that the decoder corrected</extracomment>
        <translation>已纠正：%1</translation>
    </message>
    <message>
        <source>flagged: %1</source>
        <extracomment>%1 counts the words with an error that was detected but not corrected</extracomment>
        <translation>仅检出：%1</translation>
    </message>
    <message>
        <source>wrong: %1</source>
        <extracomment>%1 counts the words that the decoder delivered wrong</extracomment>
        <translation>译错：%1</translation>
    </message>
    <message>
        <source>Each constant is the remainder of one power of x, and so the syndrome of an error at that position.</source>
        <translation>每个常量是 x 的某次幂的余数，也就是该位出错时的伴随式。</translation>
    </message>
    <message>
        <source>Each data bit has a constant: the remainder of a message in which only that bit is 1.</source>
        <translation>每个数据位对应一个常量，即消息中只有该位为 1 时所得的余数。</translation>
    </message>
    <message>
        <source>R1 is the generator without its top term: %1.</source>
        <extracomment>R1 is the name of a constant, %1 its value</extracomment>
        <translation>R1 就是去掉最高次项的生成多项式：%1。</translation>
    </message>
    <message>
        <source>Shifting %1 by one place pushes out a 1, so subtract the generator: %2 is %3.</source>
        <extracomment>%1 and %2 are names of constants, such as R2; %3 is a bit string</extracomment>
        <translation>%1 移动一位时移出 1，所以减去生成多项式：%2 是 %3。</translation>
    </message>
    <message>
        <source>Shifting %1 by one place pushes out a 0, so nothing is subtracted: %2 is %3.</source>
        <extracomment>%1 and %2 are names of constants, such as R2; %3 is a bit string</extracomment>
        <translation>%1 移动一位时移出 0，所以不做减法：%2 是 %3。</translation>
    </message>
    <message>
        <source>All the data bits arrive at once, with no clock.</source>
        <translation>所有数据位同时输入，不需要时钟。</translation>
    </message>
    <message>
        <source>Each data bit that is 1 selects the generator, shifted to its place, and each 0 selects zeros.</source>
        <translation>数据位为 1 时选出移到该位的生成多项式，为 0 时选出全 0。</translation>
    </message>
    <message>
        <source>Each data bit that is 1 selects its constant, and each 0 selects zeros.</source>
        <translation>数据位为 1 时选出对应的常量，为 0 时选出全 0。</translation>
    </message>
    <message>
        <source>One wide XOR joins the shifted copies of the generator into the product M·G.</source>
        <translation>选出的各个移位结果经多路异或得到乘积 M·G。</translation>
    </message>
    <message>
        <source>One wide XOR joins the selected constants and %1 (the check bits of an all-zero message) into %2.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>选出的常量与全 0 消息的校验位 %1 经多路异或得到 %2。</translation>
    </message>
    <message>
        <source>One wide XOR joins the selected constants into %1, the remainder of the long division.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>选出的常量经多路异或得到 %1，这正是竖式除法的余数。</translation>
    </message>
    <message>
        <source>The codeword is the product, and one more bit that makes the number of ones even.</source>
        <translation>码字由乘积和总奇偶校验位组成，其中 1 的个数为偶数。</translation>
    </message>
    <message>
        <source>The codeword is the product M·G.</source>
        <translation>码字是乘积 M·G。</translation>
    </message>
    <message>
        <source>The codeword is the data, the check bits, and one more bit that makes the number of ones even.</source>
        <translation>码字由数据位、校验位和总奇偶校验位组成，其中 1 的个数为偶数。</translation>
    </message>
    <message>
        <source>The codeword is the data together with the check bits.</source>
        <translation>码字由数据位和校验位组成。</translation>
    </message>
    <message>
        <source>The whole word arrives at once.</source>
        <translation>整个码字同时输入。</translation>
    </message>
    <message>
        <source>Each 1 selects its constant: the remainder of its power of x.</source>
        <translation>为 1 的位选出对应的常量，即该位所对应的 x 的幂的余数。</translation>
    </message>
    <message>
        <source>As in the encoder, each 1 selects its constant; a check bit’s constant is that bit alone.</source>
        <translation>与编码器相同，为 1 的位选出对应的常量；校验位的常量中只有该位为 1。</translation>
    </message>
    <message>
        <source>One wide XOR joins the selected constants into the syndrome %1.</source>
        <translation>选出的常量经多路异或得到伴随式 %1。</translation>
    </message>
    <message>
        <source>The check bits computed from the data, XOR those that arrived, give the syndrome %1.</source>
        <translation>由数据算出的校验位与收到的校验位异或，得到伴随式 %1。</translation>
    </message>
    <message>
        <source>Each comparator checks the syndrome against its own constant, and none matches.</source>
        <translation>各比较器将伴随式与各自的常量比较，结果均不相等。</translation>
    </message>
    <message>
        <source>Each comparator checks the syndrome against its own constant, and that of %1 matches.</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>各比较器将伴随式与各自的常量比较，其中 %1 的常量与伴随式相等。</translation>
    </message>
    <message>
        <source>Several comparators match, so none may flip its bit.</source>
        <translation>有多个比较器匹配，所以哪一位都不翻转。</translation>
    </message>
    <message>
        <source>The matching comparator drives one XOR gate, which flips its bit; the others pass unchanged.</source>
        <translation>匹配的比较器驱动一个异或门，翻转对应的位；其余各位原样输出。</translation>
    </message>
    <message>
        <source>No XOR gate is driven, so the word passes unchanged.</source>
        <translation>没有比较器驱动异或门，码字原样输出。</translation>
    </message>
    <message>
        <source>Each word goes through the encoder, the noise and the decoder.</source>
        <translation>每组数据依次经过编码器、有噪信道和译码器。</translation>
    </message>
    <message>
        <source>Every word has been sent.</source>
        <translation>所有码字都已发送。</translation>
    </message>
    <message>
        <source>Word %1 arrives with a flip in its check bits only, so its data was never damaged.</source>
        <translation>第 %1 个码字只有校验位出错，数据位并未出错。</translation>
    </message>
    <message>
        <source>Word %1 arrives unchanged.</source>
        <translation>第 %1 个码字完好到达。</translation>
    </message>
    <message>
        <source>Word %1 arrives with one bit flipped, and the decoder corrects it.</source>
        <translation>第 %1 个码字到达时错了一位，已由译码器纠正。</translation>
    </message>
    <message>
        <source>Word %1 arrives damaged; the decoder notices, but cannot correct it.</source>
        <translation>第 %1 个码字在传输中出错；译码器能检出，但无法纠正。</translation>
    </message>
    <message>
        <source>Word %1 arrives damaged, and the decoder delivers a wrong word without knowing.</source>
        <translation>第 %1 个码字在传输中出错，译码器未能发现，输出了错误的结果。</translation>
    </message>
    <message>
        <source>Click a data bit to change it.</source>
        <translation>点击数据位可改变它。</translation>
    </message>
    <message>
        <source>Click a received bit to flip it.</source>
        <translation>点击收到的位可将其翻转。</translation>
    </message>
    <message>
        <source>Click a word to open it in the decoder.</source>
        <translation>点击一个码字可在译码器中打开它。</translation>
    </message>
    <message>
        <source>Point at a row or a column.</source>
        <translation>把指针移到某一行或某一列上。</translation>
    </message>
    <message>
        <source>Click a codeword to rotate that one.</source>
        <translation>点击某个码字，即可对它循环移位。</translation>
    </message>
    <message>
        <source>Click factors to combine them.</source>
        <translation>点击因式可将它们组合起来。</translation>
    </message>
    <message>
        <source>Generator matrix %1</source>
        <extracomment>%1 is a formula, such as G = [I P]</extracomment>
        <translation>生成矩阵 %1</translation>
    </message>
    <message>
        <source>Check matrix %1</source>
        <extracomment>A noun: the parity-check matrix. %1 is a formula, such as H = [Pᵀ I]</extracomment>
        <translation>校验矩阵 %1</translation>
    </message>
    <message>
        <source>A cyclic %1 code</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>%1 循环码</translation>
    </message>
    <message>
        <source>A shortened cyclic %1 code</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>%1 缩短循环码</translation>
    </message>
    <message>
        <source>The distance stays, but a rotated codeword may be no codeword.</source>
        <translation>距离不变，但码字循环移位后不一定还是码字。</translation>
    </message>
    <message>
        <source>G(x) divides %1, so every rotation of a codeword is a codeword.</source>
        <extracomment>%1 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>G(x) 整除 %1，所以码字的任意循环移位仍是码字。</translation>
    </message>
    <message>
        <source>G(x) has no constant term, so it does not give a cyclic code at any length.</source>
        <translation>G(x) 没有常数项，所以任何码长下都得不到循环码。</translation>
    </message>
    <message>
        <source>G(x) does not divide %1. The code is cut from a far longer cyclic one, as most CRCs are.</source>
        <extracomment>%1 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>G(x) 不能整除 %1。和大多数 CRC 一样，这个码由长得多的循环码缩短而来。</translation>
    </message>
    <message>
        <source>G(x) does not divide %1, so the code itself is not cyclic. It is cut from the cyclic %2 code.</source>
        <translation>G(x) 不能整除 %1，所以这个码本身不是循环码，而是由 %2 循环码缩短而来。</translation>
    </message>
    <message>
        <source>minimum distance %1</source>
        <translation>最小距离 %1</translation>
    </message>
    <message>
        <source>There is no h(x), as G(x) does not divide %1.</source>
        <extracomment>%1 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>G(x) 不能整除 %1，所以不存在 h(x)。</translation>
    </message>
    <message>
        <source>Check polynomial %1</source>
        <extracomment>A noun: the parity-check polynomial. %1 is the formula h(x) = …</extracomment>
        <translation>校验多项式 %1</translation>
    </message>
    <message>
        <source>Each row is the generator, shifted by one more place. This matrix encodes by multiplication: it is non-systematic.</source>
        <translation>每一行都是生成多项式再移动一位的结果。这个矩阵按乘法编码，得到非系统码。</translation>
    </message>
    <message>
        <source>The rows of P are the encoder’s constants, and the columns of H are the decoder’s syndromes, so G·Hᵀ = 0.</source>
        <translation>P 的各行是编码器的常量，H 的各列是译码器的伴随式，所以 G·Hᵀ = 0。</translation>
    </message>
    <message>
        <source>Row %1 has a single 1 among its data bits already.</source>
        <translation>第 %1 行的数据位中已经只有一个 1。</translation>
    </message>
    <message>
        <source>Add row %2 to row %1, so that a single 1 is left among its data bits.</source>
        <translation>把第 %2 行加到第 %1 行上，使其数据位中只剩一个 1。</translation>
    </message>
    <message>
        <source>Add the rows %2 to row %1, so that a single 1 is left among its data bits.</source>
        <extracomment>%2 is a list of row numbers</extracomment>
        <translation>把第 %2 行都加到第 %1 行上，使其数据位中只剩一个 1。</translation>
    </message>
    <message>
        <source>The message %1 has the codeword %2. Rotate it to see whether it stays a codeword.</source>
        <translation>消息 %1 的码字是 %2。把它循环移位，看看是否仍是码字。</translation>
    </message>
    <message numerus="yes">
        <source>After %n rotation(s), the codeword is back where it started.</source>
        <translation>
            <numerusform>循环移位 %n 次后，码字回到原样。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotated by %n place(s), it is %1, which is no codeword.</source>
        <extracomment>%1 is the rotated word, as bits</extracomment>
        <translation>
            <numerusform>循环移位 %n 次得到 %1，不是码字。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotated by %n place(s), it is %1, which leaves the remainder %2 and so is no codeword.</source>
        <extracomment>%1 is the rotated word, as bits</extracomment>
        <translation>
            <numerusform>循环移位 %n 次得到 %1，余数为 %2，所以不是码字。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rotated by %n place(s), it is %1: the codeword of the message %2.</source>
        <extracomment>%1 is the rotated word, as bits</extracomment>
        <translation>
            <numerusform>循环移位 %n 次得到 %1，正是消息 %2 的码字。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>All codewords are listed for at most %n data bit(s).</source>
        <translation>
            <numerusform>数据位不超过 %n 位时才列出全部码字。</numerusform>
        </translation>
    </message>
    <message>
        <source>Each distance is counted from the first codeword. The least above 0, marked ★, is %1: the code’s minimum distance.</source>
        <translation>各距离均相对于第一个码字计算。最小非零距离（标有 ★）是 %1，也就是该码的最小距离。</translation>
    </message>
    <message>
        <source>The least weight above 0, marked ★, is %1: the code’s minimum distance. Codewords of that weight: %2 of %3.</source>
        <extracomment>%2 and %3 are numbers of codewords</extracomment>
        <translation>最小非零码重（标有 ★）是 %1，也就是该码的最小距离。%3 个码字中有 %2 个是这个码重。</translation>
    </message>
    <message>
        <source>Generators for this length: %1</source>
        <extracomment>%1 is how many generators there are</extracomment>
        <translation>该码长的生成多项式共 %1 个</translation>
    </message>
    <message>
        <source>Generators for this length: %1. The list stops at the smallest %2.</source>
        <extracomment>%1 is how many generators there are, %2 how many are listed</extracomment>
        <translation>该码长的生成多项式共 %1 个，这里只列出最小的 %2 个。</translation>
    </message>
    <message>
        <source>The generator of a cyclic code of length %1 is a product of some factors of %2, but not of all.</source>
        <extracomment>%2 is a polynomial, such as x⁷ + 1</extracomment>
        <translation>码长为 %1 的循环码，其生成多项式是 %2 的部分因式（而非全部）的乘积。</translation>
    </message>
    <message>
        <source>These factors generate a cyclic %1 code, but the other pages take a degree of at most %2.</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>这些因式生成 %1 循环码，但其他页面只接受不超过 %2 次的生成多项式。</translation>
    </message>
    <message>
        <source>These factors generate a cyclic %1 code, and the others make its h(x).</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>这些因式生成 %1 循环码，其余因式的乘积是它的 h(x)。</translation>
    </message>
    <message>
        <source>Part of the Correct page</source>
        <extracomment>Submenu that lists the parts of the Correct page</extracomment>
        <translation>纠错页的内容</translation>
    </message>
    <message>
        <source>Cyclic code</source>
        <translation>循环码</translation>
    </message>
    <message>
        <source>Overall parity bit</source>
        <translation>总奇偶校验位</translation>
    </message>
    <message>
        <source>Clear</source>
        <extracomment>Verb, button: removes the flipped bits</extracomment>
        <translation>清除</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>清除错误</translation>
    </message>
    <message>
        <source>Cyclic codes of length %1</source>
        <translation>码长为 %1 的循环码</translation>
    </message>
    <message>
        <source>A generator gives a cyclic code of this length exactly when it divides %1.</source>
        <extracomment>%1 is the polynomial x^n + 1</extracomment>
        <translation>当且仅当生成多项式整除 %1 时，才得到这个码长的循环码。</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>暂无结论</translation>
    </message>
    <message>
        <source>A field above needs correcting.</source>
        <translation>上方有输入框需要改正。</translation>
    </message>
    <message>
        <source>A (%1, %2) code</source>
        <extracomment>%1 is the codeword length n, %2 the number of data bits k</extracomment>
        <translation>(%1, %2) 码</translation>
    </message>
    <message>
        <source>Correct</source>
        <extracomment>Verb (to correct errors): the name of a page, on its tab</extracomment>
        <translation>纠错</translation>
    </message>
    <message>
        <source>Constant %1 of %2</source>
        <translation>常量 %1 / %2</translation>
    </message>
    <message>
        <source>Word %1 of %2</source>
        <translation>码字 %1 / %2</translation>
    </message>
    <message>
        <source>Rotation %1 of %2</source>
        <extracomment>A rotation is a cyclic shift of the codeword</extracomment>
        <translation>第 %1 次移位，共 %2 次</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>第 %1 步，共 %2 步</translation>
    </message>
    <message>
        <source>Stage %1 of %2</source>
        <translation>阶段 %1 / %2</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>改正标出的输入框后，图示会随之更新。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Received word: %1</source>
        <extracomment>%1 is the received word, or an error message about it</extracomment>
        <translation>收到的码字：%1</translation>
    </message>
    <message>
        <source>Message: %1</source>
        <extracomment>%1 is the message, or an error message about it</extracomment>
        <translation>消息：%1</translation>
    </message>
    <message>
        <source>Length n</source>
        <translation>码长 n</translation>
    </message>
    <message>
        <source>Data bits k</source>
        <translation>数据位数 k</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <extracomment>Tooltip: %1 and %2 are the smallest and largest numbers allowed</extracomment>
        <translation>%1 到 %2</translation>
    </message>
    <message>
        <source>Rotate the codeword</source>
        <translation>循环移位</translation>
    </message>
    <message>
        <source>Use this generator</source>
        <translation>使用这个生成多项式</translation>
    </message>
    <message>
        <source>No noise</source>
        <translation>无噪声</translation>
    </message>
    <message>
        <source>One bit per word</source>
        <extracomment>Kind of noise: one bit is flipped in each codeword</extracomment>
        <translation>每个码字错一位</translation>
    </message>
    <message>
        <source>Two bits per word</source>
        <extracomment>Kind of noise: two bits are flipped in each codeword</extracomment>
        <translation>每个码字错两位</translation>
    </message>
    <message>
        <source>Random, %1% of bits</source>
        <extracomment>Kind of noise; %1 is the percentage of bits that are flipped</extracomment>
        <translation>随机，误码率 %1%</translation>
    </message>
    <message>
        <source>Generate new noise</source>
        <translation>换一组噪声</translation>
    </message>
    <message numerus="yes">
        <source>%n word(s)</source>
        <translation>
            <numerusform>%n 个码字</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n data bit(s) each</source>
        <extracomment>&quot;Each&quot; refers to the words of the transmission</extracomment>
        <translation>
            <numerusform>每个含 %n 个数据位</numerusform>
        </translation>
    </message>
    <message>
        <source>The %1 code plus a constant</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>%1 码加一个常量</translation>
    </message>
    <message>
        <source>A non-cyclic %1 code</source>
        <extracomment>%1 is the code&apos;s size, such as (7, 4)</extracomment>
        <translation>%1 码，不是循环码</translation>
    </message>
    <message>
        <source>The data bits are D1, D2 and so on, and the codeword’s bits are B1, B2 and so on, each from the lowest power.</source>
        <translation>信息位记作 D1、D2……，码字的各位记作 B1、B2……，都从最低次数起编号。</translation>
    </message>
    <message>
        <source>The data bits are D1, D2 and so on, and the check bits are C1, C2 and so on, each from the lowest power.</source>
        <translation>信息位记作 D1、D2……，校验位记作 C1、C2……，都从最低次数起编号。</translation>
    </message>
    <message>
        <source>Encoding is linear, so each data bit that is 1 adds a constant of its own: what a message with only that bit would give.</source>
        <translation>编码是线性的，所以每个为 1 的信息位都贡献一个常量，即只有该位为 1 的消息所得的结果。</translation>
    </message>
    <message>
        <source>Bit</source>
        <extracomment>Column headings
----------
Column headings; the power is one of x, such as x³</extracomment>
        <translation>位</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>常量</translation>
    </message>
    <message>
        <source>Each column of the constants then gives one bit as an XOR, written + as it is addition modulo 2.</source>
        <translation>于是常量的每一列给出一位的异或表达式；异或就是模 2 加法，所以写作 +。</translation>
    </message>
    <message>
        <source>One more bit, P, follows the codeword and makes the number of ones even.</source>
        <translation>码字还附加一位 P，使 1 的个数为偶数。</translation>
    </message>
    <message>
        <source>This is a %1 code.</source>
        <extracomment>%1 is the codeword&apos;s length and the number of data bits, such as (7, 4)</extracomment>
        <translation>这是一个 %1 码。</translation>
    </message>
    <message>
        <source>The syndrome is the remainder of the error alone, whatever the message. One wrong bit leaves the remainder of its power of x.</source>
        <translation>伴随式就是错误图样本身的余数，与消息无关。一位出错时，伴随式是该位对应的 x 的幂的余数。</translation>
    </message>
    <message>
        <source>It is the check bits that arrived, XOR those computed from the data that arrived.</source>
        <translation>它等于收到的校验位与由收到的数据算出的校验位的异或。</translation>
    </message>
    <message>
        <source>Several wrong bits leave the XOR of their syndromes.</source>
        <translation>多位出错时，伴随式是各位伴随式的异或。</translation>
    </message>
    <message numerus="yes">
        <source>The list of this word’s %n syndrome(s) is left out.</source>
        <translation>
            <numerusform>此码字的 %n 个伴随式从略。</numerusform>
        </translation>
    </message>
    <message>
        <source>Power</source>
        <translation>幂</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>Syndrome table</source>
        <extracomment>Row label: a look-up table from syndromes to errors</extracomment>
        <translation>伴随式表</translation>
    </message>
    <message>
        <source>Errors corrected</source>
        <translation>已纠正错误</translation>
    </message>
    <message numerus="yes">
        <source>%n error(s) corrected</source>
        <translation>
            <numerusform>已纠正 %n 位错误</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No error of up to %n bit(s) explains the syndrome %1, so more bits are wrong.</source>
        <translation>
            <numerusform>不超过 %n 位的错误都不会产生伴随式 %1，所以出错的位更多。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %n flip(s) leave the same syndrome as an error in %1, so the decoder flips those bits and delivers a wrong word.</source>
        <extracomment>%1 is a list of bits&apos; names, such as D3, D1 and C2</extracomment>
        <translation>
            <numerusform>这 %n 位错误的伴随式与 %1 出错时相同，于是译码器翻转了这些位，输出了错误的码字。</numerusform>
        </translation>
    </message>
    <message>
        <source>The minimum distance is 1, so even one error can go undetected.</source>
        <translation>最小距离为 1，所以即使只错一位也可能漏检。</translation>
    </message>
    <message numerus="yes">
        <source>The minimum distance is %1, so the code detects up to %n error(s).</source>
        <translation>
            <numerusform>最小距离为 %1，所以该码能检出至多 %n 位错误。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The minimum distance is at least %1, so the code detects up to %n error(s), and perhaps more.</source>
        <translation>
            <numerusform>最小距离至少为 %1，所以该码能检出 %n 位错误，也许更多。</numerusform>
        </translation>
    </message>
    <message>
        <source>To correct even one takes a distance of 3.</source>
        <translation>要纠正哪怕一位错误，距离至少应为 3。</translation>
    </message>
    <message numerus="yes">
        <source>A table has the syndrome of every error of up to %n bit(s), and gives the lightest one that fits.</source>
        <translation>
            <numerusform>表中列有每种不超过 %n 位的错误的伴随式，查出与之相符且位数最少的那一种。</numerusform>
        </translation>
    </message>
    <message>
        <source>That error drives the XOR gates, which flip its bits back; the others pass unchanged.</source>
        <translation>该错误图样驱动异或门，把出错的位翻转回来；其余各位保持不变。</translation>
    </message>
    <message numerus="yes">
        <source>Word %1 arrives with %n bit(s) flipped, and the decoder corrects them.</source>
        <translation>
            <numerusform>第 %1 个码字有 %n 位出错，译码器将其纠正。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Correct up to %n bit(s)</source>
        <translation>
            <numerusform>最多纠正 %n 位</numerusform>
        </translation>
    </message>
    <message>
        <source>Click a bit to flip it.</source>
        <translation>点击某一位可将其翻转。</translation>
    </message>
    <message>
        <source>Equations…</source>
        <extracomment>Button: shows each check bit as an XOR of data bits, and the constants</extracomment>
        <translation>异或表达式…</translation>
    </message>
    <message>
        <source>(in hex)</source>
        <extracomment>Under a row label: the row&apos;s values are hexadecimal</extracomment>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>The minimum distance d is the fewest bits in which two codewords differ. Fewer than d errors never give another codeword, and after t errors the sent codeword is still the nearest one if 2t + 1 is at most d.</source>
        <translation>最小距离 d 是任意两个码字之间不同位数的最小值。少于 d 位的错误不会把一个码字变成另一个码字；只要 2t + 1 不超过 d，出现 t 位错误后，离它最近的仍是发送的码字。</translation>
    </message>
    <message>
        <source>Syndrome of %1</source>
        <extracomment>%1 is a bit&apos;s name, such as D3</extracomment>
        <translation>%1 的伴随式</translation>
    </message>
    <message>
        <source>A receiver that corrects errors would repair it, and deliver the message %1.</source>
        <translation>若接收端进行纠错，则能纠正该码字，并输出消息 %1。</translation>
    </message>
    <message>
        <source>A receiver that corrects errors could not repair it.</source>
        <translation>即使接收端进行纠错，也无法纠正该码字。</translation>
    </message>
    <message>
        <source>A receiver that corrects errors would deliver the wrong message %1.</source>
        <translation>若接收端进行纠错，则会输出错误的消息 %1。</translation>
    </message>
    <message>
        <source>Error patterns in the table: %1</source>
        <translation>表中的错误图样数：%1</translation>
    </message>
    <message>
        <source>The syndromes of %2 XOR to %1, and no error of fewer bits gives that, so those bits are flipped back.</source>
        <extracomment>%2 is a list of bits&apos; names, such as D3, D1 and C2</extracomment>
        <translation>%2 的伴随式异或得 %1，位数更少的错误都得不到它，所以将这些位取反即可纠正。</translation>
    </message>
    <message>
        <source>The syndrome %1 fits two different errors of the same size, so the decoder cannot tell which to correct.</source>
        <translation>有两种位数相同的不同错误都具有伴随式 %1，译码器无法判断该纠正哪一种。</translation>
    </message>
    <message numerus="yes">
        <source>Used for correction, it repairs up to t = %n error(s).</source>
        <extracomment>t is the usual letter for this number</extracomment>
        <translation>
            <numerusform>若用于纠错，最多能纠正 t = %n 位错误。</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the decoder that corrects one bit can be saved as a circuit. Choose “Correct up to 1 bit” first.</source>
        <translation>只有纠正一位错误的译码器才能保存为电路。请先选择“最多纠正 1 位”。</translation>
    </message>
    <message>
        <source>Correction</source>
        <extracomment>Label of a group of tabs: the circuits that correct an error</extracomment>
        <translation>纠错</translation>
    </message>
    <message>
        <source>noise pattern %1</source>
        <extracomment>%1 is the random number generator&apos;s seed, named in plain words</extracomment>
        <translation>噪声图样 %1</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>A first division</source>
        <translation>除法入门示例</translation>
    </message>
    <message>
        <source>Two check bits</source>
        <translation>两个校验位</translation>
    </message>
    <message>
        <source>A remainder that ends in zero</source>
        <translation>末位为 0 的余数</translation>
    </message>
    <message>
        <source>A run of zeros in the quotient</source>
        <translation>商中出现连续的 0</translation>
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
        <translation>末位为 0 的完好码字</translation>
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
        <source>The 16-bit encoder</source>
        <translation>16 位编码器</translation>
    </message>
    <message>
        <source>One error corrected</source>
        <translation>已纠正一位错误</translation>
    </message>
    <message>
        <source>Two errors miscorrected</source>
        <translation>两位错误被误纠</translation>
    </message>
    <message>
        <source>Two errors flagged by parity</source>
        <translation>用奇偶校验检出两位错误</translation>
    </message>
    <message>
        <source>Chinese text through noise</source>
        <translation>汉字通过有噪信道</translation>
    </message>
    <message>
        <source>The (7, 4) code’s matrices</source>
        <translation>(7, 4) 码的矩阵</translation>
    </message>
    <message>
        <source>All codewords of a (15, 7) code</source>
        <translation>(15, 7) 码的全部码字</translation>
    </message>
    <message>
        <source>Every generator of length 15</source>
        <translation>码长 15 的全部生成多项式</translation>
    </message>
    <message>
        <source>Encoding by multiplication</source>
        <translation>乘法编码</translation>
    </message>
    <message>
        <source>A register running free</source>
        <translation>自由运行的寄存器</translation>
    </message>
    <message>
        <source>Check bits first</source>
        <translation>校验位在前</translation>
    </message>
    <message>
        <source>Two generators of degree 8</source>
        <translation>两个 8 次生成多项式</translation>
    </message>
    <message>
        <source>CRC-32 on a full Ethernet frame</source>
        <translation>最长以太网帧下的 CRC-32</translation>
    </message>
    <message>
        <source>Counting the errors that pass</source>
        <translation>统计漏检的错误</translation>
    </message>
    <message>
        <source>A capture with damaged frames</source>
        <translation>含有损坏帧的抓包</translation>
    </message>
    <message>
        <source>A sensor’s unknown CRC</source>
        <translation>某传感器的未知 CRC</translation>
    </message>
    <message>
        <source>From plain division to Ethernet’s CRC</source>
        <translation>从普通除法到以太网的 CRC</translation>
    </message>
    <message>
        <source>An Ethernet frame</source>
        <translation>以太网帧</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>目的地址</translation>
    </message>
    <message>
        <source>source</source>
        <translation>源地址</translation>
    </message>
    <message>
        <source>type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>IP header</source>
        <translation>IP 首部</translation>
    </message>
    <message>
        <source>UDP header</source>
        <translation>UDP 首部</translation>
    </message>
    <message>
        <source>data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>A Modbus RTU request</source>
        <translation>Modbus RTU 请求</translation>
    </message>
    <message>
        <source>address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>function</source>
        <translation>功能码</translation>
    </message>
    <message>
        <source>first register</source>
        <translation>起始寄存器</translation>
    </message>
    <message>
        <source>count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>A USB token</source>
        <translation>USB 令牌包</translation>
    </message>
    <message>
        <source>endpoint</source>
        <translation>端点</translation>
    </message>
    <message>
        <source>A CAN frame</source>
        <translation>CAN 帧</translation>
    </message>
    <message>
        <source>start</source>
        <translation>帧起始</translation>
    </message>
    <message>
        <source>identifier</source>
        <translation>标识符</translation>
    </message>
    <message>
        <source>flags</source>
        <translation>标志位</translation>
    </message>
    <message>
        <source>length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>A 1-Wire address</source>
        <translation>1-Wire 地址</translation>
    </message>
    <message>
        <source>family</source>
        <translation>家族码</translation>
    </message>
    <message>
        <source>serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>A PNG chunk</source>
        <translation>PNG 数据块</translation>
    </message>
    <message>
        <source>width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Leading zeros caught by the initial value</source>
        <translation>用初始值检出前导零</translation>
    </message>
</context>
<context>
    <name>GuidedTr</name>
    <message>
        <source>Sent</source>
        <extracomment>Row label: the bits that were sent</extracomment>
        <translation>发送</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Row label: the bits that arrived</extracomment>
        <translation>接收</translation>
    </message>
    <message>
        <source>Only 0 and 1</source>
        <translation>只能是 0 和 1</translation>
    </message>
    <message>
        <source>The answer is a row of bits. There is no 2 here: two ones give 0.</source>
        <translation>答案是一串比特。这里没有 2：两个 1 得 0。</translation>
    </message>
    <message>
        <source>One bit for each column</source>
        <translation>每列写一位</translation>
    </message>
    <message numerus="yes">
        <source>The rows have %n column(s). Write zeros too, even at the start.</source>
        <translation>
            <numerusform>每行有 %n 列。0 也要写，开头的 0 也不例外。</numerusform>
        </translation>
    </message>
    <message>
        <source>In column %1 the two bits differ, so it gives 1.</source>
        <extracomment>%1 is a column&apos;s number, counted from the left</extracomment>
        <translation>第 %1 列的两位不同，所以得 1。</translation>
    </message>
    <message>
        <source>In column %1 the two bits are equal, so it gives 0.</source>
        <extracomment>%1 is a column&apos;s number, counted from the left</extracomment>
        <translation>第 %1 列的两位相同，所以得 0。</translation>
    </message>
    <message>
        <source>That is ordinary subtraction: XOR never borrows</source>
        <translation>这是普通减法：异或从不借位</translation>
    </message>
    <message>
        <source>Not quite</source>
        <extracomment>%1 is a polynomial, %2 a term such as x²</extracomment>
        <translation>还不对</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>轮到你了</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>Divided by</source>
        <translation>除以</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>余数</translation>
    </message>
    <message>
        <source>What is left over when %1 is divided by %2?</source>
        <translation>%1 除以 %2，余数是几？</translation>
    </message>
    <message>
        <source>Type a whole number</source>
        <translation>请输入整数</translation>
    </message>
    <message>
        <source>That is how often it fits</source>
        <translation>这是商，不是余数</translation>
    </message>
    <message>
        <source>%1 × %2 is %3. How much of %4 is left?</source>
        <extracomment>All four are numbers</extracomment>
        <translation>%1 × %2 等于 %3。%4 还剩多少？</translation>
    </message>
    <message>
        <source>Type one bit for each column: 1 where the two bits differ, and 0 where they are equal.</source>
        <translation>每列输入一位：两位不同写 1，相同写 0。</translation>
    </message>
    <message>
        <source>The remainder is %1</source>
        <translation>余数是 %1</translation>
    </message>
    <message>
        <source>Start with the first bits, %1. What goes under them: %2 or %3?</source>
        <extracomment>All three are bit strings</extracomment>
        <translation>从最前面的 %1 开始。下面该写 %2 还是 %3？</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 1, so the generator goes under it, even if that is the larger number. Type %2.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>%1 的首位是 1，所以下面写除数，哪怕除数更大。请输入 %2。</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 0, so there is nothing to take away. Type %2.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>%1 的首位是 0，不用减。请输入 %2。</translation>
    </message>
    <message>
        <source>Look only at the leading bit</source>
        <translation>只看首位</translation>
    </message>
    <message>
        <source>The register holds the remainder, %1</source>
        <translation>寄存器里就是余数 %1</translation>
    </message>
    <message>
        <source>Clock %1 of %2</source>
        <translation>第 %1 拍，共 %2 拍</translation>
    </message>
    <message>
        <source>The bits move along by one box, and a new one comes in. The register is still filling, so no row is done yet.</source>
        <translation>各位前移一格，新的一位进来。寄存器还在装入，竖式的第一行尚未开始。</translation>
    </message>
    <message>
        <source>A 0 leaves the register: the leading bit of %1. So the gates change nothing, like a row of zeros. That leaves %2, as on paper.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>移出寄存器的是 0，即 %1 的首位。异或门不改变任何位，相当于减一行 0，剩下 %2，和竖式一样。</translation>
    </message>
    <message>
        <source>Click or tap a bit in the lower row to flip it.</source>
        <translation>点击下面一行中的某一位，把它翻转。</translation>
    </message>
    <message>
        <source>%1 was sent, %2 arrived, and nobody can tell</source>
        <extracomment>%1 and %2 are numbers</extracomment>
        <translation>发的是 %1，收到 %2，却没人察觉</translation>
    </message>
    <message>
        <source>You fooled it</source>
        <translation>骗过去了</translation>
    </message>
    <message>
        <source>The receiver noticed</source>
        <translation>接收端发现了</translation>
    </message>
    <message>
        <source>The number of ones is now odd, so it knows that something is damaged. Can you make the number even again with another bit?</source>
        <translation>现在 1 的个数是奇数，它就知道出错了。你能再改另一位，让个数变回偶数吗？</translation>
    </message>
    <message>
        <source>the number %1</source>
        <extracomment>Beside a row of bits: its value; %1 is a number</extracomment>
        <translation>表示数 %1</translation>
    </message>
    <message>
        <source>ones: %1, even, looks fine</source>
        <extracomment>Beside a row of bits; %1 is how many of them are 1</extracomment>
        <translation>%1 个 1，偶数，看似无误</translation>
    </message>
    <message>
        <source>ones: %1, odd, damaged</source>
        <extracomment>Beside a row of bits; %1 is how many of them are 1</extracomment>
        <translation>%1 个 1，奇数，有差错</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <extracomment>%1 is a polynomial, %2 its bits</extracomment>
        <translation>%1 就是 %2</translation>
    </message>
    <message>
        <source>%1 has no term %2, so that bit stays 0.</source>
        <translation>%1 中没有 %2 这一项，所以这一位应为 0。</translation>
    </message>
    <message>
        <source>Click or tap the bits until they stand for %1.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>点击各位，使它们表示 %1。</translation>
    </message>
    <message>
        <source>Right so far</source>
        <translation>到目前为止都对</translation>
    </message>
    <message>
        <source>Click or tap a byte to flip one of its bits.</source>
        <translation>点击一个字节，翻转其中一位。</translation>
    </message>
    <message>
        <source>Nothing is damaged, so the remainder is %1.</source>
        <translation>没有差错，所以余数是 %1。</translation>
    </message>
    <message>
        <source>You fooled it: the remainder is %1</source>
        <translation>骗过去了：余数是 %1</translation>
    </message>
    <message>
        <source>This damage slips through</source>
        <translation>这个差错漏检了</translation>
    </message>
    <message>
        <source>That is rare. Flip one bit more or less, and it is caught.</source>
        <translation>这很少见。多翻转或少翻转一位，就会被检出。</translation>
    </message>
    <message>
        <source>Caught</source>
        <translation>检出了</translation>
    </message>
    <message>
        <source>Caught: the remainder is %1, not zero</source>
        <translation>检出了：余数是 %1，不是零</translation>
    </message>
    <message>
        <source>Keep trying. A second click turns a bit back.</source>
        <translation>再试试。再点一次可以把该位改回来。</translation>
    </message>
    <message numerus="yes">
        <source>The text is longer than the limit of %n character(s).</source>
        <translation>
            <numerusform>文本超过了 %n 个字符的上限。</numerusform>
        </translation>
    </message>
    <message>
        <source>Only read the text</source>
        <translation>只阅读文字</translation>
    </message>
    <message>
        <source>Flip a bit of an unprotected message</source>
        <translation>翻转无保护消息中的一位</translation>
    </message>
    <message>
        <source>Fool a parity bit</source>
        <translation>骗过奇偶校验位</translation>
    </message>
    <message>
        <source>Divide as ordinary numbers</source>
        <translation>按普通整数做除法</translation>
    </message>
    <message>
        <source>XOR the message with the generator</source>
        <translation>把消息与生成多项式异或</translation>
    </message>
    <message>
        <source>Predict each row of the division</source>
        <translation>预测除法的每一行</translation>
    </message>
    <message>
        <source>Make an error that is caught</source>
        <translation>制造一个能检出的差错</translation>
    </message>
    <message>
        <source>Make an error that is missed</source>
        <translation>制造一个漏检的差错</translation>
    </message>
    <message>
        <source>Turn the polynomial into bits</source>
        <translation>把多项式写成比特</translation>
    </message>
    <message>
        <source>Clock the circuit to the end</source>
        <translation>让电路逐拍运行到结束</translation>
    </message>
    <message>
        <source>The scene’s message or generator cannot be read. Correct it on the Send page.</source>
        <translation>无法识别本场景的消息或生成多项式。请在“发送”页改正。</translation>
    </message>
    <message>
        <source>A goal uses the message to send, but this scene has a typed received word. Switch that on the Receive page.</source>
        <translation>目标使用的是待发送的消息，而本场景输入的是接收到的字。请在“接收”页切换。</translation>
    </message>
    <message>
        <source>This goal needs plain division: no standard CRC, multiplication or start value. Change that on the Send page.</source>
        <translation>此目标需要普通除法：不能用标准 CRC、乘法编码或初始值。请在“发送”页修改。</translation>
    </message>
    <message numerus="yes">
        <source>This goal takes a message and a generator of at most %n bit(s) each. Shorten them on the Send page.</source>
        <translation>
            <numerusform>此目标要求消息和生成多项式各不超过 %n 位。请在“发送”页缩短。</numerusform>
        </translation>
    </message>
    <message>
        <source>Check my answer</source>
        <translation>检查答案</translation>
    </message>
    <message>
        <source>Next clock</source>
        <translation>下一拍</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>你的答案</translation>
    </message>
    <message>
        <source>The figure of this step</source>
        <translation>本步的图</translation>
    </message>
    <message>
        <source>The second figure of this step</source>
        <translation>本步的第二幅图</translation>
    </message>
    <message>
        <source>Text and goal</source>
        <translation>文字与目标</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>A sentence or two above the figure</source>
        <translation>图上方的一两句话</translation>
    </message>
    <message>
        <source>What the learner does</source>
        <translation>学生要做什么</translation>
    </message>
    <message>
        <source>What to say when that is done</source>
        <translation>完成后显示的话</translation>
    </message>
    <message>
        <source>The goal uses the scene’s message, %1, and its generator, %2. Change them on the Send page.</source>
        <translation>目标使用本场景的消息 %1 和生成多项式 %2。可在“发送”页修改。</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>演示</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>Button: goes to the previous step</extracomment>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Guided scene</source>
        <extracomment>A kind of scene: a text, a figure and one thing to do</extracomment>
        <translation>引导场景</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>第 %1 步，共 %2 步</translation>
    </message>
    <message>
        <source>Learn CRC in ten minutes</source>
        <translation>十分钟学会 CRC</translation>
    </message>
    <message>
        <source>Leave the tour</source>
        <translation>退出教程</translation>
    </message>
    <message>
        <source>Practise</source>
        <extracomment>Button: ends the tour, and opens an exercise</extracomment>
        <translation>去练习</translation>
    </message>
    <message>
        <source>Next</source>
        <extracomment>Button: goes to the next step</extracomment>
        <translation>继续</translation>
    </message>
    <message>
        <source>This scene has no text yet. The Lesson menu adds a text and a goal.</source>
        <translation>本场景还没有文字。可在“课件”菜单中添加文字与目标。</translation>
    </message>
    <message>
        <source>This scene cannot be shown</source>
        <translation>无法显示本场景</translation>
    </message>
    <message>
        <source>Right so far: row %1 of %2</source>
        <extracomment>%1 and %2 count the rows of a long division</extracomment>
        <translation>都对。第 %1 行，共 %2 行</translation>
    </message>
    <message>
        <source>A 1 leaves the register: the leading bit of %1. It runs back to the gates as the feedback, and they XOR the generator in. That leaves %2, as on paper.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>移出寄存器的是 1，即 %1 的首位。它作为反馈回到各异或门，于是与除数异或，剩下 %2，和竖式一样。</translation>
    </message>
    <message>
        <source>Make the red bits form the generator’s own pattern, %1, anywhere in the row: flip for a 1, and skip for a 0.</source>
        <translation>让红色的位在任意位置排成除数的图样 %1：遇 1 翻转，遇 0 跳过。</translation>
    </message>
    <message>
        <source>This is the last row. What is %1 ⊕ %2?</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>这是最后一行。%1 ⊕ %2 等于多少？</translation>
    </message>
    <message>
        <source>Work out %1 ⊕ %2, drop its leading 0, and bring down the next bit from the top. What is the next row?</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>算出 %1 ⊕ %2，去掉首位的 0，再从上面落下一位。下一行是什么？</translation>
    </message>
    <message>
        <source>The row is now %1. What goes under it: %2 or %3?</source>
        <extracomment>All three are bit strings</extracomment>
        <translation>现在这一行是 %1。下面该写 %2 还是 %3？</translation>
    </message>
    <message>
        <source>The XOR is right</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>异或算对了</translation>
    </message>
    <message>
        <source>Now drop its leading 0, and bring down the next bit, %1, to its end. Type the whole row.</source>
        <translation>现在去掉首位的 0，把下一位 %1 落到末尾。请输入完整的一行。</translation>
    </message>
    <message numerus="yes">
        <source>The answer has %n bit(s)</source>
        <translation>
            <numerusform>答案应有 %n 位</numerusform>
        </translation>
    </message>
    <message>
        <source>The bit that comes down is %1</source>
        <translation>落下的一位是 %1</translation>
    </message>
    <message>
        <source>Press “Next clock”, and compare the circuit’s green boxes with the green box in the division. A wire turns dark when it carries a 1.</source>
        <translation>点击“下一拍”，把电路中的绿色方框与竖式中的绿框对照着看。连线传送 1 时会变成深色。</translation>
    </message>
    <message>
        <source>divided by %1, that leaves %2</source>
        <extracomment>Under the received bits, in place of their division; %1 is the generator, %2 the remainder</extracomment>
        <translation>除以 %1，余 %2</translation>
    </message>
    <message>
        <source>This is shown only if the learner has something to do.</source>
        <translation>只有学生有事可做时才会显示。</translation>
    </message>
    <message>
        <source>Edit this step…</source>
        <translation>编辑这一步…</translation>
    </message>
</context>
<context>
    <name>InspectTr</name>
    <message>
        <source>Stored</source>
        <extracomment>Row label: the CRC stored in the file</extracomment>
        <translation>存储值</translation>
    </message>
    <message>
        <source>Computed</source>
        <extracomment>Row label: the CRC computed from the data</extracomment>
        <translation>计算值</translation>
    </message>
    <message>
        <source>Difference</source>
        <extracomment>Row label: the stored CRC XOR the computed CRC</extracomment>
        <translation>差异</translation>
    </message>
    <message>
        <source>stored high byte first</source>
        <translation>文件中高字节在前</translation>
    </message>
    <message>
        <source>stored low byte first</source>
        <translation>文件中低字节在前</translation>
    </message>
    <message>
        <source>Byte %1</source>
        <extracomment>%1 is the byte&apos;s offset</extracomment>
        <translation>字节 %1</translation>
    </message>
    <message>
        <source>click a bit to flip it</source>
        <translation>点击某一位可将其翻转</translation>
    </message>
    <message>
        <source>“%1” is not an ordinary file.</source>
        <translation>“%1”不是普通文件。</translation>
    </message>
    <message>
        <source>The original is never overwritten. Give the copy another name.</source>
        <translation>原文件不会被改写。请给副本另取一个名称。</translation>
    </message>
    <message>
        <source>A file or capture</source>
        <translation>文件或抓包</translation>
    </message>
    <message>
        <source>Frames with an unknown CRC</source>
        <translation>识别未知 CRC</translation>
    </message>
    <message>
        <source>My CRC differs</source>
        <translation>我的 CRC 对不上</translation>
    </message>
    <message>
        <source>The capture kept only the start of this frame, up to its snapshot length, so the FCS is not there.</source>
        <translation>抓包时只按截取长度保留了该帧的开头，所以没有 FCS。</translation>
    </message>
    <message>
        <source>This frame is too short to hold a header and an FCS.</source>
        <translation>该帧太短，容纳不下首部和 FCS。</translation>
    </message>
    <message>
        <source>This frame is neither Ethernet nor Wi-Fi, so it is not checked.</source>
        <translation>该帧既不是以太网帧也不是 Wi-Fi 帧，因此不作检查。</translation>
    </message>
    <message>
        <source>This entry is encrypted, and its CRC is that of the plain data.</source>
        <translation>该文件已加密，而其 CRC 是针对明文计算的。</translation>
    </message>
    <message>
        <source>This entry is packed by another method than deflate, so it is not checked.</source>
        <translation>该文件的压缩方法不是 deflate，因此不作检查。</translation>
    </message>
    <message>
        <source>The data cannot be unpacked, so no CRC can be computed.</source>
        <translation>数据无法解压，因此无法计算 CRC。</translation>
    </message>
    <message>
        <source>The file is cut short: reading stopped at byte %1.</source>
        <translation>文件不完整：读取在第 %1 字节处停止。</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1, where a header is damaged.</source>
        <translation>读取在第 %1 字节处停止：此处的头部已损坏。</translation>
    </message>
    <message>
        <source>Reading stopped in the member at byte %1, whose data cannot be unpacked.</source>
        <extracomment>A &quot;member&quot; is one compressed part of a gzip file</extracomment>
        <translation>读取在始于第 %1 字节的成员处停止：其数据无法解压。</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1: the size stated there is not that of the data.</source>
        <translation>读取在第 %1 字节处停止：此处记录的大小与数据不符。</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1: the archive’s directory is missing or damaged.</source>
        <translation>读取在第 %1 字节处停止：压缩包的目录缺失或已损坏。</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1: what follows does not belong to the format.</source>
        <translation>读取在第 %1 字节处停止：其后的内容不属于该格式。</translation>
    </message>
    <message>
        <source>The archive unpacks to more than the limit of %1.</source>
        <extracomment>%1 is a size with its unit, such as 4 GiB</extracomment>
        <translation>压缩包解压后超过了上限 %1。</translation>
    </message>
    <message>
        <source>The file could not be read to its end. It may have been changed meanwhile.</source>
        <translation>未能读完该文件。它可能在此期间被修改了。</translation>
    </message>
    <message>
        <source>Flipping bit %1 of the file’s byte %2 makes the CRC right.</source>
        <translation>翻转文件第 %2 字节的第 %1 位后，CRC 即正确。</translation>
    </message>
    <message>
        <source>Flipping bit %1 of byte %2 makes the CRC right: %3 becomes %4.</source>
        <extracomment>%3 and %4 are the byte&apos;s old and new values, in hex</extracomment>
        <translation>翻转字节 %2 的第 %1 位后，CRC 即正确：%3 变为 %4。</translation>
    </message>
    <message>
        <source>The chance that heavier damage only looks like one wrong bit is 1 in %1.</source>
        <translation>更严重的损坏碰巧看起来像一位错误的概率为 1/%1。</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>第 %1 帧</translation>
    </message>
    <message>
        <source>Chunk %1</source>
        <extracomment>A chunk of a PNG file; %1 is its number</extracomment>
        <translation>第 %1 个数据块</translation>
    </message>
    <message>
        <source>File %1</source>
        <extracomment>A file in an archive; %1 is its number</extracomment>
        <translation>第 %1 个文件</translation>
    </message>
    <message>
        <source>good</source>
        <extracomment>Status of a frame, chunk or file: its CRC is right</extracomment>
        <translation>正确</translation>
    </message>
    <message>
        <source>one bit wrong</source>
        <translation>一位出错</translation>
    </message>
    <message>
        <source>bad</source>
        <extracomment>Status of a frame, chunk or file: its CRC is wrong</extracomment>
        <translation>有错</translation>
    </message>
    <message>
        <source>cut short</source>
        <extracomment>Status of a frame of which only the start was captured</extracomment>
        <translation>被截断</translation>
    </message>
    <message>
        <source>no FCS</source>
        <translation>无 FCS</translation>
    </message>
    <message>
        <source>not checked</source>
        <extracomment>Status of a frame, chunk or file</extracomment>
        <translation>未检查</translation>
    </message>
    <message>
        <source>destination</source>
        <extracomment>Field of a frame: the destination address</extracomment>
        <translation>目的地址</translation>
    </message>
    <message>
        <source>source</source>
        <extracomment>Field of a frame: the source address</extracomment>
        <translation>源地址</translation>
    </message>
    <message>
        <source>type</source>
        <extracomment>Noun: a field of an Ethernet frame or a PNG chunk</extracomment>
        <translation>类型</translation>
    </message>
    <message>
        <source>the capture’s radio header</source>
        <translation>抓包附加的射频头</translation>
    </message>
    <message>
        <source>control</source>
        <extracomment>Field of a Wi-Fi frame: frame control</extracomment>
        <translation>帧控制</translation>
    </message>
    <message>
        <source>duration</source>
        <extracomment>Field of a Wi-Fi frame</extracomment>
        <translation>持续期</translation>
    </message>
    <message>
        <source>address</source>
        <extracomment>Noun: a field of a Wi-Fi frame</extracomment>
        <translation>地址</translation>
    </message>
    <message>
        <source>sequence</source>
        <extracomment>Field of a Wi-Fi frame: sequence control</extracomment>
        <translation>序号控制</translation>
    </message>
    <message>
        <source>header</source>
        <translation>头部</translation>
    </message>
    <message>
        <source>padding</source>
        <extracomment>Field of a frame: filler bytes</extracomment>
        <translation>填充</translation>
    </message>
    <message>
        <source>length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>name</source>
        <extracomment>Field of an archive: a file&apos;s name</extracomment>
        <translation>名称</translation>
    </message>
    <message>
        <source>data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>packed data</source>
        <extracomment>Field of an archive: the compressed data</extracomment>
        <translation>压缩数据</translation>
    </message>
    <message>
        <source>size</source>
        <translation>大小</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n 个文件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n chunk(s)</source>
        <translation>
            <numerusform>%n 个数据块</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s)</source>
        <translation>
            <numerusform>%n 帧</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n good</source>
        <extracomment>Counts frames, chunks or files whose CRC is right</extracomment>
        <translation>
            <numerusform>%n 个正确</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bad</source>
        <extracomment>Counts frames, chunks or files whose CRC is wrong</extracomment>
        <translation>
            <numerusform>%n 个有错</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n with no CRC to check</source>
        <extracomment>Counts frames, chunks or files</extracomment>
        <translation>
            <numerusform>%n 个无 CRC 可检查</numerusform>
        </translation>
    </message>
    <message>
        <source>This capture has no FCS, like most: the network card checks it and removes it before any program sees the frame.</source>
        <translation>与大多数抓包一样，这个抓包不含 FCS：在任何程序看到帧之前，网卡就已校验并去掉了它。</translation>
    </message>
    <message numerus="yes">
        <source>%1 over the %n byte(s) of the unpacked data</source>
        <extracomment>%1 is the name of a standard CRC</extracomment>
        <translation>
            <numerusform>对解压后的 %n 字节数据计算 %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 over bytes %2 to %3</source>
        <extracomment>%1 is the name of a standard CRC</extracomment>
        <translation>对字节 %2 至 %3 计算 %1</translation>
    </message>
    <message>
        <source>Damaged: most likely one bit</source>
        <extracomment>Verdict on a frame, chunk or file</extracomment>
        <translation>已损坏：很可能只错了一位</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>有错</translation>
    </message>
    <message>
        <source>The CRC is right</source>
        <translation>CRC 正确</translation>
    </message>
    <message>
        <source>No CRC to check</source>
        <translation>没有可检查的 CRC</translation>
    </message>
    <message>
        <source>The CRC cannot repair that; get the file again from its source.</source>
        <translation>CRC 无法修复这种损坏；请从来源重新获取文件。</translation>
    </message>
    <message>
        <source>You have flipped the wrong bit back. That repairs this copy: the stored and the computed CRC agree again.</source>
        <translation>你把出错的位翻转了回来，这个副本已修复：存储的 CRC 与算出的 CRC 恢复一致。</translation>
    </message>
    <message>
        <source>With your flips the stored and the computed CRC agree again. The copy is repaired only if those were the damaged bits.</source>
        <translation>翻转这些位后，存储的 CRC 与算出的 CRC 恢复一致。只有当损坏的正是这些位时，副本才算修复。</translation>
    </message>
    <message>
        <source>The CRC that was stored equals the one computed from the data.</source>
        <translation>存储的 CRC 与根据数据算出的 CRC 相等。</translation>
    </message>
    <message>
        <source>Your flips go unnoticed: they lie outside what the CRC covers, or cancel each other.</source>
        <translation>你翻转的位未被发现：它们不在 CRC 的覆盖范围内，或者相互抵消了。</translation>
    </message>
    <message>
        <source>The stored and the computed CRC differ. A CRC shows that data is damaged, but seldom where.</source>
        <translation>存储的 CRC 与算出的不同。CRC 能表明数据已损坏，但很少能指出位置。</translation>
    </message>
    <message>
        <source>The hex digits were taken as text, not as bytes.</source>
        <translation>十六进制数字被当成了文本，而不是字节。</translation>
    </message>
    <message>
        <source>The text was taken as bytes in hex.</source>
        <translation>文本被当成了十六进制字节。</translation>
    </message>
    <message>
        <source>The digits 0 and 1 were taken as text, not as bits.</source>
        <translation>数字 0 和 1 被当成了文本，而不是比特串。</translation>
    </message>
    <message>
        <source>The data had a newline at its end.</source>
        <translation>数据末尾多了换行符。</translation>
    </message>
    <message>
        <source>The newline at the end of the data was left out.</source>
        <translation>漏掉了数据末尾的换行符。</translation>
    </message>
    <message>
        <source>The text was encoded as %1.</source>
        <extracomment>%1 is a text encoding, such as UTF-16</extracomment>
        <translation>文本采用的编码是 %1。</translation>
    </message>
    <message>
        <source>The data was cut at its first zero byte, as a C string is.</source>
        <translation>数据像 C 字符串那样在第一个零字节处被截断了。</translation>
    </message>
    <message>
        <source>The zero byte that ends a C string was included, as sizeof counts it.</source>
        <translation>C 字符串结尾的零字节也被算了进去，就像 sizeof 那样。</translation>
    </message>
    <message>
        <source>The length was appended to the data, as cksum does.</source>
        <translation>数据后面附加了长度，cksum 就是这样做的。</translation>
    </message>
    <message numerus="yes">
        <source>The value leaves out %n byte(s) at the start of the data.</source>
        <translation>
            <numerusform>计算这个值时未计入数据开头的 %n 个字节。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The value leaves out %n byte(s) at the end of the data.</source>
        <translation>
            <numerusform>计算这个值时未计入数据末尾的 %n 个字节。</numerusform>
        </translation>
    </message>
    <message>
        <source>Each byte was widened to a %1-bit word, as a microcontroller’s CRC unit may take it.</source>
        <translation>每个字节都被扩展成了 %1 位的字，单片机的 CRC 单元可能这样处理。</translation>
    </message>
    <message>
        <source>The bytes were read as little-endian %1-bit words, which reverses them in each word.</source>
        <translation>字节被当作小端序的 %1 位字读取，因此每个字内的字节顺序颠倒了。</translation>
    </message>
    <message>
        <source>Its low byte comes first.</source>
        <extracomment>&quot;Its&quot; is the check value&apos;s</extracomment>
        <translation>它的低字节在前。</translation>
    </message>
    <message>
        <source>The bytes are in the wrong order: this model sends the low byte first.</source>
        <translation>字节顺序错了：这个模型先发送低字节。</translation>
    </message>
    <message>
        <source>The bytes are in the wrong order: this model sends the high byte first.</source>
        <translation>字节顺序错了：这个模型先发送高字节。</translation>
    </message>
    <message>
        <source>As a number, the value has its bytes swapped: they stand in the order of the wire.</source>
        <translation>这个值按数值看字节顺序是颠倒的：各字节是按发送顺序排列的。</translation>
    </message>
    <message>
        <source>The bytes of the value are swapped.</source>
        <translation>这个值的字节顺序颠倒了。</translation>
    </message>
    <message>
        <source>It is a different model from the one expected.</source>
        <translation>所用模型与预期的不同。</translation>
    </message>
    <message>
        <source>The initial value was left out.</source>
        <translation>漏掉了初始值。</translation>
    </message>
    <message>
        <source>The initial value was loaded into a reflected register without being reflected.</source>
        <translation>采用反转寄存器时，初始值未经反转就直接装入了。</translation>
    </message>
    <message>
        <source>The final XOR was left out.</source>
        <translation>漏掉了结果异或。</translation>
    </message>
    <message>
        <source>It is the plain division: no initial value, no reflection, no final XOR.</source>
        <translation>这是普通除法：没有初始值，没有反转，也没有结果异或。</translation>
    </message>
    <message>
        <source>The loop shifts right but uses %1; shifting right needs the reversed polynomial, %2.</source>
        <extracomment>%1 and %2 are polynomials in hex</extracomment>
        <translation>程序的循环采用右移，却使用了 %1；右移应使用反转多项式 %2。</translation>
    </message>
    <message>
        <source>The loop shifts left but uses the reversed polynomial, %1, which is for shifting right.</source>
        <translation>程序的循环采用左移，却使用了右移才用的反转多项式 %1。</translation>
    </message>
    <message>
        <source>The CRC is shifted left and followed by an end bit of 1, as on an SD card.</source>
        <translation>CRC 左移了一位，后面跟着值为 1 的结束位，和 SD 卡一样。</translation>
    </message>
    <message>
        <source>The CRC is shifted left, to the top of its bytes.</source>
        <translation>CRC 经过左移，在所占字节中按高位对齐。</translation>
    </message>
    <message>
        <source>The value lost its leading zeros.</source>
        <translation>这个值丢掉了前导零。</translation>
    </message>
    <message>
        <source>The value is written in decimal.</source>
        <translation>这个值是用十进制写的。</translation>
    </message>
    <message>
        <source>The value is written as a signed number.</source>
        <translation>这个值被写成了有符号数。</translation>
    </message>
    <message>
        <source>The value was kept in a signed type, so its top bit filled a wider number.</source>
        <translation>这个值存放在有符号类型中，转换为更宽的整数时发生了符号扩展。</translation>
    </message>
    <message>
        <source>For the data as given, the CRC is the number %1, sent as the bits %2.</source>
        <translation>所给数据的 CRC 值为 %1，发送的比特依次为 %2。</translation>
    </message>
    <message>
        <source>For the data as given, the CRC is the number %1, sent on the wire as %2.</source>
        <extracomment>%2 is a list of bytes in hex</extracomment>
        <translation>所给数据的 CRC 值为 %1，在线路上依次发送 %2。</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) in the order of the wire</source>
        <translation>
            <numerusform>按发送顺序的 %n 个字节</numerusform>
        </translation>
    </message>
    <message>
        <source>a number in hex</source>
        <translation>十六进制数</translation>
    </message>
    <message>
        <source>a number in decimal</source>
        <translation>十进制数</translation>
    </message>
    <message>
        <source>a number in base64</source>
        <translation>base64 表示的数</translation>
    </message>
    <message>
        <source>a number in binary</source>
        <translation>二进制数</translation>
    </message>
    <message>
        <source>The value is the XOR of the bytes.</source>
        <translation>这个值是各字节的异或。</translation>
    </message>
    <message>
        <source>The value is the XOR of the bytes, inverted.</source>
        <translation>这个值是各字节异或后再取反。</translation>
    </message>
    <message>
        <source>The value is the %1-bit sum of the bytes.</source>
        <translation>这个值是各字节的 %1 位累加和。</translation>
    </message>
    <message>
        <source>The value is the %1-bit sum of the bytes, inverted.</source>
        <translation>这个值是各字节的 %1 位累加和再取反。</translation>
    </message>
    <message>
        <source>The value is the two’s complement of the %1-bit sum of the bytes.</source>
        <translation>这个值是各字节的 %1 位累加和再求补（取反加 1）。</translation>
    </message>
    <message>
        <source>An XOR, not a CRC</source>
        <translation>异或校验，不是 CRC</translation>
    </message>
    <message>
        <source>A sum, not a CRC</source>
        <translation>累加和，不是 CRC</translation>
    </message>
    <message>
        <source>These bytes are right, and in the right order.</source>
        <translation>这些字节正确，顺序也正确。</translation>
    </message>
    <message>
        <source>This model gives exactly that number.</source>
        <translation>这个模型算出的正是这个数。</translation>
    </message>
    <message>
        <source>With so short a value this may be chance; try a second sample.</source>
        <translation>这个值位数较少，吻合可能只是巧合；请再试一组数据。</translation>
    </message>
    <message>
        <source>XOR two frames of one length</source>
        <extracomment>Heading of a step; XOR is a verb</extracomment>
        <translation>把两个等长的帧异或</translation>
    </message>
    <message>
        <source>Combine three frames of different lengths</source>
        <translation>组合三个长度不同的帧</translation>
    </message>
    <message>
        <source>Do the same with other frames</source>
        <translation>对其他帧做同样的处理</translation>
    </message>
    <message>
        <source>The initial value and the final XOR are the same in both, and cancel. What is left is a codeword of plain division: a multiple of the generator.</source>
        <translation>两帧的初始值和结果异或值相同，因而相互抵消。剩下的是普通除法的一个码字，即生成多项式的倍式。</translation>
    </message>
    <message>
        <source>An XOR of two frames cancels the final XOR, but leaves the initial value at two places. Shifted copies of two such XORs cancel that too, and leave a multiple of the generator.</source>
        <translation>两帧异或可以消去结果异或值，但初始值还留在两处。把两个这样的结果移位后相加，就能把它也消去，得到生成多项式的倍式。</translation>
    </message>
    <message>
        <source>Find their greatest common divisor</source>
        <extracomment>&quot;their&quot; refers to the polynomials of the previous steps</extracomment>
        <translation>求它们的最大公因式</translation>
    </message>
    <message>
        <source>Read as polynomials, they are all multiples of the generator, so it divides their greatest common divisor. Euclid’s algorithm finds that by repeated long division.</source>
        <translation>把它们看作多项式，都是生成多项式的倍式，所以生成多项式整除它们的最大公因式。用辗转相除法即可求出。</translation>
    </message>
    <message>
        <source>Here that works only when each byte is read low bit first.</source>
        <translation>这里只有把每个字节按低位在前来读，才能成立。</translation>
    </message>
    <message>
        <source>gcd(%1)</source>
        <extracomment>Greatest common divisor; %1 is a list of names, such as D₁, D₂</extracomment>
        <translation>gcd(%1)</translation>
    </message>
    <message>
        <source>Find the generator</source>
        <translation>确定生成多项式</translation>
    </message>
    <message>
        <source>These frames are too few to work the generator out, but this known one fits them.</source>
        <translation>帧太少，不足以推算生成多项式，但这个已知的多项式与它们吻合。</translation>
    </message>
    <message>
        <source>The common divisor has degree %1, as many as the check value has bits. So it is the generator.</source>
        <translation>最大公因式的次数为 %1，恰等于校验值的位数，所以它就是生成多项式。</translation>
    </message>
    <message>
        <source>The common divisor has more factors than the generator, whose degree must be %1. Of the products with that degree, this one fits every frame.</source>
        <translation>最大公因式比生成多项式多了一些因式，而生成多项式必须是 %1 次的。在该次数的各个乘积中，这一个与每一帧都吻合。</translation>
    </message>
    <message>
        <source>factor</source>
        <extracomment>Noun: labels a factor of a polynomial</extracomment>
        <translation>因式</translation>
    </message>
    <message>
        <source>Try it on every frame</source>
        <extracomment>&quot;it&quot; is the CRC that was found</extracomment>
        <translation>逐帧验证</translation>
    </message>
    <message>
        <source>Frames that fit: %1 of %2. Each line has the frame’s own check value, and then the computed one.</source>
        <translation>共 %2 帧，%1 帧吻合。每行先是帧自带的校验值，再是计算值。</translation>
    </message>
    <message>
        <source>Solve for the initial value and the final XOR</source>
        <translation>解出初始值和结果异或值</translation>
    </message>
    <message>
        <source>Dividing a whole frame by the generator leaves only what these two add. Each length of frame gives linear equations for their bits.</source>
        <translation>整帧除以生成多项式后，剩下的只是这两个值的贡献。每一种帧长都给出一组关于它们各位的线性方程。</translation>
    </message>
    <message>
        <source>Add up the bytes</source>
        <translation>把字节加起来</translation>
    </message>
    <message>
        <source>Before looking for a CRC, the bytes of each frame are added and XORed. Here one of those always differs from the check value by the same amount, so no division is involved.</source>
        <translation>在寻找 CRC 之前，先对每帧的字节求和、求异或。这里其中一种结果与校验值之差总是相同，所以并没有用到除法。</translation>
    </message>
    <message>
        <source>What these frames leave open</source>
        <translation>这些帧无法确定的内容</translation>
    </message>
    <message numerus="yes">
        <source>The evidence is weak: only %n check bit(s) are left over once the parameters are chosen, so this may be chance. Add more frames.</source>
        <translation>
            <numerusform>证据较弱：选定参数之后只多出 %n 个校验位，可能只是巧合。请再添加一些帧。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The evidence is strong: at least %n check bit(s) agree beyond those that were needed to choose the parameters.</source>
        <translation>
            <numerusform>证据充分：定出参数之后，另有至少 %n 个校验位也对得上。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It leaves out a header of %n byte(s).</source>
        <extracomment>&quot;It&quot; is the CRC or checksum that was found</extracomment>
        <translation>
            <numerusform>计算时不计入开头的 %n 个字节。</numerusform>
        </translation>
    </message>
    <message>
        <source>Frame %1 does not fit, and is probably damaged.</source>
        <translation>第 %1 帧不吻合，很可能已损坏。</translation>
    </message>
    <message>
        <source>These frames do not fit, and are probably damaged: %1.</source>
        <extracomment>%1 is a list of frame numbers</extracomment>
        <translation>以下各帧不吻合，很可能已损坏：%1。</translation>
    </message>
    <message>
        <source>The frames that fit all have one length, so the initial value, the final XOR and a constant header cannot be told apart. The most usual values are shown. A frame that is one byte longer or shorter would settle them.</source>
        <translation>吻合的帧长度都相同，因此无法区分初始值、结果异或值和固定的帧头。这里给出的是最常见的取值。再有一个长一字节或短一字节的帧即可确定。</translation>
    </message>
    <message>
        <source>These lengths leave some bits of the initial value and the final XOR open. Two frames that differ in length by one byte would settle them.</source>
        <translation>现有的帧长还不能确定初始值和结果异或值的某些位。有两个长度相差一字节的帧即可确定。</translation>
    </message>
    <message>
        <source>The generator has the factor x + 1, so other pairs of initial value and final XOR give the same CRC for every message. No frame can tell them apart, and none needs to.</source>
        <translation>生成多项式含有因式 x + 1，所以还有别的初始值与结果异或值的组合，对任何消息都给出相同的 CRC。任何帧都无法区分它们，也无需区分。</translation>
    </message>
    <message numerus="yes">
        <source>All frames share a start of %n byte(s). Leaving that out is the same as another initial value, so only a frame that starts differently can show whether it is covered.</source>
        <translation>
            <numerusform>所有帧开头的 %n 个字节都相同。它们是否参与计算，效果只相当于换一个初始值，所以要有开头不同的帧才能判断。</numerusform>
        </translation>
    </message>
    <message>
        <source>A %1-bit CRC with the polynomial 0x%2</source>
        <translation>多项式为 0x%2 的 %1 位 CRC</translation>
    </message>
    <message>
        <source>The constant %1 is XORed with that.</source>
        <extracomment>%1 is a hex number; &quot;that&quot; is the sum or the XOR of the bytes</extracomment>
        <translation>结果再与常数 %1 异或。</translation>
    </message>
    <message>
        <source>The constant %1 is added to that.</source>
        <extracomment>%1 is a hex number; &quot;that&quot; is the sum of the bytes</extracomment>
        <translation>结果再加上常数 %1。</translation>
    </message>
    <message>
        <source>No known CRC, sum or XOR fits, and there are too few different frames to work out another. Give six or more, some of them of the same length.</source>
        <translation>没有已知的 CRC、累加和或异或校验与之吻合，而不同的帧又太少，无法推算其他 CRC。请给出至少六帧，其中几帧长度相同。</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>打开文件…</translation>
    </message>
    <message>
        <source>Look at an example capture</source>
        <translation>查看示例抓包</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Nothing with a CRC could be read from this file.</source>
        <translation>未能从该文件中读出任何带 CRC 的内容。</translation>
    </message>
    <message>
        <source>Ethernet, Wi-Fi, PNG, gzip and ZIP all use CRC-32. Drop a capture from Wireshark, a picture or an archive here, and see the CRCs inside it. Any other file gets the CRC of all its bytes.</source>
        <translation>以太网、Wi-Fi、PNG、gzip 和 ZIP 都使用 CRC-32。把 Wireshark 抓包、图片或压缩包拖到这里，即可查看其中的 CRC。对于其他文件，则给出全部字节的 CRC。</translation>
    </message>
    <message>
        <source>The counts are complete, but the list has only the file’s first items and the first bad ones after those.</source>
        <translation>计数是完整的，但列表只包含文件的开头部分及其后最先出现的错误项。</translation>
    </message>
    <message>
        <source>Choose a byte and click its bits to do some damage yourself. The file on disk is never changed.</source>
        <translation>选中一个字节并点击它的位，就可以自己制造错误。磁盘上的文件不会被改动。</translation>
    </message>
    <message>
        <source>%1-corrected</source>
        <extracomment>Suggested file name; %1 is the original name without its extension</extracomment>
        <translation>%1-已纠正</translation>
    </message>
    <message>
        <source>%1-damaged</source>
        <extracomment>Suggested file name; %1 is the original name without its extension</extracomment>
        <translation>%1-已损坏</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>保存副本</translation>
    </message>
    <message numerus="yes">
        <source>Saved “%1”, with %n bit(s) flipped.</source>
        <translation>
            <numerusform>已保存“%1”，翻转了 %n 位。</numerusform>
        </translation>
    </message>
    <message>
        <source>Inspect</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>检查</translation>
    </message>
    <message>
        <source>Inspect a file or capture…</source>
        <translation>检查文件或抓包…</translation>
    </message>
    <message>
        <source>The CRC of a file…</source>
        <translation>文件的 CRC…</translation>
    </message>
    <message>
        <source>Whole file</source>
        <extracomment>Toggle button: show the CRC of all the file&apos;s bytes</extracomment>
        <translation>整个文件</translation>
    </message>
    <message>
        <source>This is the CRC of all the file’s bytes.</source>
        <translation>这是文件全部字节的 CRC。</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>暂无结论</translation>
    </message>
    <message>
        <source>Nothing fits</source>
        <extracomment>Title: no CRC or checksum matches the data</extracomment>
        <translation>没有吻合的结果</translation>
    </message>
    <message>
        <source>Give the data, and the value that the other program or device shows for it.</source>
        <translation>请输入数据，以及对方程序或设备算出的值。</translation>
    </message>
    <message>
        <source>No model of the catalogue gives that value, with or without the usual mistakes.</source>
        <translation>即使考虑常见失误，目录中也没有模型能得出这个值。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Value seen</source>
        <translation>看到的值</translation>
    </message>
    <message>
        <source>The stored and the computed CRC</source>
        <translation>存储的 CRC 与算出的 CRC</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>%1, a copy with your flips</source>
        <extracomment>%1 names a frame, chunk or entry of a file; flips are flipped bits</extracomment>
        <translation>%1（含你所翻转位的副本）</translation>
    </message>
    <message>
        <source>only bytes %1 to %2 are shown</source>
        <translation>仅显示字节 %1 至 %2</translation>
    </message>
    <message>
        <source>The copy’s CRC is right; the file itself is unchanged</source>
        <extracomment>Verdict after the user&apos;s flips; the list of items still shows the unchanged file</extracomment>
        <translation>副本的 CRC 正确；原文件未改动</translation>
    </message>
    <message>
        <source>Compute the missing FCS</source>
        <extracomment>Button, for a frame that was captured without its FCS</extracomment>
        <translation>计算它原有的 FCS</translation>
    </message>
    <message>
        <source>Watch the receiver check it</source>
        <translation>观看接收端如何校验</translation>
    </message>
    <message>
        <source>The Receive page takes 1 byte to 128 KiB of data.</source>
        <translation>“接收”页可处理 1 字节至 128 KiB 的数据。</translation>
    </message>
    <message>
        <source>Save the repaired copy…</source>
        <translation>保存修复后的副本…</translation>
    </message>
    <message>
        <source>Save the damaged copy…</source>
        <translation>保存损坏的副本…</translation>
    </message>
    <message>
        <source>Save a corrected copy…</source>
        <translation>保存纠正后的副本…</translation>
    </message>
    <message>
        <source>Undo my flips</source>
        <translation>撤销我的翻转</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Only the bad ones</source>
        <extracomment>Filter: the frames, chunks or entries whose CRC is wrong</extracomment>
        <translation>仅错误项</translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>Filter: all frames, chunks or entries of the file</extracomment>
        <translation>全部</translation>
    </message>
    <message>
        <source>Contents</source>
        <extracomment>Title of the list of a file&apos;s frames, chunks or entries</extracomment>
        <translation>内容</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>I expected %1</source>
        <extracomment>Check box; %1 is the name of a standard CRC</extracomment>
        <translation>我预期的是 %1</translation>
    </message>
    <message>
        <source>bytes as sent, such as C5 CD, or a number, such as 0xCDC5 or 52677</source>
        <translation>按发送顺序的字节（如 C5 CD），或一个数（如 0xCDC5 或 52677）</translation>
    </message>
    <message>
        <source>Read as: %1</source>
        <extracomment>%1 says how the typed value was interpreted</extracomment>
        <translation>解读为：%1</translation>
    </message>
    <message>
        <source>the number %1</source>
        <extracomment>Button after &quot;Or:&quot;; %1 is a hex number</extracomment>
        <translation>数值 %1</translation>
    </message>
    <message>
        <source>the bytes %1 on the wire</source>
        <extracomment>Button after &quot;Or:&quot;; %1 is hex bytes, in the order in which they are sent</extracomment>
        <translation>线路上的字节 %1</translation>
    </message>
    <message>
        <source>Or:</source>
        <extracomment>Stands before a button that offers another reading of the input</extracomment>
        <translation>或者：</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>For your program’s table, or its value after each byte, use “Check my values” on the Code page.</source>
        <translation>要检查自己程序的查找表或每个字节之后的值，请用“代码”页的“检查我的结果”。</translation>
    </message>
    <message>
        <source>How it was found</source>
        <translation>推算过程</translation>
    </message>
    <message>
        <source>Frames</source>
        <extracomment>Title: data frames of a protocol</extracomment>
        <translation>帧</translation>
    </message>
    <message>
        <source>Check bits</source>
        <translation>校验位</translation>
    </message>
    <message>
        <source>unknown</source>
        <extracomment>Choice for the number of check bits</extracomment>
        <translation>未知</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>查看示例</translation>
    </message>
    <message>
        <source>Use this model, and see its code</source>
        <translation>使用该模型并查看其代码</translation>
    </message>
    <message>
        <source>Explanations that fit</source>
        <translation>吻合的解释</translation>
    </message>
    <message>
        <source>Which CRC do these frames end in?</source>
        <translation>这些帧末尾是哪种 CRC？</translation>
    </message>
    <message>
        <source>Paste frames of a device on the left, one on each line, with the check value last. Six are usually enough; it helps if some have the same length, and one has another.</source>
        <translation>在左侧粘贴设备发出的帧，每行一帧，校验值在最后。通常六帧就够了；最好有几帧长度相同，另有一帧长度不同。</translation>
    </message>
    <message>
        <source>This is not a capture, PNG, gzip or ZIP file, so no CRC is looked for inside it. This is the CRC of all its bytes.</source>
        <translation>这不是抓包文件，也不是 PNG、gzip 或 ZIP 文件，因此不在其中查找 CRC。下面是其全部字节的 CRC。</translation>
    </message>
    <message>
        <source>Standard CRCs</source>
        <translation>标准 CRC</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>The initial value and the final XOR are the same in both, and cancel. With its check value XORed onto the end of its data, what is left is a multiple of the generator.</source>
        <translation>两帧的初始值和结果异或值相同，因而相互抵消。在剩下的内容中，把校验值异或到数据末尾，就得到生成多项式的倍式。</translation>
    </message>
    <message>
        <source>This is not certain: another explanation fits these frames about as well. Add frames in which other bytes change.</source>
        <translation>这还不能确定：另有一种解释与这些帧几乎同样吻合。请添加其他字节也有变化的帧。</translation>
    </message>
    <message>
        <source>The frame is written in hex digits, and the check value covers the bytes that they stand for.</source>
        <translation>整帧写成十六进制字符，校验值按这些字符所表示的字节计算。</translation>
    </message>
    <message numerus="yes">
        <source>It leaves out the %n character(s) just before the check value.</source>
        <extracomment>&quot;It&quot; is the CRC or checksum that was found</extracomment>
        <translation>
            <numerusform>计算时不计入紧挨在校验值前面的 %n 个字符。</numerusform>
        </translation>
    </message>
    <message>
        <source>The end mark %1 follows the check value, and was skipped.</source>
        <extracomment>%1 is bytes in hex, such as 0D 0A</extracomment>
        <translation>校验值之后是结束标志 %1，已将其跳过。</translation>
    </message>
    <message>
        <source>Each line was read as text, and not as bytes in hex.</source>
        <translation>每一行都按文本读取，而不是按十六进制字节读取。</translation>
    </message>
    <message>
        <source>An %1-bit CRC with the polynomial 0x%2</source>
        <extracomment>The same as the title with &quot;A&quot;, for 8, 11 and 18 bits</extracomment>
        <translation>多项式为 0x%2 的 %1 位 CRC</translation>
    </message>
    <message>
        <source>The data is divided without appended zeros, so an ordinary CRC with these parameters gives other values.</source>
        <translation>数据未补零就直接做除法，因此用这些参数计算的普通 CRC 会得到不同的值。</translation>
    </message>
    <message>
        <source>No CRC, sum or XOR fits these frames better than chance would. Make sure that nothing but a constant end mark follows the check value, and that the bytes are not escaped or scrambled.</source>
        <translation>没有 CRC、累加和或异或校验与这些帧吻合（巧合除外）。请确认校验值之后最多只有固定的结束标志，且字节未经转义或加扰。</translation>
    </message>
    <message>
        <source>The lines were read as text, since they are not bytes. %1</source>
        <extracomment>%1 is an error message</extracomment>
        <translation>这些行不是字节的写法，因此按文本读取。%1</translation>
    </message>
    <message>
        <source>The file’s line ends have been converted, as in a transfer in text mode. Get it again, in binary mode.</source>
        <translation>文件的换行符被转换过，以文本模式传输就会这样。请用二进制模式重新获取。</translation>
    </message>
    <message>
        <source>The top bit of the file’s bytes has been cleared, as on a 7-bit channel. Get it again, in binary mode.</source>
        <translation>文件中每个字节的最高位都被清零了，经过 7 位信道就会这样。请用二进制模式重新获取。</translation>
    </message>
    <message>
        <source>The file has been read as text and saved in another encoding. Get it again, in binary mode.</source>
        <translation>文件曾被当作文本读取，并以另一种编码保存。请用二进制模式重新获取。</translation>
    </message>
    <message>
        <source>The file’s signature is damaged at byte %1, so other programs may refuse the file.</source>
        <extracomment>A signature is the fixed bytes by which a file format is recognised</extracomment>
        <translation>文件签名在字节 %1 处损坏，其他程序可能拒绝打开该文件。</translation>
    </message>
    <message>
        <source>The gzip file around the capture is intact.</source>
        <translation>抓包外层的 gzip 文件完好。</translation>
    </message>
    <message>
        <source>The gzip file around the capture is damaged, which may have changed or lost frames.</source>
        <translation>抓包外层的 gzip 文件已损坏，帧可能因此改变或丢失。</translation>
    </message>
    <message>
        <source>damaged gzip file</source>
        <translation>gzip 文件损坏</translation>
    </message>
    <message>
        <source>The frames’ offsets refer to the unpacked capture.</source>
        <translation>各帧的偏移按解压后的抓包计算。</translation>
    </message>
    <message numerus="yes">
        <source>Damage would go unnoticed in the %n frame(s) without an FCS.</source>
        <translation>
            <numerusform>有 %n 帧不含 FCS，即使出错也无法发现。</numerusform>
        </translation>
    </message>
    <message>
        <source>This frame was captured without its CRC, the frame check sequence (FCS). A network card checks the FCS and removes it, so most captures have none. That is not an error.</source>
        <translation>抓到的这一帧不含 CRC，即帧检验序列（FCS）。网卡校验 FCS 后就会将其去掉，所以大多数抓包都没有 FCS。这不是错误。</translation>
    </message>
    <message>
        <source>This frame’s preamble ends in no known delimiter, so it is not checked.</source>
        <translation>此帧的前导码没有以已知的定界符结束，因此不作校验。</translation>
    </message>
    <message>
        <source>This fragment’s CRC also covers an earlier fragment, which the capture lacks.</source>
        <translation>这个分片的 CRC 还覆盖之前的一个分片，而抓包中没有它。</translation>
    </message>
    <message>
        <source>The stated size is wrong too, so the data is probably damaged.</source>
        <translation>标明的大小也不对，所以数据很可能已损坏。</translation>
    </message>
    <message>
        <source>The unpacked pixels do not match their own checksum, an Adler-32, so the picture’s data is damaged.</source>
        <translation>像素解压后与其自带的 Adler-32 校验和不符，所以图片数据已损坏。</translation>
    </message>
    <message>
        <source>The two CRCs agree in at least two bytes. With damaged data, that happens only once in 11,000 cases.</source>
        <translation>两个 CRC 至少有两个字节相同。若是数据出错，这种情况 11,000 次中只有一次。</translation>
    </message>
    <message>
        <source>The archive has this CRC in two places, and the other copy fits the data.</source>
        <translation>压缩包在两处存储这个 CRC，另一处与数据相符。</translation>
    </message>
    <message>
        <source>The pixels have a checksum of their own, an Adler-32, and it is right.</source>
        <translation>像素自带 Adler-32 校验和，且该校验和正确。</translation>
    </message>
    <message>
        <source>This chunk has no data, so its CRC is the same in every picture.</source>
        <translation>这个数据块不含数据，所以它的 CRC 在每张图片中都相同。</translation>
    </message>
    <message>
        <source>This is the gzip file around the capture.</source>
        <translation>这是抓包外层的 gzip 文件。</translation>
    </message>
    <message>
        <source>The FCS itself was not captured, so the damage cannot be located.</source>
        <translation>FCS 本身没有被抓到，因此无法定位错误。</translation>
    </message>
    <message>
        <source>Yet the stored FCS fits the data. It may have been replaced after the frame arrived.</source>
        <translation>但存储的 FCS 与数据相符，它可能在帧到达后被替换过。</translation>
    </message>
    <message>
        <source>This fragment’s CRC also covers the earlier fragments of its frame.</source>
        <translation>这个分片的 CRC 还覆盖同一帧之前的各个分片。</translation>
    </message>
    <message>
        <source>An mCRC is the CRC with its first two bytes inverted.</source>
        <extracomment>mCRC is a name from the Ethernet standard</extracomment>
        <translation>mCRC 是前两个字节取反后的 CRC。</translation>
    </message>
    <message>
        <source>The capture declares that this frame arrived with a CRC error.</source>
        <translation>抓包文件标明，此帧到达时有 CRC 错误。</translation>
    </message>
    <message>
        <source>The gzip file</source>
        <translation>gzip 文件</translation>
    </message>
    <message>
        <source>declared bad</source>
        <extracomment>Status of a frame: the capture file says that its CRC was wrong</extracomment>
        <translation>标明有错</translation>
    </message>
    <message>
        <source>preamble</source>
        <extracomment>Field of an Ethernet frame</extracomment>
        <translation>前导码</translation>
    </message>
    <message>
        <source>Is it damaged, and where?</source>
        <extracomment>Title in place of the verdict, which is hidden from a student</extracomment>
        <translation>有没有错？错在哪里？</translation>
    </message>
    <message>
        <source>Damaged, according to the capture</source>
        <translation>抓包文件标明此帧有错</translation>
    </message>
    <message>
        <source>Probably only the stored CRC is damaged</source>
        <translation>很可能只是存储的 CRC 有错</translation>
    </message>
    <message>
        <source>The diagnosis is hidden, so that you can work it out from the bytes first.</source>
        <translation>诊断已隐藏，请先根据字节自己判断。</translation>
    </message>
    <message>
        <source>%1-new-crc</source>
        <extracomment>Suggested file name; %1 is the original name without its extension</extracomment>
        <translation>%1-新CRC</translation>
    </message>
    <message>
        <source>Hide the diagnosis</source>
        <extracomment>Toggle button, for a class that is to find the damage in a file by itself</extracomment>
        <translation>隐藏诊断</translation>
    </message>
    <message>
        <source>Show the diagnosis</source>
        <translation>显示诊断</translation>
    </message>
    <message>
        <source>Save the computed CRC only if you know that the data is intact: it would hide any damage.</source>
        <translation>只有确知数据完好时才保存算出的 CRC，因为它会掩盖任何错误。</translation>
    </message>
    <message>
        <source>The Receive page takes only whole frames.</source>
        <translation>“接收”页只能处理完整的帧。</translation>
    </message>
    <message>
        <source>Save a copy with the computed CRC…</source>
        <translation>用算出的 CRC 保存副本…</translation>
    </message>
    <message numerus="yes">
        <source>The file has %n other byte(s) before the archive, as a self-extracting one does. No CRC covers that part.</source>
        <translation>
            <numerusform>压缩包前面还有 %n 个字节，自解压文件就是这样。这部分不受任何 CRC 保护。</numerusform>
        </translation>
    </message>
    <message>
        <source>The data does not fit its CRC. The archive stores that CRC twice and both copies agree, so the damage is probably in the data.</source>
        <translation>数据与其 CRC 不符。压缩包中存有两份 CRC，且二者一致，所以出错的很可能是数据。</translation>
    </message>
    <message>
        <source>No single bit explains the difference, so several are wrong. The CRC cannot tell which: they may be anywhere in the data, or in the stored CRC.</source>
        <translation>任何一位错误都不会造成这样的差异，说明错了多位。CRC 无法指出是哪些位：它们可能在数据的任何位置，也可能在存储的 CRC 中。</translation>
    </message>
    <message>
        <source>Saved “%1” with the computed CRC. If the data is damaged, the copy no longer shows it.</source>
        <translation>已用算出的 CRC 保存“%1”。如果数据有错，从副本中已无法看出。</translation>
    </message>
    <message>
        <source>Saved “%1” with the computed CRC. The data is unchanged.</source>
        <translation>已用算出的 CRC 保存“%1”，数据未作改动。</translation>
    </message>
    <message>
        <source>The file is damaged</source>
        <translation>文件已损坏</translation>
    </message>
    <message>
        <source>A lesson does not hold the inspected file, so open “%1” again when you need it.</source>
        <extracomment>%1 is the name of a capture, picture or archive</extracomment>
        <translation>课件不包含所检查的文件，需要时请重新打开“%1”。</translation>
    </message>
    <message numerus="yes">
        <source>The data was divided without the %n zero bit(s) that should be appended to it.</source>
        <translation>
            <numerusform>数据未在末尾补 %n 个 0 就做了除法。</numerusform>
        </translation>
    </message>
    <message>
        <source>Take the frames apart</source>
        <translation>拆分各帧</translation>
    </message>
    <message>
        <source>The later steps use only the data that the CRC covers, and the check value as bytes.</source>
        <translation>后面的步骤只用到 CRC 所覆盖的数据，以及字节形式的校验值。</translation>
    </message>
    <message>
        <source>as text</source>
        <extracomment>Labels a frame&apos;s bytes, shown as characters</extracomment>
        <translation>文本形式</translation>
    </message>
    <message>
        <source>check value</source>
        <translation>校验值</translation>
    </message>
    <message>
        <source>Here the equations have several solutions, and this is the most usual one.</source>
        <translation>这里方程有多组解，下面给出的是最常见的一组。</translation>
    </message>
    <message numerus="yes">
        <source>The check value is sent as text: %n hex digit(s) in ASCII.</source>
        <translation>
            <numerusform>校验值以文本形式发送：%n 个 ASCII 十六进制字符。</numerusform>
        </translation>
    </message>
    <message>
        <source>The check value’s low byte comes first.</source>
        <translation>校验值的低字节在前。</translation>
    </message>
    <message>
        <source>The check value’s high byte comes first.</source>
        <translation>校验值的高字节在前。</translation>
    </message>
    <message>
        <source>The message is now the data of frame %1. Undo brings back your own message and generator.</source>
        <extracomment>%1 is a frame&apos;s number</extracomment>
        <translation>消息已换成第 %1 帧的数据。撤销即可恢复你原来的消息和生成多项式。</translation>
    </message>
    <message>
        <source>These pages show the data and its CRC in the usual form, but your device’s frames are laid out differently.</source>
        <translation>这些页面按常规形式显示数据及其 CRC，而你的设备使用的帧格式与此不同。</translation>
    </message>
    <message>
        <source>Is each line a frame? Find their CRC</source>
        <translation>每行是一帧？识别其 CRC</translation>
    </message>
    <message>
        <source>✓ the same value</source>
        <translation>✓ 数值相同</translation>
    </message>
    <message numerus="yes">
        <source>✗ %n byte(s) differ</source>
        <translation>
            <numerusform>✗ 有 %n 个字节不同</numerusform>
        </translation>
    </message>
    <message>
        <source>Turn each pair of hex digits into one byte before computing the CRC.</source>
        <translation>计算 CRC 之前，先把每两个十六进制数字转换成一个字节。</translation>
    </message>
    <message>
        <source>Give the program the data as text, not as hex.</source>
        <translation>把数据按文本而不是十六进制交给程序。</translation>
    </message>
    <message>
        <source>Pack the bits into bytes before computing the CRC.</source>
        <translation>计算 CRC 之前，先把比特组装成字节。</translation>
    </message>
    <message>
        <source>Leave the newline out: use printf, for example, and not echo.</source>
        <translation>去掉换行符，例如用 printf 而不用 echo。</translation>
    </message>
    <message>
        <source>Keep the newline: do not trim the data.</source>
        <translation>保留换行符，不要裁剪数据。</translation>
    </message>
    <message>
        <source>Use the same text encoding on both sides.</source>
        <translation>双方使用相同的文本编码。</translation>
    </message>
    <message>
        <source>Pass the data’s real length, and not what strlen finds.</source>
        <translation>传入数据的实际长度，不要用 strlen 的结果。</translation>
    </message>
    <message>
        <source>Pass a length that is one byte shorter.</source>
        <translation>传入的长度应减少一个字节。</translation>
    </message>
    <message>
        <source>Use a tool that takes the data alone, or append the length on both sides.</source>
        <translation>改用只计算数据本身的工具，或者双方都附加长度。</translation>
    </message>
    <message>
        <source>Make both sides cover the same bytes.</source>
        <translation>让双方校验的字节范围一致。</translation>
    </message>
    <message>
        <source>Feed the data in one byte at a time, with 8-bit writes.</source>
        <translation>用 8 位写操作逐字节送入数据。</translation>
    </message>
    <message>
        <source>Make both sides use the same model.</source>
        <translation>让双方使用同一个模型。</translation>
    </message>
    <message>
        <source>Start the register at 0x%1.</source>
        <extracomment>%1 is a number in hex</extracomment>
        <translation>把寄存器的初始值设为 0x%1。</translation>
    </message>
    <message>
        <source>XOR the result with 0x%1.</source>
        <extracomment>%1 is a number in hex</extracomment>
        <translation>把结果与 0x%1 异或。</translation>
    </message>
    <message>
        <source>Add the model’s stages around the division. The Code page writes a program that has them.</source>
        <translation>在除法前后加上模型的各个阶段。“代码”页可以生成包含这些阶段的程序。</translation>
    </message>
    <message numerus="yes">
        <source>Shift in %n zero bit(s) after the data.</source>
        <translation>
            <numerusform>在数据之后再移入 %n 个 0。</numerusform>
        </translation>
    </message>
    <message>
        <source>Use the constant 0x%1 in that loop.</source>
        <extracomment>%1 is a polynomial in hex</extracomment>
        <translation>在该循环中使用常量 0x%1。</translation>
    </message>
    <message>
        <source>Put the bytes of the CRC in the opposite order.</source>
        <translation>把 CRC 各字节的顺序颠倒过来。</translation>
    </message>
    <message>
        <source>Shift the value right before you compare it.</source>
        <translation>比较之前先把该值右移。</translation>
    </message>
    <message>
        <source>Print the value in hex, with its leading zeros.</source>
        <translation>以十六进制输出该值，并保留前导零。</translation>
    </message>
    <message>
        <source>Keep the value in an unsigned type.</source>
        <translation>用无符号类型保存该值。</translation>
    </message>
    <message>
        <source>See it worked out</source>
        <translation>查看计算过程</translation>
    </message>
    <message>
        <source>What else gives this value, the likeliest first</source>
        <translation>能得到该值的各种解释，可能性大的在前</translation>
    </message>
    <message>
        <source>The fix</source>
        <translation>解决办法</translation>
    </message>
    <message>
        <source>Why does your CRC differ?</source>
        <translation>你的 CRC 为什么不一样？</translation>
    </message>
    <message>
        <source>this model’s bytes on the wire</source>
        <translation>该模型在线路上的字节</translation>
    </message>
    <message>
        <source>this model’s number, in hex</source>
        <translation>该模型的数值（十六进制）</translation>
    </message>
    <message>
        <source>Choose the CRC that I expected…</source>
        <translation>选择我预期的 CRC…</translation>
    </message>
    <message>
        <source>⚠ The value is right only if you wanted %1. If you wanted %2, it is wrong. %3</source>
        <extracomment>%1 and %2 are names of CRC models; %3 is a sentence that names a mistake</extracomment>
        <translation>⚠ 只有你要的是 %1，这个值才是对的。如果要的是 %2，它就错了。%3</translation>
    </message>
</context>
<context>
    <name>PracticeTr</name>
    <message>
        <source>feedback</source>
        <translation>反馈</translation>
    </message>
    <message>
        <source>input</source>
        <extracomment>Noun. Label of a circuit&apos;s input wire</extracomment>
        <translation>输入</translation>
    </message>
    <message>
        <source>register</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>next byte</source>
        <translation>下一字节</translation>
    </message>
    <message>
        <source>index</source>
        <extracomment>Row label: the index into the look-up table</extracomment>
        <translation>索引</translation>
    </message>
    <message>
        <source>shifted register</source>
        <translation>移位后的寄存器</translation>
    </message>
    <message>
        <source>entry</source>
        <extracomment>Row label: an entry of the look-up table</extracomment>
        <translation>表项</translation>
    </message>
    <message>
        <source>new register</source>
        <translation>新的寄存器值</translation>
    </message>
    <message>
        <source>Syndrome of %1</source>
        <extracomment>%1 is a term such as x³: the position of the flipped bit</extracomment>
        <translation>%1 的伴随式</translation>
    </message>
    <message>
        <source>Syndrome of the word</source>
        <translation>码字的伴随式</translation>
    </message>
    <message>
        <source>%1 does not fit the exercise.</source>
        <extracomment>%1 is a key in the file of saved exercises</extracomment>
        <translation>%1 与题目不符。</translation>
    </message>
    <message>
        <source>Is the word intact?</source>
        <translation>判断码字是否完好</translation>
    </message>
    <message>
        <source>Divide the received word by the generator. Does it pass as intact?</source>
        <translation>将收到的码字除以生成多项式。它能通过校验吗？</translation>
    </message>
    <message>
        <source>Received word: %1</source>
        <extracomment>%1 is the word as typed, or an error message about it</extracomment>
        <translation>收到的码字：%1</translation>
    </message>
    <message>
        <source>Answer with the remainder that decides it, as bits with their leading zeros.</source>
        <translation>请填写据以判断的余数，写出每一位，包括前导零。</translation>
    </message>
    <message>
        <source>The remainder is %1, so the word passes as intact.</source>
        <translation>余数是 %1，所以校验通过。</translation>
    </message>
    <message>
        <source>The remainder is %1, not zero, so the word is damaged.</source>
        <translation>余数是 %1，不为 0，所以收到的码字有错。</translation>
    </message>
    <message>
        <source>Taking the remainder away from a word makes it divide exactly. Taking away %1 still leaves %2.</source>
        <extracomment>%1 is the student&apos;s remainder; %1 and %2 are bit strings</extracomment>
        <translation>码字减去余数后应能被整除，但减去 %1 后仍余 %2。</translation>
    </message>
    <message>
        <source>Exercises use plain division. Type the generator’s polynomial instead of a standard CRC.</source>
        <translation>练习使用普通除法。请输入生成多项式，而不是标准 CRC 的名称。</translation>
    </message>
    <message>
        <source>Exercises use plain division, but this scene encodes by multiplication.</source>
        <translation>练习使用普通除法，而本场景用乘法编码。</translation>
    </message>
    <message>
        <source>Exercises use plain division, but in this scene the register does not start empty.</source>
        <translation>练习使用普通除法，而本场景中寄存器的初态不是全 0。</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>改正标出的输入框后，图示会随之更新。</translation>
    </message>
    <message>
        <source>Build the circuit</source>
        <translation>搭建电路</translation>
    </message>
    <message>
        <source>Where does the divider circuit need XOR gates?</source>
        <translation>除法电路的哪些位置需要异或门？</translation>
    </message>
    <message>
        <source>Type one bit for each flip-flop, lowest power first: 1 if a gate feeds it, and 0 if not.</source>
        <translation>每个触发器写一位，最低次在前：输入端有异或门写 1，没有写 0。</translation>
    </message>
    <message>
        <source>Type one bit for each flip-flop, highest power first: 1 if a gate feeds it, and 0 if not.</source>
        <translation>每个触发器写一位，最高次在前：输入端有异或门写 1，没有写 0。</translation>
    </message>
    <message>
        <source>Each term below the highest has a gate, which makes the circuit %1 (R: flip-flop, X: gate).</source>
        <translation>除最高次项外，每一项对应一个异或门，电路为 %1（R：触发器，X：异或门）。</translation>
    </message>
    <message>
        <source>Your circuit divides by %1, not by %2.</source>
        <extracomment>%1 and %2 are polynomials</extracomment>
        <translation>你的电路对应的除数是 %1，而不是 %2。</translation>
    </message>
    <message>
        <source>Each term of the generator, except the highest, needs one gate.</source>
        <translation>除最高次项外，生成多项式的每一项都需要一个异或门。</translation>
    </message>
    <message>
        <source>Each place now shows its term. Put a gate where the generator has that term.</source>
        <translation>现在每个位置都标出了对应的项。生成多项式含有哪一项，就在哪里放异或门。</translation>
    </message>
    <message>
        <source>The zeros make room for the check bits.</source>
        <translation>补上的 0 是给校验位留的位置。</translation>
    </message>
    <message numerus="yes">
        <source>The generator’s degree is %n, and so is the number of zeros.</source>
        <translation>
            <numerusform>生成多项式的次数是 %n，补 0 的个数与次数相同。</numerusform>
        </translation>
    </message>
    <message>
        <source>Look only at the leading bit of the shaded row.</source>
        <translation>只看带底色那一行的最高位。</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 1, so write the generator, %2, under it.</source>
        <extracomment>%1 and %2 are bit strings</extracomment>
        <translation>%1 的最高位是 1，所以在它下面写生成多项式 %2。</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 0, so write a zero under each bit.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>%1 的最高位是 0，所以在每一位下面写 0。</translation>
    </message>
    <message>
        <source>%1 ⊕ %2 leaves %3, and no bit is left to bring down.</source>
        <translation>%1 ⊕ %2 得 %3，已经没有可以落下的位了。</translation>
    </message>
    <message>
        <source>%1 ⊕ %2 leaves %3. Write that, and bring down what follows in the dividend.</source>
        <translation>%1 ⊕ %2 得 %3。写下它，再把被除数后面的位落下来。</translation>
    </message>
    <message>
        <source>Go column by column, and write 1 only where the two digits above differ.</source>
        <translation>逐位计算：上面两位不同写 1，相同写 0。</translation>
    </message>
    <message>
        <source>Every codeword is a multiple of the generator.</source>
        <translation>每个合法码字都是生成多项式的倍式。</translation>
    </message>
    <message>
        <source>A word passes only if every bit of its remainder is 0.</source>
        <translation>只有余数的每一位都是 0，校验才通过。</translation>
    </message>
    <message>
        <source>An earlier row has cleared the marked column, so it holds a 0.</source>
        <translation>标出的这一列已被前面的行消去，所以是 0。</translation>
    </message>
    <message>
        <source>The marked digit comes down from the dividend, which has a %1 in that column.</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>标出的这一位是从被除数落下来的，被除数在这一列是 %1。</translation>
    </message>
    <message>
        <source>In the marked column, %1 ⊕ %2 is %3.</source>
        <translation>在标出的这一列，%1 ⊕ %2 得 %3。</translation>
    </message>
    <message>
        <source>The marked column is still empty.</source>
        <translation>标出的这一列还没有填。</translation>
    </message>
    <message>
        <source>The line should end before the marked digit.</source>
        <translation>这一行应在标出的位之前结束。</translation>
    </message>
    <message>
        <source>The first wrong digit is marked. Under a row that starts with 1 goes the generator, and under any other, zeros.</source>
        <translation>已标出第一个写错的位。一行以 1 开头，就在它下面写生成多项式；否则写全 0。</translation>
    </message>
    <message>
        <source>The marked digit is a 1, and only zeros are appended to the message.</source>
        <translation>标出的这一位是 1，而消息后面只能补 0。</translation>
    </message>
    <message>
        <source>The marked digit stands for the term %1, which the generator has.</source>
        <translation>标出的这一位对应 %1 这一项，生成多项式含有该项。</translation>
    </message>
    <message>
        <source>The marked digit stands for the term %1, which the generator lacks.</source>
        <translation>标出的这一位对应 %1 这一项，生成多项式不含该项。</translation>
    </message>
    <message>
        <source>Too few digits</source>
        <translation>位数太少</translation>
    </message>
    <message>
        <source>Too many digits</source>
        <translation>位数太多</translation>
    </message>
    <message>
        <source>Digit %1 is wrong</source>
        <extracomment>%1 is the digit&apos;s position</extracomment>
        <translation>第 %1 位不对</translation>
    </message>
    <message>
        <source>Click a place to put a gate there, or use the arrows and Space. Enter checks the circuit.</source>
        <translation>点击某个位置放置异或门，或使用方向键和空格键。按 Enter 检查电路。</translation>
    </message>
    <message>
        <source>Click the places of the ones, or type the bits row by row. Enter checks the matrix.</source>
        <translation>点击应为 1 的位置，或逐行输入各位。按 Enter 检查矩阵。</translation>
    </message>
    <message>
        <source>Click the flipped bit, or move to it with the arrows and press Enter.</source>
        <translation>点击出错的位，或用方向键移到那里再按 Enter。</translation>
    </message>
    <message>
        <source>Type the polynomial or its bits, and press Enter.</source>
        <translation>输入多项式或它的比特串，然后按 Enter。</translation>
    </message>
    <message>
        <source>Type the hex digits, and press Enter.</source>
        <translation>输入十六进制数，然后按 Enter。</translation>
    </message>
    <message>
        <source>Type the bits, and press Enter.</source>
        <translation>输入各位，然后按 Enter。</translation>
    </message>
    <message>
        <source>Type the generator’s bits as the divisor, and press Enter.</source>
        <translation>输入生成多项式的各位作为除数，然后按 Enter。</translation>
    </message>
    <message>
        <source>Type the zeros that follow the message, and press Enter.</source>
        <translation>请在消息后面补 0，然后按 Enter。</translation>
    </message>
    <message>
        <source>Type what is subtracted from the shaded row, and press Enter.</source>
        <translation>带底色的一行要模 2 减去什么？输入后按 Enter。</translation>
    </message>
    <message>
        <source>Type the result and press Enter. This is the last row, and its result is the remainder.</source>
        <translation>输入结果，然后按 Enter。这是最后一行，所得结果就是余数。</translation>
    </message>
    <message>
        <source>Type the result and whatever you bring down, and press Enter.</source>
        <translation>输入结果和落下的位，然后按 Enter。</translation>
    </message>
    <message>
        <source>After the grey 0, type the result and press Enter. This is the last row, and its result is the remainder.</source>
        <translation>在灰色的 0 后面输入结果，然后按 Enter。这是最后一行，所得结果就是余数。</translation>
    </message>
    <message>
        <source>After the grey 0, type the result and whatever you bring down, and press Enter.</source>
        <translation>在灰色的 0 后面输入结果和落下的位，然后按 Enter。</translation>
    </message>
    <message>
        <source>Not right</source>
        <translation>不对</translation>
    </message>
    <message>
        <source>With so few bits, another mistake could give the same answer.</source>
        <translation>位数这么少，别的失误也可能得到同样的答案。</translation>
    </message>
    <message>
        <source>Another mistake gives it too: “%1”.</source>
        <extracomment>%1 is the name of a mistake; &quot;it&quot; is the student&apos;s answer</extracomment>
        <translation>另一种失误也会得出这个答案：“%1”。</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>Heading: the student&apos;s line is correct</extracomment>
        <translation>正确</translation>
    </message>
    <message>
        <source>Right so far</source>
        <translation>到这里都对</translation>
    </message>
    <message>
        <source>Rows of zeros are skipped here: bring down bits until a whole row starts with 1, or none are left.</source>
        <translation>这里省略全 0 的行：请继续落位，直到凑成以 1 开头的一整行，或者没有位可落。</translation>
    </message>
    <message>
        <source>This line has no room for so many digits.</source>
        <translation>这一行写不下这么多位。</translation>
    </message>
    <message>
        <source>The remainder is %1</source>
        <translation>余数是 %1</translation>
    </message>
    <message>
        <source>What does that say about the word?</source>
        <translation>由此判断，收到的码字是否完好？</translation>
    </message>
    <message>
        <source>That would throw away a word that the generator divides exactly, as it does every codeword.</source>
        <translation>它和所有合法码字一样能被生成多项式整除，按你的判断却会被丢弃。</translation>
    </message>
    <message>
        <source>That would accept a word that leaves the remainder %1, which no codeword does.</source>
        <translation>它的余数是 %1，不是合法码字，按你的判断却会被接受。</translation>
    </message>
    <message>
        <source>Solved without help</source>
        <translation>独立完成</translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>The solution</source>
        <translation>解答</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>请作答</translation>
    </message>
    <message>
        <source>Is the word intact or damaged? Click, or choose with Tab and Enter.</source>
        <translation>收到的码字是完好还是有错？请点击，或用 Tab 和 Enter 键选择。</translation>
    </message>
    <message>
        <source>Correct the line at the cursor, and press Enter.</source>
        <translation>请改正光标所在的行，然后按 Enter。</translation>
    </message>
    <message>
        <source>Typing replaces what is selected. To correct one digit, click it or use the arrows.</source>
        <translation>输入会替换选中的内容。要改某一位，请点击它或使用方向键。</translation>
    </message>
    <message>
        <source>Here a line starts on the right, at its highest power, and grows to the left as you type.</source>
        <translation>这里每一行从右边的最高次幂写起，输入时向左延伸。</translation>
    </message>
    <message>
        <source>Each line is marked when you press Enter. If you have worked it on paper, just check your remainder.</source>
        <translation>每按一次 Enter 就批改一行。如果已经在纸上算完，可以直接检查余数。</translation>
    </message>
    <message>
        <source>If you are stuck, take a hint.</source>
        <translation>做不下去时，可以看提示。</translation>
    </message>
    <message>
        <source>The leading bit is 1, so the generator is subtracted: %1 ⊕ %2 leaves %3.</source>
        <translation>首位是 1，所以减去生成多项式：%1 ⊕ %2 得 %3。</translation>
    </message>
    <message>
        <source>The leading bit is 0, so nothing is subtracted: %1 leaves %2.</source>
        <translation>首位是 0，所以不用减：%1 剩下 %2。</translation>
    </message>
    <message>
        <source>Do the division</source>
        <translation>做除法</translation>
    </message>
    <message>
        <source>Find the message’s check bits by long division.</source>
        <translation>用竖式除法求消息的校验位。</translation>
    </message>
    <message>
        <source>Message: %1</source>
        <translation>消息：%1</translation>
    </message>
    <message>
        <source>Type the remainder as bits, with its leading zeros.</source>
        <translation>输入余数的各位，包括前导零。</translation>
    </message>
    <message>
        <source>The check bits are %1, so the codeword is %2.</source>
        <translation>校验位是 %1，所以码字是 %2。</translation>
    </message>
    <message>
        <source>With the check bits %1, the receiver would get the remainder %2 and reject an undamaged word.</source>
        <translation>如果校验位是 %1，即使传输无误，接收端也会得到余数 %2 而丢弃该码字。</translation>
    </message>
    <message>
        <source>The next table look-up</source>
        <translation>下一次查表</translation>
    </message>
    <message>
        <source>The register shifts left. What does it hold after the next byte? All values are in hex.</source>
        <translation>寄存器向左移位。处理下一字节后，它的值是多少？所有数值均为十六进制。</translation>
    </message>
    <message>
        <source>Register: %1</source>
        <extracomment>A noun; %1 is the register&apos;s contents</extracomment>
        <translation>寄存器：%1</translation>
    </message>
    <message>
        <source>Next byte: %1</source>
        <translation>下一字节：%1</translation>
    </message>
    <message>
        <source>Type the register in hex, with its leading zeros.</source>
        <translation>请用十六进制输入寄存器的值，保留前导零。</translation>
    </message>
    <message>
        <source>The index is %1 ⊕ %2 = %3, and the register becomes %4 ⊕ %5 = %6.</source>
        <translation>索引为 %1 ⊕ %2 = %3，寄存器变为 %4 ⊕ %5 = %6。</translation>
    </message>
    <message>
        <source>%1 is the index. Now look it up in the table.</source>
        <extracomment>%1 is the student&apos;s answer, in hex</extracomment>
        <translation>%1 是索引。接下来用它查表。</translation>
    </message>
    <message numerus="yes">
        <source>The register has %n hex digit(s).</source>
        <translation>
            <numerusform>寄存器的值是 %n 位十六进制数。</numerusform>
        </translation>
    </message>
    <message>
        <source>Your answer comes from entry %1, which is not the one for this byte.</source>
        <translation>你的答案来自表项 %1，而这个字节对应的不是它。</translation>
    </message>
    <message>
        <source>Shifted by a byte, the register is %1. Your answer is that XOR %2, which is none of the entries.</source>
        <extracomment>%1 and %2 are hex numbers; &quot;entries&quot; are those of the table</extracomment>
        <translation>寄存器左移一个字节后为 %1。你的答案是它与 %2 的异或，而给出的表项中没有这个值。</translation>
    </message>
    <message>
        <source>The index is the register’s high byte XOR the next byte.</source>
        <translation>索引是寄存器的高字节与下一字节的异或。</translation>
    </message>
    <message>
        <source>The index is %1. Shift the register left by two hex digits, and XOR it with that entry.</source>
        <translation>索引是 %1。把寄存器左移两个十六进制位，再与该表项异或。</translation>
    </message>
    <message>
        <source>Write the matrix</source>
        <translation>写出生成矩阵</translation>
    </message>
    <message>
        <source>Write the code’s generator matrix in the systematic form %1.</source>
        <extracomment>%1 is a formula, such as [I P]</extracomment>
        <translation>写出该码的系统形式生成矩阵 %1。</translation>
    </message>
    <message>
        <source>Type the rows from the top, with one space between them.</source>
        <translation>从上到下输入各行，行与行之间用一个空格隔开。</translation>
    </message>
    <message>
        <source>Each row is the codeword of a message with a single 1. The rows of P are %1.</source>
        <extracomment>P is a submatrix; %1 is its rows, as bit strings</extracomment>
        <translation>每一行都是只含一个 1 的消息的码字。P 的各行是 %1。</translation>
    </message>
    <message>
        <source>Row %1 is a codeword, but its data bits must be row %1 of the identity matrix.</source>
        <translation>第 %1 行是码字，但它的数据位必须是单位矩阵的第 %1 行。</translation>
    </message>
    <message>
        <source>Row %1 is no codeword: divided by the generator, it leaves %2.</source>
        <extracomment>%2 is the remainder, as bits</extracomment>
        <translation>第 %1 行不是码字：除以生成多项式余 %2。</translation>
    </message>
    <message>
        <source>A row’s check bits are the remainder of its data bit’s power.</source>
        <translation>每一行的校验位是该行数据位对应的幂除以 G(x) 的余数。</translation>
    </message>
    <message>
        <source>Row %1 is the generator. Each remainder is the one before times x, modulo G(x).</source>
        <translation>第 %1 行就是生成多项式。下一个余数等于上一个乘以 x，再对 G(x) 取模。</translation>
    </message>
    <message>
        <source>Polynomial to bits</source>
        <translation>多项式转比特</translation>
    </message>
    <message>
        <source>Write the generator as bits, lowest power first.</source>
        <translation>把生成多项式写成比特串，最低次在前。</translation>
    </message>
    <message>
        <source>Write the generator as bits, highest power first.</source>
        <translation>把生成多项式写成比特串，最高次在前。</translation>
    </message>
    <message>
        <source>Type only the bits, without spaces.</source>
        <translation>只输入各位，不加空格。</translation>
    </message>
    <message>
        <source>The generator’s bits are %1.</source>
        <translation>生成多项式的各位是 %1。</translation>
    </message>
    <message>
        <source>Your bits stand for %1.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>你写的比特串表示 %1。</translation>
    </message>
    <message>
        <source>Easy</source>
        <extracomment>Difficulty of an exercise</extracomment>
        <translation>简单</translation>
    </message>
    <message>
        <source>Medium</source>
        <extracomment>Difficulty of an exercise</extracomment>
        <translation>中等</translation>
    </message>
    <message>
        <source>Hard</source>
        <extracomment>Difficulty of an exercise</extracomment>
        <translation>困难</translation>
    </message>
    <message>
        <source>Lost a leading zero</source>
        <translation>丢了前导零</translation>
    </message>
    <message>
        <source>Padded with the wrong number of zeros</source>
        <translation>补 0 的个数不对</translation>
    </message>
    <message>
        <source>Dropped a missing term from the generator</source>
        <translation>生成多项式的缺项没有写 0</translation>
    </message>
    <message>
        <source>Subtracted with borrows instead of XOR</source>
        <translation>用了借位减法，而不是异或</translation>
    </message>
    <message>
        <source>Compared sizes instead of looking at the leading bit</source>
        <translation>比较了大小，而不是看首位</translation>
    </message>
    <message>
        <source>Stopped early</source>
        <extracomment>Name of a mistake: the student ended the division too soon</extracomment>
        <translation>除法没有做完</translation>
    </message>
    <message>
        <source>Forgot to bring down a bit</source>
        <translation>忘了把下一位移下来</translation>
    </message>
    <message>
        <source>Gave the quotient instead of the remainder</source>
        <translation>把商当成了余数</translation>
    </message>
    <message>
        <source>Counted from the wrong end</source>
        <translation>高低位弄反了</translation>
    </message>
    <message>
        <source>Left out the feedback</source>
        <translation>漏掉了反馈</translation>
    </message>
    <message>
        <source>Gates on the wrong side of their flip-flops</source>
        <translation>异或门放在了触发器的另一侧</translation>
    </message>
    <message>
        <source>Made the index without the XOR</source>
        <translation>求索引时没有异或</translation>
    </message>
    <message>
        <source>Took the wrong byte of the register</source>
        <translation>取错了寄存器的字节</translation>
    </message>
    <message>
        <source>Did not shift the register</source>
        <translation>寄存器没有移位</translation>
    </message>
    <message>
        <source>Left out the highest term</source>
        <translation>漏掉了最高次项</translation>
    </message>
    <message>
        <source>Only shifted the generator</source>
        <translation>只写出了生成多项式的移位</translation>
    </message>
    <message numerus="yes">
        <source>Zeros at the highest powers count. A remainder here always has %n bit(s), and a row has one more.</source>
        <translation>
            <numerusform>高次位上的 0 不能省略。这里余数总是 %n 位，每一行比它多一位。</numerusform>
        </translation>
    </message>
    <message>
        <source>The receiver appends nothing: the check bits are already in the word.</source>
        <translation>接收端不补 0：校验位已经在码字里了。</translation>
    </message>
    <message>
        <source>Append as many zeros as the generator’s degree, which is one less than its number of bits.</source>
        <translation>补 0 的个数等于生成多项式的次数，比它的位数少 1。</translation>
    </message>
    <message>
        <source>Every power from the highest down to x⁰ has a place. Write 0 where a term is missing.</source>
        <translation>从最高次到 x⁰，每个幂都占一位。缺项的位置写 0。</translation>
    </message>
    <message>
        <source>Each column stands alone: equal bits give 0, different bits give 1, and nothing is borrowed.</source>
        <translation>各列互不影响：相同得 0，不同得 1，不借位。</translation>
    </message>
    <message>
        <source>A row that starts with 1 takes the generator, even if it is the smaller number.</source>
        <translation>只要一行以 1 开头，即使数值更小，也要减去生成多项式。</translation>
    </message>
    <message>
        <source>Go on until the dividend’s last bit has come down and its row is done.</source>
        <translation>要一直算到被除数的最后一位落下，并做完那一行。</translation>
    </message>
    <message>
        <source>After each subtraction, the dividend’s next bit joins the result.</source>
        <translation>每减一次，都要把被除数的下一位落下来。</translation>
    </message>
    <message>
        <source>A CRC throws the quotient away. The answer is what is left on the last line.</source>
        <translation>CRC 不需要商，答案是最后一行剩下的数。</translation>
    </message>
    <message>
        <source>Here x⁰ stands on the left, and the highest power on the right.</source>
        <translation>这里 x⁰ 在左边，最高次幂在右边。</translation>
    </message>
    <message>
        <source>The highest power stands on the left, and x⁰ on the right.</source>
        <translation>最高次幂在左边，x⁰ 在右边。</translation>
    </message>
    <message>
        <source>The 1 that leaves the register goes to every gate, and flips the bit that passes through.</source>
        <translation>从寄存器移出的 1 送到每个异或门，把经过的位翻转。</translation>
    </message>
    <message>
        <source>A term’s gate feeds the flip-flop of the same power, so the bits pass it just before that flip-flop.</source>
        <translation>每一项的异或门都接在同次幂触发器的输入端，各位先经过它，再进入该触发器。</translation>
    </message>
    <message>
        <source>The feedback depends on both the register and the message, and so does the index.</source>
        <translation>反馈同时取决于寄存器和消息，索引也是如此。</translation>
    </message>
    <message>
        <source>In a register that shifts left, the byte that leaves is the high one.</source>
        <translation>寄存器向左移位时，移出的是高字节。</translation>
    </message>
    <message>
        <source>The high byte leaves, and the others shift left before the XOR with the table entry.</source>
        <extracomment>&quot;the entry&quot; is that of the look-up table</extracomment>
        <translation>高字节移出，其余字节左移后再与表项异或。</translation>
    </message>
    <message>
        <source>The highest term has no gate: it is the feedback itself, and its power is the number of flip-flops.</source>
        <translation>最高次项没有异或门：它就是反馈本身，次数等于触发器的个数。</translation>
    </message>
    <message>
        <source>The shifts generate the same code, but not systematically. Add rows to each other until each has a single 1 among its data bits.</source>
        <translation>这些移位生成同一个码，但不是系统形式。把各行相加，直到每行的数据位中只有一个 1。</translation>
    </message>
    <message>
        <source>The answer is the power of a bit: a number from 0 to %1.</source>
        <translation>答案是某一位对应的次数，即 0 到 %1 之间的整数。</translation>
    </message>
    <message numerus="yes">
        <source>Your answer has %n bit(s), and the right one has %1.</source>
        <extracomment>%1 is a number of bits</extracomment>
        <translation>
            <numerusform>你的答案有 %n 位，正确答案有 %1 位。</numerusform>
        </translation>
    </message>
    <message>
        <source>Counted from the left, bit %1 is the first that is wrong.</source>
        <translation>第一处错误在左起第 %1 位。</translation>
    </message>
    <message>
        <source>List the powers in order, and check which of them appear in G(x).</source>
        <translation>依次列出 x 的各次幂，逐一查看 G(x) 是否含有该项。</translation>
    </message>
    <message numerus="yes">
        <source>The highest power is %1, so there are %n place(s) to fill.</source>
        <extracomment>%1 is a term, such as x⁴</extracomment>
        <translation>
            <numerusform>最高次项是 %1，所以要填 %n 位。</numerusform>
        </translation>
    </message>
    <message>
        <source>An exercise takes a generator of degree at most %1.</source>
        <translation>练习的生成多项式最高为 %1 次。</translation>
    </message>
    <message numerus="yes">
        <source>An exercise takes at most %n bit(s).</source>
        <translation>
            <numerusform>练习最多接受 %n 位。</numerusform>
        </translation>
    </message>
    <message>
        <source>In a word this long, no bit has a syndrome of its own. Shorten it, or choose a generator with a longer period.</source>
        <translation>码字这么长时，没有哪一位的伴随式是唯一的。请缩短码字，或选择周期更长的生成多项式。</translation>
    </message>
    <message>
        <source>A look-up takes a message of whole bytes, and a generator of degree 8, 16, 24 or 32.</source>
        <translation>查表练习要求消息为整字节，且生成多项式为 8、16、24 或 32 次。</translation>
    </message>
    <message numerus="yes">
        <source>An exercise’s matrix has at most %n bit(s). Shorten the message.</source>
        <translation>
            <numerusform>练习中的矩阵最多有 %n 位。请缩短消息。</numerusform>
        </translation>
    </message>
    <message>
        <source>This word’s syndrome does not point to one bit. Clear the errors, or flip just one in a shorter word.</source>
        <translation>由这个码字的伴随式无法确定出错的位。请清除错误，或在较短的码字中只翻转一位。</translation>
    </message>
    <message numerus="yes">
        <source>At this level, “%1” has only %n different exercise(s). Ask for fewer, add other kinds, or raise the level.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>
            <numerusform>在这个难度下，“%1”只有 %n 道不同的题。请减少题数、增加其他题型或提高难度。</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not an exercise’s code. A code looks like D2-04821: a letter (%2), a level from 1 to 3, and up to five digits.</source>
        <extracomment>%2 is a list of letters</extracomment>
        <translation>“%1”不是题目编号。编号形如 D2-04821：一个字母（%2），难度 1 到 3，再加最多五位数字。</translation>
    </message>
    <message>
        <source>Predict the register</source>
        <translation>预测寄存器</translation>
    </message>
    <message>
        <source>What does the divider’s register hold after the next clock?</source>
        <translation>下一个时钟周期之后，除法电路中寄存器的内容是什么？</translation>
    </message>
    <message>
        <source>Next input bit: %1</source>
        <translation>下一个输入位：%1</translation>
    </message>
    <message>
        <source>Type the register’s bits, lowest power first. It shifts towards the highest power.</source>
        <translation>输入寄存器的各位，最低次在前。寄存器向最高次方向移位。</translation>
    </message>
    <message>
        <source>Type the register’s bits, highest power first. It shifts towards the highest power.</source>
        <translation>输入寄存器的各位，最高次在前。寄存器向最高次方向移位。</translation>
    </message>
    <message>
        <source>A 1 leaves, so the gates flip the bits that pass them: the register becomes %1.</source>
        <translation>移出的是 1，异或门翻转经过的位，寄存器变为 %1。</translation>
    </message>
    <message>
        <source>A 0 leaves, so the bits only shift: the register becomes %1.</source>
        <translation>移出的是 0，各位只是移位，寄存器变为 %1。</translation>
    </message>
    <message>
        <source>The first wrong bit is %1. The %2 that comes to it meets the feedback, %3, in a gate, which gives %4.</source>
        <extracomment>%1 is a flip-flop&apos;s name, such as r₂; %2, %3 and %4 are 0 or 1</extracomment>
        <translation>第一个出错的位是 %1：移来的 %2 在异或门中与反馈 %3 异或，得 %4。</translation>
    </message>
    <message>
        <source>The first wrong bit is %1. The %2 that comes to it passes no gate, and arrives unchanged.</source>
        <extracomment>%1 is a flip-flop&apos;s name, such as r₂; %2 is 0 or 1</extracomment>
        <translation>第一个出错的位是 %1：移来的 %2 不经过异或门，原样移入。</translation>
    </message>
    <message>
        <source>Every bit moves up one power, and the bit that leaves is the feedback.</source>
        <translation>每一位都向高次移一格，移出的那一位就是反馈。</translation>
    </message>
    <message>
        <source>The feedback is 1. Write down the shifted bits first, and then invert each one that has passed a gate.</source>
        <translation>反馈为 1。先写出移位后的各位，再把经过异或门的位取反。</translation>
    </message>
    <message>
        <source>The feedback is 0, so the gates change nothing.</source>
        <translation>反馈为 0，所以异或门不改变任何位。</translation>
    </message>
    <message>
        <source>Locate the error</source>
        <translation>找出错误位</translation>
    </message>
    <message>
        <source>Syndrome: %1</source>
        <translation>伴随式：%1</translation>
    </message>
    <message>
        <source>Type the bit’s power as a number: 0 is the first bit, 1 the one after it, and so on.</source>
        <translation>输入该位对应的次数：第一位是 0，第二位是 1，依此类推。</translation>
    </message>
    <message>
        <source>Type the bit’s power as a number: 0 is the last bit, 1 the one before it, and so on.</source>
        <translation>输入该位对应的次数：最后一位是 0，倒数第二位是 1，依此类推。</translation>
    </message>
    <message>
        <source>%1 leaves the remainder %2, so the flipped bit is the one at power %3.</source>
        <extracomment>%1 is a term, such as x⁴; %3 is its exponent</extracomment>
        <translation>%1 的余数是 %2，所以出错的是 %3 次项对应的那一位。</translation>
    </message>
    <message>
        <source>A flip at %1 would leave the syndrome %2, but this word’s syndrome is %3.</source>
        <extracomment>%1 is a term, such as x⁴</extracomment>
        <translation>如果 %1 对应的位出错，伴随式应为 %2，而这个码字的伴随式是 %3。</translation>
    </message>
    <message>
        <source>The first remainders are now written downwards under their bits. For the next, put a 0 in front, and XOR the generator if it ends in 1.</source>
        <translation>前几个余数已竖写在各位下方。求下一个时，在开头添 0；若以 1 结尾，再与生成多项式异或。</translation>
    </message>
    <message>
        <source>The first remainders are now written downwards under their bits. For the next, append a 0, and XOR the generator if it starts with 1.</source>
        <translation>前几个余数已竖写在各位下方。求下一个时，在末尾添 0；若以 1 开头，再与生成多项式异或。</translation>
    </message>
    <message>
        <source>Read the circuit</source>
        <translation>由电路写多项式</translation>
    </message>
    <message>
        <source>Which generator does this circuit divide by?</source>
        <translation>这个电路的生成多项式是什么？</translation>
    </message>
    <message>
        <source>From input to output: %1 (R: flip-flop, X: gate)</source>
        <extracomment>%1 is a circuit as letters, such as RRXRX; keep R and X</extracomment>
        <translation>从输入到输出：%1（R：触发器，X：异或门）</translation>
    </message>
    <message>
        <source>From output to input: %1 (R: flip-flop, X: gate)</source>
        <extracomment>%1 is a circuit as letters, such as RRXRX; keep R and X</extracomment>
        <translation>从输出到输入：%1（R：触发器，X：异或门）</translation>
    </message>
    <message>
        <source>Type the generator’s bits, lowest power first.</source>
        <translation>输入生成多项式的比特串，最低次在前。</translation>
    </message>
    <message>
        <source>Type the generator’s bits, highest power first.</source>
        <translation>输入生成多项式的比特串，最高次在前。</translation>
    </message>
    <message>
        <source>The number of flip-flops is the highest power, and each gate is a term: %1, or %2.</source>
        <extracomment>%1 is the generator as a polynomial, %2 as bits</extracomment>
        <translation>触发器的个数是最高次数，每个异或门对应一项：%1，即 %2。</translation>
    </message>
    <message numerus="yes">
        <source>The circuit has %n flip-flop(s), so that is the generator’s degree.</source>
        <translation>
            <numerusform>电路有 %n 个触发器，这就是生成多项式的次数。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 would need the circuit %2, but this one is %3.</source>
        <extracomment>%1 is a polynomial; %2 and %3 are circuits as letters, such as RRXRX</extracomment>
        <translation>%1 对应的电路是 %2，而这个电路是 %3。</translation>
    </message>
    <message>
        <source>Count the flip-flops: that is the highest power.</source>
        <translation>数一数触发器：个数就是最高次数。</translation>
    </message>
    <message>
        <source>Each gate is a term, whose power is that of the flip-flop that it feeds.</source>
        <translation>每个异或门对应一项，次数与它所接入的触发器相同。</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>提示</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>看解答</translation>
    </message>
    <message>
        <source>No exercise yet</source>
        <translation>还不能出题</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <extracomment>For screen readers: a cell of a matrix; %3 is its bit, 0 or 1</extracomment>
        <translation>第 %1 行第 %2 列：%3</translation>
    </message>
    <message>
        <source>A gate before flip-flop %1</source>
        <translation>触发器 %1 前有异或门</translation>
    </message>
    <message>
        <source>No gate before flip-flop %1</source>
        <translation>触发器 %1 前没有异或门</translation>
    </message>
    <message>
        <source>Check my answer</source>
        <translation>检查答案</translation>
    </message>
    <message>
        <source>Intact</source>
        <extracomment>Button: the student&apos;s verdict on a received word</extracomment>
        <translation>完好</translation>
    </message>
    <message>
        <source>Damaged</source>
        <extracomment>Button: the student&apos;s verdict on a received word</extracomment>
        <translation>有错</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>余数</translation>
    </message>
    <message>
        <source>Answer</source>
        <extracomment>Noun: label of the field for the student&apos;s answer</extracomment>
        <translation>答案</translation>
    </message>
    <message>
        <source>Use my own numbers</source>
        <translation>用我自己的数据</translation>
    </message>
    <message>
        <source>Reset the progress…</source>
        <translation>清除进度…</translation>
    </message>
    <message>
        <source>Code</source>
        <extracomment>Label: the identifier of an exercise, such as D2-04821</extracomment>
        <translation>编号</translation>
    </message>
    <message>
        <source>The exercise’s code</source>
        <translation>题目编号</translation>
    </message>
    <message>
        <source>A code gives the same exercise on every computer.</source>
        <translation>同一编号在任何电脑上都是同一道题。</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>题目</translation>
    </message>
    <message>
        <source>Only 0 and 1</source>
        <translation>只能输入 0 和 1</translation>
    </message>
    <message>
        <source>A line of the division is made of bits. Type them, and press Enter.</source>
        <translation>竖式的每一行只能由 0 和 1 组成。请输入后按 Enter。</translation>
    </message>
    <message>
        <source>Make a worksheet or test…</source>
        <translation>生成练习卷或试卷…</translation>
    </message>
    <message>
        <source>Practise</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>练习</translation>
    </message>
    <message>
        <source>Use plain division</source>
        <translation>改用普通除法</translation>
    </message>
    <message>
        <source>That cannot be read</source>
        <translation>无法识别</translation>
    </message>
    <message>
        <source>Choose at least one kind of exercise.</source>
        <translation>请至少选择一种题型。</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>练习卷</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Answer key</source>
        <translation>参考答案</translation>
    </message>
    <message>
        <source>Save the worksheet…</source>
        <translation>保存练习卷…</translation>
    </message>
    <message>
        <source>Save the answer key…</source>
        <translation>保存参考答案…</translation>
    </message>
    <message>
        <source>Answers as CSV…</source>
        <translation>答案表 CSV…</translation>
    </message>
    <message>
        <source>Save for Moodle…</source>
        <translation>保存为 Moodle 题库…</translation>
    </message>
    <message numerus="yes">
        <source>The first variant takes %n page(s).</source>
        <translation>
            <numerusform>第一套练习卷共 %n 页。</numerusform>
        </translation>
    </message>
    <message>
        <source>crc-key-%1</source>
        <extracomment>Suggested file name of an answer key; %1 is the random seed</extracomment>
        <translation>crc-答案-%1</translation>
    </message>
    <message>
        <source>crc-worksheet-%1</source>
        <extracomment>Suggested file name; %1 is the random seed</extracomment>
        <translation>crc-练习卷-%1</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>已保存“%1”。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Make the variants equally hard</source>
        <translation>各套卷难度相同</translation>
    </message>
    <message>
        <source>For two-sided printing</source>
        <translation>用于双面打印</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Kinds</source>
        <extracomment>Label: the kinds of exercise to include</extracomment>
        <translation>题型</translation>
    </message>
    <message>
        <source>Level</source>
        <extracomment>Label: the difficulty</extracomment>
        <translation>难度</translation>
    </message>
    <message>
        <source>Exercises</source>
        <extracomment>Label: the number of exercises</extracomment>
        <translation>题数</translation>
    </message>
    <message>
        <source>Variants</source>
        <extracomment>Label: the number of different versions of the worksheet</extracomment>
        <translation>套数</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>Layout</source>
        <extracomment>Label: how long division is written on paper</extracomment>
        <translation>竖式写法</translation>
    </message>
    <message>
        <source>Paper</source>
        <extracomment>Label: the paper size, A4 or Letter</extracomment>
        <translation>纸张</translation>
    </message>
    <message>
        <source>As usual in that language</source>
        <extracomment>Choice of long-division layout: the one taught in the worksheet&apos;s language</extracomment>
        <translation>随语言而定</translation>
    </message>
    <message>
        <source>For a test: omit the codes that open the solutions</source>
        <extracomment>Check box. &quot;Test&quot; is an exam; a code identifies an exercise in CRC Lab</extracomment>
        <translation>用于考试：不印可查看答案的题目编号</translation>
    </message>
    <message>
        <source>With a code, a student can see the solution in CRC Lab.</source>
        <translation>有了编号，学生就能在 CRC Lab 中看到解答。</translation>
    </message>
    <message>
        <source>Add worked solutions to the key</source>
        <extracomment>&quot;Key&quot; is the answer key</extracomment>
        <translation>答案中附上解题过程</translation>
    </message>
    <message>
        <source>A category for each variant</source>
        <extracomment>A category of Moodle&apos;s question bank</extracomment>
        <translation>每套卷一个类别</translation>
    </message>
    <message>
        <source>A category for each question</source>
        <translation>每道题一个类别</translation>
    </message>
    <message>
        <source>When Moodle draws a random question from each category, students get different variants.</source>
        <translation>从某道题的类别中随机抽题，每个学生就会得到不同的题目。</translation>
    </message>
    <message>
        <source>Blank pages are added, so that each variant starts a sheet of paper.</source>
        <translation>插入空白页，使每套卷从新的一张纸开始。</translation>
    </message>
    <message>
        <source>intact</source>
        <extracomment>Verdict on a received word: no error was detected</extracomment>
        <translation>完好</translation>
    </message>
    <message>
        <source>damaged</source>
        <extracomment>Verdict on a received word: an error was detected</extracomment>
        <translation>有错</translation>
    </message>
    <message>
        <source>Variant</source>
        <extracomment>Column heading: the number of one student&apos;s version of the worksheet</extracomment>
        <translation>套号</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <extracomment>%1 is the number of one student&apos;s version of the worksheet</extracomment>
        <translation>第 %1 套</translation>
    </message>
    <message>
        <source>This mistake gives your answer: “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>你的答案可能源于这种失误：“%1”。</translation>
    </message>
    <message>
        <source>Remainder:</source>
        <translation>余数：</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>答案：</translation>
    </message>
    <message>
        <source>Intact?</source>
        <extracomment>Before a blank on a worksheet: did the word arrive without errors?</extracomment>
        <translation>是否完好？</translation>
    </message>
    <message>
        <source>Name:</source>
        <extracomment>Before the blank for the student&apos;s name</extracomment>
        <translation>姓名、学号、班级：</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>Cyclic redundancy checks</source>
        <translation>循环冗余校验</translation>
    </message>
    <message>
        <source>Level and code</source>
        <translation>难度与编号</translation>
    </message>
    <message>
        <source>Choose one of the answers. If several guarantees hold, any of them will do.</source>
        <translation>请选择一个答案。若有多条保证成立，任选其一即可。</translation>
    </message>
    <message>
        <source>Press Enter for the next exercise.</source>
        <translation>按 Enter 键做下一题。</translation>
    </message>
    <message numerus="yes">
        <source>This error flips %n bit(s).</source>
        <translation>
            <numerusform>这个差错翻转了 %n 位。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From its first flip to its last, this error spans %n bit(s).</source>
        <translation>
            <numerusform>从第一处翻转到最后一处，这个差错跨 %n 位。</numerusform>
        </translation>
    </message>
    <message>
        <source>Is this error caught?</source>
        <translation>能否检出差错？</translation>
    </message>
    <message>
        <source>Noise flips the bits that are 1 in E(x). Is this error caught, and by which guarantee?</source>
        <translation>噪声翻转了 E(x) 中为 1 的各位。这个差错能检出吗？依据哪条保证？</translation>
    </message>
    <message>
        <source>Answer with the remainder of E(x) divided by G(x), as bits with their leading zeros.</source>
        <translation>请回答 E(x) 除以 G(x) 的余数，写成比特并保留前导零。</translation>
    </message>
    <message>
        <source>E(x) leaves the remainder %1, so the error is missed.</source>
        <translation>E(x) 的余数是 %1，所以差错漏检。</translation>
    </message>
    <message>
        <source>E(x) leaves the remainder %1, so the error is caught.</source>
        <translation>E(x) 的余数是 %1，所以差错能检出。</translation>
    </message>
    <message numerus="yes">
        <source>G(x) has %n term(s), and the degree %1.</source>
        <translation>
            <numerusform>G(x) 有 %n 项，次数为 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>Caught: a single flip</source>
        <translation>能检出：只错一位</translation>
    </message>
    <message>
        <source>Caught: an odd number of flips</source>
        <translation>能检出：错奇数位</translation>
    </message>
    <message>
        <source>Caught: a short burst</source>
        <translation>能检出：短突发差错</translation>
    </message>
    <message>
        <source>Caught: two flips within the period</source>
        <translation>能检出：错两位且间距小于周期</translation>
    </message>
    <message>
        <source>Caught, but by no guarantee</source>
        <translation>能检出，但不属于任何保证</translation>
    </message>
    <message>
        <source>Missed: a multiple of G(x)</source>
        <translation>漏检：是 G(x) 的倍式</translation>
    </message>
    <message numerus="yes">
        <source>G(x) guarantees only bursts of up to %n bit(s).</source>
        <translation>
            <numerusform>G(x) 只保证检出不超过 %n 位的突发差错。</numerusform>
        </translation>
    </message>
    <message>
        <source>The number of flips is odd, but x + 1 does not divide this G(x).</source>
        <translation>翻转的位数是奇数，但 x + 1 不能整除这个 G(x)。</translation>
    </message>
    <message>
        <source>E(x) is no multiple of G(x): dividing it leaves a remainder.</source>
        <translation>E(x) 不是 G(x) 的倍式：相除之后有余数。</translation>
    </message>
    <message>
        <source>It is caught, and one of the guarantees shows that without dividing.</source>
        <translation>确实能检出，而且不做除法，凭某条保证就能知道。</translation>
    </message>
    <message>
        <source>The period of G(x) does not cover two flips at distance %1.</source>
        <translation>G(x) 的周期不足以保证检出间距为 %1 的两处翻转。</translation>
    </message>
    <message>
        <source>No guarantee covers it, so only dividing can tell whether it is caught.</source>
        <translation>没有哪条保证适用，只有做除法才知道能否检出。</translation>
    </message>
    <message>
        <source>Relied on an odd count without the factor x + 1</source>
        <translation>没有因式 x + 1 却套用奇数位的保证</translation>
    </message>
    <message>
        <source>Took a long burst for a short one</source>
        <translation>把长突发当成了短突发</translation>
    </message>
    <message>
        <source>Overlooked a multiple of the generator</source>
        <translation>没看出是生成多项式的倍式</translation>
    </message>
    <message>
        <source>Odd counts are always caught only if x + 1 divides G(x), that is, if G(x) has an even number of terms.</source>
        <translation>只有 x + 1 整除 G(x)，即 G(x) 的项数为偶数时，奇数位差错才总能检出。</translation>
    </message>
    <message>
        <source>A burst runs from the first flip to the last, and the bits between them count too.</source>
        <translation>突发长度从第一处翻转算到最后一处，中间的位也要算在内。</translation>
    </message>
    <message>
        <source>Where no guarantee holds, divide E(x) by G(x). A remainder of zero means that the error is missed.</source>
        <translation>没有保证适用时，就用 E(x) 除以 G(x)。余数为零表示漏检。</translation>
    </message>
    <message>
        <source>This exercise needs an error. Flip some bits on the Receive page first.</source>
        <translation>这道题需要一个差错。请先在“接收”页翻转几位。</translation>
    </message>
    <message>
        <source>Dividing</source>
        <translation>除法</translation>
    </message>
    <message>
        <source>Circuits</source>
        <translation>电路</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>差错</translation>
    </message>
    <message>
        <source>Further topics</source>
        <translation>其他专题</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>%1 of the last %2 exercises were solved without help</extracomment>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1 solved</source>
        <extracomment>Very short: the number of exercises of one kind</extracomment>
        <translation>已做 %1</translation>
    </message>
    <message>
        <source>new</source>
        <extracomment>Very short: no exercise of this kind has been tried</extracomment>
        <translation>未做</translation>
    </message>
    <message>
        <source>No recent exercises.</source>
        <translation>最近没有做题。</translation>
    </message>
    <message numerus="yes">
        <source>Your usual mistake, made %n time(s): “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>
            <numerusform>最常犯的错误（%n 次）：“%1”。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n wrong answer(s), with no known cause.</source>
        <translation>
            <numerusform>答错 %n 次，未能判断原因。</numerusform>
        </translation>
    </message>
    <message>
        <source>Another of this kind</source>
        <translation>同类再来一题</translation>
    </message>
    <message>
        <source>Next</source>
        <extracomment>Button: goes on to the exercise that the program recommends</extracomment>
        <translation>继续</translation>
    </message>
    <message>
        <source>Picks your weakest topic, and an exercise on which your usual mistake would show.</source>
        <translation>选出你最薄弱的专题，以及一道能暴露你常犯错误的题。</translation>
    </message>
    <message>
        <source>Revision sheet…</source>
        <translation>复习卷…</translation>
    </message>
    <message>
        <source>My progress…</source>
        <translation>我的进度…</translation>
    </message>
    <message>
        <source>“%1” has needed the most help, so it comes next.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>“%1”需要的帮助最多，所以接下来练它。</translation>
    </message>
    <message>
        <source>That kind is mastered. Next comes “%1”.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>这种题型已经掌握。接下来是“%1”。</translation>
    </message>
    <message>
        <source>Forget the solved exercises and your mistakes?</source>
        <translation>要清除已做的题目和错误记录吗？</translation>
    </message>
    <message>
        <source>Ever solved: %1. Without help: %2.</source>
        <extracomment>%1 and %2 are numbers of exercises</extracomment>
        <translation>累计做对 %1 题，其中独立完成 %2 题。</translation>
    </message>
    <message>
        <source>%1: your weakest topic</source>
        <extracomment>%1 is the name of a topic</extracomment>
        <translation>%1：你最薄弱的专题</translation>
    </message>
    <message>
        <source>My progress</source>
        <translation>我的进度</translation>
    </message>
    <message>
        <source>✓ is an exercise solved without help. ✗ is one with a mistake, a hint or a step shown.</source>
        <translation>✓ 表示独立做对；✗ 表示出过错、用过提示或看过演示。</translation>
    </message>
    <message>
        <source>For a class: variants, tests and Moodle</source>
        <translation>用于班级：多套试卷、测验和 Moodle</translation>
    </message>
    <message>
        <source>Sheet number</source>
        <extracomment>Label: the seed of the random number generator, in plain words</extracomment>
        <translation>试卷编号</translation>
    </message>
    <message>
        <source>The same number gives the same exercises again.</source>
        <translation>编号相同，题目就相同。</translation>
    </message>
    <message>
        <source>Caught? Why?</source>
        <extracomment>Before a blank on a worksheet: is the error caught, and by which guarantee?</extracomment>
        <translation>能否检出？理由：</translation>
    </message>
    <message>
        <source>Sheet number %1</source>
        <extracomment>%1 is the random seed from which the worksheet was made</extracomment>
        <translation>试卷编号 %1</translation>
    </message>
    <message>
        <source>Always caught are: one flip; a burst no longer than the degree; an odd number of flips, if G(x) has an even number of terms; and two flips closer than the period. If none of these fits, divide E(x) by G(x).</source>
        <translation>总能检出的有：只错一位；长度不超过次数的突发；G(x) 项数为偶数时的奇数位差错；间距小于周期的两位差错。都不符合时，就用 E(x) 除以 G(x)。</translation>
    </message>
    <message>
        <source>Mixed up the generator and the row of zeros</source>
        <translation>该写除数还是写 0 弄反了</translation>
    </message>
    <message>
        <source>Got a column of the XOR wrong</source>
        <translation>异或时算错了一列</translation>
    </message>
    <message>
        <source>Drew the wrong verdict from the remainder</source>
        <translation>根据余数下错了结论</translation>
    </message>
    <message>
        <source>Each term below the highest has a gate: %1.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>除最高次项外，每一项都有一个门：%1。</translation>
    </message>
    <message>
        <source>Your latest mistake: “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>最近的错误：“%1”。</translation>
    </message>
    <message>
        <source>One bit of the received word was flipped. Its remainder, the syndrome, tells which. Find the bit.</source>
        <translation>接收到的字有一位被翻转了。它的余数（伴随式）能指出是哪一位。请找出这一位。</translation>
    </message>
    <message>
        <source>Take a word of zeros with a 1 at just one place, and divide it by the generator. The place whose remainder equals the syndrome is the flipped one.</source>
        <translation>取一个只有某一位是 1、其余全是 0 的字，除以生成多项式。哪一位的余数等于伴随式，翻转的就是哪一位。</translation>
    </message>
    <message>
        <source>Your generator has the term %1, but no gate feeds the flip-flop %2.</source>
        <extracomment>%1 is a term such as x², %2 a flip-flop&apos;s name such as r₂</extracomment>
        <translation>你的生成多项式有 %1 这一项，但触发器 %2 前面没有门。</translation>
    </message>
    <message>
        <source>Your generator lacks the term %1, but a gate feeds the flip-flop %2.</source>
        <extracomment>%1 is a term such as x², %2 a flip-flop&apos;s name such as r₂</extracomment>
        <translation>你的生成多项式缺少 %1 这一项，但触发器 %2 前面有一个门。</translation>
    </message>
    <message>
        <source>This exercise is chosen for a mistake that you made: “%1”.</source>
        <extracomment>%1 is the name of a mistake</extracomment>
        <translation>这道题针对你犯过的错误：“%1”。</translation>
    </message>
    <message>
        <source>Lately solved with no mistake and no help: %1 of %2.</source>
        <translation>最近 %2 题中，有 %1 题不出错、不求助。</translation>
    </message>
    <message>
        <source>Ready for the exam, at the level that you chose.</source>
        <extracomment>%1 and %2 count kinds of exercise</extracomment>
        <translation>按所选难度，已经可以应考了。</translation>
    </message>
    <message>
        <source>Not ready for the exam yet: %1 of %2 kinds mastered.</source>
        <translation>还不能应考：%2 种题型已掌握 %1 种。</translation>
    </message>
    <message>
        <source>You master a kind of exercise by solving three in a row with no mistake and no help.</source>
        <translation>同一题型连续三题不出错、不求助，即算掌握。</translation>
    </message>
    <message>
        <source>Practise my weakest</source>
        <translation>练习最薄弱的题型</translation>
    </message>
    <message>
        <source>Weakest: “%1”.</source>
        <extracomment>%1 is the name of a kind of exercise</extracomment>
        <translation>最薄弱：“%1”。</translation>
    </message>
    <message>
        <source>Right first time, lately</source>
        <extracomment>Heading of a column of counts such as &quot;2 of 3&quot;: the recent exercises that were solved without help</extracomment>
        <translation>近期一遍做对</translation>
    </message>
</context>
<context>
    <name>ReceiveTr</name>
    <message>
        <source>Sent</source>
        <extracomment>Row label: the word that was sent</extracomment>
        <translation>发送</translation>
    </message>
    <message>
        <source>Typed</source>
        <extracomment>Row label: the word that the user typed</extracomment>
        <translation>输入</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Row label: the received word</extracomment>
        <translation>接收</translation>
    </message>
    <message>
        <source>In a word this short, this is the only error that goes undetected.</source>
        <translation>码字这么短时，只有这一种错误会漏检。</translation>
    </message>
    <message>
        <source>The CRC cannot be fooled here</source>
        <translation>这里骗不过 CRC</translation>
    </message>
    <message>
        <source>No error that fits in this word and contains all the flipped bits can pass. Clear some of them.</source>
        <translation>在这个码字中，只要保留全部已翻转的位，就无法构造出漏检的错误。请恢复其中几位。</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>Fool the CRC</source>
        <extracomment>Button: flips more bits, so that the error goes undetected</extracomment>
        <translation>骗过 CRC</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Received word</source>
        <translation>收到的码字</translation>
    </message>
    <message>
        <source>E(x) cannot be used</source>
        <translation>无法使用这个 E(x)</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>暂无结论</translation>
    </message>
    <message>
        <source>A field above needs correcting.</source>
        <translation>上方有输入框需要改正。</translation>
    </message>
    <message>
        <source>Read as hex. Did you mean bits?</source>
        <translation>已按十六进制解读。是否想输入比特串？</translation>
    </message>
    <message>
        <source>The receiver accepts the sender’s own codeword. Click a bit to flip it.</source>
        <translation>接收端接受发送端原样发来的码字。点击某一位可将其翻转。</translation>
    </message>
    <message>
        <source>To check a word from an exercise, choose “Received word” above.</source>
        <translation>要校验题目给出的码字，请在上方选择“收到的码字”。</translation>
    </message>
    <message>
        <source>The word as typed has an error, but with these flips it passes.</source>
        <translation>输入的码字有错，但加上这些翻转后能通过校验。</translation>
    </message>
    <message>
        <source>The receiver cannot tell whether they corrected that error or hid it.</source>
        <translation>接收端无法判断这些翻转是纠正了错误，还是掩盖了错误。</translation>
    </message>
    <message>
        <source>The register does not start empty, so zeros before the word change it.</source>
        <translation>寄存器的初始值不是全 0，所以码字前面的 0 会改变它的状态。</translation>
    </message>
    <message>
        <source>Zeros before the word pass through an empty register without a trace.</source>
        <translation>寄存器为全 0 时，码字前面的 0 不会改变它的状态。</translation>
    </message>
    <message>
        <source>Click a bit to flip it, drag for a burst, or press F2.</source>
        <translation>点击某一位可将其翻转，拖动可制造突发错误；按 F2 可用键盘操作。</translation>
    </message>
    <message>
        <source>Look for the wrong bit</source>
        <extracomment>Button: opens the decoder on the Correct page</extracomment>
        <translation>查找出错的位</translation>
    </message>
    <message>
        <source>Bit error rate</source>
        <translation>误码率</translation>
    </message>
    <message>
        <source>Add the noise</source>
        <translation>加入噪声</translation>
    </message>
    <message>
        <source>No extra zeros</source>
        <translation>不插入 0</translation>
    </message>
    <message numerus="yes">
        <source>%n zero(s) before the word</source>
        <translation>
            <numerusform>在码字前插入 %n 个 0</numerusform>
        </translation>
    </message>
    <message>
        <source>Receive</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>接收</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>清除错误</translation>
    </message>
    <message>
        <source>Type a received word</source>
        <translation>输入收到的码字</translation>
    </message>
    <message>
        <source>The receiver accepts the sender’s own codeword. Tap a bit to flip it.</source>
        <translation>接收端接受发送端原样发来的码字。点按某一位可将其翻转。</translation>
    </message>
    <message>
        <source>Tap a bit to flip it.</source>
        <translation>点按某一位可将其翻转。</translation>
    </message>
    <message>
        <source>To type a received word, tap “Message” above.</source>
        <translation>要输入收到的码字，请点按上方的“消息”。</translation>
    </message>
    <message>
        <source>A word of this length has no such error at all.</source>
        <translation>这个长度的码字根本不存在这样的错误。</translation>
    </message>
    <message>
        <source>None is missed: G(x) has more than one term, so it divides no power of x.</source>
        <translation>不会漏检：G(x) 不止一项，所以不能整除 x 的任何幂。</translation>
    </message>
    <message>
        <source>None is missed: x + 1 divides G(x), so each of its multiples has an even number of terms.</source>
        <translation>不会漏检：G(x) 含因式 x + 1，所以它的每个倍式都有偶数项。</translation>
    </message>
    <message numerus="yes">
        <source>None is missed: every multiple of G(x) spans more than %n bit(s).</source>
        <translation>
            <numerusform>不会漏检：G(x) 的每个倍式的跨度都超过 %n 位。</numerusform>
        </translation>
    </message>
    <message>
        <source>None is missed: these two flips cannot be a whole number of periods of G(x) apart.</source>
        <translation>不会漏检：这两个错误不可能相距 G(x) 周期的整数倍。</translation>
    </message>
    <message>
        <source>None is missed: no multiple of G(x) that fits in the word is of this kind.</source>
        <translation>不会漏检：码字容得下的 G(x) 的倍式中没有这一类。</translation>
    </message>
    <message>
        <source>Missed errors of this kind: %1.</source>
        <translation>这类错误中漏检的个数：%1。</translation>
    </message>
    <message>
        <source>There are too many such errors to count those that are missed.</source>
        <translation>这类错误太多，无法统计其中漏检的个数。</translation>
    </message>
    <message>
        <source>The search stopped before it found one.</source>
        <translation>搜索在找到例子之前就停止了。</translation>
    </message>
    <message>
        <source>Each missed error is a multiple of G(x).</source>
        <translation>每个漏检的错误都是 G(x) 的倍式。</translation>
    </message>
    <message>
        <source>Choose weight or burst…</source>
        <extracomment>Button: looks for an undetected error with a given number of flips or burst length</extracomment>
        <translation>指定位数或突发长度…</translation>
    </message>
    <message>
        <source>Flipped bits</source>
        <translation>出错位数</translation>
    </message>
    <message>
        <source>Burst length</source>
        <translation>突发长度</translation>
    </message>
    <message>
        <source>Flip these bits</source>
        <translation>翻转这些位</translation>
    </message>
    <message>
        <source>Find an undetected error</source>
        <translation>查找漏检的错误</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Tick the number of flipped bits, the burst length, or both.</source>
        <translation>请勾选出错位数、突发长度，或两者都选。</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>Find an undetected error…</source>
        <translation>查找漏检的错误…</translation>
    </message>
    <message>
        <source>Byte %1, hex %2</source>
        <extracomment>%1 is the byte&apos;s number, %2 its value in hex; its bits follow</extracomment>
        <translation>第 %1 字节：%2</translation>
    </message>
    <message>
        <source>Sent backwards</source>
        <extracomment>Row label: the order in which a byte&apos;s bits are sent</extracomment>
        <translation>倒序发送</translation>
    </message>
    <message>
        <source>Sent in that order</source>
        <extracomment>Row label: the order in which a byte&apos;s bits are sent</extracomment>
        <translation>按原顺序发送</translation>
    </message>
    <message>
        <source>One way to check: compute the CRC again</source>
        <translation>方法一：重新计算 CRC</translation>
    </message>
    <message>
        <source>The frame ends in</source>
        <translation>帧尾携带的是</translation>
    </message>
    <message>
        <source>Its data needs</source>
        <translation>由数据算出的是</translation>
    </message>
    <message>
        <source>The other way: divide the whole frame</source>
        <translation>方法二：对整个帧做除法</translation>
    </message>
    <message>
        <source>As in a plain division, every intact frame leaves zero. That value is called the residue.</source>
        <translation>与普通除法一样，完好的帧总是余零。这个值称为固定余数。</translation>
    </message>
    <message>
        <source>A plain division would end at zero. But this sender XORs its CRC with %1, so every intact frame leaves one other fixed value: the residue.</source>
        <translation>普通除法的余数应为零。但这里发送端把 CRC 与 %1 做了异或，所以完好的帧总是留下另一个不变的值，即固定余数。</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>余数</translation>
    </message>
    <message>
        <source>Its bits backwards</source>
        <translation>各位倒序后</translation>
    </message>
    <message>
        <source>The residue</source>
        <translation>固定余数</translation>
    </message>
    <message>
        <source>Why backwards?</source>
        <translation>为什么要倒序？</translation>
    </message>
    <message>
        <source>This standard sends each byte lowest bit first, and divides the bits in that order. So the remainder comes out reversed too.</source>
        <translation>这个标准发送每个字节时低位在前，除法也按这个顺序进行，所以余数也是反的。</translation>
    </message>
    <message>
        <source>Division and circuit</source>
        <translation>除法和电路</translation>
    </message>
    <message>
        <source>The frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Click a byte to damage it</source>
        <translation>点击字节可使其出错</translation>
    </message>
    <message>
        <source>The receiver’s check</source>
        <translation>接收端的校验</translation>
    </message>
    <message>
        <source>Noise pattern</source>
        <extracomment>Label: the random number generator&apos;s seed, in plain words</extracomment>
        <translation>噪声图样</translation>
    </message>
    <message>
        <source>The same number gives the same random errors again.</source>
        <translation>编号相同，随机差错就相同。</translation>
    </message>
    <message>
        <source>Next pattern</source>
        <translation>下一个图样</translation>
    </message>
    <message>
        <source>The frame in bytes</source>
        <translation>按字节显示帧</translation>
    </message>
    <message>
        <source>A frame in bytes needs a standard CRC, with both the data and the CRC in whole bytes.</source>
        <translation>按字节显示帧需要标准 CRC，且数据和 CRC 都是整字节。</translation>
    </message>
    <message>
        <source>Extra zeros before the word</source>
        <translation>在字前多加的 0</translation>
    </message>
    <message>
        <source>⚠ This is not the standard’s CRC</source>
        <translation>⚠ 这不是标准规定的 CRC</translation>
    </message>
    <message>
        <source>Some of its stages are switched off. Switch them on under Edit → Stages.</source>
        <translation>它的某些阶段已关闭。可在“编辑 → 各阶段”中打开。</translation>
    </message>
</context>
<context>
    <name>SendTr</name>
    <message>
        <source>Whole frame</source>
        <translation>完整的帧</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>码字</translation>
    </message>
    <message>
        <source>States</source>
        <extracomment>Label: the register&apos;s successive contents</extracomment>
        <translation>状态</translation>
    </message>
    <message>
        <source>Period</source>
        <extracomment>Label: the number of clocks after which the register repeats</extracomment>
        <translation>周期</translation>
    </message>
    <message>
        <source>Check bits</source>
        <extracomment>A noun: the bits appended to the message</extracomment>
        <translation>校验位</translation>
    </message>
    <message>
        <source>As a polynomial</source>
        <translation>多项式形式</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Show the result</source>
        <translation>显示结果</translation>
    </message>
    <message>
        <source>Copy (%1)</source>
        <extracomment>Button; %1 is a keyboard shortcut, such as Ctrl+C</extracomment>
        <translation>复制（%1）</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Enlarge a panel</source>
        <translation>放大面板</translation>
    </message>
    <message>
        <source>Copy the result</source>
        <translation>复制结果</translation>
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
        <source>Long division</source>
        <translation>竖式除法</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>电路</translation>
    </message>
    <message>
        <source>Clock table</source>
        <translation>时序表</translation>
    </message>
    <message>
        <source>Show all panels</source>
        <translation>显示所有面板</translation>
    </message>
    <message>
        <source>Add a flip-flop</source>
        <translation>添加一个触发器</translation>
    </message>
    <message>
        <source>Change the start value of %1</source>
        <extracomment>%1 is a flip-flop&apos;s name, such as r₂</extracomment>
        <translation>更改 %1 的初值</translation>
    </message>
    <message>
        <source>Remove the term %1 and its gate</source>
        <extracomment>%1 is a term of the generator, such as x³</extracomment>
        <translation>去掉 %1 项及其异或门</translation>
    </message>
    <message>
        <source>Add a gate here: the term %1</source>
        <extracomment>%1 is a term of the generator, such as x³</extracomment>
        <translation>在此添加异或门：%1 项</translation>
    </message>
    <message>
        <source>Send</source>
        <extracomment>Verb: the name of a page, on its tab</extracomment>
        <translation>发送</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>各阶段</translation>
    </message>
    <message>
        <source>The option %1 needs %2.</source>
        <extracomment>%2 is another option or argument, such as --view chart</extracomment>
        <translation>选项 %1 需要与 %2 一起使用。</translation>
    </message>
    <message>
        <source>Play the steps</source>
        <translation>播放步骤</translation>
    </message>
</context>
<context>
    <name>ShellTr</name>
    <message>
        <source>About CRC Lab</source>
        <translation>关于 CRC Lab</translation>
    </message>
    <message>
        <source>CRC Lab %1 shows that the long division behind a cyclic redundancy check and its shift register are the same thing.

The translations are model-written.</source>
        <extracomment>%1 is the version number. &quot;Model-written&quot;: written by an AI language model</extracomment>
        <translation>CRC Lab %1 用于演示：循环冗余校验的竖式除法与移位寄存器电路，做的是同一种运算。

译文由语言模型撰写。</translation>
    </message>
    <message>
        <source>Libraries and their licences (in English)</source>
        <translation>所用的库及其许可证（英文）</translation>
    </message>
    <message>
        <source>Licences</source>
        <translation>许可证</translation>
    </message>
    <message>
        <source>Go to the next or previous control</source>
        <translation>转到下一个或上一个控件</translation>
    </message>
    <message>
        <source>Leave a field or a figure</source>
        <translation>退出输入框或图示</translation>
    </message>
    <message>
        <source>Scroll a figure, or move a zoomed chart</source>
        <translation>滚动图示，或移动放大后的图表</translation>
    </message>
    <message>
        <source>Move among bits, or a chart’s points</source>
        <translation>在各位或图表的各点之间移动</translation>
    </message>
    <message>
        <source>Zoom a chart in or out</source>
        <translation>放大或缩小图表</translation>
    </message>
    <message>
        <source>Flip the bit, or place a gate</source>
        <translation>翻转该位，或放置异或门</translation>
    </message>
    <message>
        <source>Flip a burst</source>
        <extracomment>What a key does: inverts a run of neighbouring bits</extracomment>
        <translation>翻转连续多位</translation>
    </message>
    <message>
        <source>Submit a line or an answer; open a chart’s point</source>
        <translation>提交一行或答案；打开图表上的点</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>键盘快捷键</translation>
    </message>
    <message>
        <source>Action</source>
        <extracomment>Column heading: what a shortcut does</extracomment>
        <translation>操作</translation>
    </message>
    <message>
        <source>Keys</source>
        <extracomment>Column heading: keyboard keys</extracomment>
        <translation>按键</translation>
    </message>
    <message>
        <source>In the window</source>
        <extracomment>Heading of the shortcuts that are in no menu</extracomment>
        <translation>在窗口中</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>教程</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>章节</translation>
    </message>
    <message>
        <source>Next chapter</source>
        <translation>下一章</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>The sender divides</source>
        <translation>发送端做除法</translation>
    </message>
    <message>
        <source>Append three zeros and divide by the generator, with XOR in place of subtraction. The remainder is the CRC.</source>
        <translation>在消息后补三个 0，再除以生成多项式，用异或代替减法。余数就是 CRC。</translation>
    </message>
    <message>
        <source>Bits are polynomials</source>
        <translation>比特串就是多项式</translation>
    </message>
    <message>
        <source>The same division in powers of x. Adding the remainder makes the codeword a multiple of G(x).</source>
        <translation>用 x 的幂写出同一个除法。加上余数后，码字就是 G(x) 的倍式。</translation>
    </message>
    <message>
        <source>The receiver checks</source>
        <translation>接收端校验</translation>
    </message>
    <message>
        <source>It divides the whole word by the same generator. A codeword leaves no remainder.</source>
        <translation>接收端将整个码字除以同一个生成多项式。正确的码字余数为 0。</translation>
    </message>
    <message>
        <source>A flipped bit is caught</source>
        <translation>检出一位错误</translation>
    </message>
    <message>
        <source>One bit was damaged on the way. What will the remainder be now?</source>
        <translation>传输中有一位出错。这次的余数会是多少？</translation>
    </message>
    <message>
        <source>An error that slips through</source>
        <translation>漏检的错误</translation>
    </message>
    <message>
        <source>These three flips are the generator itself, shifted, so the word still divides exactly.</source>
        <translation>这三位错误的图样恰好是移位后的生成多项式，所以码字仍能被整除。</translation>
    </message>
    <message>
        <source>The circuit</source>
        <translation>除法电路</translation>
    </message>
    <message>
        <source>A flip-flop for each check bit, and an XOR gate for each term of the generator below the highest.</source>
        <translation>每个校验位对应一个触发器；除最高次项外，生成多项式的每一项对应一个异或门。</translation>
    </message>
    <message>
        <source>The circuit does the division</source>
        <translation>电路完成除法</translation>
    </message>
    <message>
        <source>Each clock is one row. The register always holds the partial remainder.</source>
        <translation>每个时钟周期对应竖式的一行，寄存器中始终是部分余数。</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>突发</translation>
    </message>
    <message>
        <source>A generator of degree r catches every burst of up to r bits, and almost all longer ones.</source>
        <translation>r 次生成多项式能检出所有长度不超过 r 位的突发错误，以及绝大多数更长的突发错误。</translation>
    </message>
    <message>
        <source>What generators guarantee</source>
        <translation>生成多项式的检错能力</translation>
    </message>
    <message>
        <source>A higher degree catches longer bursts, and the factor x + 1 catches every odd number of errors.</source>
        <translation>次数越高，能检出的突发错误越长；含因式 x + 1 时，能检出任意奇数个错误。</translation>
    </message>
    <message>
        <source>The length matters</source>
        <translation>长度的影响</translation>
    </message>
    <message>
        <source>The Hamming distance is the fewest flips that can go unnoticed. It falls as messages grow.</source>
        <translation>汉明距离是可能漏检的最少出错位数，消息越长，它越小。</translation>
    </message>
    <message>
        <source>Correcting one error</source>
        <translation>纠正一位错误</translation>
    </message>
    <message>
        <source>In a short word each position leaves a remainder of its own, the syndrome, which points to the flipped bit.</source>
        <translation>码字较短时，各位出错所得的余数（伴随式）互不相同，由它可以确定出错的位。</translation>
    </message>
    <message>
        <source>A real CRC</source>
        <translation>实际使用的 CRC</translation>
    </message>
    <message>
        <source>A standard puts stages around the same division. This is a Modbus request on its way to the wire.</source>
        <translation>标准在同一个除法的前后加了几个阶段。这是一条即将发送的 Modbus 请求。</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>请作答</translation>
    </message>
    <message>
        <source>Work it out on paper, and then compare your remainder with your neighbour’s.</source>
        <translation>请在纸上计算，再和同桌核对余数。</translation>
    </message>
    <message>
        <source>The whole lesson</source>
        <translation>整个课件</translation>
    </message>
    <message>
        <source>Scene %1 cannot be drawn. %2</source>
        <extracomment>%1 is the scene&apos;s number, %2 a sentence with the reason</extracomment>
        <translation>无法绘制场景 %1。%2</translation>
    </message>
    <message>
        <source>%1 must be one of: %2.</source>
        <extracomment>%1 is a JSON key or a command-line option, %2 a list of allowed values</extracomment>
        <translation>%1 必须是以下之一：%2。</translation>
    </message>
    <message>
        <source>CRC Lab starts afresh, because it cannot read where you left off. That file is kept as “%1”.

%2</source>
        <extracomment>%1 is a file&apos;s path, %2 an error message</extracomment>
        <translation>CRC Lab 无法读取上次退出时的状态，因此重新开始。该文件已保留为“%1”。

%2</translation>
    </message>
    <message>
        <source>%1

Only the scene that you last had open is shown.</source>
        <extracomment>%1 is an error message about a lesson file</extracomment>
        <translation>%1

现在只显示你上次打开的那个场景。</translation>
    </message>
    <message>
        <source>The scene’s name:</source>
        <translation>场景名称：</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <extracomment>Menu item. %1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>撤销：%1</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <extracomment>Menu item. %1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>重做：%1</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <extracomment>%1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>已撤销：%1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <extracomment>%1 names an edit, such as &quot;Choose an example&quot;</extracomment>
        <translation>已重做：%1</translation>
    </message>
    <message>
        <source>Back to my work</source>
        <translation>返回我的内容</translation>
    </message>
    <message>
        <source>All standard CRCs, and custom…</source>
        <translation>全部标准 CRC 及自定义…</translation>
    </message>
    <message>
        <source>Stages</source>
        <extracomment>Submenu: a CRC model&apos;s reflections, initial value and final XOR</extracomment>
        <translation>各阶段</translation>
    </message>
    <message>
        <source>Flip bits with the keyboard</source>
        <translation>用键盘翻转某一位</translation>
    </message>
    <message>
        <source>Real frames</source>
        <extracomment>Submenu of examples: data frames of real protocols</extracomment>
        <translation>真实的帧</translation>
    </message>
    <message>
        <source>Cyclic codes</source>
        <translation>循环码</translation>
    </message>
    <message>
        <source>A complete lecture</source>
        <translation>一堂完整的课</translation>
    </message>
    <message>
        <source>Export this figure…</source>
        <translation>导出这幅图…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Copy a picture of the window</source>
        <translation>复制窗口画面</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Correct the marked field before exporting.</source>
        <translation>请先改正标出的输入框，再导出。</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>已保存“%1”。</translation>
    </message>
    <message>
        <source>Pages</source>
        <extracomment>A screen reader&apos;s name for the row of tabs</extracomment>
        <translation>页面</translation>
    </message>
    <message>
        <source>My CRC differs…</source>
        <translation>我的 CRC 对不上…</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>关于 Qt</translation>
    </message>
    <message>
        <source>Chinese (no font for it is installed)</source>
        <translation>中文（未安装中文字体）</translation>
    </message>
    <message>
        <source>Language</source>
        <comment>a translation adds the English word in brackets</comment>
        <translation>语言 (Language)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>CRC Lab did not close properly last time, and left unsaved work.</source>
        <translation>CRC Lab 上次没有正常关闭，留有未保存的内容。</translation>
    </message>
    <message>
        <source>Restore it</source>
        <extracomment>Button. &quot;It&quot; is the unsaved work</extracomment>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard it</source>
        <extracomment>Button. &quot;It&quot; is the unsaved work</extracomment>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>New lesson</source>
        <translation>新建课件</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>打开课件</translation>
    </message>
    <message>
        <source>CRC Lab lesson</source>
        <extracomment>The file type in a file dialog</extracomment>
        <translation>CRC Lab 课件</translation>
    </message>
    <message>
        <source>Open recent</source>
        <translation>最近打开</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>The lesson has changes that are not saved.</source>
        <translation>课件有尚未保存的更改。</translation>
    </message>
    <message>
        <source>Save the lesson</source>
        <translation>保存课件</translation>
    </message>
    <message>
        <source>“%1” has been changed by another window or program. If you overwrite it, the changes made there are lost.</source>
        <extracomment>%1 is a file&apos;s name</extracomment>
        <translation>“%1”已被另一个窗口或程序修改。如果覆盖，在那里所做的修改将会丢失。</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <extracomment>Button: save the lesson under another name</extracomment>
        <translation>保存副本…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <extracomment>Button: replace the file</extracomment>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <extracomment>Suggested file name; %1 is the name of the original</extracomment>
        <translation>%1（副本）</translation>
    </message>
    <message>
        <source>lesson</source>
        <extracomment>Suggested file name</extracomment>
        <translation>课件</translation>
    </message>
    <message>
        <source>Your own work is saved. To save this example too, keep it as a new scene.</source>
        <translation>你自己的内容已保存。若要同时保存这个示例，请将它保留为新场景。</translation>
    </message>
    <message>
        <source>Scene %1 of %2</source>
        <translation>场景 %1 / %2</translation>
    </message>
    <message numerus="yes">
        <source>A lesson holds a list of 1 to %n scene(s).</source>
        <translation>
            <numerusform>一个课件包含 1 到 %n 个场景。</numerusform>
        </translation>
    </message>
    <message>
        <source>A sentence of your own, shown above the scene:</source>
        <translation>显示在场景上方的说明文字：</translation>
    </message>
    <message>
        <source>Hand out as slides or a web page…</source>
        <translation>导出为幻灯片或网页…</translation>
    </message>
    <message>
        <source>Add a scene with these inputs</source>
        <translation>用当前输入添加场景</translation>
    </message>
    <message>
        <source>Duplicate the scene</source>
        <translation>复制场景</translation>
    </message>
    <message>
        <source>Rename the scene…</source>
        <translation>重命名场景…</translation>
    </message>
    <message>
        <source>The scene’s caption…</source>
        <translation>场景说明…</translation>
    </message>
    <message>
        <source>The scene’s steps</source>
        <translation>场景的步骤</translation>
    </message>
    <message>
        <source>Remove the scene</source>
        <translation>删除场景</translation>
    </message>
    <message>
        <source>“%1” is removed. Undo brings it back.</source>
        <extracomment>%1 is a scene&apos;s title</extracomment>
        <translation>已删除“%1”，可用“撤销”恢复。</translation>
    </message>
    <message>
        <source>Previous scene</source>
        <translation>上一场景</translation>
    </message>
    <message>
        <source>Next scene</source>
        <translation>下一场景</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <extracomment>Menu item: moves the scene up in the lesson</extracomment>
        <translation>前移</translation>
    </message>
    <message>
        <source>Move later</source>
        <extracomment>Menu item: moves the scene down in the lesson</extracomment>
        <translation>后移</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <extracomment>Menu title</extracomment>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <extracomment>Menu title</extracomment>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>示例(&amp;X)</translation>
    </message>
    <message>
        <source>Le&amp;sson</source>
        <translation>课件(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>“%1” now shows this page. To keep it as it was, turn back to %2.</source>
        <extracomment>%1 is a scene&apos;s title, %2 a page&apos;s name</extracomment>
        <translation>“%1”现在显示的是本页。要保持场景原样，请回到“%2”页。</translation>
    </message>
    <message>
        <source>Switch back</source>
        <translation>切换回去</translation>
    </message>
    <message>
        <source>Divisions run from right to left. Hex and programs keep their order.</source>
        <translation>除法从右向左进行。十六进制数和程序仍按通常的顺序。</translation>
    </message>
    <message>
        <source>← Back</source>
        <translation>← 返回</translation>
    </message>
    <message>
        <source>← Back to my work</source>
        <translation>← 返回我的内容</translation>
    </message>
    <message>
        <source>This is a preview. Your own work is unchanged.</source>
        <translation>这只是预览，你自己的内容没有改动。</translation>
    </message>
    <message>
        <source>Keep as a new scene</source>
        <translation>保留为新场景</translation>
    </message>
    <message>
        <source>Replace this scene with it</source>
        <extracomment>Button. &quot;It&quot; is the preview being shown</extracomment>
        <translation>用它替换本场景</translation>
    </message>
    <message>
        <source>Replace my work with it</source>
        <extracomment>Button. &quot;It&quot; is the preview being shown</extracomment>
        <translation>用它替换我的内容</translation>
    </message>
    <message>
        <source>Present in full screen</source>
        <translation>全屏演示</translation>
    </message>
    <message>
        <source>Presentation</source>
        <translation>演示</translation>
    </message>
    <message>
        <source>Display</source>
        <extracomment>Noun. Submenu: the monitor to present on</extracomment>
        <translation>显示器</translation>
    </message>
    <message>
        <source>Pause to predict</source>
        <extracomment>Menu option: pause before a result, so that students can predict it</extracomment>
        <translation>暂停提问</translation>
    </message>
    <message>
        <source>Next step or scene</source>
        <translation>下一步或下一场景</translation>
    </message>
    <message>
        <source>Previous step or scene</source>
        <translation>上一步或上一场景</translation>
    </message>
    <message>
        <source>Division and circuit</source>
        <translation>竖式和电路</translation>
    </message>
    <message>
        <source>The division alone</source>
        <translation>仅竖式</translation>
    </message>
    <message>
        <source>The circuit alone</source>
        <translation>仅电路</translation>
    </message>
    <message>
        <source>The clock table alone</source>
        <translation>仅时序表</translation>
    </message>
    <message>
        <source>The guarantees in place of the chart</source>
        <translation>用检错能力表代替图表</translation>
    </message>
    <message>
        <source>The program alone</source>
        <translation>仅显示程序</translation>
    </message>
    <message>
        <source>Blank the screen</source>
        <extracomment>Menu item: hides the picture during a presentation</extracomment>
        <translation>黑屏</translation>
    </message>
    <message>
        <source>Leave the presentation</source>
        <translation>退出演示</translation>
    </message>
    <message>
        <source>Automatic: a second display, if there is one</source>
        <translation>自动：有第二块屏幕时使用它</translation>
    </message>
    <message>
        <source>Page Down: next step. B: blank screen. Esc: leave. Right click: menu.</source>
        <extracomment>Page Down, B and Esc are keys</extracomment>
        <translation>Page Down 下一步；B 黑屏；Esc 退出；右键可查看更多。</translation>
    </message>
    <message>
        <source>That was the last step. Esc leaves the presentation.</source>
        <translation>这是最后一步。按 Esc 退出演示。</translation>
    </message>
    <message>
        <source>What the audience sees</source>
        <translation>学生看到的画面</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <extracomment>%1 is the next scene&apos;s title</extracomment>
        <translation>下一个：%1</translation>
    </message>
    <message>
        <source>This is the last scene.</source>
        <translation>这是最后一个场景。</translation>
    </message>
    <message>
        <source>Add a scene</source>
        <translation>添加场景</translation>
    </message>
    <message>
        <source>Hand out…</source>
        <extracomment>Button, verb: export the lesson as slides or a web page</extracomment>
        <translation>导出课件…</translation>
    </message>
    <message>
        <source>Present</source>
        <extracomment>Button, verb: start the full-screen presentation</extracomment>
        <translation>演示</translation>
    </message>
    <message>
        <source>Start the scene at this step</source>
        <translation>场景从这一步开始</translation>
    </message>
    <message>
        <source>End the scene at this step</source>
        <translation>场景到这一步结束</translation>
    </message>
    <message>
        <source>Include all the scene’s steps</source>
        <translation>场景包含全部步骤</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>时间轴</translation>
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
        <source>Marked steps only</source>
        <translation>仅标记的步骤</translation>
    </message>
    <message>
        <source>Steps</source>
        <extracomment>Noun. Button that opens a menu about the animation&apos;s steps</extracomment>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Step: several bytes</source>
        <extracomment>The size of one step of the animation</extracomment>
        <translation>步长：多个字节</translation>
    </message>
    <message>
        <source>Presentations and exports show only the marked steps.</source>
        <translation>演示和导出时只显示标出的步骤。</translation>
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
        <source>Theme</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>文字大小</translation>
    </message>
    <message>
        <source>Long division</source>
        <translation>竖式除法</translation>
    </message>
    <message>
        <source>Circuit</source>
        <extracomment>Submenu of options for the shift-register circuit</extracomment>
        <translation>电路</translation>
    </message>
    <message>
        <source>Playback</source>
        <extracomment>Submenu: the animation&apos;s controls</extracomment>
        <translation>播放</translation>
    </message>
    <message>
        <source>This browser does not keep your work. Save it before you leave the page.</source>
        <translation>此浏览器不会保留你的内容。离开页面前请先保存。</translation>
    </message>
    <message>
        <source>Some Chinese characters cannot be shown, because their font could not be loaded.</source>
        <translation>字体加载失败，部分汉字无法显示。</translation>
    </message>
    <message>
        <source>Finish it</source>
        <translation>继续完成</translation>
    </message>
    <message>
        <source>This needs more than a moment, and this browser cannot work in the background. The page will stand still until it is finished.</source>
        <translation>这项任务耗时较长，而此浏览器无法在后台计算。完成之前页面将暂时没有响应。</translation>
    </message>
    <message>
        <source>It is damaged or cut short. Ask for the link again.</source>
        <translation>链接已损坏或不完整。请重新索取链接。</translation>
    </message>
    <message numerus="yes">
        <source>It is longer than the limit of %n character(s).</source>
        <translation>
            <numerusform>链接长度超过了 %n 个字符的上限。</numerusform>
        </translation>
    </message>
    <message>
        <source>This scene holds too much for a link. Save it as a lesson, and share that file.</source>
        <translation>此场景内容太多，无法放入链接。请将它保存为课件，再分享该文件。</translation>
    </message>
    <message>
        <source>Menu</source>
        <extracomment>A screen reader&apos;s name for the button that opens all the menus</extracomment>
        <translation>菜单</translation>
    </message>
    <message>
        <source>The file’s name:</source>
        <translation>文件名：</translation>
    </message>
    <message>
        <source>That is not a web address. Type one that starts with https://.</source>
        <translation>这不是网址。请输入以 https:// 开头的地址。</translation>
    </message>
    <message>
        <source>A link opens this scene in a browser. At which address does your course publish CRC Lab?</source>
        <translation>链接可在浏览器中打开此场景。你的课程把 CRC Lab 发布在哪个网址？</translation>
    </message>
    <message>
        <source>A link to this scene is copied. Paste it into a message.</source>
        <translation>已复制此场景的链接，可粘贴后发送。</translation>
    </message>
    <message>
        <source>Copy this link:</source>
        <translation>请复制此链接：</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>复制链接</translation>
    </message>
    <message>
        <source>The site that links lead to…</source>
        <translation>链接指向的网站…</translation>
    </message>
    <message>
        <source>Share</source>
        <extracomment>Button, verb: copies a link to what is on the screen</extracomment>
        <translation>分享</translation>
    </message>
    <message>
        <source>Keep this</source>
        <extracomment>Short button. &quot;This&quot; is the preview being shown, which then replaces the user&apos;s work</extracomment>
        <translation>保留此内容</translation>
    </message>
    <message>
        <source>This link opens a lesson in place of your own work. Save your work as a file first?</source>
        <translation>此链接将打开一份课件，替换你自己的内容。是否先把你的内容保存为文件？</translation>
    </message>
    <message>
        <source>The solution has been sent to the printer.</source>
        <translation>解答已发送到打印机。</translation>
    </message>
    <message>
        <source>The printer did not take the document.</source>
        <translation>打印机未接受该文档。</translation>
    </message>
    <message>
        <source>Copied. Paste it into Word or LibreOffice.</source>
        <translation>已复制，可粘贴到 Word 或 LibreOffice。</translation>
    </message>
    <message>
        <source>The browser does not allow copying here. Save it as ODT instead.</source>
        <translation>浏览器不允许在此复制。请改为保存成 ODT。</translation>
    </message>
    <message>
        <source>The stages before the division</source>
        <translation>除法之前的阶段</translation>
    </message>
    <message>
        <source>The multiplication</source>
        <translation>模 2 乘法</translation>
    </message>
    <message>
        <source>The stages after the division</source>
        <translation>除法之后的阶段</translation>
    </message>
    <message>
        <source>The codeword</source>
        <translation>码字</translation>
    </message>
    <message>
        <source>Checking the received word</source>
        <translation>检验收到的码字</translation>
    </message>
    <message>
        <source>This needs a message, and only a received word is given.</source>
        <translation>这一部分需要消息，而现在只给出了收到的码字。</translation>
    </message>
    <message>
        <source>Only a standard CRC has stages.</source>
        <translation>只有标准 CRC 才分阶段。</translation>
    </message>
    <message>
        <source>Encoding by multiplication appends no zeros.</source>
        <translation>乘法编码不需要补 0。</translation>
    </message>
    <message>
        <source>No error is given.</source>
        <translation>没有给出错误。</translation>
    </message>
    <message>
        <source>The data</source>
        <translation>已知条件</translation>
    </message>
    <message>
        <source>Appending the zeros</source>
        <translation>末尾补 0</translation>
    </message>
    <message>
        <source>The division</source>
        <translation>模 2 除法</translation>
    </message>
    <message>
        <source>The clock table</source>
        <translation>时序表</translation>
    </message>
    <message>
        <source>The check bits as XORs</source>
        <translation>校验位的异或表达式</translation>
    </message>
    <message>
        <source>Checking the intact word</source>
        <translation>检验无错的码字</translation>
    </message>
    <message>
        <source>Checking each error</source>
        <translation>检验每个错误</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>纠错</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>CRC: a worked solution</source>
        <translation>CRC 详细解答</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Worked solution</source>
        <translation>详细解答</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>打印…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>共 %n 页</numerusform>
        </translation>
    </message>
    <message>
        <source>the preview ends at page %1</source>
        <translation>只预览到第 %1 页</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>正在保存…</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>纸张</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message numerus="yes">
        <source>A solution checks at most %n error(s).</source>
        <translation>
            <numerusform>一份解答最多检查 %n 个错误。</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick at least one section.</source>
        <translation>请至少勾选一项内容。</translation>
    </message>
    <message>
        <source>Save as circuit…</source>
        <translation>保存为电路…</translation>
    </message>
    <message>
        <source>Worked solution…</source>
        <translation>详细解答…</translation>
    </message>
    <message>
        <source>Checking the error E(x) = %1</source>
        <translation>检验错误 E(x) = %1</translation>
    </message>
    <message>
        <source>A standard CRC’s stages</source>
        <translation>标准 CRC 的各阶段</translation>
    </message>
    <message>
        <source>The CRC and the codeword</source>
        <translation>CRC 与码字</translation>
    </message>
    <message>
        <source>The circuit: a shift register</source>
        <translation>电路：移位寄存器</translation>
    </message>
    <message>
        <source>Author</source>
        <extracomment>Label of a field for a line under the title, such as a name and a date</extracomment>
        <translation>作者</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>The error on the screen, %1, is included already.</source>
        <translation>屏幕上的错误 %1 已包含在内。</translation>
    </message>
    <message>
        <source>The leftmost bit is %1, and the rightmost is %2. Put a semicolon between two errors.</source>
        <extracomment>%1 and %2 are powers of x, such as x^8 and x^0</extracomment>
        <translation>最左边一位是 %1，最右边一位是 %2。多个错误之间用分号隔开。</translation>
    </message>
    <message>
        <source>for example, %1</source>
        <extracomment>An empty field&apos;s hint; %1 is a sample of its input</extracomment>
        <translation>例如 %1</translation>
    </message>
    <message>
        <source>More errors</source>
        <extracomment>Label of a field: error polynomials, with semicolons between them</extracomment>
        <translation>其他错误</translation>
    </message>
    <message>
        <source>The tour, as a lesson to edit</source>
        <translation>入门教程（可编辑的课件）</translation>
    </message>
    <message>
        <source>Learn CRC in ten minutes</source>
        <translation>十分钟学会 CRC</translation>
    </message>
    <message>
        <source>The scene’s text and goal…</source>
        <translation>场景的文字与目标…</translation>
    </message>
    <message>
        <source>← Back to the text and goal</source>
        <translation>← 返回文字与目标</translation>
    </message>
    <message>
        <source>Remove them</source>
        <extracomment>Button. &quot;Them&quot; is the scene&apos;s text and goal</extracomment>
        <translation>删除它们</translation>
    </message>
    <message>
        <source>You have begun the tour.</source>
        <translation>入门教程还没学完。</translation>
    </message>
    <message>
        <source>New to CRCs?</source>
        <translation>第一次接触 CRC？</translation>
    </message>
    <message>
        <source>Continue the tour</source>
        <translation>继续学习教程</translation>
    </message>
    <message>
        <source>Hide this line. The tour stays in the Help menu.</source>
        <translation>隐藏这一行。教程仍可在“帮助”菜单中找到。</translation>
    </message>
    <message>
        <source>Page</source>
        <extracomment>Submenu that lists the window&apos;s tabs</extracomment>
        <translation>页面</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>input in clock %1: %2</source>
        <extracomment>%1 is the clock&apos;s number, %2 a bit (0 or 1)</extracomment>
        <translation>时钟 %1 的输入：%2</translation>
    </message>
    <message>
        <source>feedback in clock %1: %2</source>
        <extracomment>%1 is the clock&apos;s number, %2 a bit (0 or 1)</extracomment>
        <translation>时钟 %1 的反馈：%2</translation>
    </message>
    <message>
        <source>product</source>
        <extracomment>Label of a circuit&apos;s output: the result of a multiplication</extracomment>
        <translation>乘积</translation>
    </message>
    <message>
        <source>quotient</source>
        <translation>商</translation>
    </message>
    <message>
        <source>next in</source>
        <extracomment>Short label under the queue of bits about to enter the circuit</extracomment>
        <translation>待输入</translation>
    </message>
    <message>
        <source>codeword</source>
        <translation>码字</translation>
    </message>
    <message>
        <source>quotient = message</source>
        <translation>商 = 消息</translation>
    </message>
    <message>
        <source>message</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>register</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>in the register</source>
        <translation>在寄存器中</translation>
    </message>
    <message>
        <source>register ⊕ marked bits</source>
        <extracomment>Caption: the partial remainder equals the register XOR the boxed dividend bits</extracomment>
        <translation>寄存器 ⊕ 虚线框内的位</translation>
    </message>
    <message>
        <source>remainder</source>
        <translation>余数</translation>
    </message>
    <message numerus="yes">
        <source>%n zero(s) appended</source>
        <translation>
            <numerusform>补 %n 个 0</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n zero(s) for the residue</source>
        <extracomment>Caption under the zeros that a receiver appends to obtain the residue</extracomment>
        <translation>
            <numerusform>为求固定余数补 %n 个 0</numerusform>
        </translation>
    </message>
    <message>
        <source>divisor</source>
        <translation>除数</translation>
    </message>
    <message>
        <source>the last line, repeated</source>
        <translation>重抄上一栏末行</translation>
    </message>
    <message numerus="yes">
        <source>%n earlier line(s)</source>
        <translation>
            <numerusform>前面还有 %n 行</numerusform>
        </translation>
    </message>
    <message>
        <source>generator</source>
        <translation>生成多项式</translation>
    </message>
    <message>
        <source>out</source>
        <extracomment>Short table heading: the output bit</extracomment>
        <translation>输出</translation>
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
        <source>register, hex</source>
        <translation>寄存器（十六进制）</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is a way to read the data, %2 the first bytes that it gives</extracomment>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>电路</translation>
    </message>
    <message>
        <source>Clock table</source>
        <translation>时序表</translation>
    </message>
    <message>
        <source>Stages</source>
        <extracomment>Title: the steps that a standard CRC adds around the division</extracomment>
        <translation>各阶段</translation>
    </message>
    <message>
        <source>Long division</source>
        <translation>竖式除法</translation>
    </message>
    <message numerus="yes">
        <source>LaTeX takes a dividend of at most %n bit(s). Export a longer one as PDF or plain text.</source>
        <translation>
            <numerusform>LaTeX 格式的被除数最多为 %n 位。更长的请导出为 PDF 或纯文本。</numerusform>
        </translation>
    </message>
    <message>
        <source>before</source>
        <extracomment>Row label: the bits before this stage</extracomment>
        <translation>之前</translation>
    </message>
    <message>
        <source>after</source>
        <extracomment>Row label: the bits after this stage</extracomment>
        <translation>之后</translation>
    </message>
    <message>
        <source>CRC 0x%1, as sent</source>
        <extracomment>%1 is the CRC in hex. Label above the CRC in the order in which it is sent</extracomment>
        <translation>CRC 0x%1，按发送顺序</translation>
    </message>
    <message>
        <source>There is no file “%1”.</source>
        <translation>文件“%1”不存在。</translation>
    </message>
    <message>
        <source>“%1” is a folder, not a file.</source>
        <translation>“%1”是文件夹，不是文件。</translation>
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
        <source>The file is empty.</source>
        <translation>文件是空的。</translation>
    </message>
    <message>
        <source>Its brackets are nested too deeply.</source>
        <extracomment>&quot;Its&quot; refers to a JSON file</extracomment>
        <translation>括号嵌套过深。</translation>
    </message>
    <message>
        <source>It is not valid JSON: it is damaged or cut short at line %1.</source>
        <extracomment>&quot;It&quot; is a file</extracomment>
        <translation>不是有效的 JSON：第 %1 行已损坏或不完整。</translation>
    </message>
    <message>
        <source>%1 must be an object in braces.</source>
        <extracomment>%1 is a key in a JSON file, such as scenes[2].message</extracomment>
        <translation>%1 必须是用花括号括起的对象。</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>缺少 %1。</translation>
    </message>
    <message>
        <source>%1 must be a text in quotes.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 必须是带引号的文本。</translation>
    </message>
    <message>
        <source>%1 must be one of: %2.</source>
        <extracomment>%1 is a JSON key or a command-line option, %2 a list of allowed values</extracomment>
        <translation>%1 必须是以下之一：%2。</translation>
    </message>
    <message>
        <source>%1 must be a number from 0 to %2.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 必须是 0 到 %2 之间的数。</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 必须是整数。</translation>
    </message>
    <message>
        <source>%1 must be a list of at most %2 items.</source>
        <extracomment>%1 is a JSON key or a command-line option, %2 a number of items</extracomment>
        <translation>%1 必须是最多含 %2 项的列表。</translation>
    </message>
    <message>
        <source>%1 is not a key of this format.</source>
        <extracomment>%1 is a key in a JSON file</extracomment>
        <translation>%1 不是此格式中的键。</translation>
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
        <extracomment>%1 is a file&apos;s path, %2 the system&apos;s error message</extracomment>
        <translation>无法写入“%1”：%2</translation>
    </message>
    <message>
        <source>Write a percentage from %1 to %2.</source>
        <extracomment>%1 and %2 have their per cent signs</extracomment>
        <translation>请输入 %1 到 %2 之间的百分数。</translation>
    </message>
    <message>
        <source>This number must be from %1 to %2.</source>
        <translation>此数必须在 %1 到 %2 之间。</translation>
    </message>
    <message>
        <source>Write a whole number from %1 to %2, in digits only.</source>
        <translation>请输入 %1 到 %2 之间的整数，只用数字。</translation>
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
            <numerusform>寄存器有 %n 个触发器，请为每个给出一位。</numerusform>
        </translation>
    </message>
    <message>
        <source>It was saved by a newer CRC Lab, in version %1 of the format; this one reads up to version %2.</source>
        <extracomment>&quot;It&quot; is a lesson file</extracomment>
        <translation>该文件由较新的 CRC Lab 以第 %1 版格式保存；本程序最高只能读取第 %2 版。</translation>
    </message>
    <message>
        <source>It is not a CRC Lab lesson.</source>
        <extracomment>&quot;It&quot; is a file</extracomment>
        <translation>该文件不是 CRC Lab 课件。</translation>
    </message>
    <message numerus="yes">
        <source>A lesson holds a list of 1 to %n scene(s).</source>
        <translation>
            <numerusform>一个课件包含 1 到 %n 个场景。</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2</source>
        <extracomment>%1 is a file&apos;s path, %2 a sentence with the reason</extracomment>
        <translation>无法打开“%1”：%2</translation>
    </message>
    <message numerus="yes">
        <source>The lesson is larger than the limit of %n byte(s). Remove some scenes.</source>
        <translation>
            <numerusform>课件超出了 %n 字节的上限。请删除一些场景。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The text is longer than the limit of %n character(s).</source>
        <translation>
            <numerusform>文本超出了 %n 个字符的上限。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 must not come after %2.</source>
        <extracomment>%1 and %2 are the JSON keys of a scene&apos;s first and last step</extracomment>
        <translation>%1 不能晚于 %2。</translation>
    </message>
    <message>
        <source>Read as text</source>
        <extracomment>Button; &quot;Read&quot; is an imperative</extracomment>
        <translation>按文本解读</translation>
    </message>
    <message>
        <source>Read as bytes</source>
        <extracomment>Button; &quot;Read&quot; is an imperative</extracomment>
        <translation>按字节解读</translation>
    </message>
    <message>
        <source>These zeros and ones may be bits.</source>
        <translation>这些 0 和 1 可能是比特串。</translation>
    </message>
    <message numerus="yes">
        <source>Read as %n bit(s)</source>
        <extracomment>Button; &quot;Read&quot; is an imperative</extracomment>
        <translation>
            <numerusform>按 %n 位比特串解读</numerusform>
        </translation>
    </message>
    <message>
        <source>Or:</source>
        <extracomment>Precedes buttons that offer other ways to read the data</extracomment>
        <translation>或者：</translation>
    </message>
    <message>
        <source>No standard CRC is called “%1”. Search for it in the list.</source>
        <translation>没有名为“%1”的标准 CRC。请在列表中搜索。</translation>
    </message>
    <message>
        <source>No standard CRC is called “%1”. See crclab models.</source>
        <extracomment>&quot;crclab models&quot; is a command: keep it</extracomment>
        <translation>没有名为“%1”的标准 CRC。请参阅 crclab models。</translation>
    </message>
    <message>
        <source>“%1” names several models. Choose one.</source>
        <translation>“%1”可指多个模型。请选择一个。</translation>
    </message>
    <message>
        <source>“%1” names several models: %2.</source>
        <extracomment>%2 is a list of names</extracomment>
        <translation>“%1”可指多个模型：%2。</translation>
    </message>
    <message>
        <source>“%1” is out of place. A model gives width=, poly=, init=, refin=, refout= and xorout=, each once.</source>
        <translation>此处不应出现“%1”。模型须给出 width=、poly=、init=、refin=、refout= 和 xorout=，各一次。</translation>
    </message>
    <message>
        <source>The width must be a whole number from 1 to %1.</source>
        <translation>位宽必须是 1 到 %1 之间的整数。</translation>
    </message>
    <message>
        <source>“%1” must be true or false.</source>
        <extracomment>Keep &quot;true&quot; and &quot;false&quot;: they are typed as they are</extracomment>
        <translation>“%1”必须是 true 或 false。</translation>
    </message>
    <message numerus="yes">
        <source>“%1” must be hex, with 0x, of at most %n bit(s).</source>
        <translation>
            <numerusform>“%1”必须是带 0x、最多 %n 位的十六进制数。</numerusform>
        </translation>
    </message>
    <message>
        <source>A model’s poly is odd, as it is written with the constant term last. This one may be reversed.</source>
        <extracomment>&quot;poly&quot; is a parameter&apos;s name: keep it</extracomment>
        <translation>模型的 poly 以常数项结尾，应为奇数。这个值可能是反转写法。</translation>
    </message>
    <message>
        <source>“%1” is not what the other parameters give.</source>
        <translation>“%1”与其他参数得出的结果不符。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”不是数。</translation>
    </message>
    <message>
        <source>“%1” has a fraction or is rounded. Print each value as a whole number, with all its digits.</source>
        <translation>“%1”带有小数或经过了舍入。请把每个值按整数输出，并保留全部数字。</translation>
    </message>
    <message>
        <source>There is no number in this text.</source>
        <translation>这段文本中没有数。</translation>
    </message>
    <message>
        <source>There are no frames. Give one on each line, with its check value last.</source>
        <translation>没有帧。请每行给出一帧，校验值在最后。</translation>
    </message>
    <message numerus="yes">
        <source>There are more frames than the limit of %n.</source>
        <translation>
            <numerusform>帧数超过了上限 %n。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A frame has from 2 to %n byte(s).</source>
        <translation>
            <numerusform>一帧应有 2 至 %n 个字节。</numerusform>
        </translation>
    </message>
    <message>
        <source>An SD card’s command ends in an end bit of 1, but here the last bit is 0.</source>
        <translation>SD 卡命令以值为 1 的结束位结尾，但这里的最后一位是 0。</translation>
    </message>
    <message numerus="yes">
        <source>The last bytes hold more than a CRC of %n bit(s). Give the word as bits instead.</source>
        <translation>
            <numerusform>末尾字节中的数值超出了 %n 位 CRC 的范围。请改用比特串给出码字。</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not bits, a polynomial, or the name of a standard CRC.</source>
        <translation>“%1”不是比特串、多项式或标准 CRC 的名称。</translation>
    </message>
    <message>
        <source>“%1” is not a hex digit.</source>
        <translation>“%1”不是十六进制数字。</translation>
    </message>
    <message>
        <source>“%1” does not belong in a list of decimal numbers.</source>
        <translation>“%1”不应出现在十进制数列表中。</translation>
    </message>
    <message>
        <source>“%1” is not a byte.</source>
        <translation>“%1”不是一个字节。</translation>
    </message>
    <message numerus="yes">
        <source>“%1” does not fit in a word of %n bit(s).</source>
        <translation>
            <numerusform>“%1”超出了 %n 位字的范围。</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” does not belong here in base64.</source>
        <translation>“%1”不应出现在 base64 的这个位置。</translation>
    </message>
    <message>
        <source>“%1” is not the escape of a byte, such as \x0A or \n.</source>
        <translation>“%1”不是表示字节的转义序列（如 \x0A 或 \n）。</translation>
    </message>
    <message>
        <source>The bytes of “%1” depend on the encoding. Give the string as text instead.</source>
        <translation>“%1”的字节取决于编码。请把该字符串作为文本给出。</translation>
    </message>
    <message>
        <source>The data seems to be cut short at “%1”. Copy all of it.</source>
        <translation>数据似乎在“%1”处被截断。请完整复制。</translation>
    </message>
    <message>
        <source>This can be read in several ways. Choose one.</source>
        <translation>该输入有多种解读方式。请选择一种。</translation>
    </message>
    <message>
        <source>This can be read in several ways.</source>
        <translation>该输入有多种解读方式。</translation>
    </message>
    <message>
        <source>The length “%1” does not agree with the data, whose length is %2.</source>
        <translation>长度“%1”与数据不符，数据的长度是 %2。</translation>
    </message>
    <message>
        <source>“%1” is the size of an array. Give the values that it holds.</source>
        <translation>“%1”是数组的大小。请给出数组中的值。</translation>
    </message>
    <message>
        <source>Index %2 was expected, not “%1”. Is a value missing?</source>
        <translation>“%1”处应为下标 %2。是否缺少某个值？</translation>
    </message>
    <message numerus="yes">
        <source>“%1” is not the offset that follows the %n byte(s) before it. Is a line missing?</source>
        <translation>
            <numerusform>“%1”不是前面 %n 个字节之后应有的偏移量。是否少了一行？</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is neither bytes nor the text of the bytes on its line.</source>
        <translation>“%1”既不是字节，也不是本行字节对应的文本。</translation>
    </message>
    <message>
        <source>A second dump starts here. Give one at a time.</source>
        <translation>这里开始了第二段转储。请一次只给出一段。</translation>
    </message>
    <message>
        <source>“%1” is not closed.</source>
        <extracomment>%1 is an opening bracket or quotation mark</extracomment>
        <translation>“%1”没有闭合。</translation>
    </message>
    <message numerus="yes">
        <source>The note “%1” does not agree with the value, which has %n bit(s).</source>
        <extracomment>%1 is a remark that was typed beside the value</extracomment>
        <translation>
            <numerusform>注记“%1”与该值不符，该值有 %n 位。</numerusform>
        </translation>
    </message>
    <message>
        <source>The note “%1” does not agree with the value, whose degree is %2.</source>
        <extracomment>%1 is a remark that was typed beside the value</extracomment>
        <translation>注记“%1”与该值不符，该值的次数是 %2。</translation>
    </message>
    <message>
        <source>“%1” is not the same value as the one before it.</source>
        <translation>“%1”与它前面的值不相同。</translation>
    </message>
    <message>
        <source>“%1” seems to be a second value. Give one value here, or leave out the comma.</source>
        <translation>“%1”似乎是第二个值。请在此只给出一个值，或去掉逗号。</translation>
    </message>
    <message>
        <source>These numbers could be powers or bits. Write %1 or %2.</source>
        <extracomment>%1 and %2 are two unambiguous ways to type the input</extracomment>
        <translation>这些数可能是各项的次数，也可能是比特串。请写成 %1 或 %2。</translation>
    </message>
    <message>
        <source>These powers may leave out the constant term. Write %1 or %2.</source>
        <extracomment>%1 and %2 are two unambiguous ways to type the input</extracomment>
        <translation>所列次数可能漏掉了常数项。请写成 %1 或 %2。</translation>
    </message>
    <message>
        <source>A length is a whole number of bits or bytes, such as 12000 or 1500 B.</source>
        <translation>长度必须是整数，以位或字节为单位，例如 12000 或 1500 B。</translation>
    </message>
    <message>
        <source>“%1” is not a unit that can be used here. Write bits, bytes, B or KiB.</source>
        <translation>此处不能使用单位“%1”。可用的单位有：位、字节、B、KiB。</translation>
    </message>
    <message numerus="yes">
        <source>A length is from 1 to %n bit(s).</source>
        <translation>
            <numerusform>长度应在 1 到 %n 位之间。</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not an octal digit.</source>
        <translation>“%1”不是八进制数字。</translation>
    </message>
    <message>
        <source>The degree of this product is above the limit of %1.</source>
        <translation>这个乘积的次数超过了上限 %1。</translation>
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
        <extracomment>&quot;Hex&quot; is the name of an input format</extracomment>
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
        <source>“%1” could be labelled bits or a power. Put = after a label, or ^ before an exponent.</source>
        <translation>“%1”既可能是带名称的比特串，也可能是幂。请在名称后加 =，或在指数前加 ^。</translation>
    </message>
    <message>
        <source>“%1” is not bits or a polynomial. For a message in words, choose Text.</source>
        <extracomment>&quot;Text&quot; is the name of an input format</extracomment>
        <translation>“%1”不是比特串或多项式。文字消息请选“文本”。</translation>
    </message>
    <message>
        <source>“%1” is not bits or a polynomial. For a message in words, use --text.</source>
        <translation>“%1”不是比特串或多项式。文字消息请用 --text。</translation>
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
        <translation>出现了第二个变量“%1”。请始终使用同一个字母。</translation>
    </message>
    <message>
        <source>The term “%1” is repeated.</source>
        <translation>“%1”这一项重复了。</translation>
    </message>
    <message>
        <source>The power is above the limit of %1.</source>
        <translation>次数超出了上限 %1。</translation>
    </message>
    <message numerus="yes">
        <source>This is longer than the limit of %n bit(s).</source>
        <translation>
            <numerusform>长度超出了 %n 位的上限。</numerusform>
        </translation>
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
        <source>With the lowest power on the left, a generator ends in 1, its highest term. Add that 1, or drop the last zeros.</source>
        <translation>最低次幂在左边时，生成多项式以 1（最高次项）结尾。请补上这个 1，或去掉末尾的 0。</translation>
    </message>
    <message>
        <source>A generator starts with 1, its highest term. Add that 1, or drop the leading zeros.</source>
        <translation>生成多项式以最高次项的 1 开头。请补上这个 1，或去掉前导零。</translation>
    </message>
    <message>
        <source>This number can be read in several ways. Choose one.</source>
        <translation>这个数有多种解读方式。请选择一种。</translation>
    </message>
    <message>
        <source>This number can be read in several ways. Give the degree with --width.</source>
        <translation>这个数有多种解读方式。请用 --width 给出次数。</translation>
    </message>
    <message>
        <source>This is not a generator of degree %1, which --width asks for.</source>
        <translation>这不是 --width 所要求的 %1 次生成多项式。</translation>
    </message>
    <message numerus="yes">
        <source>The parallel circuits take at most %n data bit(s).</source>
        <translation>
            <numerusform>并行电路最多接受 %n 个数据位。</numerusform>
        </translation>
    </message>
    <message>
        <source>The chosen encoding has no character “%1”.</source>
        <translation>所选编码中没有字符“%1”。</translation>
    </message>
    <message>
        <source>This system has no converter for %1.</source>
        <extracomment>%1 is a text encoding, such as GB2312</extracomment>
        <translation>本系统不支持 %1 编码的转换。</translation>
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
        <extracomment>%3 is an error message</extracomment>
        <translation>第 %1 行第 %2 个字符：%3</translation>
    </message>
    <message>
        <source>Position %1: %2</source>
        <extracomment>%2 is an error message</extracomment>
        <translation>第 %1 个字符：%2</translation>
    </message>
    <message>
        <source>The name “%1” is taken, by the language or by the file itself.</source>
        <translation>名称“%1”已被该语言或文件本身占用。</translation>
    </message>
    <message>
        <source>“%1” is not an identifier. Start with a letter, and use English letters and digits, with single underscores between them.</source>
        <translation>“%1”不是合法的标识符。请以字母开头，只用英文字母和数字，中间可用单个下划线分隔。</translation>
    </message>
    <message>
        <source>Each byte is sent low bit first, so its bits are reversed before the division.</source>
        <translation>每个字节都从最低位开始发送，所以做除法之前要把它的各位反转。</translation>
    </message>
    <message numerus="yes">
        <source>The initial value %1 is XORed into the first %n bit(s), which is the same as starting the premultiplied register there.</source>
        <translation>
            <numerusform>将前 %n 位与初始值 %1 异或，相当于把预乘电路的寄存器预置为该值。</numerusform>
        </translation>
    </message>
    <message>
        <source>The remainder is reflected, which gives %1.</source>
        <translation>把余数的各位反转，得到 %1。</translation>
    </message>
    <message>
        <source>The final XOR with %1 gives the CRC, %2.</source>
        <translation>最后与 %1 异或，得到 CRC：%2。</translation>
    </message>
    <message>
        <source>A standard CRC is the same long division, with stages before and after it; the message starts as bytes.</source>
        <translation>标准 CRC 用的仍是同样的除法，只是前后多了几个阶段；消息以字节形式给出。</translation>
    </message>
    <message>
        <source>A standard CRC is the same long division, with stages before and after it; these bits are in the order sent.</source>
        <translation>标准 CRC 用的仍是同样的除法，只是前后多了几个阶段；这些比特已按发送顺序排列。</translation>
    </message>
    <message>
        <source>The CRC %1 follows the message on the wire as the bits %2.</source>
        <translation>CRC %1 跟在消息之后发送，比特依次为 %2。</translation>
    </message>
    <message>
        <source>The CRC %1 follows the message on the wire, low byte first: %2.</source>
        <translation>CRC %1 跟在消息之后发送，低字节在前：%2。</translation>
    </message>
    <message>
        <source>The CRC %1 follows the message on the wire, high byte first: %2.</source>
        <translation>CRC %1 跟在消息之后发送，高字节在前：%2。</translation>
    </message>
    <message>
        <source>An SD card sends the CRC %1 with an end bit of 1 after it, as the byte %2.</source>
        <translation>SD 卡在 CRC %1 之后加一个值为 1 的结束位，即字节 %2。</translation>
    </message>
    <message>
        <source>Custom model</source>
        <translation>自定义模型</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>Reflect input</source>
        <extracomment>Name of a stage of a standard CRC: the bits of each byte are reversed</extracomment>
        <translation>输入反转</translation>
    </message>
    <message>
        <source>Initial value</source>
        <translation>初始值</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>余数</translation>
    </message>
    <message>
        <source>Reflect output</source>
        <extracomment>Name of a stage of a standard CRC: the remainder&apos;s bits are reversed</extracomment>
        <translation>输出反转</translation>
    </message>
    <message>
        <source>Final XOR</source>
        <translation>结果异或</translation>
    </message>
    <message>
        <source>On the wire</source>
        <extracomment>Name of the last stage of a standard CRC: the CRC as it is transmitted</extracomment>
        <translation>线路上</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>二进制</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>多项式</translation>
    </message>
    <message>
        <source>Normal</source>
        <extracomment>Name of a hex notation for polynomials</extracomment>
        <translation>常规写法</translation>
    </message>
    <message>
        <source>Reversed</source>
        <extracomment>Name of a hex notation for polynomials</extracomment>
        <translation>反转写法</translation>
    </message>
    <message>
        <source>Bits are typed in the order in which they are sent, so they are not reflected again.</source>
        <translation>比特串是按发送顺序输入的，所以不再反转。</translation>
    </message>
    <message>
        <source>The stage “%1” is switched off, so nothing changes.</source>
        <translation>“%1”阶段已关闭，所以没有变化。</translation>
    </message>
    <message>
        <source>This model does not use the stage “%1”, so nothing changes.</source>
        <translation>此模型不使用“%1”阶段，所以没有变化。</translation>
    </message>
    <message>
        <source>Bracket layout</source>
        <extracomment>A way to lay out long division on paper</extracomment>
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
        <extracomment>A way to lay out long division on paper</extracomment>
        <translation>滑动写法</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <extracomment>A circuit that multiplies by the generator</extracomment>
        <translation>乘法电路</translation>
    </message>
    <message>
        <source>Divider</source>
        <extracomment>A circuit that divides by the generator; not the divisor</extracomment>
        <translation>除法电路</translation>
    </message>
    <message>
        <source>Premultiplied</source>
        <extracomment>A form of the dividing circuit that needs no appended zeros</extracomment>
        <translation>预乘电路</translation>
    </message>
    <message>
        <source>hex with every term</source>
        <translation>含全部项的十六进制</translation>
    </message>
    <message>
        <source>hex without the top term</source>
        <translation>省略最高次项的十六进制</translation>
    </message>
    <message>
        <source>reversed hex</source>
        <translation>反转写法的十六进制</translation>
    </message>
    <message>
        <source>Koopman’s hex</source>
        <translation>Koopman 写法的十六进制</translation>
    </message>
    <message>
        <source>Step: automatic</source>
        <translation>步长：自动</translation>
    </message>
    <message>
        <source>Step: a clock</source>
        <extracomment>How far one step of the animation goes: one clock cycle</extracomment>
        <translation>步长：一个时钟</translation>
    </message>
    <message>
        <source>Step: a subtraction</source>
        <translation>步长：一次减法</translation>
    </message>
    <message>
        <source>Step: a byte</source>
        <translation>步长：一个字节</translation>
    </message>
    <message>
        <source>Step: a stage</source>
        <translation>步长：一个阶段</translation>
    </message>
    <message>
        <source>Step: a line</source>
        <extracomment>How far one step of the animation goes: one line of a program</extracomment>
        <translation>步长：一行</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>高对比度</translation>
    </message>
    <message>
        <source>Dark</source>
        <extracomment>A colour theme</extracomment>
        <translation>深色</translation>
    </message>
    <message>
        <source>Light</source>
        <extracomment>A colour theme</extracomment>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Lowest power on the left</source>
        <translation>最低次幂在左边</translation>
    </message>
    <message>
        <source>Highest power on the left</source>
        <translation>最高次幂在左边</translation>
    </message>
    <message>
        <source>Scene %1</source>
        <translation>场景 %1</translation>
    </message>
    <message>
        <source>Long multiplication</source>
        <translation>竖式乘法</translation>
    </message>
    <message numerus="yes">
        <source>%n bit(s)</source>
        <translation>
            <numerusform>%n 位</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n 字节</numerusform>
        </translation>
    </message>
    <message>
        <source>look-alike characters replaced</source>
        <translation>已更正形近字符</translation>
    </message>
    <message>
        <source>multiplied out</source>
        <extracomment>Note on a typed polynomial: it was a product, and has been expanded</extracomment>
        <translation>已展开乘积</translation>
    </message>
    <message>
        <source>list of powers</source>
        <translation>各项次数的列表</translation>
    </message>
    <message>
        <source>octal</source>
        <translation>八进制</translation>
    </message>
    <message>
        <source>bits without the top term</source>
        <translation>省略最高次项的二进制</translation>
    </message>
    <message>
        <source>flip-flops (R) and gates (X)</source>
        <translation>触发器（R）和异或门（X）</translation>
    </message>
    <message>
        <source>degree %1</source>
        <translation>次数 %1</translation>
    </message>
    <message>
        <source>%1 polynomial</source>
        <extracomment>%1 is the name of a standard, such as CRC-32</extracomment>
        <translation>%1 多项式</translation>
    </message>
    <message>
        <source>Bit %1 of %2: %3, flipped</source>
        <extracomment>For screen readers: %1 is a position, %2 the word&apos;s length, %3 is 0 or 1</extracomment>
        <translation>第 %1 位，共 %2 位：%3，已翻转</translation>
    </message>
    <message>
        <source>Bit %1 of %2: %3</source>
        <extracomment>For screen readers: %1 is a position, %2 the word&apos;s length, %3 is 0 or 1</extracomment>
        <translation>第 %1 位，共 %2 位：%3</translation>
    </message>
    <message>
        <source>To multiply, add the generator once for each 1 of the message. The circuit has no feedback: the input goes to every gate.</source>
        <translation>做乘法时，消息中每有一个 1 就加一次生成多项式。电路没有反馈：输入直接送到每个异或门。</translation>
    </message>
    <message>
        <source>The product %1 is the codeword. The code is non-systematic: the receiver must divide to get the message back.</source>
        <translation>乘积 %1 就是码字。这是非系统码：接收端必须做除法才能还原消息。</translation>
    </message>
    <message>
        <source>The message is over, and zeros push out what the register still holds: a %1 leaves.</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>消息已送完，补入的 0 把寄存器中剩下的位推出：移出 %1。</translation>
    </message>
    <message>
        <source>The message bit is 1, so the generator is added. A %1 leaves for the product, and the register keeps %2.</source>
        <extracomment>%1 is 0 or 1, %2 a bit string</extracomment>
        <translation>消息位是 1，所以加上生成多项式。%1 移出成为乘积的一位，寄存器中留下 %2。</translation>
    </message>
    <message>
        <source>The message bit is 0, so nothing is added. A %1 leaves for the product, and the register keeps %2.</source>
        <extracomment>%1 is 0 or 1, %2 a bit string</extracomment>
        <translation>消息位是 0，所以不做加法。%1 移出成为乘积的一位，寄存器中留下 %2。</translation>
    </message>
    <message>
        <source>The register starts at %1 and only zeros enter, so it runs free: each clock multiplies it by x modulo the generator.</source>
        <translation>寄存器的初态是 %1，输入全为 0，所以它自由运行：每个时钟周期把内容乘以 x，再对生成多项式取模。</translation>
    </message>
    <message>
        <source>The register starts at %1, as if those bits had entered before the word.</source>
        <translation>寄存器的初态是 %1，相当于这些位先于数据进入。</translation>
    </message>
    <message>
        <source>The register starts at %1, which on paper is XORed into the word’s highest bits.</source>
        <translation>寄存器的初态是 %1，笔算时把它异或到数据的最高几位上。</translation>
    </message>
    <message numerus="yes">
        <source>A real receiver appends nothing, as its register is premultiplied; this divider needs %n zero(s) after the word to end at the same residue.</source>
        <translation>
            <numerusform>实际的接收端用预乘电路，不需要补 0；这个除法电路要在码字后补 %n 个 0，才能得到同样的固定余数。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The receiver clocks in the word and appends nothing; only the division on paper needs %n zero(s) to end at the same residue.</source>
        <translation>
            <numerusform>接收端只移入码字，不补 0；只有纸上的竖式要补 %n 个 0，才能得到同样的固定余数。</numerusform>
        </translation>
    </message>
    <message>
        <source>The receiver divides the word just as it arrived, with no zeros appended.</source>
        <translation>接收端直接对收到的码字做除法，不再补 0。</translation>
    </message>
    <message>
        <source>The receiver clocks in the message part, and then compares its register with the check bits that arrived.</source>
        <translation>接收端先逐位输入消息部分，再将寄存器与收到的校验位比较。</translation>
    </message>
    <message numerus="yes">
        <source>Append %n zero(s) to the message, as many as the generator’s degree, and start with an empty register.</source>
        <translation>
            <numerusform>在消息后补 %n 个 0（个数等于生成多项式的次数），寄存器初始为全 0。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>On paper, append %n zero(s); this circuit needs none, because the message enters at the top of the register.</source>
        <translation>
            <numerusform>笔算时要补 %n 个 0；这个电路不需要补 0，因为消息从寄存器的最高位一侧进入。</numerusform>
        </translation>
    </message>
    <message>
        <source>A %1 shifts in and the register is full, so the next clock starts the division.</source>
        <extracomment>%1 is 0 or 1</extracomment>
        <translation>移入一个 %1，寄存器已填满，下一个时钟周期开始做除法。</translation>
    </message>
    <message numerus="yes">
        <source>A %1 shifts in; nothing is subtracted yet, as the register still has room for %n bit(s).</source>
        <extracomment>%1 is 0 or 1</extracomment>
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
        <source>The input differs from the bit shifted out, so the feedback is 1 and the generator is subtracted.</source>
        <translation>输入位与移出位不同，所以反馈为 1，减去生成多项式。</translation>
    </message>
    <message>
        <source>The input equals the bit shifted out, so the feedback is 0 and the register only shifts.</source>
        <translation>输入位与移出位相同，所以反馈为 0，寄存器只移位。</translation>
    </message>
    <message>
        <source>The input differs from the bit shifted out, so the feedback is 1, and on paper %1 ⊕ %2 leaves %3.</source>
        <translation>输入位与移出位不同，所以反馈为 1；竖式中 %1 ⊕ %2 得 %3。</translation>
    </message>
    <message>
        <source>The input equals the bit shifted out, so the feedback is 0, and on paper %1 becomes %2.</source>
        <translation>输入位与移出位相同，所以反馈为 0；竖式中 %1 变为 %2。</translation>
    </message>
    <message>
        <source>The leading bit is 1, so subtract the generator: %1 ⊕ %2 leaves %3, just what the register now holds.</source>
        <translation>首位是 1，所以减去生成多项式：%1 ⊕ %2 得 %3，正是寄存器现在的内容。</translation>
    </message>
    <message>
        <source>The leading bit is 0, so subtract zeros: %1 ⊕ %2 leaves %3, and the register only shifts.</source>
        <translation>首位是 0，所以减去全 0：%1 ⊕ %2 得 %3，寄存器只移位。</translation>
    </message>
    <message>
        <source>The leading bit of %1 is 0, so nothing is subtracted and the register only shifts to %2.</source>
        <translation>%1 的首位是 0，所以不做减法，寄存器只移位，变为 %2。</translation>
    </message>
    <message>
        <source>The appended zeros are going in, and the register now holds %1.</source>
        <translation>补上的 0 正在移入，寄存器现在为 %1。</translation>
    </message>
    <message numerus="yes">
        <source>After %n byte(s), the register holds %1.</source>
        <translation>
            <numerusform>移入 %n 个字节后，寄存器为 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>The division leaves the remainder %1, in hex.</source>
        <translation>除法得到的余数是 %1（十六进制）。</translation>
    </message>
    <message>
        <source>The remainder is zero, so the receiver accepts the word, and the quotient %1 is the message.</source>
        <translation>余数为 0，所以接收端接受该码字，商 %1 就是消息。</translation>
    </message>
    <message>
        <source>The register equals the check bits that arrived, so the remainder is zero and the receiver accepts the word.</source>
        <translation>寄存器与收到的校验位相同，所以余数为 0，接收端接受该码字。</translation>
    </message>
    <message>
        <source>The register XOR the check bits that arrived is %1, not zero, so the receiver rejects the word.</source>
        <translation>寄存器与收到的校验位异或得 %1，不为 0，所以接收端丢弃该码字。</translation>
    </message>
    <message>
        <source>The remainder is zero, so the receiver accepts the word and drops the check bits.</source>
        <translation>余数为 0，所以接收端接受该码字，并去掉校验位。</translation>
    </message>
    <message>
        <source>The remainder %1 is not zero, so the receiver rejects the word.</source>
        <translation>余数 %1 不为 0，所以接收端丢弃该码字。</translation>
    </message>
    <message>
        <source>The remainder %1 is the CRC (FCS). With it in place of the zeros, the codeword is ready to send.</source>
        <translation>余数 %1 就是 CRC（帧检验序列 FCS）。用它替换补上的 0，码字就可以发送了。</translation>
    </message>
    <message>
        <source>The remainder %1 is the CRC (FCS). With it in place of the zeros, the codeword %2 is ready to send.</source>
        <translation>余数 %1 就是 CRC（帧检验序列 FCS）。用它替换补上的 0，码字 %2 就可以发送了。</translation>
    </message>
    <message>
        <source>The period is too long to be found.</source>
        <translation>周期太长，无法求出。</translation>
    </message>
    <message numerus="yes">
        <source>The register never comes back to its start. After %n clock(s) it enters a cycle with the period %1.</source>
        <translation>
            <numerusform>寄存器不会回到初态。%n 个时钟周期之后，它进入周期为 %1 的循环。</numerusform>
        </translation>
    </message>
    <message>
        <source>The period is %1: the register passes through every value but zero before it is back at its start.</source>
        <translation>周期是 %1：寄存器遍历除全 0 以外的所有值，然后回到初态。</translation>
    </message>
    <message>
        <source>The period is %1: after that many clocks, the register is back at its start.</source>
        <translation>周期是 %1：经过这么多个时钟周期，寄存器回到初态。</translation>
    </message>
    <message>
        <source>every number is data</source>
        <translation>所有数都是数据</translation>
    </message>
    <message>
        <source>without the offset or time</source>
        <extracomment>How pasted data is read: each line&apos;s address or timestamp is skipped</extracomment>
        <translation>去掉偏移量或时间</translation>
    </message>
    <message>
        <source>without the text column</source>
        <extracomment>How a pasted hex dump is read</extracomment>
        <translation>去掉文本列</translation>
    </message>
    <message>
        <source>the last column is data</source>
        <translation>最后一列是数据</translation>
    </message>
    <message>
        <source>hex offsets</source>
        <translation>十六进制偏移量</translation>
    </message>
    <message>
        <source>octal offsets</source>
        <translation>八进制偏移量</translation>
    </message>
    <message>
        <source>decimal offsets</source>
        <translation>十进制偏移量</translation>
    </message>
    <message>
        <source>hex</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>decimal</source>
        <translation>十进制</translation>
    </message>
    <message>
        <source>binary</source>
        <translation>二进制</translation>
    </message>
    <message>
        <source>characters</source>
        <translation>字符</translation>
    </message>
    <message>
        <source>padded with a leading 0</source>
        <extracomment>How hex with an odd number of digits is padded to whole bytes</extracomment>
        <translation>位数为奇数，前补 0</translation>
    </message>
    <message>
        <source>padded with a trailing 0</source>
        <extracomment>How hex with an odd number of digits is padded to whole bytes</extracomment>
        <translation>位数为奇数，后补 0</translation>
    </message>
    <message>
        <source>one byte each</source>
        <extracomment>How pasted numbers are read: each is one byte</extracomment>
        <translation>每个数一个字节</translation>
    </message>
    <message>
        <source>%1-bit words, big-endian</source>
        <translation>%1 位字，大端序</translation>
    </message>
    <message>
        <source>%1-bit words, little-endian</source>
        <translation>%1 位字，小端序</translation>
    </message>
    <message>
        <source>only the listed values</source>
        <translation>仅列出的值</translation>
    </message>
    <message>
        <source>the whole array</source>
        <translation>整个数组</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>十进制</translation>
    </message>
    <message>
        <source>Text in %1</source>
        <extracomment>%1 is a text encoding, such as UTF-8</extracomment>
        <translation>%1 文本</translation>
    </message>
    <message>
        <source>from a dump</source>
        <extracomment>The bytes were read from a pasted hex dump</extracomment>
        <translation>取自转储</translation>
    </message>
    <message>
        <source>Just encoded, no bit flipped yet</source>
        <translation>刚完成编码，尚未翻转任何位</translation>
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
        <source>The reflected register ends at %1, not at the model’s residue, %2.</source>
        <translation>寄存器经位反转后为 %1，而不是模型的固定余数 %2。</translation>
    </message>
    <message>
        <source>The register ends at %1, not at the model’s residue, %2.</source>
        <translation>寄存器最终为 %1，而不是模型的固定余数 %2。</translation>
    </message>
    <message>
        <source>The reflected register ends at %1: the residue that every good word leaves.</source>
        <translation>寄存器经位反转后为 %1，即固定余数；正确的码字都会得到这个值。</translation>
    </message>
    <message>
        <source>The register ends at %1: the residue that every good word leaves.</source>
        <translation>寄存器最终为 %1，即固定余数；正确的码字都会得到这个值。</translation>
    </message>
    <message>
        <source>The word carries the CRC 0x%1, which is that of its data.</source>
        <translation>码字携带的 CRC 是 0x%1，与由其数据算得的一致。</translation>
    </message>
    <message>
        <source>The word carries the CRC 0x%1, but its data gives 0x%2.</source>
        <translation>码字携带的 CRC 是 0x%1，而由其数据算得 0x%2。</translation>
    </message>
    <message>
        <source>The frame ends in %1, which is the CRC of its data.</source>
        <extracomment>%1 is a list of bytes in hex</extracomment>
        <translation>帧以 %1 结尾，正是其数据的 CRC。</translation>
    </message>
    <message>
        <source>The CRC’s bytes are swapped: %1 should be %2.</source>
        <translation>CRC 的字节顺序颠倒了：%1 应为 %2。</translation>
    </message>
    <message>
        <source>The frame ends in %1, but its data needs %2.</source>
        <extracomment>%1 and %2 are lists of bytes in hex</extracomment>
        <translation>帧以 %1 结尾，而按其数据应为 %2。</translation>
    </message>
    <message>
        <source>The remainder %1 is not zero.</source>
        <translation>余数 %1 不为 0。</translation>
    </message>
    <message>
        <source>The remainder is zero, so the wrong message %1 is accepted.</source>
        <translation>余数为 0，接收端误将出错的消息 %1 当作正确消息接受。</translation>
    </message>
    <message>
        <source>The remainder is zero. The message is %1.</source>
        <translation>余数为 0。消息是 %1。</translation>
    </message>
    <message>
        <source>The sender’s own codeword always leaves the remainder zero, until a bit is flipped.</source>
        <translation>只要没有位被翻转，发送端生成的码字余数总是 0。</translation>
    </message>
    <message>
        <source>The sender’s own codeword always leaves the model’s residue, %1, in the reflected register.</source>
        <translation>发送端生成的码字经校验总会得到模型的固定余数：寄存器经位反转后为 %1。</translation>
    </message>
    <message>
        <source>The sender’s own codeword always leaves the model’s residue: %1.</source>
        <translation>发送端生成的码字经校验总会得到模型的固定余数：%1。</translation>
    </message>
    <message>
        <source>A single flipped bit is always caught, as G(x) has more than one term.</source>
        <translation>G(x) 不止一项，所以一位错误总能检出。</translation>
    </message>
    <message>
        <source>An odd number of flips (%1) is always caught, as x + 1 divides G(x).</source>
        <translation>G(x) 含有因式 x + 1，所以奇数个错误（此处为 %1 个）总能检出。</translation>
    </message>
    <message numerus="yes">
        <source>This burst spans %n bit(s), and G(x) catches every burst of up to %1.</source>
        <extracomment>%1 is a number of bits</extracomment>
        <translation>
            <numerusform>这个突发错误长 %n 位，而 G(x) 能检出所有不超过 %1 位的突发错误。</numerusform>
        </translation>
    </message>
    <message>
        <source>Two flips at distance %1 are always caught, as the period of G(x) is %2.</source>
        <translation>G(x) 的周期是 %2，所以相距 %1 位的两个错误总能检出。</translation>
    </message>
    <message>
        <source>Two flips at distance %1 are always caught, as the period of G(x) is longer.</source>
        <translation>两个错误相距 %1 位，小于 G(x) 的周期，所以总能检出。</translation>
    </message>
    <message>
        <source>E(x) = G(x) · (%1), so it does not change the remainder, whatever the message.</source>
        <extracomment>%1 is a polynomial</extracomment>
        <translation>E(x) = G(x) · (%1)，所以无论消息是什么，余数都不变。</translation>
    </message>
    <message>
        <source>This error is caught merely because E(x) is not a multiple of G(x).</source>
        <translation>这个错误能检出，只是因为 E(x) 恰好不是 G(x) 的倍式。</translation>
    </message>
    <message>
        <source>The register ends at the model’s residue, as for a good word, so the wrong message is accepted.</source>
        <translation>寄存器最终仍是模型的固定余数，与码字正确时相同，所以接收端接受了出错的消息。</translation>
    </message>
    <message>
        <source>The wrong message %1 is accepted.</source>
        <translation>接收端误将出错的消息 %1 当作正确消息接受。</translation>
    </message>
    <message>
        <source>The remainder is E(x) mod G(x) = %1, whatever the message.</source>
        <translation>无论消息是什么，余数都是 E(x) mod G(x) = %1。</translation>
    </message>
    <message>
        <source>GIF animation</source>
        <translation>GIF 动画</translation>
    </message>
    <message>
        <source>PDF slides, one step a page</source>
        <translation>PDF 幻灯片，每页一步</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>网页</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>纯文本</translation>
    </message>
    <message>
        <source>Received word: %1</source>
        <extracomment>%1 is the word as typed, or an error message about it</extracomment>
        <translation>收到的码字：%1</translation>
    </message>
    <message>
        <source>Message: %1</source>
        <extracomment>%1 is the message as typed, or an error message about it</extracomment>
        <translation>消息：%1</translation>
    </message>
    <message>
        <source>Generator: %1</source>
        <extracomment>%1 is a polynomial, or an error message about it</extracomment>
        <translation>生成多项式：%1</translation>
    </message>
    <message>
        <source>encoding by multiplication</source>
        <extracomment>In a list of facts about the generator: the codeword is the product M·G</extracomment>
        <translation>乘法编码</translation>
    </message>
    <message>
        <source>the register starts at %1</source>
        <extracomment>In a list of facts about the generator; %1 is a bit string</extracomment>
        <translation>寄存器初态为 %1</translation>
    </message>
    <message numerus="yes">
        <source>There are more steps than the limit of %n. Choose a larger step, fewer steps or a shorter message.</source>
        <translation>
            <numerusform>步数超过了上限 %n。请增大步长、缩小范围或改用较短的消息。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The figure would take more than the limit of %n page(s). Choose a size, for the part around one clock, or export it as text.</source>
        <translation>
            <numerusform>这幅图会超出 %n 页的上限。请指定尺寸，只导出某个时钟周期附近的部分，或导出为文本。</numerusform>
        </translation>
    </message>
    <message>
        <source>The size is above the limit of %1 megapixels. Choose a smaller one.</source>
        <translation>尺寸超出了 %1 百万像素的上限。请选择较小的尺寸。</translation>
    </message>
    <message numerus="yes">
        <source>The file will have %n page(s).</source>
        <translation>
            <numerusform>文件共 %n 页。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>One file with %n step(s), which opens in any browser and needs no network.</source>
        <translation>
            <numerusform>单个文件，共 %n 步，可在任何浏览器中离线打开。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The animation will have %n frame(s).</source>
        <translation>
            <numerusform>动画共 %n 帧。</numerusform>
        </translation>
    </message>
    <message>
        <source>The whole figure is too large for one picture, so this shows the part around the chosen step.</source>
        <translation>整幅图太大，一张图片放不下，因此只显示所选步骤附近的部分。</translation>
    </message>
    <message>
        <source>There is not enough memory to make the picture.</source>
        <translation>内存不足，无法生成图片。</translation>
    </message>
    <message>
        <source>Only circuits that divide can be exported as hardware. Here the codeword is the message times the generator.</source>
        <translation>只有做除法的电路才能导出为硬件。这里的码字是消息与生成多项式的乘积。</translation>
    </message>
    <message>
        <source>The whole figure is beyond the limit of %1 pixels a side and %2 megapixels. Choose a size, for the part around one clock, or export the division as PDF, which breaks into pages.</source>
        <translation>整幅图超出了上限（边长 %1 像素，总计 %2 百万像素）。请指定尺寸，只导出某个时钟周期附近的部分，或把竖式导出为可分页的 PDF。</translation>
    </message>
    <message>
        <source>The figure is too wide for LaTeX. Use fewer data bits or a shorter generator.</source>
        <translation>这幅图太宽，无法导出为 LaTeX。请减少数据位，或使用较短的生成多项式。</translation>
    </message>
    <message>
        <source>The whole page</source>
        <translation>整个页面</translation>
    </message>
    <message>
        <source>Scene</source>
        <extracomment>Noun: one slide of a lesson</extracomment>
        <translation>场景</translation>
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
        <source>Timeline</source>
        <extracomment>Name of the slider that moves through the steps</extracomment>
        <translation>时间轴</translation>
    </message>
    <message>
        <source>This page needs JavaScript to show its steps.</source>
        <translation>此页面需要启用 JavaScript 才能显示各个步骤。</translation>
    </message>
    <message numerus="yes">
        <source>Copied %n line(s).</source>
        <translation>
            <numerusform>已复制 %n 行。</numerusform>
        </translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <extracomment>%1 is the text that was put on the clipboard</extracomment>
        <translation>已复制：%1</translation>
    </message>
    <message>
        <source>Too long to edit here. Paste to replace it, or press Delete to clear it.</source>
        <translation>内容太长，无法在此编辑。可粘贴以替换，或按 Delete 清空。</translation>
    </message>
    <message>
        <source>Choose…</source>
        <extracomment>Button: opens a menu of suggestions</extracomment>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Show all panels</source>
        <translation>显示所有面板</translation>
    </message>
    <message>
        <source>Enlarge to the whole page</source>
        <translation>放大到整个页面</translation>
    </message>
    <message>
        <source>The verdict appears at the last step.</source>
        <translation>结论将在最后一步显示。</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translation>透明背景</translation>
    </message>
    <message>
        <source>With a test bench</source>
        <translation>附带测试平台</translation>
    </message>
    <message>
        <source>Only each scene’s last step</source>
        <translation>每个场景只取最后一步</translation>
    </message>
    <message>
        <source>Export</source>
        <extracomment>Dialog title</extracomment>
        <translation>导出</translation>
    </message>
    <message>
        <source>As it is now</source>
        <extracomment>Choice of the moment to export: the current step of the animation</extracomment>
        <translation>当前状态</translation>
    </message>
    <message>
        <source>Finished</source>
        <extracomment>Choice of the moment to export: the last step of the animation</extracomment>
        <translation>完成后</translation>
    </message>
    <message>
        <source>Automatic</source>
        <extracomment>Choice of picture size</extracomment>
        <translation>自动</translation>
    </message>
    <message>
        <source>Another size</source>
        <translation>其他尺寸</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>What</source>
        <extracomment>Label of the list of things that can be exported</extracomment>
        <translation>内容</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Moment</source>
        <extracomment>Label: which step of the animation to export</extracomment>
        <translation>时刻</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>Name</source>
        <extracomment>Label: the name of the exported hardware module</extracomment>
        <translation>名称</translation>
    </message>
    <message>
        <source>Bits each clock</source>
        <extracomment>Label: how many input bits the circuit takes in one clock cycle</extracomment>
        <translation>每个时钟的位数</translation>
    </message>
    <message>
        <source>Save…</source>
        <extracomment>Button</extracomment>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Copy</source>
        <extracomment>Button: copy to the clipboard</extracomment>
        <translation>复制</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Preview</source>
        <extracomment>Noun: a screen reader&apos;s name for the preview area</extracomment>
        <translation>预览</translation>
    </message>
    <message>
        <source>Use the bytes of a file…</source>
        <translation>使用文件的字节…</translation>
    </message>
    <message>
        <source>Read from a text file…</source>
        <translation>从文本文件读取…</translation>
    </message>
    <message>
        <source>this page uses the model’s polynomial alone</source>
        <translation>本页只使用该模型的多项式</translation>
    </message>
    <message>
        <source>only its polynomial counts here: %1</source>
        <extracomment>&quot;Its&quot; is the CRC model&apos;s; %1 is the polynomial&apos;s name</extracomment>
        <translation>本页只使用其多项式：%1</translation>
    </message>
    <message>
        <source>one of several called CCITT</source>
        <extracomment>Follows a CRC model&apos;s name, in a list of facts</extracomment>
        <translation>多个名为 CCITT 的模型之一</translation>
    </message>
    <message>
        <source>with stages switched off</source>
        <extracomment>Follows a CRC model&apos;s name. Stages: reflection, initial value, final XOR</extracomment>
        <translation>部分阶段已关闭</translation>
    </message>
    <message>
        <source>All standard CRCs, and custom…</source>
        <translation>全部标准 CRC 及自定义…</translation>
    </message>
    <message>
        <source>Plain division by a well-known polynomial</source>
        <translation>用常见多项式做普通除法</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>生成多项式</translation>
    </message>
    <message>
        <source>Standard CRCs</source>
        <translation>标准 CRC</translation>
    </message>
    <message numerus="yes">
        <source>%n check bit(s)</source>
        <translation>
            <numerusform>%n 个校验位</numerusform>
        </translation>
    </message>
    <message>
        <source>More…</source>
        <extracomment>Button: shows more CRC models</extracomment>
        <translation>更多…</translation>
    </message>
    <message>
        <source>Choose among the CCITT models…</source>
        <translation>从 CCITT 模型中选择…</translation>
    </message>
    <message>
        <source>Check the word %1 with the generator %2</source>
        <extracomment>Button. %1 is a bit string, %2 a bit string or a polynomial</extracomment>
        <translation>用生成多项式 %2 校验码字 %1</translation>
    </message>
    <message>
        <source>Encode %1 with the generator %2</source>
        <extracomment>Button. %1 is a bit string, %2 a bit string or a polynomial</extracomment>
        <translation>用生成多项式 %2 对 %1 编码</translation>
    </message>
    <message>
        <source>Message to send</source>
        <translation>要发送的消息</translation>
    </message>
    <message>
        <source>Received word</source>
        <translation>收到的码字</translation>
    </message>
    <message>
        <source>The check bits are appended first.</source>
        <translation>会先在后面加上校验位。</translation>
    </message>
    <message>
        <source>The word has its check bits, and is checked as it stands.</source>
        <translation>码字已含校验位，按原样校验。</translation>
    </message>
    <message>
        <source>This looks like a whole exercise. Use the numbers in it?</source>
        <translation>这像是一道完整的题目。要使用其中的数据吗？</translation>
    </message>
    <message>
        <source>This is plain division. The frame is valid under:</source>
        <extracomment>Followed by buttons with the names of CRC models</extracomment>
        <translation>当前是普通除法。该帧可通过以下模型的校验：</translation>
    </message>
    <message>
        <source>Keep them as typed</source>
        <extracomment>Button. &quot;Them&quot; is the bits that were reversed</extracomment>
        <translation>保持输入时的样子</translation>
    </message>
    <message>
        <source>The bits were reversed to keep their meaning.</source>
        <translation>各位已倒序，含义不变。</translation>
    </message>
    <message>
        <source>Are your bits also lowest power first?</source>
        <extracomment>Rising order: the lowest power first, as in the polynomial just typed</extracomment>
        <translation>比特串也是按升幂写的吗？</translation>
    </message>
    <message>
        <source>Start empty</source>
        <extracomment>Button: start with all zeros in the shift register</extracomment>
        <translation>从全零开始</translation>
    </message>
    <message>
        <source>Encode by division</source>
        <translation>用除法编码</translation>
    </message>
    <message>
        <source>The codeword is the product M·G.</source>
        <translation>码字是乘积 M·G。</translation>
    </message>
    <message>
        <source>Feed it only zeros</source>
        <extracomment>Button: feed only zeros into the shift register</extracomment>
        <translation>输入全 0，自由运行</translation>
    </message>
    <message>
        <source>The register starts at %1.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>寄存器的初始值为 %1。</translation>
    </message>
    <message>
        <source>As on the Send page, the register starts at %1.</source>
        <extracomment>%1 is a bit string</extracomment>
        <translation>与“发送”页一致，寄存器初态为 %1。</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>清除错误</translation>
    </message>
    <message>
        <source>Your earlier errors still apply.</source>
        <translation>之前加入的错误仍然保留。</translation>
    </message>
    <message>
        <source>the last bit is an end bit</source>
        <extracomment>In a list of facts about a received frame; the end bit follows the CRC</extracomment>
        <translation>最后一位是结束位</translation>
    </message>
    <message>
        <source>Check it as a received word</source>
        <translation>作为收到的码字校验</translation>
    </message>
    <message>
        <source>Does it have its check bits already?</source>
        <extracomment>&quot;It&quot; is the message just typed</extracomment>
        <translation>它已经包含校验位了吗？</translation>
    </message>
    <message>
        <source>CRC of 123456789</source>
        <translation>123456789 的 CRC</translation>
    </message>
    <message>
        <source>Residue</source>
        <extracomment>Label: the constant left in the register after an error-free codeword</extracomment>
        <translation>固定余数</translation>
    </message>
    <message>
        <source>Use this model</source>
        <translation>使用此模型</translation>
    </message>
    <message>
        <source>Plain division by its polynomial</source>
        <extracomment>Button. &quot;Its&quot; is the selected CRC model&apos;s</extracomment>
        <translation>用其多项式做普通除法</translation>
    </message>
    <message>
        <source>Search by name, alias, polynomial or use</source>
        <translation>按名称、别名、多项式或用途搜索</translation>
    </message>
    <message>
        <source>Uses and aliases</source>
        <extracomment>Column heading. &quot;Uses&quot; is a noun: where the CRC is used</extracomment>
        <translation>用途和别名</translation>
    </message>
    <message>
        <source>Check bits</source>
        <extracomment>Label: the number of check bits, which is the CRC&apos;s width</extracomment>
        <translation>校验位</translation>
    </message>
    <message>
        <source>No model matches. Its parameters can still be set on the right.</source>
        <translation>没有匹配的模型。仍可在右侧设置参数。</translation>
    </message>
    <message>
        <source>The best known come first. Change any parameter for a custom model.</source>
        <translation>最常见的排在最前。修改任一参数即可自定义模型。</translation>
    </message>
    <message>
        <source>“CCITT” names several models with one polynomial. Tell them apart by the CRC of 123456789.</source>
        <translation>“CCITT”指多个使用同一多项式的模型。可用 123456789 的 CRC 区分它们。</translation>
    </message>
    <message>
        <source>Non-systematic code</source>
        <translation>非系统码</translation>
    </message>
    <message>
        <source>Click a wire, a gate or a flip-flop to change it</source>
        <translation>点击连线、异或门或触发器即可修改</translation>
    </message>
    <message>
        <source>Shorthand (R = flip-flop, X = gate): %1</source>
        <extracomment>%1 is a string of the letters R and X, which are not translated</extracomment>
        <translation>简记（R 为触发器，X 为异或门）：%1</translation>
    </message>
    <message>
        <source>Go to the state after clock %1</source>
        <translation>转到时钟 %1 之后的状态</translation>
    </message>
    <message numerus="yes">
        <source>Done in %n clock(s)</source>
        <translation>
            <numerusform>完成，共 %n 个时钟周期</numerusform>
        </translation>
    </message>
    <message>
        <source>Clock %1 of %2</source>
        <translation>时钟 %1 / %2</translation>
    </message>
    <message>
        <source>Choose a button under the field, and the pictures will follow.</source>
        <translation>点击输入框下方的某个按钮后，图示会随之更新。</translation>
    </message>
    <message>
        <source>Correct the marked field, and the pictures will follow.</source>
        <translation>改正标出的输入框后，图示会随之更新。</translation>
    </message>
    <message>
        <source>What is the next quotient bit?</source>
        <translation>商的下一位是什么？</translation>
    </message>
    <message>
        <source>What will the register hold after this clock?</source>
        <translation>这个时钟周期之后，寄存器的内容是什么？</translation>
    </message>
    <message>
        <source>Encode by multiplication (non-systematic code)</source>
        <translation>用乘法编码（非系统码）</translation>
    </message>
    <message numerus="yes">
        <source>The register’s %n bit(s) before the first clock. You can also click its flip-flops.</source>
        <translation>
            <numerusform>第一个时钟周期之前寄存器的 %n 位内容。也可以直接点击触发器。</numerusform>
        </translation>
    </message>
    <message>
        <source>Write out rows of zeros</source>
        <translation>写出全 0 行</translation>
    </message>
    <message>
        <source>Powers of x</source>
        <translation>x 的幂</translation>
    </message>
    <message>
        <source>Add a flip-flop</source>
        <translation>添加一个触发器</translation>
    </message>
    <message>
        <source>Remove a flip-flop</source>
        <translation>去掉一个触发器</translation>
    </message>
    <message>
        <source>Start the register at…</source>
        <translation>设置寄存器初态…</translation>
    </message>
    <message>
        <source>Let the register run free</source>
        <extracomment>Menu command: clock the register with only zeros as input</extracomment>
        <translation>让寄存器自由运行</translation>
    </message>
    <message>
        <source>Mirror the circuit</source>
        <translation>左右翻转电路</translation>
    </message>
    <message>
        <source>Smooth motion</source>
        <translation>平滑动画</translation>
    </message>
    <message>
        <source>Speed %1×</source>
        <extracomment>%1 is the playback speed factor, such as 0.5 or 2</extracomment>
        <translation>速度 %1×</translation>
    </message>
    <message>
        <source>Another row of data starts at “%1”. Give one row at a time.</source>
        <extracomment>%1 is a number of bits in braces, such as {24}</extracomment>
        <translation>从“%1”起是另一行数据。请一次只给出一行。</translation>
    </message>
    <message numerus="yes">
        <source>“%1” counts %n bit(s), which is not a whole number of bytes. Choose Bits.</source>
        <extracomment>&quot;Bits&quot; is the name of an input format</extracomment>
        <translation>
            <numerusform>“%1”表示 %n 位，不是整数个字节。请选择“二进制”。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” counts %n bit(s), which is not a whole number of bytes. Use --bits.</source>
        <translation>
            <numerusform>“%1”表示 %n 位，不是整数个字节。请使用 --bits。</numerusform>
        </translation>
    </message>
    <message>
        <source>without the comment</source>
        <extracomment>How pasted data is read: a comment in it is skipped</extracomment>
        <translation>不含注释</translation>
    </message>
    <message>
        <source>comment “%1” left out</source>
        <extracomment>Note on pasted data; %1 is the start of a comment in it</extracomment>
        <translation>已略去注释“%1”</translation>
    </message>
    <message>
        <source>This site cannot make a GIF. The desktop program can.</source>
        <translation>此网站无法生成 GIF，请使用桌面版。</translation>
    </message>
    <message>
        <source>“%1” is larger than %2 MB, the limit in a browser. The desktop program takes larger files.</source>
        <translation>“%1”超过了浏览器中 %2 MB 的上限。桌面版可以处理更大的文件。</translation>
    </message>
    <message>
        <source>The browser could not get “%1”: %2</source>
        <extracomment>%1 is a file&apos;s name, %2 the browser&apos;s error message</extracomment>
        <translation>浏览器无法获取“%1”：%2</translation>
    </message>
    <message>
        <source>Use the device’s keyboard</source>
        <translation>使用设备键盘</translation>
    </message>
    <message>
        <source>Erase</source>
        <extracomment>A key of the keypad, like Backspace</extracomment>
        <translation>删除</translation>
    </message>
    <message>
        <source>Done</source>
        <extracomment>A short key that closes the keypad</extracomment>
        <translation>完成</translation>
    </message>
    <message>
        <source>Empty</source>
        <extracomment>A short key of the keypad, which empties the field</extracomment>
        <translation>清空</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>Short label of a field that holds a received word</extracomment>
        <translation>接收</translation>
    </message>
    <message>
        <source>The dividend enters one bit a clock. The bit that leaves the register is the quotient bit: it goes back to a gate for each lower term of G(x), and so subtracts the generator when it is 1.</source>
        <translation>被除数每个时钟移入一位。移出寄存器的那一位就是商的一位：它反馈到与 G(x) 各低次项对应的异或门，为 1 时就减去生成多项式。</translation>
    </message>
    <message>
        <source>In this premultiplied form, each bit of the message is XORed with the bit that leaves the register, and the result goes back to the gates. No zeros need to be clocked in.</source>
        <translation>在这种预乘电路中，消息的每一位先与移出寄存器的那一位异或，结果再反馈到各异或门，因此不必移入补上的 0。</translation>
    </message>
    <message>
        <source>There is no feedback. Each bit of the message goes to every gate, and the product comes out one bit a clock.</source>
        <translation>电路没有反馈。消息的每一位送到所有异或门，乘积每个时钟输出一位。</translation>
    </message>
    <message numerus="yes">
        <source>The circuit is a shift register of %n flip-flop(s).</source>
        <translation>
            <numerusform>电路是由 %n 个触发器组成的移位寄存器。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has %n XOR gate(s).</source>
        <translation>
            <numerusform>它有 %n 个异或门。</numerusform>
        </translation>
    </message>
    <message>
        <source>The picture shows it before the first clock.</source>
        <translation>下图是第一个时钟到来之前的状态。</translation>
    </message>
    <message>
        <source>It is too long to draw on one page.</source>
        <translation>电路太长，一页画不下。</translation>
    </message>
    <message>
        <source>Each row has the bit that enters, the register after that clock, and the bit that comes out.</source>
        <translation>每一行列出输入位、该时钟之后寄存器的内容和输出位。</translation>
    </message>
    <message numerus="yes">
        <source>It takes %n clock(s) to fill the register; after that, each clock is one row of the division.</source>
        <translation>
            <numerusform>前 %n 个时钟用来填满寄存器；此后每个时钟对应除法的一步。</numerusform>
        </translation>
    </message>
    <message>
        <source>Clock</source>
        <extracomment>Column headings: the clock&apos;s number, and the input bit</extracomment>
        <translation>时钟</translation>
    </message>
    <message>
        <source>In</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Register</source>
        <extracomment>Column heading: the output bit</extracomment>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Clocks %1 to %2 are left out.</source>
        <translation>第 %1 至 %2 个时钟从略。</translation>
    </message>
    <message>
        <source>The bits that come out are the codeword, from its highest power down.</source>
        <translation>输出的各位就是码字，从最高次开始。</translation>
    </message>
    <message>
        <source>After the last clock the register holds the remainder of the long division.</source>
        <translation>最后一个时钟之后，寄存器中就是长除法的余数。</translation>
    </message>
    <message>
        <source>The register XOR the received check bits is the remainder of the long division.</source>
        <translation>寄存器的内容与收到的校验位异或，就是长除法的余数。</translation>
    </message>
    <message numerus="yes">
        <source>The channel puts %n zero(s) before the word.</source>
        <translation>
            <numerusform>信道在码字前面插入了 %n 个 0。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The channel flips %n bit(s).</source>
        <translation>
            <numerusform>信道使 %n 位发生翻转。</numerusform>
        </translation>
    </message>
    <message>
        <source>Before</source>
        <translation>出错之前</translation>
    </message>
    <message>
        <source>The receiver treats the whole word as the sender treated the message: it appends the zeros, applies the initial value, and divides.</source>
        <translation>接收端对整个码字的处理与发送端对消息的处理相同：补 0，加入初始值，再做除法。</translation>
    </message>
    <message>
        <source>The receiver divides the whole word by the same generator, and appends nothing.</source>
        <translation>接收端用同一个生成多项式去除整个码字，不再补 0。</translation>
    </message>
    <message>
        <source>The receiver’s register starts like the sender’s. It divides the whole word, and appends nothing.</source>
        <translation>接收端寄存器的初始状态与发送端相同。它对整个码字做除法，不再补 0。</translation>
    </message>
    <message>
        <source>Zeros before the word pass through an empty register without a trace.</source>
        <translation>寄存器为全 0 时，码字前面的 0 不会改变它的状态。</translation>
    </message>
    <message>
        <source>The register does not start empty, so zeros before the word change it.</source>
        <translation>寄存器的初始值不是全 0，所以码字前面的 0 会改变它的状态。</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>If it arrives unchanged, the receiver accepts it.</source>
        <translation>若码字原样到达，接收端会接受它。</translation>
    </message>
    <message>
        <source>The error E(x) = %1 is detected, and the word is rejected.</source>
        <translation>错误 E(x) = %1 能被检出，码字被拒收。</translation>
    </message>
    <message>
        <source>The error E(x) = %1 goes undetected, and a wrong message is accepted.</source>
        <translation>错误 E(x) = %1 被漏检，接收端接受了错误的消息。</translation>
    </message>
    <message>
        <source>The received word %1 has an error, and is rejected.</source>
        <translation>收到的码字 %1 有错，被拒收。</translation>
    </message>
    <message>
        <source>No error is detected in the received word %1, so it is accepted.</source>
        <translation>在收到的码字 %1 中未检测到错误，因此被接受。</translation>
    </message>
    <message>
        <source>The dots stand for the middle of a value that is too long to print.</source>
        <translation>数值太长时，中间部分用省略号代替。</translation>
    </message>
    <message>
        <source>The division is long, so it is written in parts. The top line of each part is what is left to divide, as far as that part needs it.</source>
        <translation>除法较长，因此分段书写。每段的被除数是尚未除完的部分，只写出本段用到的位。</translation>
    </message>
    <message>
        <source>Subtractions %1 to %2 of %3, from the power %4 down:</source>
        <extracomment>%4 is a power of x, such as x³¹</extracomment>
        <translation>第 %1 至 %2 次相减（共 %3 次），从 %4 开始：</translation>
    </message>
    <message>
        <source>Subtractions %1 to %2 are left out.</source>
        <translation>第 %1 至 %2 次相减从略。</translation>
    </message>
    <message>
        <source>Term of the quotient</source>
        <extracomment>Column heading: the quotient&apos;s term, such as x³</extracomment>
        <translation>商的项</translation>
    </message>
    <message>
        <source>Subtract</source>
        <extracomment>Column heading: the polynomial that is subtracted</extracomment>
        <translation>减去</translation>
    </message>
    <message>
        <source>What is left</source>
        <translation>剩余</translation>
    </message>
    <message>
        <source>The shifted copies are too many or too long to print.</source>
        <translation>移位后的各行太多或太长，不再列出。</translation>
    </message>
    <message>
        <source>A dividend this long is divided in bits, and not in powers of x.</source>
        <translation>被除数这么长，所以用二进制位而不用 x 的幂来做除法。</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
    <message numerus="yes">
        <source>The message has %n bit(s).</source>
        <translation>
            <numerusform>消息共 %n 位。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The received word has %n bit(s).</source>
        <translation>
            <numerusform>收到的码字共 %n 位。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The generator has degree %1, so a codeword is %n bit(s) longer than its message.</source>
        <translation>
            <numerusform>生成多项式的次数为 %1，所以码字比消息多 %n 位。</numerusform>
        </translation>
    </message>
    <message>
        <source>Each string of bits lists the coefficients of a polynomial, from the lowest power on the left.</source>
        <translation>每个二进制串都是一个多项式的系数，最低次在左。</translation>
    </message>
    <message>
        <source>Each string of bits lists the coefficients of a polynomial, from the highest power on the left.</source>
        <translation>每个二进制串都是一个多项式的系数，最高次在左。</translation>
    </message>
    <message>
        <source>Bits, as sent</source>
        <translation>按发送顺序的位</translation>
    </message>
    <message>
        <source>Model</source>
        <extracomment>Noun: a standard CRC, such as CRC-16/MODBUS</extracomment>
        <translation>模型</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message numerus="yes">
        <source>To make room for the check bits, append %n zero(s) to the message.</source>
        <translation>
            <numerusform>为给校验位留出位置，给消息补 %n 个 0。</numerusform>
        </translation>
    </message>
    <message>
        <source>This multiplies M(x) by %1.</source>
        <extracomment>%1 is a power of x, such as x³</extracomment>
        <translation>这相当于把 M(x) 乘以 %1。</translation>
    </message>
    <message>
        <source>Dividend</source>
        <translation>被除数</translation>
    </message>
    <message>
        <source>With the zeros</source>
        <translation>补 0 之后</translation>
    </message>
    <message>
        <source>The register starts at %1, so these bits go before the message.</source>
        <translation>寄存器的初始值为 %1，所以这些位放在消息之前。</translation>
    </message>
    <message>
        <source>The register starts at %1, so these bits are XORed into the highest powers.</source>
        <translation>寄存器的初始值为 %1，所以把这些位异或到最高次的各位上。</translation>
    </message>
    <message>
        <source>Multiply the message by the generator, modulo 2: each 1 of the message gives a shifted copy of the generator, and the copies are XORed.</source>
        <translation>用模 2 乘法把消息乘以生成多项式：消息中的每个 1 给出一行移位后的生成多项式，再把各行异或。</translation>
    </message>
    <message>
        <source>Divide by the generator modulo 2, where subtracting is XOR and nothing is borrowed.</source>
        <translation>用模 2 除法除以生成多项式，其中减法就是异或，没有借位。</translation>
    </message>
    <message>
        <source>Each term of the quotient, times G(x), cancels the highest power that is left.</source>
        <translation>商的每一项乘以 G(x)，正好消去剩余部分的最高次项。</translation>
    </message>
    <message>
        <source>The division runs from right to left.</source>
        <translation>除法从右向左进行。</translation>
    </message>
    <message>
        <source>The division ends when what is left has a lower degree than G(x). Only this remainder is needed; the quotient is not sent.</source>
        <translation>当剩余部分的次数低于 G(x) 时，除法结束。只需要这个余数，商不必发送。</translation>
    </message>
    <message>
        <source>Quotient</source>
        <translation>商</translation>
    </message>
    <message>
        <source>The codeword is the product T(x) = M(x)·G(x). It has no separate check bits.</source>
        <translation>码字就是乘积 T(x) = M(x)·G(x)，没有单独的校验位。</translation>
    </message>
    <message>
        <source>The check bits are the CRC, in the order in which its bits are sent. They follow the message.</source>
        <translation>校验位就是按发送顺序排列的 CRC，跟在消息之后。</translation>
    </message>
    <message>
        <source>Modulo 2, adding the remainder is the same as subtracting it, so T(x) = %1 + R(x) is a multiple of G(x).</source>
        <extracomment>%1 is a formula, such as M(x)·x³</extracomment>
        <translation>在模 2 运算中，加上余数与减去余数相同，所以 T(x) = %1 + R(x) 是 G(x) 的倍式。</translation>
    </message>
    <message>
        <source>Codeword</source>
        <translation>码字</translation>
    </message>
    <message>
        <source>Whole frame</source>
        <translation>完整的帧</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>阶段</translation>
    </message>
    <message numerus="yes">
        <source>The codeword has %n bit(s).</source>
        <translation>
            <numerusform>码字共 %n 位。</numerusform>
        </translation>
    </message>
    <message>
        <source>The CRC of the message is %1.</source>
        <translation>消息的 CRC 为 %1。</translation>
    </message>
    <message>
        <source>The file has this decoder, its encoder, and a top circuit that joins them through error switches.</source>
        <translation>文件包含这个译码器、对应的编码器，以及通过错误开关把两者连起来的顶层电路。</translation>
    </message>
    <message>
        <source>The file has this circuit, built from Logisim’s own parts.</source>
        <translation>文件包含用 Logisim 自带元件搭成的这个电路。</translation>
    </message>
    <message>
        <source>ODT, for Word or LibreOffice</source>
        <translation>ODT（用于 Word 或 LibreOffice）</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>Save as circuit</source>
        <translation>保存为电路</translation>
    </message>
    <message>
        <source>Save as circuit…</source>
        <extracomment>Button: saves the circuit for Logisim, or as Verilog or VHDL</extracomment>
        <translation>保存为电路…</translation>
    </message>
    <message>
        <source>To save paper, the rows that would subtract only zeros are left out.</source>
        <translation>为节省篇幅，只减去全 0 的各行从略。</translation>
    </message>
    <message>
        <source>Counted from the left, it is at position %1.</source>
        <translation>它是从左数第 %1 位。</translation>
    </message>
    <message>
        <source>Counted from the left, they are at positions %1.</source>
        <extracomment>%1 is a list of numbers</extracomment>
        <translation>它们是从左数第 %1 位。</translation>
    </message>
    <message>
        <source>The error polynomial E(x) has the power of each flipped bit, and is added to the word.</source>
        <translation>错误多项式 E(x) 由各出错位对应的幂组成，它叠加在码字上。</translation>
    </message>
    <message>
        <source>Sent word</source>
        <extracomment>The word before the channel changed it</extracomment>
        <translation>发送的码字</translation>
    </message>
    <message>
        <source>Division is linear, so an error changes the remainder by E(x) mod G(x), whatever the message. It goes undetected exactly when G(x) divides E(x).</source>
        <translation>除法是线性的，所以无论消息是什么，错误都使余数改变 E(x) mod G(x)。当且仅当 G(x) 整除 E(x) 时才会漏检。</translation>
    </message>
    <message>
        <source>The remainder above is E(x) mod G(x) = %1.</source>
        <translation>上面的余数就是 E(x) mod G(x) = %1。</translation>
    </message>
    <message>
        <source>Where a row starts with 1, the quotient gets a 1 and the generator is subtracted. Where it starts with 0, the quotient gets a 0. Then the next bit comes down.</source>
        <translation>某行首位为 1，就商 1 并减去生成多项式；首位为 0，就商 0。然后把被除数的下一位落下来。</translation>
    </message>
    <message>
        <source>The remainder, with any leading zeros, is the CRC. These check bits take the place of the appended zeros, which gives the codeword: the frame that is sent.</source>
        <translation>余数（前导 0 不能省略）就是 CRC。用这些校验位替换补上的 0，就得到码字，即要发送的帧。</translation>
    </message>
    <message>
        <source>CRC (check bits)</source>
        <translation>CRC（校验位）</translation>
    </message>
    <message>
        <source>The message %1 is sent as the codeword (frame) %2.</source>
        <translation>消息 %1 以码字（帧）%2 发送。</translation>
    </message>
    <message>
        <source>The CRC (the check bits) is %1.</source>
        <translation>CRC（校验位）为 %1。</translation>
    </message>
    <message numerus="yes">
        <source>The circuit is for %n data bit(s); for another width, type a message of that length.</source>
        <translation>
            <numerusform>该电路的数据宽度为 %n 位；如需其他宽度，请输入相应长度的消息。</numerusform>
        </translation>
    </message>
    <message>
        <source>Here E(x) is a single term, and every non-zero multiple of G(x) has at least two, so one flipped bit is always caught.</source>
        <translation>这里 E(x) 只有一项，而 G(x) 的任何非零倍式至少有两项，所以一位错误总能检出。</translation>
    </message>
    <message>
        <source>data</source>
        <extracomment>Label over the bytes of a frame that its CRC covers</extracomment>
        <translation>数据</translation>
    </message>
    <message>
        <source>Shorthand in the letters R and X</source>
        <translation>用字母 R 和 X 简记</translation>
    </message>
</context>
<context>
    <name>Undo</name>
    <message>
        <source>Change the length</source>
        <translation>更改长度</translation>
    </message>
    <message>
        <source>Choose a chart</source>
        <translation>选择图表</translation>
    </message>
    <message>
        <source>Change the comparison</source>
        <translation>更改比较对象</translation>
    </message>
    <message>
        <source>Zoom the chart</source>
        <translation>缩放图表</translation>
    </message>
    <message>
        <source>Hide or show a curve</source>
        <translation>隐藏或显示曲线</translation>
    </message>
    <message>
        <source>Change the error rate</source>
        <translation>更改误码率</translation>
    </message>
    <message>
        <source>Change the seed</source>
        <translation>更改随机种子</translation>
    </message>
    <message>
        <source>Choose a method</source>
        <translation>选择方法</translation>
    </message>
    <message>
        <source>Choose a programming language</source>
        <translation>选择编程语言</translation>
    </message>
    <message>
        <source>Switch the parity bit</source>
        <translation>切换总奇偶校验位</translation>
    </message>
    <message>
        <source>Combine factors</source>
        <translation>组合因式</translation>
    </message>
    <message>
        <source>Change the text</source>
        <translation>更改文本</translation>
    </message>
    <message>
        <source>Change the encoding</source>
        <translation>更改字符编码</translation>
    </message>
    <message>
        <source>Change the noise</source>
        <translation>更改噪声</translation>
    </message>
    <message>
        <source>Use this generator</source>
        <translation>使用这个生成多项式</translation>
    </message>
    <message>
        <source>Choose what to inspect</source>
        <translation>选择检查对象</translation>
    </message>
    <message>
        <source>Change the value seen</source>
        <translation>更改看到的值</translation>
    </message>
    <message>
        <source>Change the frames</source>
        <translation>更改帧</translation>
    </message>
    <message>
        <source>Choose the width</source>
        <translation>选择位宽</translation>
    </message>
    <message>
        <source>Use the model that was found</source>
        <translation>使用找到的模型</translation>
    </message>
    <message>
        <source>Choose an exercise</source>
        <translation>选择题目</translation>
    </message>
    <message>
        <source>Change the order of the bits</source>
        <translation>更改位序</translation>
    </message>
    <message>
        <source>Switch between division and multiplication</source>
        <translation>在除法和乘法之间切换</translation>
    </message>
    <message>
        <source>Change the register’s start</source>
        <translation>更改寄存器初态</translation>
    </message>
    <message>
        <source>Let the register run free</source>
        <translation>让寄存器自由运行</translation>
    </message>
    <message>
        <source>Use plain division</source>
        <translation>改用普通除法</translation>
    </message>
    <message>
        <source>Change the message</source>
        <translation>更改消息</translation>
    </message>
    <message>
        <source>Change the received word</source>
        <translation>更改收到的码字</translation>
    </message>
    <message>
        <source>Change the generator</source>
        <translation>更改生成多项式</translation>
    </message>
    <message>
        <source>Change the error</source>
        <translation>更改错误图样</translation>
    </message>
    <message>
        <source>Switch a stage</source>
        <translation>切换某个阶段</translation>
    </message>
    <message>
        <source>Switch between message and received word</source>
        <translation>在消息与收到的码字之间切换</translation>
    </message>
    <message>
        <source>Use the exercise’s numbers</source>
        <translation>使用题目中的数据</translation>
    </message>
    <message>
        <source>Add the noise</source>
        <translation>加入噪声</translation>
    </message>
    <message>
        <source>Change the zeros before the word</source>
        <translation>更改码字前的 0</translation>
    </message>
    <message>
        <source>Fool the CRC</source>
        <translation>骗过 CRC</translation>
    </message>
    <message>
        <source>Clear the errors</source>
        <translation>清除错误</translation>
    </message>
    <message>
        <source>Change the caption</source>
        <translation>更改说明文字</translation>
    </message>
    <message>
        <source>Change the scene’s steps</source>
        <translation>更改场景的步骤范围</translation>
    </message>
    <message>
        <source>Flip bits</source>
        <translation>翻转某些位</translation>
    </message>
    <message>
        <source>Look at an example</source>
        <translation>查看示例</translation>
    </message>
    <message>
        <source>Back to my work</source>
        <translation>返回我的内容</translation>
    </message>
    <message>
        <source>Replace my work with it</source>
        <translation>用它替换我的内容</translation>
    </message>
    <message>
        <source>Add a scene</source>
        <translation>添加场景</translation>
    </message>
    <message>
        <source>Duplicate the scene</source>
        <translation>复制场景</translation>
    </message>
    <message>
        <source>Rename the scene</source>
        <translation>重命名场景</translation>
    </message>
    <message>
        <source>Move the scene</source>
        <translation>移动场景</translation>
    </message>
    <message>
        <source>Remove the scene</source>
        <translation>删除场景</translation>
    </message>
    <message>
        <source>Put the scene back as it was prepared</source>
        <translation>将场景恢复为备课时的样子</translation>
    </message>
    <message>
        <source>Choose an example</source>
        <translation>选择示例</translation>
    </message>
    <message>
        <source>New lesson</source>
        <translation>新建课件</translation>
    </message>
    <message>
        <source>Open the lecture</source>
        <translation>打开示例课件</translation>
    </message>
    <message>
        <source>Hide or show the diagnosis</source>
        <translation>隐藏或显示诊断</translation>
    </message>
    <message>
        <source>Open a link</source>
        <translation>打开链接</translation>
    </message>
    <message>
        <source>Change how many bits are corrected</source>
        <translation>更改纠错位数</translation>
    </message>
    <message>
        <source>Change the text and goal</source>
        <translation>修改文字与目标</translation>
    </message>
</context>
</TS>
