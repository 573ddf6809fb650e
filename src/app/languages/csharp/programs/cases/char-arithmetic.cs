char grade = 'C';
Console.WriteLine(grade + 'A');
Console.WriteLine(grade + 1 + "!" + grade + 1);
grade++;
grade += (char)2;
Console.WriteLine($"{grade} {(char)(grade + 32)} {grade - 'A'}");
